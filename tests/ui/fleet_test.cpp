#include <QtWidgets>

#include <gmock/gmock.h>

#include "tests/ui/window_fixture.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

class Fleets : public Window {
 protected:
  void openYard(Options options = {.steps = 60}) {
    workspace.opener.open(
        {ui::qt(scratch.save("yard", drawn({"Aa.......bB", ".####.####.", "Cc.......dD"})))},
        {.mode = Mode::Lifelong}, options);
  }

  void enter(const QString& id, const QString& text) {
    find(id)->setFocus();
    press(QKeySequence::SelectAll);
    type(text);
    press(Qt::Key_Return);
    settle();
  }
};

TEST_F(Fleets, ThePanelSetsOneUpAndTheChartsAndTheSummaryTellOfIt) {
  openYard();
  settle();
  choose("moves", "With turns");
  enter("capacity", "2");
  enter("rate", "0.05");
  EXPECT_TRUE(run().instance.turns);
  EXPECT_EQ(run().instance.capacity, 2);
  EXPECT_EQ(run().instance.tasks.size(), 3U);
  EXPECT_THAT(textOf("summary"), HasSubstr("The supply of tasks is the limit"));
  for (const char* id : {"throughputChart", "backlogChart", "serviceChart"})
    EXPECT_EQ(find<ui::Chart>(id)->data().series.at(0).y.size(), 61) << id;

  clickLink("Compare with handover");
  settle();
  EXPECT_EQ(workspace.rival()->run().instance.handover, 0);
  EXPECT_THAT(textOf("summary"), HasSubstr("in 60 steps, and B"));
  EXPECT_EQ(workspace.rival()->run().instance.tasks, run().instance.tasks);
}

TEST_F(Fleets, AShortRunOnALargeFloorIsProfiledOffTheWindowsThread) {
  std::vector<bool> atOnce;
  const QObject listener;
  QObject::connect(&workspace.screen, &ui::Screen::runChanged, &listener, [&] {
    if (!run().taskLog.empty()) atOnce.push_back(workspace.insight.profile() != nullptr);
  });
  workspace.opener.open({ui::qt(scratch.save("floor", generated(60, 60, 10)))}, {.mode = Mode::Lifelong},
                        {.steps = 60});
  settle();
  ASSERT_FALSE(atOnce.empty());
  EXPECT_THAT(atOnce, testing::Each(false));
  EXPECT_NE(workspace.insight.profile(), nullptr);
}

TEST_F(Fleets, TheChangesOfTwoFleetsCountEachAgentsTasks) {
  openYard();
  settle();
  press(QKeySequence("Ctrl+K"));
  settle();
  const QAbstractItemModel* model = find<QTableView>("changeTable")->model();
  ASSERT_EQ(model->rowCount(), run().plan.agentCount());
  std::array<int, 2> tasks{};
  for (int row = 0; row < model->rowCount(); ++row) {
    for (const int side : {0, 1}) tasks.at(side) += model->index(row, 1 + side).data().toInt();
  }
  EXPECT_EQ(tasks[0], run().tasksFinished());
  EXPECT_EQ(tasks[1], workspace.rival()->run().tasksFinished());
  EXPECT_EQ(model->headerData(3, Qt::Horizontal).toString(), "A does");
  workspace.showAgents({model->index(0, 0).data().toInt()});
  settle();
  EXPECT_THAT(textOf("inspector"),
              HasSubstr("In B it finishes " + model->index(0, 2).data().toString().toStdString() + " task"));
}

TEST_F(Fleets, ATaskIsFollowedFromItsDispatchToItsFinish) {
  openYard();
  settle();
  clickCell(run().instance.starts[0]);
  press(Qt::Key_F11);
  EXPECT_THAT(textOf("decision"), HasSubstr("0 sets out for task"));
  EXPECT_THAT(textOf("inspector"), HasSubstr("Why this agent?"));
  const TaskId task = workspace.history()->cargo().dutyOf(0, 0)->task;
  clickLink("task " + QString::number(task));
  EXPECT_EQ(workspace.screen.focus().task, task);
  EXPECT_THAT(textOf("inspector"), HasSubstr("From release to finish"));
  workspace.playback.pauseAt(workspace.history()->cargo().lifeOf(task).opened);
  EXPECT_THAT(textOf("inspector"), HasSubstr("carries it to"));
  enter("findField", "task 1");
  EXPECT_EQ(workspace.screen.focus().task, 1);
  const QImage plain = find("map")->grab().toImage();
  pickFromMenu("layerGuidance");
  EXPECT_NE(find("map")->grab().toImage(), plain);
}

