#include "solver/planners/trace/tracer.hpp"

#include <utility>

#include "solver/model/words.hpp"

namespace antstick {

Tracer::Tracer(const Instance& instance) : paths_(instance.agentCount()) { trace_.instance = instance; }

void Tracer::beginChapter(const std::string& title) { chapter_ = title; }

void Tracer::beginStage() {
  weightBefore_ = weight();
  skipped_ = 0;
}

/// A frame costs the reader's attention too.
Total Tracer::weight() const { return trace_.bytes() + Total{10'000} * trace_.frameCount(); }

bool Tracer::isDue() {
  constexpr Total kWeightPerHalving = 4'000'000;
  if (++skipped_ < Total{1} << std::min<Total>(40, (weight() - weightBefore_) / kWeightPerHalving)) {
    coarsen();
    return false;
  }
  skipped_ = 0;
  return true;
}

void Tracer::coarsen() {
  if (!std::exchange(isCoarse_, true))
    trace_.warnings.emplace_back(
        "This search is large, so its trace is coarse: a frame may stand for many moves, and leave detail "
        "out.");
}

void Tracer::addFrame(const std::string& sentence, std::optional<double> cost) {
  const FrameId frame = trace_.beginFrame();
  trace_.setParent(frame, frame - 1);
  trace_.setNote(sentence);
  if (cost) trace_.setCost(*cost);
  if (trace_.chapters.empty() || trace_.chapters.back().title != chapter_)
    trace_.chapters.push_back({frame, chapter_});
}

void Tracer::setPath(AgentId agent, Path path) {
  if (path == paths_[agent]) return;
  cost_ += lastMoveOf(path) - (paths_[agent].empty() ? 0 : lastMoveOf(paths_[agent]));
  paths_[agent] = std::move(path);
  changed_.insert(agent);
}

void Tracer::showPaths() {
  for (const AgentId agent : std::exchange(changed_, {})) trace_.addPath(agent, paths_[agent]);
}

void Tracer::addRoutes(const std::string& sentence, std::span<const Route> routes) {
  beginChapter("Routes");
  addFrame(sentence);
  trace_.add({.kind = Mark::Kind::Wave});
  for (AgentId agent = 0; agent < countOf(routes); ++agent) setPath(agent, routes[agent].cells);
  showPaths();
}

void Tracer::addPlan(const std::string& chapter, const std::string& sentence, const Plan& plan) {
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) setPath(agent, plan.paths[agent]);
  const bool countsCost = instance().rules().objective == kSumOfCosts;
  beginChapter(chapter);
  addFrame(sentence +
               (countsCost ? " The sum of costs is " + grouped(cost_)
                           : " The plan takes " + counted(plan.lastStep(), "step")) +
               ".",
           static_cast<double>(countsCost ? cost_ : plan.lastStep()));
  showPaths();
  beginStage();
}

void Tracer::revise(std::span<const AgentId> agents, std::vector<Path> paths) {
  const Total before = cost_;
  const bool isNews =
      !std::ranges::equal(agents, paths, {}, [this](AgentId agent) -> const Path& { return paths_[agent]; });
  if (!isNews) return;
  for (std::size_t index = 0; index < agents.size(); ++index) setPath(agents[index], std::move(paths[index]));
  saved_ += before - cost_;
  ++revisions_;
  if (isDue()) endRevisions();
}

void Tracer::endRevisions() {
  if (revisions_ == 0) return;
  const std::vector<AgentId> agents(changed_.begin(), changed_.end());
  beginChapter("Improvements");
  addFrame((revisions_ > 1 ? "In " + counted(revisions_, "change") + ", a" : std::string("A")) +
               (agents.size() == 1 ? "gent " + listedNumbers(agents, 1) + " is"
                                   : "gents " + listedNumbers(agents, 8) + " are") +
               " planned anew around the others. That saves " +
               (saved_ > 0 ? counted(saved_, "step") : "nothing") + ", and the sum of costs is " +
               grouped(cost_) + ".",
           static_cast<double>(cost_));
  showPaths();
  revisions_ = 0;
  saved_ = 0;
}

void Tracer::ruleOut(Step horizon, int agents, std::span<const Strait> straits) {
  if (!isDue()) return;
  beginChapter("Flow through time");
  addFrame("No plan takes " + counted(horizon, "step") + ". However the agents are sent, " + grouped(agents) +
           " of them would be late." +
           (straits.empty() ? "" : " Each red frame is a place that too many must pass."));
  for (const Strait strait : straits)
    trace_.add({.kind = Mark::Kind::Strait, .other = strait.agents, .cell = strait.cell});
}

}  // namespace antstick
