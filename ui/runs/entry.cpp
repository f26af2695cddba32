#include "ui/runs/entry.hpp"

#include <QRegularExpression>

#include "solver/check/verdict.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

QString titleOfRun(const Run& run) {
  if (run.fork) {
    QStringList changes;
    for (const Change& change : run.fork->ownChanges())
      changes.append(
          qt(describe(change, run.instance.map())).remove(QRegularExpression("\\b(agent|the|steps?) ")));
    return "↳ " + (changes.isEmpty() ? "no change" : changes.join(", "));
  }
  if (!run.hasMethod()) return qt(printable(run.details().fileName));
  const Instance& instance = run.instance;
  const QString file =
      qt(printable(instance.scenarioName.empty() ? instance.mapName : instance.scenarioName));
  const std::string method = !run.plansOn()      ? std::string(methodFor(instance.mode, run.options).name())
                             : instance.handover ? std::string("with handover")
                                                 : "fleet";
  return qt(method) + " · " + QFileInfo(file).completeBaseName().remove(QRegularExpression("\\.agents$"));
}

QString headlineOf(const Run& run) {
  if (const auto tasks = run.tasksFinished(); tasks && run.isLifelong())
    return qt(counted(*tasks, "task") + " in " + counted(run.plan.lastStep(), "step"));
  if (run.isLifelong()) return qt(counted(run.plan.lastStep(), "step"));
  if (const auto& motion = run.details().motion)
    return qt("makespan " + decimal(motion->makespan(), 1) + " · flowtime " + decimal(motion->flowtime(), 1));
  if (run.circling) return qt("after " + counted(run.circling->from, "step"));
  if (run.hasCostBound())
    return qt("makespan " + grouped(run.metrics.makespan) + " · cost " + grouped(run.metrics.sumOfCosts));
  const Figure first = shownFiguresOf(run).front();
  return qt(lowercase(first.label) + " " + first.text() +
            (first.key == "objective" ? "" : " · cost " + grouped(run.metrics.sumOfCosts)));
}

bool isRepeatable(const Request& request, const Options& options) {
  if (request.solving() != nullptr) return !options.timeLimit && !options.stepTime && !request.solver();
  return request.forking() == nullptr || !options.stepTime;
}

Total bytesOf(const Run& run) {
  // A history adds two short ids for each event, and a few bits for each step of an agent.
  Total bytes = run.instance.map().placeCount() + countOf(run.events) * Total{sizeof(Event)} +
                (run.packedEvents ? run.packedEvents->bytes() : 0) +
                countOf(eventsOf(run)) * Total{sizeof(EventId)};
  for (const Path& path : run.plan.paths) bytes += countOf(path) * Total{sizeof(Cell) + 1};
  for (const Route& route : run.routes) bytes += countOf(route.cells) * Total{sizeof(Cell)};
  bytes +=
      countOf(run.taskLog) * Total{3 * sizeof(Duty)} + countOf(run.instance.tasks) * Total{4 * sizeof(Task)};
  for (const Quantity& quantity : run.quantities) {
    bytes +=
        countOf(quantity.places) * Total{sizeof(Cell)} + countOf(quantity.words) * Total{sizeof(std::string)};
    for (const std::vector<double>& row : quantity.values) bytes += countOf(row) * Total{sizeof(double)};
  }
  return bytes + run.plan.lastStep() * Total{sizeof(Tally)};
}

}  // namespace

Entry Entry::of(Request request, const Product& product, const JobContext& job) {
  const Run& run = *product.run;
  Digest digest{.instance = run.instance,
                .options = run.options,
                .fingerprint = fingerprintOf(run),
                .parent = run.fork ? std::optional(run.fork->parent) : std::nullopt,
                .changes = countOf(run.changes()),
                .title = titleOfRun(run),
                .verdict = qt(verdictOf(run)),
                .failed = run.metrics.events[EventKind::Violation] > 0 || !run.stuck().empty() || run.impasse,
                .headline = headlineOf(run),
                .bytes = bytesOf(run),
                .repeatable = isRepeatable(request, run.options),
                .interpretation = product.interpretation,
                .warnings = product.warnings,
                .output = product.output,
                .shortfall = product.status == Status::Suboptimal ? product.optimum->describe() : ""};
  return {std::move(request), std::move(digest), indexInJob(product.run, job)};
}

Entry Entry::ofSaved(const InputFile& session, const SessionRun& saved, const JobContext& job) {
  Entry entry = of({SessionSource{session}, Request::Purpose::Session}, Product{{{.run = saved.run}}}, job);
  std::get<SessionSource>(entry.request.source).which = entry.digest->fingerprint;
  entry.notes = saved.notes;
  entry.name = qt(saved.name);
  entry.pinned = saved.pinned;
  entry.kept = true;
  return entry;
}

std::shared_ptr<const Run> Entry::run(const std::stop_token& stop) const {
  if (history) return history->sharedRun();
  auto again = produce(request.source, {stop}).run;
  return again && fingerprintOf(*again) == digest->fingerprint ? again : nullptr;
}

bool Entry::canBeReleased() const {
  return history && digest->repeatable && request.purpose != Request::Purpose::EarlierFile && !pinned &&
         notes.bookmarks.empty();
}

bool Entry::isUnsaved() const {
  const Saved before = saved.value_or(Saved());
  return (!name.isEmpty() && name != before.name) ||
         (!notes.bookmarks.empty() && notes.bookmarks != before.bookmarks) ||
         (!saved && request.isUnsavedDrawing());
}

}  // namespace antstick::ui