TEST_F(Fleets, ItPlaysWhileItIsPlannedAndStopKeepsWhatThereIs) {
  openYard({.steps = 1'000'000});
  ASSERT_TRUE(QTest::qWaitFor([&] { return run().plansOn(); }, 120'000));
  EXPECT_TRUE(workspace.producer.worker().isBusy());
  EXPECT_TRUE(workspace.playback.isPlaying());
  const Step first = run().plan.lastStep();
  ASSERT_TRUE(QTest::qWaitFor([&] { return run().plan.lastStep() > first; }, 120'000));
  EXPECT_GT(step(), 0);
  press(Qt::Key_Escape);
  EXPECT_THAT(notice(), HasSubstr("The run keeps its first"));
  EXPECT_EQ(shelved().size(), 1U);
}

TEST_F(Fleets, ItRunsOnAndForksWithAnUrgentTask) {
  openYard();
  settle();
  const Path before = run().plan.paths[0];
  workspace.playback.pauseAt(20);
  click("moreSteps");
  settle();
  EXPECT_EQ(run().plan.lastStep(), 560);
  EXPECT_EQ(step(), 20);
  EXPECT_TRUE(std::ranges::equal(before, std::span(run().plan.paths[0]).first(61)));

  workspace.screen.select({.region = Region{{5, 1}, {5, 1}}});
  answerNextDialog("5");
  press(QKeySequence("Shift+U"));
  settle();
  EXPECT_EQ(std::ranges::count_if(run().instance.tasks, &Task::urgent), 1);
  EXPECT_THAT(textOf("summary"), HasSubstr("Add an urgent task from (5, 1)"));
}

TEST_F(Fleets, TheEditorDrawsStationsAndKeepsTheRules) {
  openYard();
  settle();
  enter("handover", "1");
  workspace.editor.resume();
  EXPECT_EQ(window.findChild<QAction*>("toolGoal")->iconText(), "Station");
  press(QKeySequence("Ctrl+5"));
  QTest::mouseClick(find("sketch"), Qt::LeftButton, {}, pixelOf({5, 1}));
  settle();
  EXPECT_THAT(run().instance.supply.stations, testing::Contains(Cell(5, 1)));
  EXPECT_EQ(run().instance.handover, 1);
}

TEST_F(Fleets, AWallOnAnErrandTurnsRed) {
  pickFromMenu("example-warehouse-fleet");
  settle();
  const Cell errand = run().instance.tasks.at(0).errands.at(0);
  click("edit");
  drag(find("sketch"), pixelOf(errand), pixelOf(errand));
  settle();
  EXPECT_THAT(workspace.editor.trouble().toStdString(),
              HasSubstr("a task has an errand on " + toString(errand)));
  QTest::mouseMove(window.windowHandle(), {0, 0});
  EXPECT_EQ(find("sketch")->grab().toImage().pixelColor(pixelOf(errand)), workspace.theme().danger);
}

TEST_F(Fleets, FilesThatBringTasksOpenAsFleets) {
  const std::string map =
      scratch.write("open.map", "type octile\nheight 3\nwidth 4\nmap\n....\n....\n....\n");
  drop({scratch.write("tasks.csv", "task,x,y,load\n0,1,1,2\n0,3,2,2\n"), map});
  settle();
  EXPECT_EQ(run().tasksFinished(), 1);
  click("moreSteps");
  EXPECT_THAT(notice(), HasSubstr("All tasks are finished"));
  scratch.write("team.agents", "1\n0\n");
  scratch.write("team.tasks", "2\n3,8\n1,11\n");
  drop({scratch.write(
      "problem.json",
      R"({"mapFile": "open.map", "agentFile": "team.agents", "teamSize": 1, "taskFile": "team.tasks"})")});
  settle();
  EXPECT_TRUE(run().plansOn() && run().instance.turns);
  EXPECT_EQ(notice(), "");
}

TEST_F(Fleets, AMapWithStationsAsksForItsTasks) {
  drop({scratch.write("kiva.map", "2,4\n2\n1\n100\nr..e\ne...\n")});
  settle();
  EXPECT_THAT(notice(), HasSubstr("drop its file of tasks here"));
  drop({scratch.write("kiva.task", "1\n0\t0\t1\t0\t0\n")});
  settle();
  EXPECT_EQ(run().tasksFinished(), 1);
  EXPECT_EQ(notice(), "");
}

TEST_F(Fleets, ALeaguePlanIsSolvedOnItsOwnTasks) {
  for (const char* name : {"league-2023.json", "league-2024.json"}) {
    drop({planSample(name), planSample("hall.map")});
    settle();
    const Instance theirs = run().instance;
    click("solveInstead");
    settle();
    ASSERT_TRUE(run().plansOn()) << name;
    EXPECT_EQ(run().instance.starts, theirs.starts);
    EXPECT_EQ(run().instance.tasks.at(0).errands, theirs.tasks.at(0).errands);
  }
}

}  // namespace
}  // namespace antstick::test
