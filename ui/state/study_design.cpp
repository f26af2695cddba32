#include "ui/state/study_design.hpp"

#include "solver/experiment/generate/placement.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

using Samples = StudyDesign::Samples;

QStringList scenariosOffered(const std::vector<const Entry*>& entries) {
  QStringList paths;
  for (const Entry* entry : entries) paths += entry->request.offered;
  paths.removeDuplicates();
  return paths;
}

/// Seeds where they change the runs, and else other agents. A plan that cannot be made again can still be
/// late.
void chooseSamples(StudyDesign& design, const std::vector<const Entry*>& sides) {
  bool isSeeded = true;
  bool isFixed = false;
  for (const Entry* side : sides) {
    const Run& run = side->history->run();
    const bool seeds = run.hasMethod() && methodFor(run.instance.mode, run.options).supports.seed;
    isSeeded = isSeeded && seeds;
    isFixed = isFixed || (!run.hasMethod() && !side->request.solver()) || (run.fork && !run.plansOn());
  }
  if (isFixed) design.delays = {5};
  if (isFixed || isSeeded) return;
  const bool hasScenarios =
      scenariosOffered(sides).size() >= 10 && !sides.front()->history->run().isLifelong();
  design.samples = hasScenarios ? Samples::Scenarios : Samples::Scattered;
  if (hasScenarios) design.seeds = 1;
}

SweepJob variantOf(const Entry& entry, const Run& run, const std::filesystem::path& session,
                   const StudyDesign& design) {
  SweepJob job{session, session, SolveSource::of(run.instance, {}).setup, run.options,
               entry.request.solver()};
  job.keepsPlan = design.methods.empty() && design.agents.empty() && !design.delays.empty() &&
                  design.samples == Samples::Own;
  if (job.keepsPlan) job.solver.reset();
  job.variant = (!design.methods.empty() && design.runs.size() == 1
                     ? QFileInfo(qt(run.instance.mapName)).completeBaseName()
                 : run.hasMethod() || job.solver || job.keepsPlan ? entry.label
                                                                  : "the instance of " + entry.label)
                    .toStdString();
  if (design.samples == Samples::Own || design.samples == Samples::Scattered) return job;
  job.setup.agents = run.instance.agentCount();
  if (run.instance.rules().hasTours()) job.setup.goals = run.instance.goalCount();
  if (run.instance.turns) job.setup.turns = true;
  return job;
}

SweepJob byMethod(SweepJob job, const SweepJob& method) {
  job.options = !job.variant.empty() && job.setup.mode == method.setup.mode && !method.setup.startOnGoals
                    ? methodFor(method.setup.mode, method.options).applyTo(job.options)
                    : method.options;
  job.setup = job.setup.inMode(method.setup.mode);
  job.setup.startOnGoals = method.setup.startOnGoals;
  job.solver = method.solver;
  return job;
}

/// Each job with each value, the jobs turning fastest. No value leaves them as they are.
template <class Values, class Set>
void multiply(std::vector<SweepJob>& jobs, const Values& values, Set set) {
  if (values.empty()) return;
  std::vector<SweepJob> all;
  for (const auto& value : values) {
    for (const SweepJob& job : jobs) set(all.emplace_back(job), value);
  }
  jobs = withSeeds(all, 1);
}

}  // namespace

StudyDesign StudyDesign::of(Question question, const Shelf& shelf) {
  std::vector<const Entry*> sides{shelf.a()};
  // B is what A is measured against.
  if (shelf.b() != nullptr) sides.insert(sides.begin(), shelf.b());
  StudyDesign design{.seeds = 20};
  for (const Entry* side : sides) design.runs.push_back(side->id);
  if (question == Question::IsItReal) chooseSamples(design, sides);
  if (question == Question::Delays) design.delays = {0, 2, 5, 10, 20, 30};
  if (question == Question::FleetSizes) {
    const Instance& instance = shelf.a()->digest->instance;
    const int most = std::max(instance.agentCount(), mostAgentsOn(instance) * 3 / 4);
    std::set<int> sizes;
    for (const int quarters : {1, 2, 3, 4, 6, 8, 12, 16})
      sizes.insert(std::clamp(instance.agentCount() * quarters / 4, 1, std::max(1, most)));
    design.agents.assign(sizes.begin(), sizes.end());
    design.seeds = 5;
  }
  return design;
}

std::vector<SweepJob> StudyDesign::jobs(const std::vector<Entry>& entries, const std::filesystem::path& home,
                                        const std::stop_token& stop) const {
  std::vector<SweepJob> all;
  std::vector<const Entry*> sides;
  for (const Entry& entry : entries) {
    const std::shared_ptr<const Run> run = entry.run(stop);
    if (!run) throw Error(entry.label.toStdString() + " has left memory, and cannot be made again");
    const std::filesystem::path session = home / ("run-" + std::to_string(all.size() + 1) + ".antstick");
    writeAtomically(session, [&](std::ostream& out) { writeSession(out, Session::of(run)); }, stop);
    all.push_back(variantOf(entry, *run, session, *this));
    sides.push_back(&entry);
  }
  if (all.empty()) all.emplace_back();
  multiply(all, methods, [](SweepJob& job, const SweepJob& method) { job = byMethod(job, method); });
  multiply(all, agents, [](SweepJob& job, int count) { job.setup.agents = count; });
  multiply(all, delays, [](SweepJob& job, int percent) { job.delays = percent / 100.0; });
  std::vector<std::filesystem::path> scenarios;
  if (samples == Samples::Folder) scenarios = scenariosIn(pathOf(folder));
  for (const QString& path : samples == Samples::Scenarios ? scenariosOffered(sides) : QStringList())
    scenarios.push_back(pathOf(path));
  if (scenarios.empty() && samples == Samples::Folder)
    throw Error(folder.toStdString(), "this folder holds no .scen file");
  if (scenarios.empty() && samples == Samples::Scenarios)
    throw Error("no scenario was found near these maps. Choose a folder, or random placements");
  multiply(all, scenarios, [](SweepJob& job, const std::filesystem::path& path) { job.scenario = path; });
  for (SweepJob& job : all) {
    job.scatters = samples == Samples::Scattered;
    if (timeLimit) job.options.timeLimit = timeLimit;
    // All variants meet the same seeds, and none that the user has seen by default.
    if (seeds > 1 || job.scatters || job.delays) job.options.seed = 1;
    if (seeds == 1 && entries.size() > 1) job.options.seed = all.front().options.seed;
  }
  return withSeeds(all, seeds);
}

}  // namespace antstick::ui
