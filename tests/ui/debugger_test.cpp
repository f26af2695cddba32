#include <QtWidgets>

#include "solver/explain/causes.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/timeline/timeline.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

using Debugger = Window;

TEST_F(Debugger, LeadsFromAPeakOfWaitsToItsRootCauseAndBack) {
  pickFromMenu("example-warehouse");
  settle();
  const History& history = *workspace.history();
  const auto waiting = [](const Tally& tally) { return tally.agents[Activity::Waiting]; };
  const auto peak =
      static_cast<Step>(std::ranges::max_element(history.tallies(), {}, waiting) - history.tallies().begin());
  const ui::Plot& plot = find<ui::Chart>("activityChart")->plot();
  QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {},
                    plot.mapTo(&window, plot.pixelOf(peak, waiting(history.tallies()[peak]))).toPoint());

  ASSERT_EQ(step(), peak);
  const EventId id = workspace.screen.focus().event;
  ASSERT_NE(id, kNoEvent);
  const Event delay = eventsIn(run())[id];
  ASSERT_EQ(delay.kind, EventKind::Delay);
  EXPECT_EQ(run().plan.at(delay.agent, peak), run().plan.at(delay.agent, peak + 1));
  EXPECT_EQ(run().plan.at(delay.other, peak), delay.cell);
  const std::string waitWords =
      std::to_string(delay.agent) + " waits for " + std::to_string(delay.other) + ", which";
  EXPECT_THAT(textOf("inspector"), HasSubstr(waitWords));

  clickLink("The node conflict");
  EventId root = id;
  while (eventsIn(run())[root].kind == EventKind::Delay) root = eventsIn(run())[root].cause;
  ASSERT_EQ(workspace.screen.focus().event, root);
  const Event conflict = eventsIn(run())[root];
  const auto left = [&](AgentId agent) {
    return std::to_string(history.ahead(history.carryAfter(agent, peak), peak).size());
  };
  EXPECT_THAT(textOf("inspector"),
              HasSubstr(std::to_string(conflict.agent) + " yields to " + std::to_string(conflict.other) +
                        " at " + toString(conflict.cell) + ": the longer route wins, " +
                        left(conflict.other) + " moves against " + left(conflict.agent)));
  EXPECT_TRUE(find("map")->rect().contains(pixelOf(conflict.cell)));

  click("go-back");
  EXPECT_EQ(workspace.screen.focus().event, id);
  EXPECT_THAT(textOf("inspector"), HasSubstr(waitWords));
}

TEST_F(Debugger, FollowsARouteFromAgentToAgentAndTellsACellsPast) {
  clickCell(run().instance.starts[0]);
  EXPECT_THAT(textOf("inspector"), HasSubstr("Step 2: goal (1, 1) of route 1, by a swap"));
  clickLink("route 0");
  EXPECT_THAT(textOf("inspector"), HasSubstr("Step 2: agent 1, by a swap"));
  clickCell({9, 4});
  EXPECT_THAT(textOf("inspector"), HasSubstr("Step 2: 5 yields to 4"));
  EXPECT_THAT(textOf("inspector"), HasSubstr("Agent 4 at step 3"));
}

TEST_F(Debugger, StepIntoWalksTheDecisionsBothWays) {
  workspace.playback.seek(2);
  const std::vector<std::string> decisions{"Intentions: 10 agents",   "Swap: 0 and 1",  "Cuckoo: 2 pushes 3",
                                           "Node conflict: 5 yields", "Delay: 6 waits", "The move: 9 moving"};
  QImage before;
  for (const std::string& words : decisions) {
    press(Qt::Key_F11);
    EXPECT_THAT(textOf("decision"), HasSubstr(words));
    EXPECT_NE(std::exchange(before, find("map")->grab().toImage()), find("map")->grab().toImage());
  }
  press(Qt::Key_Right);
  EXPECT_EQ(step(), 3);
  for (int i = 5; i >= 0; --i) {
    press(Qt::Key_Left);
    EXPECT_THAT(textOf("decision"), HasSubstr(decisions[i]));
  }
  press(QKeySequence("Shift+F11"));
  EXPECT_FALSE(find("decisionBar")->isVisible());
  EXPECT_EQ(step(), 2);
  clickCell(run().plan.at(6, 2));
  press(Qt::Key_F11);
  EXPECT_EQ(textOf("decisionCount"), "2 of 4 here") << "only the selected agent's queue, from its head";
  press(Qt::Key_Right);
  EXPECT_THAT(textOf("decision"), HasSubstr("Delay: 6 waits"));
}

