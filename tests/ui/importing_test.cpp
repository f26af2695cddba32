#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

class Importing : public Window {
 protected:
  static std::string sample(const std::string& name) { return sourceFile("tests/samples/plans/" + name); }
};

TEST_F(Importing, APlanFindsItsMapAndIsComparedWithOurs) {
  drop({sample("result.txt")});
  EXPECT_THAT(textOf("remark"),
              HasSubstr("Solver: <b>mine</b>. The format is result.txt. Pairs are read as (x, y)"));
  EXPECT_EQ(find<QLabel>("remark")->textFormat(), Qt::PlainText);
  click("compare");
  settle();
  EXPECT_EQ(workspace.rival()->run().metrics.distance, 5);
  click("solveInstead");
  settle();
  EXPECT_FALSE(run().imported);
}

TEST_F(Importing, APlanWaitsForItsMapAndItsScenario) {
  drop({sample("paths.txt")});
  EXPECT_THAT(notice(), HasSubstr("names no map"));
  drop({sample("hall.map")});
  EXPECT_THAT(textOf("remark"), HasSubstr("goals are unknown"));
  EXPECT_EQ(pixelsOf(workspace.theme().goal), 0);
  drop({sample("hall.scen")});
  EXPECT_TRUE(run().imported);
  EXPECT_GT(pixelsOf(workspace.theme().goal), 0);
  choose("axes", "(x, y)");
  settle();
  EXPECT_THAT(notice(), HasSubstr("violations"));

  drop({sample("tracker.csv"), sample("hall.scen")});
  choose("planChoice", "1 agent");
  settle();
  EXPECT_EQ(run().plan.agentCount(), 1);
}

TEST_F(Importing, APlanThatCannotLieOnTheOpenMapWaitsForItsOwn) {
  drop({scratch.save("tiny", drawn({"aA"}))});
  drop({sample("league-2023.json")});
  EXPECT_THAT(notice(), HasSubstr("Open the map now"));
  drop({sample("hall.map")});
  EXPECT_EQ(textOf("tasks_finished"), "2");
  EXPECT_EQ(find<QTableView>("eventTable")->model()->index(1, 2).data(), "vertex conflict");
}

TEST_F(Importing, ViolationsAreEventsAndTheBannerOffersTheCure) {
  drop({scratch.write("p.txt", "Agent 0: (0,0)->(0,1)\nAgent 1: (0,3)->(0,2)->(0,1)->(0,0)"),
        sample("hall.map")});
  press(Qt::Key_N);
  EXPECT_EQ(step(), 2);
  EXPECT_THAT(textOf("inspector"), HasSubstr("0 and 1 are both on (1, 0)"));
  EXPECT_GT(pixelsOf(workspace.theme().event[EventKind::Violation]), 50);
  click("remedy");
  settle();
  EXPECT_THAT(textOf("verdict"), HasSubstr("legal moves"));
  EXPECT_TRUE(find<QCheckBox>("vanish")->isChecked());
}

TEST_F(Importing, AChangedFileIsReloadedInPlace) {
  drop({scratch.write("p.txt", "0:(0,0)\n1:(1,0)\n2:(2,0)"), sample("hall.map")});
  press(Qt::Key_End);
  press(Qt::Key_Plus);
  const ui::Camera camera = workspace.viewpoint.camera();
  std::filesystem::rename(scratch.write("new", "0:(0,0)\n1:(0,1)\n2:(0,2)\n3:(1,2)"), scratch.path("p.txt"));
  ASSERT_TRUE(QTest::qWaitFor([&] { return run().metrics.makespan == 3; }, 30'000));
  EXPECT_EQ(step(), 2);
  EXPECT_EQ(workspace.viewpoint.camera().centre, camera.centre);
  EXPECT_EQ(workspace.viewpoint.camera().scale, camera.scale);
}

TEST_F(Importing, AFilesOwnWordsStayTextInTheInspector) {
  drop({sample("league-2023.json"), sample("hall.map")});
  press(Qt::Key_N);
  press(Qt::Key_N);
  EXPECT_THAT(textOf("inspector"), HasSubstr("<i>late</i>"));
}

}  // namespace
}  // namespace antstick::test
