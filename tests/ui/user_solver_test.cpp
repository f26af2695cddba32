#include <QHeaderView>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTableView>

#include "solver/experiment/outside/command_line.hpp"
#include "tests/support/planted.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

class MySolver : public Window {
 protected:
  /// Types the command into the next dialog, tries it, and takes it.
  void answerWith(const UserSolver& solver) {
    onNextDialog([this, solver](QWidget* dialog) {
      auto* command = dialog->findChild<QWidget*>("solverCommand");
      QTest::keyClick(command, Qt::Key_A, Qt::ControlModifier);
      QTest::keyClicks(command, ui::qt(solver.command));
      QTest::mouseClick(dialog->findChild<QWidget*>("solverTry"), Qt::LeftButton);
      EXPECT_TRUE(QTest::qWaitFor([&] { return textOf("solverVerdict") != "Running…"; }, 60'000));
      verdict = textOf("solverVerdict");
      QTest::mouseClick(dialog->findChild<QWidget*>("solverUse"), Qt::LeftButton);
    });
  }

  void use(const UserSolver& solver) {
    drop({scratch.save("hall", drawn({"aB...Ab", "###.###", "c.....C"}))});
    settle();
    answerWith(solver);
    pickFromMenu("mySolver");
    settle();
  }

  std::string verdict;
};

TEST_F(MySolver, ItsViolationIsShrunkInViewAndShelved) {
  use(plantedSolver(scratch, Bug::ForgetsEdges));
  EXPECT_THAT(verdict, HasSubstr("edge violation"));
  EXPECT_THAT(notice(), HasSubstr("1 violation"));
  click("remedy");
  ASSERT_TRUE(QTest::qWaitFor([&] { return find("draft")->isVisible(); }, 60'000));
  EXPECT_THAT(textOf("draftStatus"), HasSubstr("Shrinking"));
  settle();
  EXPECT_THAT(notice(), HasSubstr("2 agents on 4 free cells"));
  EXPECT_EQ(workspace.history()->event(workspace.screen.focus().event).verdict, Verdict::Edge);
  EXPECT_THAT(shelved(), testing::IsSupersetOf({"my solver · hall", "my solver · hall-shrunk"}));
  EXPECT_TRUE(workspace.hasUnsavedWork());
}

TEST_F(MySolver, ItStillSolvesOnceAMissingMapIsFound) {
  const std::string scenario = scratch.write(
      "scenarios/hall.scen", contentOf(scratch.save("hall", drawn({"aB...Ab", "###.###", "c.....C"}))));
  scratch.write("grids/hall.map", contentOf(scratch.path("hall.map")));
  std::filesystem::remove(scratch.path("hall.map"));
  workspace.opener.open({ui::qt(scenario)}, {.mode = Mode::Mapf}, {}, {}, {},
                        plantedSolver(scratch, Bug::ForgetsEdges));
  settle();
  EXPECT_THAT(notice(), HasSubstr("There is one of that name"));
  click("remedy");
  settle();
  EXPECT_FALSE(run().hasMethod());
}

TEST_F(MySolver, AnEditRunsItAgainButNoFileDoes) {
  UserSolver solver = plantedSolver(scratch, Bug::ForgetsEdges);
  use(scriptSolver(scratch, "echo >> " + quotedWord(scratch.path("runs")) + "\n" +
                                solver.command.substr(0, solver.command.find('{')) + R"("$1" "$2" 3 "$3")"));
  press(QKeySequence("Ctrl+E"));
  press(QKeySequence("Ctrl+2"));
  QTest::mouseClick(find("sketch"), Qt::LeftButton, {}, pixelOf({1, 1}));
  settle();
  EXPECT_TRUE(run().instance.grid->isFree({1, 1}));
  EXPECT_FALSE(run().hasMethod());
  EXPECT_EQ(contentOf(scratch.path("runs")).size(), 3U);

  std::ostringstream saved;
  writeSession(saved, session());
  for (const std::string& file : {scratch.path("hall.scen"), scratch.write("all.antstick", saved.str())}) {
    drop({file});
    settle();
    press(QKeySequence("Ctrl+R"));
    settle();
  }
  EXPECT_EQ(contentOf(scratch.path("runs")).size(), 3U);
}

TEST_F(MySolver, ACrashHasItsOutputAtHandAndShrinksIntoTheEditor) {
  use(scriptSolver(scratch, "echo '<b>oops'; exit 3"));
  EXPECT_THAT(notice(), HasSubstr("exited with code 3"));
  click("otherRemedy");
  EXPECT_EQ(find<QPlainTextEdit>("solverOutput")->toPlainText(), "<b>oops");
  find("solverOutput")->window()->close();
  click("remedy");
  settle();
  EXPECT_THAT(notice(), HasSubstr("1 agent on 1 free cell"));
  EXPECT_EQ(workspace.editor.sketch().grid.cellCount(), 1);
  EXPECT_FALSE(workspace.showsRun());
  EXPECT_TRUE(workspace.hasUnsavedWork());
}

TEST_F(MySolver, OneThatHangsIsStoppedWithItsOutputAtHand) {
  onNextDialog([&](QWidget* dialog) {
    auto* command = dialog->findChild<QPlainTextEdit*>("solverCommand");
    command->setPlainText(ui::qt(scriptSolver(scratch, "echo thinking; sleep 600").command));
    QTest::mouseClick(dialog->findChild<QWidget*>("solverUse"), Qt::LeftButton);
  });
  choose("method", "My solver");
  ASSERT_TRUE(QTest::qWaitFor([&] { return workspace.producer.search().output == "thinking\n"; }, 60'000));
  EXPECT_THAT(notice(), HasSubstr("still running"));
  click("remedy");
  EXPECT_EQ(find<QPlainTextEdit>("solverOutput")->toPlainText(), "thinking");
  EXPECT_FALSE(workspace.producer.worker().isBusy());
}

TEST_F(MySolver, WithNothingSelectedTheEventOfTheStepShrinks) {
  press(QKeySequence("Shift+S"));
  EXPECT_THAT(textOf("underPointer"), HasSubstr("Press N"));
  press(Qt::Key_N);
  press(Qt::Key_Escape);
  ASSERT_EQ(workspace.screen.focus().event, kNoEvent);
  press(QKeySequence("Shift+S"));
  settle();
  EXPECT_LE(run().instance.agentCount(), 3);
}

TEST_F(MySolver, OneOfOurEventsShrinksFromTheInspector) {
  press(Qt::Key_N);
  const EventKind kind = workspace.history()->event(workspace.screen.focus().event).kind;
  clickLink("Shrink this");
  settle();
  EXPECT_LE(run().instance.agentCount(), 3);
  EXPECT_EQ(workspace.history()->event(workspace.screen.focus().event).kind, kind);
}

TEST_F(MySolver, TheStudyMarksItsInvalidPlanAndOnlyOurOwnRowsRunIt) {
  scratch.save("hall", drawn({"aB...Ab", "###.###"}));
  press(QKeySequence("Ctrl+B"));
  answerWith(plantedSolver(scratch, Bug::ForgetsEdges));
  auto* methods = find<QListWidget>("studyMethods");
  QTest::keyClick(methods, Qt::Key_Home);
  QTest::keyClick(methods, Qt::Key_Space);
  ASSERT_TRUE(QTest::qWaitFor([&] { return !verdict.empty(); }, 60'000));
  QTest::keyClicks(find("studyAgents"), "2, 1");
  methods->findItems("sum (AMAPF)", Qt::MatchExactly).front()->setCheckState(Qt::Checked);
  choose("studySamples", "A folder");
  answerNextDialog(scratch.path());
  click("studyStart");
  settle();
  choose("studyMeasure", "valid plan");
  EXPECT_EQ(find<ui::Chart>("meansChart")->data().series.at(0).y, (QList<double>{100, 0}));
  choose("studyMeasure", "lower bound");
  EXPECT_EQ(find<ui::Chart>("meansChart")->data().series.back().y, (QList<double>{1, 1}));
  choose("studyMeasure", "Makespan");
  showTab("One against");
  EXPECT_EQ(find<ui::Chart>("versusChart")->data().series.back().name, "my solver: invalid");
  showTab("Means");

  const auto openInvalid = [&] {
    QTest::qWait(20);
    const auto* chart = find<ui::Chart>("meansChart");
    const ui::Series invalid = chart->data().series.back();
    QTest::mouseClick(
        find("study")->windowHandle(), Qt::LeftButton, {},
        chart->plot().mapTo(find("study"), chart->plot().pixelOf(invalid.x[0], invalid.y[0])).toPoint());
    EXPECT_THAT(chart->pointed().toStdString(), HasSubstr("hall, 2 agents, my solver"));
    settle();
  };
  openInvalid();
  EXPECT_THAT(notice(), HasSubstr("1 violation"));

  answerNextDialog(scratch.path("rows"));
  click("studySave");
  settle();
  answerNextDialog(scratch.path("rows.csv"));
  click("studyOpen");
  settle();
  openInvalid();
  EXPECT_TRUE(run().hasMethod());
  EXPECT_THAT(textOf("studyStatus"), HasSubstr("never run"));

  auto* table = find<QTableView>("studyTable");
  QTest::mouseClick(table->horizontalHeader()->viewport(), Qt::LeftButton, {},
                    {table->columnViewportPosition(4) + 10, 5});
  EXPECT_EQ(table->model()->index(0, 4).data().toString(), "invalid");
}

TEST_F(MySolver, TheSummarySaysWhetherALabelledPlanIsTheBest) {
  drop({scratch.write("lane.txt", "1 3\n. . .\n1\n0 0 0 2\n"),
        scratch.write("paths.txt", "[[(0, 0), (0, 0), (0, 1), (0, 2)]]")});
  settle();
  EXPECT_THAT(textOf("summary"), HasSubstr("No: its sum of costs is 3, where 2 is optimal"));
}

}  // namespace
}  // namespace antstick::test
