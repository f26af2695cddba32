#include <QtWidgets>

#include <nlohmann/json.hpp>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

class Exercises : public Window {
 protected:
  /// As they are listed, the two must pass each other. The solver's own pairs take 2 steps.
  Exercises() { restart({scratch.save("hall", drawn({"a.B.....A.b", "..........."}))}); }

  void set(const QString& question, const QStringList& tools, const QString& figure, const QString& side,
           double value) {
    onNextDialog([=](QWidget* dialog) {
      QTest::keyClicks(dialog->focusWidget(), question);
      QTest::keyClick(dialog->focusWidget(), Qt::Key_Return, Qt::ShiftModifier);
      QTest::keyClicks(dialog->focusWidget(), "Good luck.");
      QTest::keyClick(dialog->findChild<QGroupBox*>(), Qt::Key_Space);
      for (const char* name : {"pair", "walls", "move", "hold"}) {
        if (auto* box = dialog->findChild<QCheckBox*>(QString("may-") + name);
            box->isChecked() != tools.contains(name))
          QTest::keyClick(box, Qt::Key_Space);
      }
      dialog->findChild<QComboBox*>("targetFigure")->setCurrentText(figure);
      dialog->findChild<QComboBox*>("targetSide")->setCurrentText(side);
      dialog->findChild<QDoubleSpinBox*>("targetValue")->setValue(value);
      QTest::keyClick(dialog, Qt::Key_Return);
    });
    press(Qt::Key_B);
  }
  std::string saveAs(const std::string& name) {
    answerNextDialog(scratch.path(name));
    press(QKeySequence("Ctrl+Shift+S"));
    settle();
    return scratch.path(name);
  }
  void dragCell(Cell from, Cell to) {
    drag(find("sketch"), pixelOf(from), pixelOf(to));
    settle();
  }
  static Finished marked(const std::string& answers, const std::string& handout) {
    return runProgram({"antstick-cli", "check", answers, "--handout", handout});
  }
};

TEST_F(Exercises, OneIsMadeHandedOutFailedSolvedAndMarked) {
  set("Who goes <b>where</b>?", {"pair"}, "Makespan", "at most", 2);
  const std::string handout = saveAs("handout.antstick");
  EXPECT_THAT(marked(handout, handout).out, HasSubstr("there is no answer"));

  restart({handout});
  settle();
  EXPECT_EQ(textOf("lessonTitle"), "Exercise 1");
  EXPECT_THAT(textOf("lessonText"), HasSubstr("Who goes &lt;b&gt;where&lt;/b&gt;?<br>Good luck."));
  EXPECT_GT(run().metrics.makespan, 2);
  for (const char* panel : {"summary", "runs", "method"}) EXPECT_FALSE(find(panel)->isVisible()) << panel;
  for (const char* command : {"fastest", "proof", "trace", "compare", "twin", "edit"})
    EXPECT_FALSE(window.findChild<QAction*>(command)->isEnabled()) << command;

  dragCell({0, 0}, {2, 0});
  dragCell({0, 0}, {8, 0});
  EXPECT_THAT(textOf("lessonVerdict"), HasSubstr("Not yet"));
  EXPECT_TRUE(workspace.hasUnsavedWork());
  answerNextDialog(scratch.path("first.antstick"));
  press(QKeySequence::Save);
  settle();
  const Finished failed = marked(scratch.path("first.antstick"), handout);
  EXPECT_EQ(failed.code, 1);
  EXPECT_THAT(failed.out,
              HasSubstr("NOT SOLVED. Makespan at most 2: it is " + std::to_string(run().metrics.makespan)));

  dragCell({0, 0}, {2, 0});
  EXPECT_THAT(textOf("lessonVerdict"), HasSubstr("Solved"));
  const std::string solved = saveAs("second.antstick");
  EXPECT_EQ(marked(solved, handout).code, 0);
  EXPECT_EQ(parseSession(readText(solved)).runs.size(), 1U);
  EXPECT_EQ(nlohmann::json::parse(
                runProgram({"antstick-cli", "check", solved, "--json"}).out)["exercises"][0]["value"],
            2);
  restart({solved});
  settle();
  EXPECT_THAT(textOf("lessonVerdict"), HasSubstr("Solved"));
  click("lessonLeave");
  settle();
  EXPECT_TRUE(find("summary")->isVisible());
}

TEST_F(Exercises, ATryLeavesTheHandoutsRunAloneAndANewMapEndsThem) {
  set("First", {"hold"}, "Makespan", "exactly", 3);
  set("Second", {"move"}, "Makespan", "exactly", 1);
  restart({saveAs("handout.antstick")});
  settle();
  EXPECT_EQ(workspace.shelf.entries().front().request.purpose, ui::Request::Purpose::Session);
  click("lessonNext");
  settle();
  EXPECT_EQ(textOf("lessonTitle"), "Exercise 2");
  drag(find("sketch"), pixelOf({0, 0}), pixelOf({1, 0}));
  EXPECT_TRUE(workspace.slides.listed().back().bookmark.exercise->answer);
  onNextDialog([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
  press(QKeySequence::New);
  settle();
  EXPECT_FALSE(workspace.slides.isOpen());
}

TEST_F(Exercises, WallsAndHoldsAddUpAndOtherSlidesLieBetween) {
  set("Slow them down.", {"walls", "hold"}, "Makespan", "exactly", 6);
  press(Qt::Key_Right);
  bookmark("Well done.");
  const std::string handout = saveAs("handout.antstick");
  restart({handout});
  settle();
  dragCell({0, 0}, {1, 1});
  EXPECT_EQ(run().instance.starts[0], Cell(0, 0));
  dragCell({1, 0}, {1, 0});
  EXPECT_EQ(run().metrics.makespan, 4);
  click("option1");
  settle();
  for (const Step at : {0, 2}) {
    workspace.playback.pauseAt(at);
    clickCell(run().plan.at(0, at));
    QApplication::processEvents();
    settle();
  }
  EXPECT_THAT(textOf("lessonVerdict"), HasSubstr("Solved"));
  click("lessonNext");
  settle();
  EXPECT_EQ(textOf("slideNote"), "Well done.");
  EXPECT_EQ(marked(saveAs("answer.antstick"), handout).code, 0);
  click("slideBack");
  settle();
  EXPECT_EQ(run().metrics.makespan, 6);
  click("lessonReset");
  settle();
  EXPECT_EQ(run().metrics.makespan, 2);
}

}  // namespace
}  // namespace antstick::test
