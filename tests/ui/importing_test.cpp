#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

using Importing = Window;

TEST_F(Importing, APlanFindsItsMapAndIsComparedWithOurs) {
  drop({planSample("result.txt")});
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
  drop({planSample("paths.txt")});
  EXPECT_THAT(notice(), HasSubstr("names no map"));
  drop({planSample("hall.map")});
  EXPECT_THAT(textOf("remark"), HasSubstr("goals are unknown"));
  EXPECT_EQ(pixelsOf(workspace.theme().goal), 0);
  drop({planSample("hall.scen")});
  EXPECT_TRUE(run().imported);
  EXPECT_GT(pixelsOf(workspace.theme().goal), 0);
  choose("axes", "(x, y)");
  settle();
  EXPECT_THAT(notice(), HasSubstr("violations"));

  drop({planSample("tracker.csv"), planSample("hall.scen")});
  choose("planChoice", "1 agent");
  settle();
  EXPECT_EQ(run().plan.agentCount(), 1);
}

TEST_F(Importing, APlanThatCannotLieOnTheOpenMapWaitsForItsOwn) {
  drop({scratch.save("tiny", drawn({"aA"}))});
  drop({planSample("league-2023.json")});
  EXPECT_THAT(notice(), HasSubstr("Open the map now"));
  drop({planSample("hall.map")});
  EXPECT_EQ(textOf("tasks_finished"), "2");
  EXPECT_EQ(find<QTableView>("eventTable")->model()->index(1, 2).data(), "vertex conflict");
}

TEST_F(Importing, AFrozenRunSaysSoAndLeadsThere) {
  drop({planSample("hall.map"),
        scratch.write("out.json",
                      R"({"start": [[0, 0, "E"], [0, 4, "N"]], "actualPaths": ["F,F,W,W,W", "C,F,W,W,W"],
    "tasks": [[0, 0, 4], [1, 0, 0], [2, 2, 2]], "events": [[[0, 0, "assigned"], [2, 0, "assigned"]], [[1, 0, "assigned"]]]})")});
  EXPECT_THAT(notice(), HasSubstr("freezes at step 2: 2 agents are stuck (0 and 1)"));
  EXPECT_THAT(textOf("inspector"), HasSubstr("1 turning"));
  EXPECT_EQ(workspace.history()->goalOf({0}, 0), Cell(4, 0)) << "the front of its queue";
  click("remedy");
  EXPECT_EQ(step(), 2);
  EXPECT_THAT(workspace.screen.focus().agents, testing::ElementsAre(0, 1));
  const QColor drawn = find("map")->grab().toImage().pixelColor(
      pixelOf({2, 0}) - QPoint(0, qRound(workspace.viewpoint.camera().scale * 0.3)));
  EXPECT_NEAR(drawn.hue(), workspace.theme().activity[Activity::Stuck].hue(), 2);
}

TEST_F(Importing, ARosMapOpensInTheEditorAndTakesACellSizeAndAgents) {
  scratch.write("lab.pgm", "P5 12 8 255\n" + std::string(96, '\xFE'));
  drop({scratch.write("lab.yaml", "image: lab.pgm\nresolution: 0.1\nfree_thresh: 0.2\n")});
  EXPECT_TRUE(find("editBar")->isVisible());
  EXPECT_THAT(notice(), HasSubstr("smaller than a robot"));
  find("cellSize")->setFocus();
  press(QKeySequence::SelectAll);
  type("0.2");
  press(Qt::Key_Return);
  settle();
  EXPECT_EQ(workspace.editor.sketch().grid.width(), 6);
  answerNextDialog("3");
  click("remedy");
  settle();
  EXPECT_EQ(run().plan.agentCount(), 3);
  ASSERT_TRUE(find("cellSize")->isVisible());
  find("cellSize")->setFocus();
  press(QKeySequence::SelectAll);
  type("0.4");
  press(Qt::Key_Return);
  settle();
  EXPECT_EQ(std::pair(run().instance.grid->width(), run().plan.agentCount()), std::pair(3, 3));
}

TEST_F(Importing, OneOfManyMapsIsChosenAndAMapBringsItsAgents) {
  drop({scratch.write("maps.yaml", "small: |-\n  ..\n  ..\nwide: |-\n  .#...\n")});
  EXPECT_THAT(notice(), HasSubstr("has no agents"));
  choose("mapChoice", "wide");
  settle();
  EXPECT_EQ(run().instance.grid->width(), 5);
  drop({scratch.write("course.txt", "1 5\n. . . . .\n1\n0 0 0 3\n")});
  EXPECT_EQ(run().metrics.distance, 3);
  EXPECT_FALSE(find("mapChoice")->isVisible());
  drop({scratch.write("paths.txt", "1\n0,-1,0;1,-1,1;\n")});
  EXPECT_THAT(notice(), HasSubstr("0 of 1 arrived")) << "it is held against the open instance";
  drop({scratch.write("bare.txt", "..#\n...\n")});
  EXPECT_THAT(notice(), HasSubstr("has no agents"));
}

TEST_F(Importing, ARefusalSaysWhatToDo) {
  drop({scratch.write("task.xml", "<?xml version=\"1.0\"?>\n<root>\n<agents>")});
  EXPECT_THAT(notice(), HasSubstr("PathPlanning"));
  drop({scratch.write("letter.txt", "Dear reader")});
  EXPECT_THAT(notice(), HasSubstr("plain table"));
  drop({scratch.write("in.yaml",
                      "map: {dimensions: [3, 1]}\nagents:\n- {start: [0, 0], potentialGoals: [[1, 0]]}\n- "
                      "{start: [2, 0], potentialGoals: []}")});
  click("remedy");
  settle();
  EXPECT_EQ(std::pair(run().plan.agentCount(), run().metrics.distance), std::pair(2, Total{1}));
}

TEST_F(Importing, ViolationsAreEventsAndTheBannerOffersTheCure) {
  drop({scratch.write("p.txt", "Agent 0: (0,0)->(0,1)\nAgent 1: (0,3)->(0,2)->(0,1)->(0,0)"),
        planSample("hall.map")});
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
  drop({scratch.write("p.txt", "0:(0,0)\n1:(1,0)\n2:(2,0)"), planSample("hall.map")});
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
  drop({planSample("league-2023.json"), planSample("hall.map")});
  press(Qt::Key_N);
  press(Qt::Key_N);
  EXPECT_THAT(textOf("inspector"), HasSubstr("<i>late</i>"));
}

}  // namespace
}  // namespace antstick::test
