#include "tests/ui/sentinel.hpp"

#include <QMetaMethod>

#include <gtest/gtest.h>

#include "solver/explain/decisions.hpp"
#include "solver/model/counterpart.hpp"

namespace antstick::test {
namespace {

using Misfits = std::vector<std::pair<const char*, bool>>;

Misfits misfitsOfTheRuns(const ui::Workspace& workspace) {
  const History* a = workspace.history();
  const History* b = workspace.rival().get();
  const auto runOf = [](const ui::Entry* entry) { return entry != nullptr ? entry->history.get() : nullptr; };
  const Diff* diff = workspace.comparison.diff();
  const Profile* profile = workspace.insight.profile();
  const auto isOfNeither = [&](const AgentChange& change) {
    return change.agent >= std::max(a->agentCount(), b->agentCount());
  };
  return {
      {"A is not the shelf's", a != runOf(workspace.shelf.a())},
      {"B is not the shelf's", b != runOf(workspace.shelf.b())},
      {"B is on an unlike map", b != nullptr && (a == nullptr || !areComparable(a->map(), b->map()))},
      {"the diff is of other runs",
       diff != nullptr && (b == nullptr || std::ranges::any_of(diff->agents, isOfNeither))},
      {"the profile is of another run", profile != nullptr && countOf(profile->journeys) != a->agentCount()}};
}

Misfits misfitsOfTheClock(const ui::Workspace& workspace) {
  const ui::Playback& clock = workspace.playback;
  const History* a = workspace.history();
  const History* b = workspace.rival().get();
  const auto decision = clock.decision();
  return {
      {"the clock is not as long as the runs",
       workspace.showsRun() && clock.lastStep() != std::max(a->lastStep(), b != nullptr ? b->lastStep() : 0)},
      {"the clock is longer than the trace",
       workspace.tracing.isOpen() && clock.lastStep() >= workspace.tracing.trace().frameCount()},
      {"the clock is past its end", std::max<double>(clock.step(), clock.time()) > clock.lastStep()},
      {"the clock is before its start", std::min<double>(clock.step(), clock.time()) < 0},
      {"the loop is past the end", clock.loop() && clock.loop()->last > clock.lastStep()},
      {"there is no such decision",
       decision && (a == nullptr || *decision >= decisionCount(*a, clock.step()))}};
}

Misfits misfitsOfTheSelection(const ui::Workspace& workspace) {
  const ui::Focus& focus = workspace.screen.focus();
  const History* a = workspace.history();
  if (a == nullptr)
    return {
        {"something of no run is selected", !focus.agents.empty() || focus.route || focus.event != kNoEvent}};
  return {{"there is no such agent",
           std::ranges::any_of(focus.agents,
                               [&](AgentId agent) { return agent < 0 || agent >= a->agentCount(); })},
          {"there is no such event", focus.event >= countOf(a->events())},
          {"there is no such route", focus.route && *focus.route >= countOf(a->run().routes)}};
}

}  // namespace

Sentinel::Sentinel(const ui::Workspace& workspace) : workspace_(workspace) {
  const QMetaMethod hear = ear_.metaObject()->method(ear_.metaObject()->indexOfSlot("trigger()"));
  const ui::Workspace& all = workspace;
  for (const QObject* part : std::initializer_list<const QObject*>{&all,
                                                                   &all.screen,
                                                                   &all.appearance,
                                                                   &all.playback,
                                                                   &all.viewpoint,
                                                                   &all.notices,
                                                                   &all.shelf,
                                                                   &all.comparison,
                                                                   &all.insight,
                                                                   &all.notebook,
                                                                   &all.navigator,
                                                                   &all.producer,
                                                                   &all.producer.worker(),
                                                                   &all.opener,
                                                                   &all.editor,
                                                                   &all.tracing,
                                                                   &all.course,
                                                                   &all.slides,
                                                                   &all.whatIf,
                                                                   &all.shrinking,
                                                                   &all.recovery,
                                                                   &all.writer}) {
    const QMetaObject& meta = *part->metaObject();
    for (int index = meta.methodOffset(); index < meta.methodCount(); ++index) {
      const QMetaMethod method = meta.method(index);
      if (method.methodType() == QMetaMethod::Signal) QObject::connect(part, method, &ear_, hear);
    }
  }
  QObject::connect(&ear_, &QAction::triggered, [this] { check(); });
}

void Sentinel::check() {
  ++heard_;
  for (const auto& misfitsOf : {misfitsOfTheRuns, misfitsOfTheClock, misfitsOfTheSelection}) {
    for (const auto& [what, isSo] : misfitsOf(workspace_)) {
      if (isSo && !std::exchange(hasFailed_, true)) ADD_FAILURE() << "Inside a signal, " << what;
    }
  }
}

}  // namespace antstick::test