TEST_F(Debugger, BreakpointsStopInBothDirections) {
  pickFromMenu("break-node_conflict");
  press(Qt::Key_F5);
  EXPECT_EQ(step(), 2);
  press(Qt::Key_Space);
  workspace.playback.advance(60);
  EXPECT_EQ(step(), 10);
  EXPECT_FALSE(workspace.playback.isPlaying());
  EXPECT_EQ(eventsIn(run()).at(workspace.screen.focus().event).kind, EventKind::NodeConflict);
  press(QKeySequence("Shift+Space"));
  workspace.playback.advance(60);
  EXPECT_EQ(step(), 2);
  press(Qt::Key_End);
  press(QKeySequence("Shift+F5"));
  EXPECT_EQ(step(), 10);

  showTab("Marks");
  find<QListWidget>("noteList")->setCurrentRow(0);
  find("noteList")->setFocus();
  press(Qt::Key_Space);
  press(QKeySequence("Shift+F5"));
  EXPECT_EQ(step(), 10);
  press(Qt::Key_Delete);
  EXPECT_TRUE(workspace.notebook.notes().breakpoints.empty());
}

TEST_F(Debugger, ARegionOrALongWaitCanBeABreakpoint) {
  drag(find("map"), pixelOf({15, 0}), pixelOf({14, 2}), Qt::ShiftModifier);
  press(Qt::Key_F9);
  answerNextDialog("0");
  pickFromMenu("breakOnWait");
  press(Qt::Key_F5);
  EXPECT_THAT(textOf("underPointer"), HasSubstr("A wait longer than 0 steps"));
  EXPECT_EQ(workspace.notebook.notes().breakpoints.at(0).region, (Region{{14, 0}, {15, 2}}));
}

TEST_F(Debugger, AClickOnAMarkOrItsLabelSelectsTheEvent) {
  const EventId id = workspace.history()->firstEventOf(EventKind::Swap);
  const Event swap = workspace.history()->event(id);
  workspace.playback.pauseAt(swap.step);
  const QPoint mark = (pixelOf(workspace.history()->cellOf(swap.agent, swap.step)) + pixelOf(swap.cell)) / 2;
  for (const QPoint pixel : {mark, mark - QPoint(0, qRound(workspace.viewpoint.camera().scale))}) {
    workspace.screen.select({});
    QTest::mouseClick(find("map"), Qt::LeftButton, {}, pixel);
    EXPECT_EQ(workspace.screen.focus().event, id);
  }
}

TEST_F(Debugger, AProofDrawsNoMarksSoNoneTakesAClick) {
  drop({scratch.save("stick", drawn({"B.ab.A"}))});
  choose("method", "given");
  settle();
  for (const bool proof : {false, true}) {
    workspace.navigator.goTo({proof ? Subject::Kind::Proof : Subject::Kind::Agent});
    workspace.playback.pauseAt(0);
    settle();
    ASSERT_EQ(workspace.highlights().proof.has_value(), proof);
    QTest::mouseClick(find("map"), Qt::LeftButton, {}, (pixelOf({2, 0}) + pixelOf({3, 0})) / 2);
    EXPECT_EQ(workspace.screen.focus().event == kNoEvent, proof);
  }
}

TEST_F(Debugger, AClickOnAMarkOfTheTimelineSelectsItsEventAndADragDoesNot) {
  const EventId id = workspace.history()->firstEventOf(EventKind::Swap);
  auto* timeline = find<ui::Timeline>("timeline");
  const QPoint mark(qRound(timeline->scale().xOf(workspace.history()->event(id).step)),
                    timeline->fontMetrics().height() + 4);
  drag(timeline, mark + QPoint(90, 0), mark);
  EXPECT_EQ(step(), workspace.history()->event(id).step);
  EXPECT_EQ(workspace.screen.focus().event, kNoEvent);
  QTest::mouseClick(timeline, Qt::LeftButton, {}, mark);
  EXPECT_EQ(workspace.screen.focus().event, id);
}

TEST_F(Debugger, AllWaitsHaveOneMarkAndTheInspectorTellsTheKind) {
  const Per<EventKind, Total>& counts = run().metrics.events;
  ASSERT_TRUE(counts[EventKind::NodeConflict] > 0 && counts[EventKind::Delay] > 0);
  EXPECT_THAT(workspace.history()->marks(),
              testing::ElementsAre(EventKind::Swap, EventKind::Cuckoo, kWaitMark));
  EXPECT_EQ(find<ui::Chart>("eventsChart")->data().series.size(), 3U);
  click("show-delay");
  EXPECT_EQ(find<QTableView>("eventTable")->model()->rowCount(),
            counts[EventKind::Swap] + counts[EventKind::Cuckoo]);
  workspace.navigator.goToEvent(workspace.history()->firstEventOf(EventKind::NodeConflict));
  settle();
  EXPECT_THAT(textOf("inspector"), HasSubstr("Node conflict"));
}

