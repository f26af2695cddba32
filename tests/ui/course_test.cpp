#include "tests/ui/lessons_fixture.hpp"
#include "ui/lessons/stick_view.hpp"

namespace antstick::test {
namespace {

TEST_F(Lessons, APictureThatIsNoRunIsExportedToo) {
  for (const int lesson : {1, 6, 8}) {
    begin(lesson);
    EXPECT_FALSE(window.findChild<QAction*>("edit")->isEnabled());
    for (const std::string name : {"picture.png", "picture.svg"}) {
      const std::string path = scratch.path(std::to_string(lesson) + name);
      answerNextDialog(path);
      press(QKeySequence("Ctrl+Shift+E"));
      settle();
      EXPECT_GT(contentOf(path).size(), 5000U) << path;
    }
  }
}

TEST_F(Lessons, EachOpensFromTheMiddleOfARun) {
  for (int lesson = countOf(workspace.course.lessons()); lesson > 0; --lesson) {
    workspace.playback.seek(3);
    begin(lesson);
    EXPECT_EQ(step(), workspace.course.showsTrace() ? workspace.tracing.frames().first : 0);
    click("lessonLeave");
    settle();
    EXPECT_EQ(step(), 3);
  }
}

TEST_F(Lessons, NoPlaceInTheListGivesTheRightAnswerAway) {
  std::map<int, int> places;
  int questions = 0;
  for (begin(1); workspace.course.isOpen(); settle()) {
    if (workspace.course.isAsking()) {
      ++places[workspace.course.page().right(workspace)];
      ++questions;
    }
    workspace.course.next();
  }
  EXPECT_EQ(places.size(), 3U);
  for (const auto& [place, times] : places) EXPECT_LT(2 * times, questions) << place;
}

TEST_F(Lessons, LeaveBringsBackTheRunAndTheLayout) {
  EXPECT_LE(find("summary")->width(), 360);
  const QSize mapSize = find("map")->size();
  pickFromMenu("break-swap");
  press(Qt::Key_F5);
  const Session before = session();
  workspace.playback.setSpeed(0);
  begin(2);
  EXPECT_EQ(window.size(), QSize(1366, 768));
  press(QKeySequence("Alt+1"));
  EXPECT_TRUE(QTest::qWaitFor([&] { return !workspace.course.isAsking(); }));
  EXPECT_THAT(textOf("option0"), HasSubstr("✓"));
  click("lessonLeave");
  settle();
  EXPECT_TRUE(session().shown().run == before.shown().run &&
              session().shown().notes == before.shown().notes && session().view == before.view);
  EXPECT_EQ(find("map")->size(), mapSize);
  EXPECT_EQ(workspace.playback.speed(), 0);
}

TEST_F(Lessons, SpacePastTheLastMoveOfATraceTurnsNoPage) {
  begin(8);
  next();
  next();
  find("option0")->setFocus();
  for (int presses = workspace.playback.lastStep() - workspace.playback.step(); presses > 0; --presses) {
    press(Qt::Key_Space);
    settle();
  }
  EXPECT_FALSE(find("option0")->isEnabled());
  press(Qt::Key_Space);
  EXPECT_EQ(workspace.course.pageIndex(), 2);
}

TEST_F(Lessons, AClickerAloneWalksThemAllInAPresentation) {
  click("learn");
  press(Qt::Key_F12);
  EXPECT_TRUE(window.isFullScreen());
  EXPECT_TRUE(workspace.appearance.look().large);
  int presses = 0;
  for (; workspace.course.isOpen() && presses < 200; ++presses) {
    press(Qt::Key_PageDown);
    settle();
    keepPicture("presenting-");
  }
  EXPECT_FALSE(workspace.course.isOpen());
  EXPECT_FALSE(find("summary")->isVisible());
  press(Qt::Key_Escape);
  EXPECT_FALSE(window.isFullScreen());
  EXPECT_TRUE(find("summary")->isVisible());
}

TEST_F(Lessons, AChallengeKeepsItsTryUntilThePageIsReset) {
  const auto turn = [&](Qt::Key key) {
    press(key);
    settle();
  };
  begin(7);
  while (!workspace.course.page().isChallenge()) turn(Qt::Key_PageDown);
  const Instance first = run().instance;
  for (const AgentId agent : {0, 1}) {
    drag(find("sketch"), pixelOf(first.starts[agent]), pixelOf(first.goals[agent]));
    settle();
  }
  EXPECT_THAT(answer(), HasSubstr("labels cost nothing"));
  turn(Qt::Key_PageUp);
  while (!workspace.course.page().isChallenge()) turn(Qt::Key_PageDown);
  EXPECT_EQ(run().instance.starts, first.goals);
  click("lessonReset");
  settle();
  EXPECT_EQ(run().instance.starts, first.starts);
}

}  // namespace
}  // namespace antstick::test
