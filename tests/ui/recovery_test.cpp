#include <csignal>

#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

class Crash : public Window {
 protected:
  /// A death test runs the whole test again in a new process, which must use the same folder.
  Crash() {
    if (qEnvironmentVariableIsEmpty(kVariable))
      qputenv(kVariable, QByteArray::fromStdString(scratch.path("unsaved")));
    root = qEnvironmentVariable(kVariable);
    GTEST_FLAG_SET(death_test_style, "threadsafe");
  }
  ~Crash() override { qunsetenv(kVariable); }

  void awaitCopy() {
    QTest::qWait(static_cast<int>(std::chrono::milliseconds(ui::Recovery::kInterval).count() * 5 / 4));
    EXPECT_TRUE(QTest::qWaitFor([&] { return !workspace.recovery.isWriting(); }, 60'000));
  }
  /// The window goes without having been closed.
  void vanishAndStart() {
    restart();
    workspace.recovery.keepIn(root);
    workspace.recovery.offer();
  }
  void dieWhileDrawing() {
    workspace.recovery.keepIn(root);
    bookmark("Look here");
    click("edit");
    drag(find("sketch"), pixelOf({0, 0}), pixelOf({1, 0}));
    settle();
    QTest::mousePress(find("sketch"), Qt::LeftButton, {}, pixelOf({3, 0}));
    awaitCopy();
    std::filesystem::remove_all(scratch.path());
    std::raise(SIGKILL);
  }

  static constexpr const char* kVariable = "ANTSTICK_TEST_UNSAVED";
  QString root;
};

TEST_F(Crash, AWindowKilledInTheMiddleOfAStrokeLosesNeitherThatNorABookmark) {
  EXPECT_EXIT(dieWhileDrawing(), testing::KilledBySignal(SIGKILL), "");
  const Instance demo = run().instance;
  vanishAndStart();
  EXPECT_THAT(notice(), HasSubstr("1 drawing ('demo"));
  click("remedy");
  settle();
  for (const int x : {0, 1, 2, 3}) EXPECT_EQ(run().instance.grid->isFree({x, 0}), x == 2) << x;
  EXPECT_TRUE(workspace.editor.isActive() && run().instance.starts == demo.starts);
  const std::vector<SessionRun> runs = session().runs;
  EXPECT_EQ(std::ranges::count_if(runs,
                                  [](const SessionRun& each) {
                                    return !each.notes.bookmarks.empty() &&
                                           each.notes.bookmarks.front().note == "Look here";
                                  }),
            1);
  EXPECT_THAT(textOf("notesElsewhere"), HasSubstr("“given · demo"));
  EXPECT_THAT(window.windowTitle().toStdString(), HasSubstr("not saved"));
}

TEST_F(Crash, AComparisonComesBackAndSurvivesASecondCrash) {
  workspace.recovery.keepIn(root);
  click("compare");
  settle();
  const std::vector<std::string> before = shelved();
  for (int crash = 0; crash < 2; ++crash) {
    awaitCopy();
    EXPECT_EQ(QDir(root).entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 1);
    vanishAndStart();
    pickFromMenu("recover");
    settle();
    EXPECT_EQ(shelved(), before);
    EXPECT_TRUE(workspace.rival());
  }
}

TEST_F(Crash, ARunThatHasLeftMemoryComesBackAndSoDoesTheStep) {
  workspace.shelf.keep(workspace.shelf.a()->id);
  choose("method", "sum");
  settle();
  workspace.shelf.setBudget(0);
  ASSERT_FALSE(workspace.shelf.entries().front().history);
  workspace.playback.pauseAt(3);
  workspace.recovery.keepIn(root);
  awaitCopy();
  const std::vector<std::string> before = shelved();
  vanishAndStart();
  EXPECT_THAT(notice(), HasSubstr("It has kept 2 runs"));
  EXPECT_THAT(notice(), HasSubstr(before.front()));
  click("remedy");
  settle();
  EXPECT_EQ(notice(), "");
  EXPECT_EQ(shelved(), before);
  EXPECT_EQ(step(), 3);
}

TEST_F(Crash, ADrawingComesBackAsOneRunWithItsBookmark) {
  workspace.recovery.keepIn(root);
  click("edit");
  drag(find("sketch"), pixelOf({0, 0}), pixelOf({1, 0}));
  settle();
  bookmark("On my drawing");
  awaitCopy();
  const std::vector<std::string> before = shelved();
  vanishAndStart();
  click("remedy");
  settle();
  EXPECT_EQ(shelved(), before);
  EXPECT_EQ(workspace.notebook.notes().bookmarks.size(), 1U);
}

TEST_F(Crash, DrawingsComeBackSolvedWithTheRunAndStepThatWereOnScreen) {
  workspace.recovery.keepIn(root);
  for (const char* example : {"example-maze", "example-demo"}) {
    pickFromMenu(example);
    settle();
    if (!workspace.editor.isActive()) click("edit");
    workspace.editor.preview([](ui::Sketch& sketch) { sketch.paint({0, 0}, {0, 0}, 3); });
    workspace.editor.commit();
    settle();
    click("edit");
  }
  workspace.playback.pauseAt(5);
  const Instance shown = run().instance;
  awaitCopy();
  const std::vector<std::string> before = shelved();
  vanishAndStart();
  click("remedy");
  settle();
  EXPECT_THAT(shelved(), testing::UnorderedElementsAreArray(before));
  EXPECT_TRUE(std::ranges::all_of(workspace.shelf.entries(),
                                  [](const ui::Entry& each) { return each.digest.has_value(); }));
  EXPECT_EQ(*run().instance.grid, *shown.grid);
  EXPECT_FALSE(workspace.editor.isActive());
  EXPECT_EQ(step(), 5);
}

TEST_F(Crash, TheThemeIsRememberedAtOnce) {
  pickFromMenu("dark");
  EXPECT_EQ(settings.value("theme"), "dark");
}

TEST_F(Crash, NothingIsOfferedOfAWindowThatRunsOrWasClosed) {
  workspace.recovery.keepIn(root);
  bookmark("Mine");
  awaitCopy();
  ui::Workspace other;
  other.recovery.keepIn(root);
  EXPECT_FALSE(other.recovery.hasLeftovers());
  other.recovery.finish();
  window.close();
  answerQuestion("Discard");
  EXPECT_TRUE(QDir(root).isEmpty());
}

TEST_F(Crash, ADamagedCopyIsNamedAndKeptUntilItIsDiscarded) {
  const std::string list = scratch.write("unsaved/window-1/work.json", "{\"runs\": [");
  vanishAndStart();
  click("remedy");
  settle();
  EXPECT_THAT(notice(), HasSubstr(list + ": this list of unsaved work is damaged"));
  vanishAndStart();
  click("otherRemedy");
  EXPECT_FALSE(std::filesystem::exists(list));
}

}  // namespace
}  // namespace antstick::test