TEST_F(Debugger, EventsAreFilteredAndSorted) {
  auto* table = find<QTableView>("eventTable");
  const auto firstRow = [&] { return table->model()->index(0, 2).data().toString(); };
  click("show-cuckoo");
  EXPECT_EQ(table->model()->rowCount(), countOf(eventsIn(run())) - run().metrics.events[EventKind::Cuckoo]);
  QTest::keyClicks(find("filterAgents"), "8");
  QTest::keyClicks(find("filterSteps"), "5-");
  EXPECT_EQ(textOf("eventCount"), "2 of 14 events");
  EXPECT_EQ(firstRow(), "2 yields to 8");
  QTest::mouseClick(table->horizontalHeader()->viewport(), Qt::LeftButton, {}, {10, 10});
  EXPECT_EQ(firstRow(), "8 swaps with 2");
  clickCell({7, 7});
  click("filter");
  EXPECT_EQ(textOf("eventCount"), "1 of 14 events");
}

TEST_F(Debugger, TheAgentTableFollowsTheClock) {
  showTab("Agents");
  choose("agentFilter", "Waiting");
  auto* table = find<QTableView>("agentTable");
  EXPECT_EQ(table->model()->rowCount(), 0);
  workspace.playback.seek(2);
  ASSERT_EQ(table->model()->rowCount(), 2);
  QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                    table->visualRect(table->model()->index(1, 0)).center());
  EXPECT_THAT(textOf("inspector"), HasSubstr("6 waits for 5, which yields to 4 at (9, 4)"));
}

TEST_F(Debugger, FindFollowAndTheMinimapMoveTheCamera) {
  pickFromMenu("example-city");
  settle();
  press(QKeySequence::Find);
  type("417");
  press(Qt::Key_Return);
  EXPECT_EQ(workspace.screen.focus().agents, std::vector<AgentId>{417});
  press(Qt::Key_F);
  press(Qt::Key_End);
  EXPECT_EQ(workspace.viewpoint.camera().centre,
            ui::Ground(workspace.map()).toScreen(run().plan.paths[417].back()));
  press(Qt::Key_F);
  QTest::mouseClick(find("map"), Qt::LeftButton, {}, find("map")->rect().bottomRight() - QPoint(12, 12));
  EXPECT_GT(workspace.viewpoint.camera().centre.x(), 290);
}

TEST_F(Debugger, SwappingSidesNeverPassesOffAnOldRunAsCurrent) {
  click("compare");
  settle();
  ui::Producer& producer = workspace.producer;
  producer.change({.agents = 5}, producer.problem()->options);
  EXPECT_FALSE(producer.isCurrent());
  producer.show(workspace.shelf.b()->id);
  settle();
  EXPECT_EQ(run().options.assignment, Assignment::Sum);
  EXPECT_EQ(producer.problem()->instance().starts, run().instance.starts);
}

TEST_F(Debugger, OneClickComparesGivenWithSum) {
  click("compare");
  settle();
  const antstick::Run& rival = workspace.rival()->run();
  EXPECT_EQ(rival.options.assignment, Assignment::Sum);
  EXPECT_TRUE(find("rivalMap")->isVisible());
  const Total givenCells = run().metrics.assignedDistance + 12;
  const Total sumCells = rival.metrics.assignedDistance + 12;
  EXPECT_EQ(textOf("route_cells"), std::to_string(givenCells));
  EXPECT_EQ(textOf("route_cellsB"), std::to_string(sumCells));
  EXPECT_EQ(textOf("route_cellsShare"),
            "+" +
                std::to_string(std::lround(100.0 * static_cast<double>(givenCells - sumCells) /
                                           static_cast<double>(sumCells))) +
                "%");
  EXPECT_EQ(find<ui::Chart>("goalsChart")->data().series.size(), 2U);

  const QImage before = find("rivalMap")->grab().toImage();
  press(Qt::Key_Plus);
  EXPECT_NE(find("rivalMap")->grab().toImage(), before);

  // The clock now outlasts the run that the panels are about.
  const Step longer = run().metrics.makespan;
  workspace.producer.show(workspace.shelf.b()->id);
  press(Qt::Key_End);
  press(Qt::Key_F11);
  EXPECT_EQ(workspace.playback.lastStep(), longer);
  EXPECT_THAT(textOf("inspector"), HasSubstr("0 goals left"));
  click("compare");
  EXPECT_FALSE(find("rivalMap")->isVisible());
}

}  // namespace
}  // namespace antstick::test
