#include "solver/model/figures.hpp"
#include "tests/support/drawn.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/files/examples.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

using Labels = Window;

TEST_F(Labels, ALabelledFileOpensAsLabelledAndOneClickShowsItsTwin) {
  drop({scratch.write("niche.txt", "2 3\n. . .\n@ . @\n2\n0 0 0 2\n0 2 0 0\n")});
  settle();
  EXPECT_EQ(run().instance.mode, Mode::Mapf);
  EXPECT_EQ(notice(), "");
  EXPECT_EQ(textOf("sum_of_costsLabel"), "Sum of costs (proven optimal)");
  ui::Look overlaid = workspace.appearance.look();
  overlaid.layers[ui::Layer::Ghosts] = true;
  workspace.appearance.setLook(overlaid);
  clickLink("anonymous twin");
  settle();
  EXPECT_TRUE(find("rivalMap")->isVisible());
  const antstick::Run& twin = workspace.rival()->run();
  EXPECT_EQ(twin.instance.mode, Mode::Amapf);
  EXPECT_EQ(twin.instance.goals, run().instance.goals);
  EXPECT_EQ(textOf("sum_of_costsB"), std::to_string(twin.metrics.sumOfCosts));

  drop({scratch.save("plain", drawn({"a..A"}))});
  settle();
  EXPECT_EQ(run().instance.mode, Mode::Amapf);
}

TEST_F(Labels, CompareSetsALabelledPlanAgainstTheLabelledSolver) {
  drop({planSample("hall.map"), planSample("result.txt")});
  settle();
  click("compare");
  settle();
  EXPECT_EQ(workspace.rival()->run().instance.mode, Mode::Mapf);
  EXPECT_TRUE(isProvenOptimal(workspace.rival()->run()));
}

TEST_F(Labels, TheSearchIsChartedAndItsPlanCanBeTakenAtOnce) {
  workspace.opener.open({ui::qt(scratch.save("crowd", generated(20, 20, 70)))}, {.mode = Mode::Mapf},
                        {.timeLimit = 1e5});
  ASSERT_TRUE(QTest::qWaitFor([&] { return find("useTours")->isVisible(); }, 60'000));
  EXPECT_THAT(textOf("draftStatus"), HasSubstr("Best sum of costs"));
  EXPECT_FALSE(find<ui::Chart>("searchChart")->data().series.at(1).y.isEmpty());
  click("useTours");
  settle();
  EXPECT_THAT(textOf("summary"), HasSubstr("above the least"));
}

TEST_F(Labels, ARefusalNamesTheAgentsAndPibtShowsWhereItSticks) {
  drop({scratch.save("lane", drawn({"Bab..A"}))});
  settle();
  choose("mode", "Own goals");
  settle();
  EXPECT_THAT(notice(), HasSubstr("agents 0 and 1 cannot pass each other"));
  choose("method", "pibt");
  settle();
  EXPECT_THAT(notice(), HasSubstr("PIBT stands still for ever from step 3"));
  press(Qt::Key_F11);
  press(Qt::Key_F11);
  EXPECT_THAT(textOf("decision"), HasSubstr("0 pushes 1 off (2, 0)"));
  press(QKeySequence("Shift+F11"));
  click("remedy");
  EXPECT_EQ(step(), 3);
  EXPECT_EQ(workspace.screen.focus().agents, (std::vector<AgentId>{0, 1}));
  press(QKeySequence("Ctrl+R"));
  settle();
  click("otherRemedy");
  settle();
  EXPECT_THAT(notice(), HasSubstr("cannot pass each other"));
}

TEST_F(Labels, TheRefusalOffersSpares) {
  drop({scratch.save("parts", drawn({"a.b.A#B"}))});
  settle();
  EXPECT_THAT(textOf("remedy"), HasSubstr("Allow spares"));
  click("remedy");
  settle();
  EXPECT_EQ(run().spares, (Spares{{0}, {{6, 0}}}));
  EXPECT_THAT(notice(), HasSubstr("the goal (6, 0) stays empty"));
  EXPECT_THAT(textOf("summary"), testing::Not(HasSubstr("No plan is faster")));
}

}  // namespace
}  // namespace antstick::test
