#include "ui/state/shrinking.hpp"

#include <thread>

#include "solver/check/verdict.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "ui/runs/remedies.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

Producer::Draft draftOf(const Sighting& seen) {
  constexpr int kMostPaths = 200;
  const std::vector<Path>& paths = (seen.attempt.run ? seen.attempt.run->plan : seen.plan).paths;
  auto best = std::make_shared<TourDraft>();
  best->paths.assign(paths.begin(), paths.begin() + std::min(kMostPaths, countOf(paths)));
  return {seen.instance.grid, seen.instance.mode, best,
          qt("Shrinking. It still happens with " + sizeInWords(seen.instance))};
}

/// Gives the case a name of its own, so that it takes no other run's place.
void rename(Sighting& seen) {
  std::string stem = toUtf8(pathFromUtf8(seen.instance.mapName).stem());
  if (!stem.ends_with("-shrunk")) stem += "-shrunk";
  const auto [mapEnding, scenarioEnding] = endingsFor(*seen.instance.grid);
  seen.instance.mapName = stem + mapEnding;
  seen.instance.scenarioName = stem + scenarioEnding;
  const auto renameRun = [&](std::shared_ptr<const Run>& shared) {
    auto run = std::make_shared<Run>(*shared);
    run->instance.mapName = seen.instance.mapName;
    run->instance.scenarioName = seen.instance.scenarioName;
    if (run->imported) run->imported->fileName = titleOfUserRun(run->instance);
    shared = run;
  };
  if (seen.attempt.run) renameRun(seen.attempt.run);
  if (seen.attempt.optimum) renameRun(seen.attempt.optimum->ours);
}

/// None unless the solver has missed the optimum.
std::optional<Entry> bestPlanOf(const Attempt& attempt, const SolveSource& small, const JobContext& job) {
  if (!attempt.optimum) return std::nullopt;
  Entry best = Entry::of({SolveSource::of(small.instance(), attempt.optimum->ours->options)},
                         {{{.run = attempt.optimum->ours}}}, job);
  best.name = "the best plan";
  best.kept = true;
  return best;
}

Notice noticeOf(const SmallCase& found, const SolveSource& source, Producer& producer, NoticeBoard& notices) {
  const Attempt& attempt = found.sighting.attempt;
  Notice notice{.text = qt(found.describe() +
                           (attempt.run && !attempt.optimum ? "" : " Here " + attempt.reason + "."))};
  offerOutput(notice, attempt.output, notices);
  if (!attempt.run && source.solver && source.solver->writesTrace()) {
    notice.remedyLabel = "Show its trace";
    notice.remedy = [&producer] { producer.askAgain(); };
  }
  return notice;
}

}  // namespace

Shrinking::Shrinking(Workspace& workspace) : workspace_(workspace) {
  connect(&workspace.notices, &NoticeBoard::shrinkWanted, this, [this] { shrinkFailure(); });
}

bool Shrinking::canShrink(EventId id) const {
  const History* history = workspace_.history();
  if (history == nullptr || id == kNoEvent || workspace_.course.isOpen() || history->run().fork) return false;
  return canShrinkEventsOf(history->run()) ||
         (history->event(id).kind == EventKind::Violation && !history->run().instance.goals.empty());
}

void Shrinking::shrinkEvent(EventId id) {
  if (!canShrink(id)) return;
  const SharedHistory history = workspace_.sharedHistory();
  const Run& run = history->run();
  if (canShrinkEventsOf(run)) {
    Options options = run.options;
    options.timeLimit.reset();
    start({.options = options},
          [=](const Pursuit& pursuit) { return antstick::shrinkEvent(*history, id, pursuit); });
    return;
  }
  const Failure wanted{Failure::Kind::Violation, violationOf(history->event(id)).kind};
  if (const Request& request = workspace_.shelf.a()->request; request.solver()) {
    shrinkFailure(*request.solving(), wanted);
    return;
  }
  const auto withSolver = [this, wanted, instance = run.instance](const UserSolver& solver, Mode) {
    shrinkFailure(SolveSource::of(instance, {}, solver), wanted);
  };
  workspace_.notices.post(
      {.text =
           "To see whether a smaller instance fails too, antstick has to run the solver that made this plan.",
       .remedyLabel = "Choose my solver…",
       .remedy = [this, withSolver] { emit workspace_.notices.solverWanted(withSolver); }});
}

void Shrinking::shrinkFailure() {
  if (const auto problem = workspace_.producer.problem(); problem && problem->solver)
    shrinkFailure(*problem, {});
}

void Shrinking::shrinkFailure(const SolveSource& source, std::optional<Failure> wanted) {
  start(source, [=](const Pursuit& pursuit) {
    return antstick::shrinkFailure(source.instance(), source.solverOnItsFiles(), source.options, pursuit,
                                   wanted);
  });
}

void Shrinking::start(const SolveSource& source, Search search) {
  Producer& producer = workspace_.producer;
  workspace_.tracing.close();
  workspace_.playback.pause();
  if (workspace_.editor.isActive()) workspace_.editor.putAway();
  workspace_.notices.post({});
  producer.start(
      "Shrinking",
      [=, this, &producer, &notices = workspace_.notices, search = std::move(search),
       enough = producer.beginSearch()](const JobContext& job) -> Worker::Delivery {
        std::stop_source end;
        const std::stop_callback onStop(job.stop, [&] { end.request_stop(); });
        const std::stop_callback onEnough(enough, [&] { end.request_stop(); });
        int pauses = 12;
        const auto show = [&](const Sighting& seen) {
          job.post([&producer, draft = draftOf(seen)] { producer.showSearch({true, draft}); });
          // The first cuts are the large ones, and would be too quick to see.
          if (pauses-- > 0 && !end.stop_requested())
            std::this_thread::sleep_for(std::chrono::milliseconds(90));
        };
        std::optional<SmallCase> found = search({.stop = end.get_token(), .found = show});
        if (!found)
          throw Error(
              "There is nothing to shrink: the solver did not fail in that way again, or antstick finds no "
              "plan either.");
        rename(found->sighting);
        const SolveSource small =
            SolveSource::of(found->sighting.instance, source.options,
                            source.solver ? std::optional(source.solverOnItsFiles()) : std::nullopt);
        const Attempt attempt = found->sighting.attempt;
        const Notice notice = noticeOf(*found, source, producer, notices);
        const std::optional<Entry> entry =
            attempt.run ? std::optional(Entry::of({small}, {attempt}, job)) : std::nullopt;
        const std::optional<Entry> best = bestPlanOf(attempt, small, job);
        return [=, this, &producer, event = found->event] {
          producer.showSearch({});
          if (const Entry* origin = workspace_.shelf.a()) workspace_.shelf.keep(origin->id);
          // Either way it is work that no file holds, so closing the window asks about it.
          if (entry) {
            const EntryId id = workspace_.shelf.put({*entry}).front();
            workspace_.shelf.rename(id, entry->digest->title);
            producer.present(id, best ? std::optional(workspace_.shelf.put({*best}).front()) : std::nullopt);
            if (event != kNoEvent) workspace_.navigator.goToEvent(event);
          } else {
            workspace_.editor.showFailure(small);
          }
          workspace_.viewpoint.fit();
          workspace_.notices.post(notice);
        };
      });
}

}  // namespace antstick::ui
