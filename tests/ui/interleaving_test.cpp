// One thing begun while another is under way, or still waits for an answer.
#include <QPlainTextEdit>
#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

class Interleaving : public Window {
 protected:
  void drawWall() {
    const Cell onRoute = run().routes.at(0).cells.at(1);
    drag(find("sketch"), pixelOf(onRoute), pixelOf(onRoute));
    settle();
  }
  void openField() { drop({scratch.save("field", drawn({"a..A", "...."}))}); }
  void openPlan() { drop({scratch.write("p.txt", "0:(0,0)\n1:(1,0)\n2:(2,0)"), planSample("hall.map")}); }
  void changePlan() {
    std::filesystem::rename(scratch.write("new", "0:(0,0)\n1:(0,1)\n2:(0,2)\n3:(1,2)"),
                            scratch.path("p.txt"));
  }
  bool isEnabled(const QString& id) const { return window.findChild<QAction*>(id)->isEnabled(); }
};

TEST_F(Interleaving, AStrokeLeavesTheRunBeforeItOnTheShelfWithItsNotes) {
  openField();
  press(QKeySequence("Ctrl+E"));
  bookmark("note");
  drawWall();
  EXPECT_EQ(*run().instance.grid, workspace.editor.sketch().grid);
  EXPECT_TRUE(workspace.notebook.notes().bookmarks.empty());
  EXPECT_EQ(workspace.shelf.entries().front().notes.bookmarks.size(), 1U);
}

TEST_F(Interleaving, ClosingAsksOnceAboutADrawingAndItsNotes) {
  openField();
  press(QKeySequence("Ctrl+E"));
  drawWall();
  bookmark("note");
  EXPECT_FALSE(window.close());
  answerQuestion("Keep");
  EXPECT_TRUE(workspace.hasUnsavedWork());
  EXPECT_FALSE(window.close());
  answerQuestion("Discard");
  EXPECT_FALSE(window.isVisible());
}

TEST_F(Interleaving, LookingIntoTheEditorLeavesAPlanOpen) {
  openPlan();
  press(QKeySequence("Ctrl+E"));
  settle();
  EXPECT_TRUE(find("sketch")->isVisible());
  press(QKeySequence("Ctrl+E"));
  settle();
  EXPECT_TRUE(run().imported.has_value());
  press(QKeySequence("Ctrl+E"));
  EXPECT_EQ(workspace.playback.lastStep(), 2);
  openPlan();
  EXPECT_FALSE(workspace.editor.isActive());
}

TEST_F(Interleaving, AnUntouchedSketchFollowsALessonsRunThatArrivesLate) {
  for (const char* id : {"lesson2", "edit"}) window.findChild<QAction*>(id)->trigger();
  settle();
  EXPECT_TRUE(workspace.editor.isActive());
  EXPECT_EQ(workspace.editor.sketch().grid, *run().instance.grid);
}

TEST_F(Interleaving, ASketchIsSolvedWithAllItsAgentsInEitherMode) {
  drop({scratch.save("crowd", generated(12, 12, 14))});
  press(QKeySequence("Ctrl+E"));
  pickFromMenu("clearAgents");
  press(QKeySequence::Undo);
  settle();
  choose("mode", "Tours");
  settle();
  EXPECT_EQ(run().instance.agentCount(), 14);
  EXPECT_FALSE(find("goals")->isEnabled());
  EXPECT_TRUE(workspace.editor.isPosed());
}

TEST_F(Interleaving, AHiddenRunIsNeitherPlayedNorExported) {
  openField();
  press(QKeySequence("Ctrl+E"));
  click("toolGoal");
  const QSize mapSize = find("map")->size();
  drag(find("sketch"), pixelOf({1, 1}), pixelOf({1, 1}));
  press(Qt::Key_Space);
  EXPECT_FALSE(workspace.playback.isPlaying() || isEnabled("exportPlan") || find("tables")->isVisible());
  EXPECT_EQ(find("map")->size(), mapSize);
  press(QKeySequence::Undo);
  settle();
  EXPECT_EQ(workspace.playback.lastStep(), 3);
  EXPECT_TRUE(isEnabled("exportPlan"));
  pickFromMenu("lesson1");
  press(Qt::Key_F11);
  EXPECT_FALSE(workspace.playback.decision() || isEnabled("compare"));
  pickFromMenu("lesson2");
  settle();
  EXPECT_TRUE(isEnabled("step-into") && !isEnabled("bookmark"));
}

