#include "ui/runs/remedies.hpp"

#include "solver/check/circling.hpp"
#include "solver/check/standstill.hpp"
#include "solver/check/verdict.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"
#include "ui/runs/producer.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

namespace {

/// Empty if the run gets to its end.
std::string standstillOf(const Run& run) {
  if (run.impasse) return "Work is left undone: " + describeImpasse(run) + ".";
  return run.circling ? describeCircling(run) + "." : describeStuck(run);
}

void offerScenario(Notice& notice, NoticeBoard& board) {
  notice.remedyLabel = "Choose the scenario…";
  notice.remedy = [&board, notice] {
    // The dialog may be cancelled.
    Notice shown = notice;
    offerScenario(shown, board);
    board.post(shown);
    emit board.filesWanted();
  };
}

}  // namespace

void offerOutput(Notice& notice, const std::string& output, NoticeBoard& board) {
  if (output.empty()) return;
  notice.otherLabel = "Show its output";
  notice.other = [&board, notice, text = qt(output)]() mutable {
    // A click takes the notice away, and its remedy is still wanted.
    offerOutput(notice, text.toStdString(), board);
    board.post(notice);
    emit board.outputWanted(text);
  };
}

Notice noticeAbout(const Entry& entry, Producer& producer, NoticeBoard& board) {
  const Run& run = entry.history->run();
  Notice notice;
  QStringList sentences;
  if (const Total violations = run.metrics.events[EventKind::Violation]; violations > 0 && !run.circling) {
    const std::string unfinished = describeIfOnlyUnfinished(run);
    sentences.append(
        qt(unfinished.empty()
               ? "This plan has " + counted(violations, "violation") + ". Press N to go to the next."
               : "This plan is unfinished: " + unfinished + ". Press N to go to a goal that is left."));
  }
  if (const std::string standstill = standstillOf(run); !standstill.empty()) {
    sentences.append(qt(standstill));
    notice.remedyLabel = "Go there";
    notice.remedy = [&board] { emit board.standstillWanted(); };
  }
  if (run.circling && entry.request.purpose != Request::Purpose::Lesson) {
    notice.otherLabel = "Search for a plan";
    notice.other = [&producer] {
      if (const auto problem = producer.problem())
        producer.change(problem->setup, Method{.choice = Coordinator::Lacam}.applyTo(problem->options));
    };
  }
  const bool fallsShort = !entry.digest->shortfall.empty();
  if (fallsShort) sentences.append(qt("This plan is valid, but " + entry.digest->shortfall + "."));
  for (const std::string& warning : run.details().warnings) sentences.append(qt(warning));
  std::vector<std::string> doubts = entry.digest->warnings;
  if (const SolveSource* source = entry.request.solving()) {
    std::ranges::move(source->scenario ? doubtsAbout(source->map, *source->scenario, source->setup.mode)
                                       : source->map.doubts,
                      std::back_inserter(doubts));
    if (!source->scenario) {
      sentences.append(qt(run.instance.mapName) +
                       " has no agents, and no scenario was found near it. Open one, or scatter some.");
      notice.remedyLabel = "Scatter agents…";
      notice.remedy = [&board] { emit board.scatterWanted(); };
    } else if (!source->map.stations.empty() && !run.isLifelong()) {
      sentences.append(qt(run.instance.mapName) +
                       " marks stations. To run a fleet between them, drop its file of tasks here.");
    }
  }
  const QString subject = qt(run.instance.mapName) + ' ';
  for (bool goesOn = false; const std::string& doubt : doubts) {
    const QString words = qt(doubt) + '.';
    const bool isOfTheMap = words.startsWith(subject);
    sentences.append(std::exchange(goesOn, isOfTheMap) && isOfTheMap ? "It " + words.mid(subject.size())
                                                                     : "Note: " + words);
  }
  notice.text = sentences.join(' ');
  if (entry.request.solver() && (entry.digest->failed || fallsShort)) {
    if (run.metrics.events[EventKind::Violation] > 0 || fallsShort) {
      notice.remedyLabel = "Shrink this";
      notice.remedy = [&board] { emit board.shrinkWanted(); };
    }
    offerOutput(notice, entry.digest->output, board);
  }
  if (const auto cure = entry.digest->interpretation.cure) {
    notice.remedyLabel = "Judge it that way";
    notice.remedy = [&producer, cure] { producer.reread(*cure); };
  }
  return notice;
}

