#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

using Touring = Window;

TEST_F(Touring, ToursShowWhileTheSearchRunsAndCanBeTakenAtOnce) {
  workspace.opener.open(ui::examples().front().paths(), {.mode = Mode::Cmapf, .agents = 2},
                        {.timeLimit = 1e5});
  ASSERT_TRUE(QTest::qWaitFor([&] { return find("useTours")->isVisible(); }, 60'000));
  EXPECT_THAT(textOf("draftStatus"), HasSubstr("Best objective"));
  EXPECT_TRUE(find("searchChart")->isVisible());
  EXPECT_FALSE(find<ui::Chart>("searchChart")->data().series.empty());
  EXPECT_EQ(run().instance.mode, Mode::Amapf);
  click("useTours");
  settle();
  EXPECT_EQ(run().instance.mode, Mode::Cmapf);
  EXPECT_FALSE(find("draft")->isVisible());
  EXPECT_TRUE(find("goalsChart")->isVisible());
}

TEST_F(Touring, TheDebuggerWorksOnTours) {
  choose("mode", "CMAPF");
  find("agents")->setFocus();
  press(QKeySequence::SelectAll);
  type("2");
  press(Qt::Key_Return);
  settle();
  ASSERT_EQ(run().instance.agentCount(), 2);
  EXPECT_EQ(workspace.appearance.look().colouring, ui::Colouring::Route);
  EXPECT_THAT(textOf("summary"), HasSubstr("worse than the best"));
  EXPECT_EQ(find<ui::Chart>("loadChart")->data().series.at(0).y.size(), 2);

  clickCell(run().instance.starts[1]);
  EXPECT_THAT(textOf("inspector"),
              HasSubstr("Agenda: " + counted(countOf(run().routes[1].agenda), "goal") + " left"));
  press(Qt::Key_F11);
  EXPECT_THAT(textOf("decision"), HasSubstr("Intentions: 2 agents"));
  press(QKeySequence("Shift+F11"));
  const Cell goal = run().routes[1].cells.back();
  clickCell(goal);
  press(Qt::Key_F9);
  press(Qt::Key_F5);
  EXPECT_EQ(run().plan.at(workspace.screen.focus().agents.at(0), step()), goal);

  click("compare");
  settle();
  EXPECT_EQ(workspace.rival()->run().options.router, Router::Greedy);
  EXPECT_TRUE(find("objectiveB")->isVisible());
}

TEST_F(Touring, AButtonSkipsUnreachableGoals) {
  workspace.opener.open({ui::qt(scratch.save("split", drawn({"a.A#bB"})))},
                        {.mode = Mode::Cmapf, .agents = 1}, {});
  settle();
  EXPECT_THAT(notice(), HasSubstr("no agent can reach the goal (5, 0)"));
  click("remedy");
  settle();
  EXPECT_EQ(textOf("skipped_goals"), "1");
}

}  // namespace
}  // namespace antstick::test
