#include <QTableView>

#include "solver/explain/summary.hpp"
#include "tests/support/drawn.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/timeline/diagram_view.hpp"
#include "ui/timeline/lanes_view.hpp"

namespace antstick::test {
namespace {

/// A crowded run under the scenario's own pairing, just opened.
class Explaining : public Window {
 protected:
  Explaining() {
    workspace.opener.open({ui::qt(scratch.save("crowd", generated(60, 60, 400)))}, {},
                          {.assignment = Assignment::Given});
    settle();
  }

  const History& history() const { return *workspace.history(); }
  const Profile& profile() const { return *workspace.insight.profile(); }
  const ui::Focus& focus() const { return workspace.screen.focus(); }
  bool isOnScreen(Cell cell) const { return find("map")->rect().contains(pixelOf(cell)); }
  static QImage pictureOf(QWidget* widget) { return widget->grab().toImage(); }
};

TEST_F(Explaining, OpensOnWhyTheRunTakesSoLongAndDrawsThatInOneClick) {
  ASSERT_TRUE(find("summary")->isVisible());
  EXPECT_THAT(textOf("summary"),
              HasSubstr("Why " + std::to_string(run().metrics.makespan) + " steps?\nAgent " +
                        std::to_string(profile().lastAgents.front().agent) + " arrives last"));
  const QImage timeline = pictureOf(find("timeline"));
  const int before = pixelsOf(workspace.theme().text);
  clickLink("critical path");
  EXPECT_TRUE(find("inspector")->isVisible());
  EXPECT_THAT(textOf("inspector"), HasSubstr("Its legs"));
  EXPECT_GT(pixelsOf(workspace.theme().text), before + 200);
  EXPECT_NE(pictureOf(find("timeline")), timeline);
  press(Qt::Key_Escape);
  EXPECT_TRUE(find("summary")->isVisible());
}

TEST_F(Explaining, OneClickShowsTheLongestQueueWithItsHead) {
  const Queue queue = profile().queues.front();
  ASSERT_GT(queue.length, 8);
  workspace.viewpoint.lookAt({0, 0}, 160);
  clickLink("longest queue");
  EXPECT_EQ(step(), queue.step);
  EXPECT_TRUE(isOnScreen(history().cellOf(queue.head, queue.step)));
  EXPECT_TRUE(isOnScreen(history().cellOf(history().event(queue.tail).agent, queue.step)));

  press(Qt::Key_F11);
  EXPECT_LT(workspace.stepper.decisions(step()).size(), history().eventsAt(step()).size());
  EXPECT_THAT(textOf("decisionCount"), testing::EndsWith(" here"));
  EXPECT_THAT(textOf("decision"), HasSubstr("Node conflict: " + std::to_string(queue.head) + " yields"));
}

TEST_F(Explaining, OneClickShowsTheWorstCellWhileAnAgentWaitsThere) {
  const Cell worst = profile().hotCells.front().cell;
  clickLink(ui::qt(toString(worst)));
  EXPECT_EQ(focus().cell(), worst);
  EXPECT_TRUE(isOnScreen(worst));
  EXPECT_THAT(textOf("inspector"), HasSubstr("is here"));
  EXPECT_THAT(textOf("inspector"), HasSubstr(std::to_string(profile().hotCells.front().waits) + " waits"));
}

TEST_F(Explaining, TheTrueBoundIsProvenAndItsPlanIsOneClickAway) {
  const Step best = solved(run().instance, {.planner = Planner::Optimal})->metrics.makespan;
  ASSERT_LT(run().makespanBound, best);
  EXPECT_EQ(textOf("makespan_lower_bound"), std::to_string(best));
  press(Qt::Key_End);
  clickLink("no plan is faster");
  EXPECT_EQ(step(), 0);
  EXPECT_THAT(textOf("inspector"), HasSubstr("Why no plan takes fewer than"));
  EXPECT_TRUE(QTest::qWaitFor([&] { return pixelsOf(workspace.theme().reach()) > 100; }));
  press(Qt::Key_Space);
  EXPECT_TRUE(QTest::qWaitFor([&] { return focus().isEmpty(); })) << "playing leaves the proof";
  press(Qt::Key_Space);

  clickLink(QString::number(best) + " steps is possible");
  settle();
  EXPECT_EQ(run().metrics.makespan, best);
  EXPECT_EQ(shelved().size(), 2);
  EXPECT_THAT(textOf("summary"), HasSubstr("No plan is faster."));
  EXPECT_THAT(textOf("summary"), HasSubstr("observed"));
}

TEST_F(Explaining, TheDoorwayBehindAHigherBoundIsDrawn) {
  drop({scratch.save("door", drawn({"ab.#.AB", "cd...CD", "ef.#.EF"}))});
  settle();
  EXPECT_THAT(textOf("summary"), HasSubstr("would do, but a doorway at (3, 1) is too narrow"));
  const int before = pixelsOf(workspace.theme().danger);
  clickLink("a doorway");
  EXPECT_THAT(textOf("inspector"), HasSubstr("(3, 1) holds up 4 agents"));
  EXPECT_GT(pixelsOf(workspace.theme().danger), before + 50);
}

TEST_F(Explaining, AClaimLeadsToTheProofOfItsOwnNumber) {
  drop({scratch.save("door", drawn({"ab.#.AB", "cd...CD", "ef.#.EF"}))});
  settle();
  const Prospect& prospect = workspace.insight.prospect();
  const auto why = [](Step steps) { return HasSubstr("fewer than " + std::to_string(steps) + " steps"); };
  clickLink("By distance alone");
  EXPECT_THAT(textOf("inspector"), why(prospect.proof.value().makespanAtLeast));
  press(Qt::Key_P);
  EXPECT_EQ(focus().finding, ui::Finding::Doorway);
  EXPECT_THAT(textOf("inspector"), why(prospect.atLeast));
}

TEST_F(Explaining, EachQuestionHasAKey) {
  press(Qt::Key_C);
  EXPECT_EQ(focus().finding, ui::Finding::CriticalPath);
  press(Qt::Key_Q);
  EXPECT_EQ(focus().event, profile().queues.front().tail);
  press(QKeySequence("Shift+W"));
  EXPECT_EQ(focus().cell(), profile().hotCells.front().cell);
  press(Qt::Key_P);
  EXPECT_EQ(focus().finding, ui::Finding::Proof);
}

TEST_F(Explaining, AFigureLeadsToItsCause) {
  click("makespan");
  EXPECT_EQ(focus().finding, ui::Finding::CriticalPath);
  EXPECT_FALSE(find("cuckoos")->isVisible());
  click("moreFigures");
  ASSERT_TRUE(find("cuckoos")->isVisible());
  click("cuckoos");
  ASSERT_NE(focus().event, kNoEvent);
  EXPECT_EQ(history().event(focus().event).kind, EventKind::Cuckoo);
}

TEST_F(Explaining, TheAgentsTableHasEachJourney) {
  drop({scratch.save("bounce", drawn({"Ba.b..A"}))});
  choose("method", "given");
  settle();
  showTab("Agents");
  settle();
  const QAbstractItemModel* model = find<QTableView>("agentTable")->model();
  QStringList row;
  for (int column = 0; column < model->columnCount(); ++column)
    row.append(model->index(0, column).data().toString());
  EXPECT_EQ(row.join(' ').toStdString(), "0 moving 3 3 0 2");
}

TEST_F(Explaining, LanesSortFilterZoomAndSeek) {
  click("lanes");
  auto* view = find<ui::LanesView>("lanesView");
  ASSERT_TRUE(view->isVisible());
  EXPECT_EQ(view->rows().front(), profile().lastAgents.front().agent);
  choose("laneOrder", "Most waits");
  EXPECT_EQ(view->rows().front(), std::ranges::max(profile().journeys, {}, &Journey::waits).agent);

  const AgentId second = view->rows()[1];
  QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                    QPointF(view->lanes().xOf(20.5), view->lanes().middleOf(1)).toPoint());
  EXPECT_EQ(step(), 20);
  EXPECT_THAT(focus().agents, testing::ElementsAre(second));