Notice noticeAbout(const std::exception_ptr& error, Producer& producer, NoticeBoard& board) {
  Notice notice{.kind = Notice::Kind::BadInput, .text = bannerTextOf(error)};
  const auto offer = [&](const QString& label, const std::function<void(SolveSource&)>& mend) {
    std::optional<SolveSource> problem = producer.problem();
    // In a lesson or an exercise, a remedy would change the problem that was set.
    if (!problem || !problem->scenario || producer.isCurrent() ||
        producer.request()->purpose == Request::Purpose::Lesson)
      return;
    mend(*problem);
    const bool isFirst = notice.remedyLabel.isEmpty();
    (isFirst ? notice.remedyLabel : notice.otherLabel) = label;
    (isFirst ? notice.remedy : notice.other) = [&producer, problem] {
      producer.change(problem->setup, problem->options);
    };
  };
  try {
    std::rethrow_exception(error);
  } catch (const UnusableRow& row) {
    if (row.usableRows() == 0) return notice;
    offer("Use the first " + qt(counted(row.usableRows(), "row")), [&](SolveSource& problem) {
      Setup& setup = problem.setup;
      if (rulesOf(setup.mode).hasTours())
        setup.goals = std::min(row.usableRows(), setup.goalCountIn(*problem.scenario));
      setup.agents = std::min(row.usableRows(), setup.agentCountIn(*problem.scenario));
    });
  } catch (const NoPlan& failure) {
    notice.kind = Notice::Kind::NoPlan;
    if (failure.outcome.hasUnreachableGoals)
      offer("Skip unreachable goals", [](SolveSource& problem) { problem.options.skipUnreachable = true; });
    if (failure.outcome.toursWouldDo)
      offer("Solve as tours", [](SolveSource& problem) {
        problem.setup =
            problem.withAllPieces({.mode = Mode::Cmapf, .connectivity = problem.setup.connectivity});
      });
    if (failure.outcome.sparesWouldDo)
      offer("Allow spares", [](SolveSource& problem) { problem.options.allowSpares = true; });
    if (const auto problem = producer.problem(); problem && rulesOf(problem->setup.mode).labelled)
      offer("Let any goal do", [](SolveSource& anonymous) { anonymous.setup.mode = Mode::Amapf; });
  } catch (const SolverFailed& failure) {
    notice.kind = Notice::Kind::NoPlan;
    notice.remedyLabel = "Shrink this";
    notice.remedy = [&board] { emit board.shrinkWanted(); };
    offerOutput(notice, failure.output, board);
  } catch (const ScenarioMissing&) {
    offerScenario(notice, board);
  } catch (const std::exception&) {
    return notice;
  }
  return notice;
}

Notice noticeAboutFork(const ForkSource& source, const std::string& reason, NoticeBoard& board) {
  constexpr Step kSteps = 10;
  Notice notice{Notice::Kind::NoPlan,
                qt("That change leaves no plan: " + reason + ". The run stays as it was.")};
  if (const auto* block = source.changes.size() == 1 ? std::get_if<Blockade>(source.changes.data()) : nullptr;
      block != nullptr && !block->steps) {
    notice.remedyLabel = "Block it for " + qt(counted(kSteps, "step"));
    notice.remedy = [&board, passing = Blockade{block->step, block->region, kSteps, block->closesEdge}] {
      emit board.changeWanted(passing);
    };
  }
  return notice;
}

}  // namespace antstick::ui
