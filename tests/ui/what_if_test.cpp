#include <QDialog>
#include <QListWidget>
#include <QMenu>
#include <QSpinBox>

#include "tests/support/drawn.hpp"
#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;

class Forking : public Window {
 protected:
  void open(const std::vector<std::string>& rows, Mode mode = Mode::Amapf) {
    workspace.opener.open({ui::qt(scratch.save("yard", drawn(rows)))},
                          {.mode = mode, .agents = mode == Mode::Cmapf ? std::optional(1) : std::nullopt},
                          {.assignment = Assignment::Given});
    settle();
  }

  /// Right-clicks a cell, and picks an entry of its menu.
  void pickAt(Cell cell, const QString& id) {
    QContextMenuEvent event(QContextMenuEvent::Mouse, pixelOf(cell), find("map")->mapToGlobal(pixelOf(cell)));
    QApplication::sendEvent(find("map"), &event);
    auto* menu = find<QMenu>("mapMenu");
    auto* entry = menu->findChild<QAction*>(id + "Here");
    ASSERT_TRUE(menu->isVisible() && entry->isVisible()) << id.toStdString();
    clickEntry(menu, entry);
    settle();
  }

  std::vector<Change> changes() const { return {run().changes().begin(), run().changes().end()}; }
};

TEST_F(Forking, AHoldInACorridorIsTracedTakenBackSavedAndOpenedAgain) {
  open({"c..ba.....CBA"});
  press(Qt::Key_Right);
  pickAt({5, 0}, "hold");
  EXPECT_THAT(changes(), ElementsAre(Change(Hold{1, 0, 10})));
  EXPECT_THAT(shelved(), ElementsAre("given · yard", "↳ hold 0 for 10 at 1"));
  EXPECT_TRUE(workspace.playback.isPlaying());
  ASSERT_NE(workspace.ghosts(), nullptr);
  EXPECT_THAT(textOf("summary"), HasSubstr("What if: 8 steps longer; 3 agents affected"));

  workspace.playback.pauseAt(6);
  clickCell({3, 0});
  EXPECT_THAT(textOf("inspector"),
              HasSubstr("2 waits for 1, which waits for 0, which is held by the change"));
  EXPECT_THAT(textOf("inspector"), HasSubstr("Back to the change"));
  clickLink("hold agent 0 for 10 steps at step 1");
  EXPECT_EQ(step(), 1);
  EXPECT_THAT(workspace.screen.focus().agents, ElementsAre(0));

  const std::string path = scratch.path("forked.antstick");
  answerNextDialog(path);
  press(QKeySequence::Save);
  settle();
  const Plan held = run().plan;
  press(Qt::Key_Escape);
  clickLink("take back");
  settle();
  EXPECT_THAT(shelved(), ElementsAre("given · yard"));
  EXPECT_EQ(workspace.rival(), nullptr);
  click("remedy");
  settle();
  EXPECT_EQ(run().plan, held) << "it can be put back";

  restart({path});
  EXPECT_EQ(run().plan, held);
  EXPECT_THAT(textOf("summary"), HasSubstr("3 agents affected"));
  press(QKeySequence("Shift+Z"));
  settle();
  EXPECT_FALSE(run().fork) << "a change can be taken back after it was saved";
}

TEST_F(Forking, AForkIsForkedAndItsEarlierChangeEdited) {
  open({"a....A", "......", "b....B"});
  pickAt({0, 0}, "hold");
  workspace.playback.pauseAt(0);
  pickAt({3, 2}, "block");
  EXPECT_EQ(run().metrics.events[EventKind::Reroute], 1);
  EXPECT_EQ(shelved().size(), 3);
  onNextDialog([](QWidget* dialog) {
    QTest::keyClicks(dialog->findChild<QSpinBox*>("changeSteps"), "4");
    QTest::keyClick(dialog, Qt::Key_Return);
  });
  clickLink("edit");
  ASSERT_TRUE(QTest::qWaitFor([&] { return changes().front() == Change(Hold{0, 0, 4}); }));
  EXPECT_EQ(changes().size(), 2);
  EXPECT_EQ(run().metrics.makespan, 9);
}

TEST_F(Forking, AGoalIsDraggedAndAnotherDragStillPans) {
  open({"a..A..", "......"});
  drag(find("map"), pixelOf({2, 0}), pixelOf({5, 1}));
  settle();
  EXPECT_FALSE(run().fork);
  press(Qt::Key_0);
  drag(find("map"), pixelOf({3, 0}), pixelOf({5, 1}));
  settle();
  EXPECT_EQ(run().plan.paths[0].back(), Cell(5, 1));
}

TEST_F(Forking, TheOtherOneWinsAndAToursGoalIsAdded) {
  open({"#a####", "b....B", "#A####"});
  pickAt({1, 0}, "flip");
  EXPECT_EQ(run().plan.at(0, 1), Cell(1, 1));
  open({"a.A...."}, Mode::Cmapf);
  pickAt({6, 0}, "addGoal");
  EXPECT_EQ(run().metrics.makespan, 6);
}

TEST_F(Forking, AChangeThatLeavesNoPlanSaysWhyAndTheParentStays) {
  open({"a...A"});
  const ui::SharedHistory parent = workspace.sharedHistory();
  pickAt({2, 0}, "block");
  EXPECT_THAT(notice(),
              HasSubstr("leaves no plan: from step 0 on, no agent is left that can reach the goal (4, 0)"));
  EXPECT_EQ(workspace.sharedHistory(), parent);
  EXPECT_FALSE(workspace.isStale());
  click("remedy");
  settle();
  EXPECT_EQ(run().metrics.makespan, 13) << "the block now passes after ten steps";
}

TEST_F(Forking, AnotherSolversPlanIsExecutedInOrderByKeyboardAlone) {
  drop({scratch.write("line.map", "height 1\nwidth 5\nmap\n....."),
        scratch.write("plan.txt", "0:(1,0),(0,0)\n1:(2,0),(1,0)\n2:(3,0),(2,0)")});
  press(QKeySequence::Find);
  type("0");
  press(Qt::Key_Return);
  press(QKeySequence("Shift+H"));
  settle();
  EXPECT_EQ(run().metrics.makespan, 12);
  EXPECT_THAT(textOf("summary"), HasSubstr("executed in order"));
  workspace.playback.pauseAt(3);
  clickCell({0, 0});
  EXPECT_THAT(textOf("inspector"), HasSubstr("1 waits behind 0, which is held by the change"));
}

}  // namespace
}  // namespace antstick::test