  const double before = view->lanes().pixelsPerStep;
  click("closer");
  EXPECT_GT(view->lanes().pixelsPerStep, 1.9 * before);
  press(Qt::Key_End);
  EXPECT_LE(view->lanes().xOf(step()), view->lanes().area.right() + view->lanes().pixelsPerStep);

  click("squeeze");
  EXPECT_EQ(view->lanes().rows.size(), 400);
  click("filter");
  EXPECT_EQ(view->rows().front(), second);
  EXPECT_LT(view->rows().size(), 400);
}

TEST_F(Explaining, TheDiagramFollowsTheSelectionTheColouringAndTheClock) {
  click("diagram");
  auto* view = find<ui::DiagramView>("diagramView");
  const Stretch& stretch = workspace.screen.stretch();
  EXPECT_THAT(stretch, testing::Contains(history().cellOf(profile().criticalPath.front().agent, 0)));
  clickCell(history().cellOf(7, 0));
  EXPECT_THAT(stretch, testing::Contains(history().cellOf(7, 0)));
  EXPECT_THAT(stretch, testing::Contains(run().routes[history().carryAfter(7, 0).route].cells.back()));

  const QImage byState = pictureOf(view);
  press(Qt::Key_3);
  EXPECT_NE(pictureOf(view), byState);
  QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                    view->diagram().pixelOf(view->diagram().first.x() + 1, 5).toPoint());
  EXPECT_EQ(step(), 5);
  press(Qt::Key_End);
  EXPECT_LE(step(), view->diagram().window().bottom());