TEST_F(Interleaving, ALessonCanBeLeftWhereThereWasNoRun) {
  restart({scratch.save("split", drawn({"a#A"}))});
  pickFromMenu("lesson1");
  click("lessonLeave");
  press(Qt::Key_Right);
  EXPECT_EQ(step(), 0);
}

TEST_F(Interleaving, AnInstanceWithoutAPlanCanBeMendedInTheEditor) {
  restart({scratch.save("split", drawn({"a#A"}))});
  click("toolErase");
  press(QKeySequence::Find);
  type("1, 0");
  press(Qt::Key_Return);
  pickFromMenu("useTool");
  settle();
  ASSERT_NE(workspace.history(), nullptr);
  EXPECT_EQ(run().metrics.makespan, 2);
}

TEST_F(Interleaving, ASketchThatNeverHadARunFollowsTheOptionsAndCanBeKept) {
  restart({scratch.save("split", drawn({"a#A", "b#B", ".#."}))});
  workspace.producer.change({.agents = 1}, {});
  settle();
  EXPECT_EQ(workspace.editor.sketch().starts.size(), 1U);
  drag(find("sketch"), pixelOf({0, 2}), pixelOf({0, 2}));
  EXPECT_THAT(window.windowTitle().toStdString(), HasSubstr("split-edited (not saved)"));
  openField();
  EXPECT_THAT(shelved(), testing::Contains("split-edited"));
}

TEST_F(Interleaving, APlanThatWaitsForItsScenarioDoesNotOpenTheEditor) {
  restart({scratch.write("t.csv", "path\nrr"), planSample("hall.map")});
  EXPECT_THAT(notice(), HasSubstr("needs its scenario"));
  for (int cancelled = 0; cancelled < 2; ++cancelled) {
    ASSERT_TRUE(find("remedy")->isVisible());
    onNextDialog([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); });
    click("remedy");
    settle();
  }
  EXPECT_FALSE(workspace.editor.isActive());
}

TEST_F(Interleaving, StopDropsTheBaselineThatIsStillBeingSolved) {
  window.findChild<QAction*>("compare")->trigger();
  workspace.stop();
  settle();
  EXPECT_EQ(workspace.rival(), nullptr);
  EXPECT_FALSE(window.findChild<QAction*>("compare")->isChecked());
}

TEST_F(Interleaving, CompareNeverCancelsAFileThatIsBeingOpened) {
  workspace.opener.open({ui::qt(scratch.save("field", drawn({"a..A"})))}, {}, {});
  EXPECT_FALSE(isEnabled("compare"));
  settle();
  EXPECT_EQ(run().instance.scenarioName, "field.scen");
  EXPECT_TRUE(isEnabled("compare"));
}

TEST_F(Interleaving, ABookmarkNeverLandsOnARunThatCameDuringItsDialog) {
  onNextDialog([this](QWidget* dialog) {
    workspace.producer.askAgain();
    settle();
    dialog->findChild<QPlainTextEdit*>()->setPlainText("my words");
    qobject_cast<QDialog*>(dialog)->accept();
  });
  press(Qt::Key_B);
  EXPECT_TRUE(workspace.notebook.notes().bookmarks.empty());
  EXPECT_THAT(notice(), HasSubstr("my words"));
}

TEST_F(Interleaving, AReloadAfterAStopKeepsTheStepAndLosesNoNote) {
  openPlan();
  workspace.opener.open(QStringList{ui::qt(sourceFile("maps/demo.scen"))});
  workspace.stop();
  press(Qt::Key_End);
  bookmark("note");
  changePlan();
  ASSERT_TRUE(QTest::qWaitFor([&] { return run().metrics.makespan == 3; }, 30'000));
  EXPECT_EQ(workspace.shelf.entries().front().notes.bookmarks.size(), 1U);
  EXPECT_EQ(step(), 2);
}

TEST_F(Interleaving, ASaveLeavesAnotherErrorOnScreen) {
  drop({scratch.save("split", drawn({"a#A"}))});
  answerNextDialog(scratch.path("plan.txt"));
  pickFromMenu("exportPlan");
  settle();
  EXPECT_THAT(notice(), HasSubstr("holds 1 agent and 0 goals"));
}

TEST_F(Interleaving, AskingForALongWaitTwiceKeepsTheBreakpoint) {
  for (int round = 0; round < 2; ++round) {
    answerNextDialog("3");
    pickFromMenu("breakOnWait");
    EXPECT_EQ(workspace.notebook.notes().breakpoints.size(), 1U);
  }
}

}  // namespace
}  // namespace antstick::test
