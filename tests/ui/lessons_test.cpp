#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/lessons/stick_view.hpp"

namespace antstick::test {
namespace {

class Lessons : public Window {
 protected:
  void begin(int lesson) {
    pickFromMenu(QString("lesson%1").arg(lesson));
    settle();
    keepPicture();
  }
  /// Makes a prediction, and returns the answer.
  std::string predict(int choice) {
    EXPECT_FALSE(find("lessonAnswer")->isVisible());
    EXPECT_FALSE(find("timeline")->isVisible());
    click(QString("option%1").arg(choice));
    EXPECT_TRUE(workspace.playback.isPlaying());
    workspace.playback.pause();
    if (!workspace.course.showsStick() && !eventsIn(run()).empty())
      workspace.playback.seek(eventsIn(run()).front().step);
    keepPicture();
    return answer();
  }
  void next() {
    click("lessonNext");
    settle();
    keepPicture();
  }
  void dragCell(Cell from, Cell to) {
    drag(find("sketch"), pixelOf(from), pixelOf(to));
    settle();
  }
  std::string answer() const { return textOf("lessonAnswer"); }
  Total count(EventKind kind) const { return run().metrics.events[kind]; }

  /// With ANTSTICK_PICTURES set to a folder, every page is saved there in both themes.
  void keepPicture() {
    const QString folder = qEnvironmentVariable("ANTSTICK_PICTURES");
    if (folder.isEmpty() || !workspace.course.isOpen()) return;
    for (const ui::Shade shade : {ui::Shade::Dark, ui::Shade::Light}) {
      workspace.appearance.setShade(shade);
      QTest::qWait(30);
      window.grab().save(QString("%1/%2-%3-%4%5.png")
                             .arg(folder, ui::qt(nameOf(shade)))
                             .arg(workspace.course.lessonIndex() + 1)
                             .arg(workspace.course.pageIndex() + 1)
                             .arg(workspace.course.isAsking() ? "a" : "b"));
    }
  }
};

TEST_F(Lessons, TheStick) {
  begin(1);
  EXPECT_THAT(predict(1), HasSubstr("Right. Bouncing takes 50.0 seconds, and passing 50.0 seconds"));
  next();
  auto* stick = static_cast<ui::StickView*>(find("stick"));
  const QImage bouncing = stick->grab().toImage();
  click("option1");
  EXPECT_NE(stick->grab().toImage(), bouncing);
  EXPECT_THAT(answer(), HasSubstr("50.0 seconds"));
  next();
  QTest::mouseClick(stick, Qt::LeftButton, {}, stick->pixelOf(200).toPoint());
  EXPECT_THAT(answer(), HasSubstr("47.0 seconds"));
  drag(stick, stick->pixelOf(940).toPoint(), stick->pixelOf(1210).toPoint());
  EXPECT_THAT(answer(), HasSubstr("59.9 seconds. That is about the worst case"));
  next();
  EXPECT_THAT(predict(0), HasSubstr("Not quite: it is “48 seconds”."));
  next();
  QTest::mouseClick(stick, Qt::LeftButton, {}, stick->pixelOf(850).toPoint());
  EXPECT_THAT(answer(), HasSubstr("5/6 of a minute"));
  EXPECT_EQ(find<ui::Chart>("samplesChart")->data().series.at(1).y.back(), 50);
  next();
  EXPECT_EQ(textOf("lessonTitle"), "2. The swap");
}

TEST_F(Lessons, TheSwap) {
  begin(2);
  EXPECT_THAT(predict(1), HasSubstr("Right. At step " + std::to_string(eventsIn(run()).at(0).step) +
                                    " each wants the other's cell"));
  EXPECT_THAT(answer(), HasSubstr("takes " + std::to_string(run().metrics.distance) + " moves"));
  next();
  EXPECT_THAT(predict(1), HasSubstr("Right."));
  EXPECT_EQ(eventsIn(run()).at(0).kind, EventKind::NodeConflict);
  EXPECT_THAT(answer(),
              HasSubstr("at step " + std::to_string(eventsIn(run()).at(0).step + 1) + " they swap"));
  next();
  EXPECT_EQ(count(EventKind::NodeConflict), 0);
  dragCell({7, 1}, {8, 1});
  EXPECT_THAT(answer(), HasSubstr("both want the same cell"));
  click("option1");
  EXPECT_EQ(workspace.appearance.look().colouring, ui::Colouring::Route);
}

TEST_F(Lessons, TheCuckoo) {
  begin(3);
  EXPECT_THAT(predict(1), HasSubstr("Right."));
  EXPECT_EQ(run().plan.paths[1].back(), run().instance.goals[0]);
  next();
  EXPECT_THAT(predict(2), HasSubstr("Right."));
  EXPECT_THAT(answer(),
              HasSubstr("After 3 cuckoos, all is done in " + std::to_string(run().metrics.makespan)));
  next();
  dragCell({3, 1}, {3, 0});
  EXPECT_THAT(answer(), HasSubstr("After 2 cuckoos"));
  // The page claims that a cuckoo adds no move and saves a step.
  EXPECT_EQ(run().metrics.distance, run().metrics.assignedDistance);
  EXPECT_EQ(run().metrics.makespan, run().metrics.assignedLongest - count(EventKind::Cuckoo));
}

TEST_F(Lessons, TheWait) {
  begin(4);
  EXPECT_THAT(predict(1), HasSubstr("Right. At step 2, agent 0 yields to 1 at (3, 3)"));
  next();
  EXPECT_THAT(predict(2), HasSubstr("Right."));
  EXPECT_THAT(answer(), HasSubstr("stops " + std::to_string(run().metrics.waits()) + " agents"));
  next();
  dragCell({10, 5}, {5, 4});
  EXPECT_THAT(answer(), HasSubstr("agent 0 yields"));
}

TEST_F(Lessons, TheAssignment) {
  begin(5);
  EXPECT_GT(count(EventKind::Swap), 0);
  EXPECT_THAT(answer(), HasSubstr("shorter"));
  for (const auto& [agent, goal] :
       {std::pair<Cell, Cell>{{0, 0}, {0, 3}}, {{2, 4}, {2, 1}}, {{9, 4}, {10, 3}}})
    dragCell(agent, goal);
  EXPECT_THAT(answer(), HasSubstr("That is the optimum!"));
  const Total mine = run().metrics.assignedDistance;
  click("option1");
  settle();
  EXPECT_THAT(answer(), HasSubstr("The optimum has " + std::to_string(mine) + " moves and 0 swaps"));
  next();
  EXPECT_THAT(predict(0), HasSubstr("Right."));
  next();
  dragCell({0, 0}, {12, 2});
  EXPECT_THAT(answer(), HasSubstr(std::to_string(run().metrics.assignedDistance) + " moves and 0 swaps"));
}

TEST_F(Lessons, Tours) {
  begin(6);
  EXPECT_THAT(predict(2), HasSubstr("Right."));
  const Metrics learned = run().metrics;
  next();
  EXPECT_GT(run().metrics.assignedDistance, learned.assignedDistance);
  click("option2");
  settle();
  EXPECT_EQ(run().metrics, learned);
  next();
  EXPECT_THAT(predict(2), HasSubstr("Right. At step 3 they swap whole agendas: agent 0 takes over 3 goals"));
  next();
  next();
  EXPECT_FALSE(find("lesson")->isVisible());
  EXPECT_TRUE(find("summary")->isVisible());
}

TEST_F(Lessons, LeaveBringsBackTheRunAndTheLayout) {
  EXPECT_LE(find("summary")->width(), 360);
  const QSize mapSize = find("map")->size();
  pickFromMenu("break-swap");
  press(Qt::Key_F5);
  const Session before = session();
  begin(2);
  EXPECT_EQ(window.size(), QSize(1366, 768));
  press(QKeySequence("Alt+1"));
  EXPECT_TRUE(QTest::qWaitFor([&] { return !workspace.course.isAsking(); }));
  EXPECT_THAT(textOf("option0"), HasSubstr("✗"));
  click("lessonLeave");
  settle();
  EXPECT_TRUE(session().shown().run == before.shown().run &&
              session().shown().notes == before.shown().notes && session().view == before.view);
  EXPECT_EQ(find("map")->size(), mapSize);
}

TEST_F(Lessons, AClickerAloneWalksThemAllInAPresentation) {
  click("learn");
  press(Qt::Key_F12);
  EXPECT_TRUE(window.isFullScreen());
  EXPECT_TRUE(workspace.appearance.look().large);
  int presses = 0;
  for (; workspace.course.isOpen() && presses < 100; ++presses) {
    press(Qt::Key_PageDown);
    settle();
  }
  EXPECT_FALSE(workspace.course.isOpen());
  EXPECT_FALSE(find("summary")->isVisible());
  press(Qt::Key_Escape);
  EXPECT_FALSE(window.isFullScreen());
  EXPECT_TRUE(find("summary")->isVisible());
}

}  // namespace
}  // namespace antstick::test