  click("diagram");
  EXPECT_TRUE(stretch.empty()) << "the map no longer shows it";
}

TEST_F(Explaining, ASwapIsAnXInTheDiagramBetweenTwoCells) {
  drop({scratch.save("stick", drawn({"B.a..b.A"}))});
  choose("method", "given");
  settle();
  click("diagram");
  clickCell({1, 0});
  clickCell({6, 0}, Qt::ControlModifier);
  ASSERT_EQ(workspace.screen.stretch().size(), 6);
  press(Qt::Key_3);
  auto* view = find<ui::DiagramView>("diagramView");
  const QImage picture = pictureOf(view->viewport());
  const auto routeAt = [&](double place, double time) {
    const int hue = picture.pixelColor(view->diagram().pixelOf(place, time).toPoint()).hue();
    return std::abs(hue - workspace.theme().identity(0).hue()) < 8   ? 0
           : std::abs(hue - workspace.theme().identity(1).hue()) < 8 ? 1
                                                                     : -1;
  };
  // They meet between places 2 and 3 at step 1, and each route's colour goes straight on.
  EXPECT_EQ(routeAt(1.75, 0.5), 0);
  EXPECT_EQ(routeAt(3.25, 1.5), 0);
  EXPECT_EQ(routeAt(3.25, 0.5), 1);
  EXPECT_EQ(routeAt(1.75, 1.5), 1);
}

TEST_F(Explaining, TheDiagramDrawsAnAgentThatJumpsOntoItsStretch) {
  const auto pictureWith = [&](const std::string& name, const std::string& second) {
    drop({scratch.save(name, drawn({"a..A......", "........bB"})),
          scratch.write(name + ".txt",
                        "Agent 0: (0,0)->(0,0)->(0,0)->(0,0)->(0,1)->(0,2)->(0,3)->\n"
                        "Agent 1: (1,8)->" +
                            second + "->" + second + "->(1,9)->\n")});
    if (!find("diagramView")->isVisible()) click("diagram");
    workspace.playback.seek(0);
    clickCell({0, 0});
    auto* view = find<ui::DiagramView>("diagramView");
    const QPoint middle = view->diagram().pixelOf(2, 1.5).toPoint();
    return pictureOf(view->viewport()).copy(QRect(middle - QPoint(2, 2), QSize(5, 5)));
  };
  EXPECT_NE(pictureWith("onto", "(0,2)"), pictureWith("beside", "(1,2)"));
}

TEST_F(Explaining, OneClickShowsWhereARealDeadlockBegins) {
  SKIP_WITHOUT_DATA();
  drop({dataFile("plans/lorr-2023.json"), dataFile("plans/warehouse_small.map")});
  clickLink("The run freezes at step 80");
  EXPECT_EQ(step(), 80);
  EXPECT_THAT(focus().agents, testing::ElementsAre(22, 19));
  EXPECT_TRUE(isOnScreen({11, 12}));
}

}  // namespace
}  // namespace antstick::test
