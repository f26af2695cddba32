#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

class Editing : public Window {
 protected:
  Editing() {
    onNextDialog([](QWidget* dialog) {
      dialog->findChild<QSpinBox*>("newWidth")->setValue(8);
      dialog->findChild<QSpinBox*>("newHeight")->setValue(3);
      QTest::keyClick(dialog, Qt::Key_Return);
    });
    press(QKeySequence::New);
    settle();
  }
  void stroke(const QString& tool, Cell from, Cell to) {
    click(tool);
    drag(find("sketch"), pixelOf(from), pixelOf(to));
    settle();
  }
};

TEST_F(Editing, ADrawnCorridorGivesASwapAndComesBackFromItsFiles) {
  stroke("toolWall", {0, 0}, {7, 0});
  stroke("toolWall", {0, 2}, {7, 2});
  stroke("toolAgent", {1, 1}, {7, 1});
  stroke("toolAgent", {6, 1}, {0, 1});
  EXPECT_EQ(*run().instance.grid, *drawn({"########", "........", "########"}).grid);
  EXPECT_EQ(run().metrics.events[EventKind::Swap], 1);
  press(QKeySequence::Undo);
  settle();
  EXPECT_EQ(run().instance.agentCount(), 1);
  press(QKeySequence("Ctrl+Y"));
  settle();

  const Instance made = run().instance;
  answerNextDialog(scratch.path("mine"));
  press(QKeySequence::Save);
  settle();
  drop({scratch.path("mine.scen")});
  EXPECT_FALSE(find("editBar")->isVisible());
  EXPECT_TRUE(*run().instance.grid == *made.grid && run().instance.starts == made.starts &&
              run().instance.goals == made.goals);
}

TEST_F(Editing, AnUnsolvableStateIsExplainedInPlace) {
  stroke("toolAgent", {0, 0}, {0, 0});
  EXPECT_THAT(find("editStatus")->toolTip().toStdString(), HasSubstr("add 1 goal"));
  stroke("toolGoal", {7, 0}, {7, 0});
  stroke("toolWall", {4, 0}, {4, 2});
  EXPECT_THAT(find("editStatus")->toolTip().toStdString(), HasSubstr("holds 1 agent and 0 goals"));
  EXPECT_GT(pixelsOf(ui::mixed(workspace.theme().floor, workspace.theme().danger, 0.22)), 1000);
  EXPECT_EQ(notice(), "");
  EXPECT_FALSE(find("verdict")->isVisible() || find("makespan")->isVisible());
  stroke("toolWeight", {4, 1}, {4, 1});
  EXPECT_TRUE(workspace.producer.isCurrent());
  EXPECT_EQ(run().metrics.distance, 9 + 2 * 4);
}

TEST_F(Editing, PiecesAreScatteredDraggedAndDeleted) {
  stroke("toolAgent", {0, 0}, {3, 0});
  stroke("toolAgent", {0, 0}, {0, 2});
  EXPECT_EQ(run().instance.starts.at(0), Cell(0, 2));
  QTest::mouseClick(find("sketch"), Qt::RightButton, {}, pixelOf({0, 2}));
  answerNextDialog("100");
  click("scatter");
  settle();
  EXPECT_EQ(run().instance.agentCount(), 24);
}

TEST_F(Editing, TheKeyboardAloneCanDraw) {
  press(QKeySequence::Find);
  type("3, 1");
  press(Qt::Key_Return);
  press(Qt::Key_Insert);
  settle();
  EXPECT_FALSE(run().instance.grid->isFree({3, 1}));
}

TEST_F(Editing, UnsavedWorkIsNeverDropped) {
  stroke("toolWall", {0, 0}, {3, 2});
  const ui::EntryId drawing = workspace.shelf.a()->id;
  pickFromMenu("example-maze");
  settle();
  pickFromMenu("lesson2");
  settle();
  EXPECT_FALSE(window.close());
  answerQuestion("Keep");
  click("lessonLeave");
  workspace.producer.show(drawing);
  press(QKeySequence("Ctrl+E"));
  EXPECT_EQ(workspace.editor.sketch().grid.freeCells().size(), 18U);
  EXPECT_FALSE(window.close());
  answerNextDialog(scratch.path("mine"));
  answerQuestion("Save");
  EXPECT_TRUE(std::filesystem::exists(scratch.path("mine.map")) && !window.isVisible());
}

TEST_F(Editing, ADrawingIsSavedThoughAnotherRunArrivesWhileItsNameIsAsked) {
  if (!workspace.editor.isActive()) workspace.editor.resume();
  const std::string other = scratch.save("other", drawn({"a.A"}));
  onNextDialog([&](QWidget*) {
    workspace.opener.open(QStringList{ui::qt(other)});
    settle();
    answerNextDialog(scratch.path("drawn.scen"));
  });
  pickFromMenu("saveInstance");
  settle();
  EXPECT_THAT(contentOf(scratch.path("drawn.map")), HasSubstr("type octile"));
}

TEST_F(Editing, ADrawingWithoutAPlanWaitsOnTheShelf) {
  stroke("toolAgent", {0, 0}, {0, 0});
  pickFromMenu("example-maze");
  settle();
  EXPECT_THAT(shelved(), testing::ElementsAre("untitled", "greedy · maze"));
  EXPECT_TRUE(workspace.hasUnsavedWork());
  workspace.producer.show(workspace.shelf.entries().front().id);
  settle();
  EXPECT_THAT(workspace.editor.sketch().starts, testing::ElementsAre(Cell(0, 0)));
  EXPECT_EQ(workspace.viewpoint.mapSize(), QSize(8, 3));
  EXPECT_TRUE(workspace.viewpoint.isFitted());
  stroke("toolGoal", {7, 0}, {7, 0});
  EXPECT_THAT(shelved(), testing::ElementsAre("given · untitled"));
}

using Exporting = Window;

TEST_F(Exporting, MapsAndChartsBecomePicturesAndTrueVectors) {
  workspace.playback.seek(2);
  emit window.findChild<QAction*>("exportCharts")->menu()->aboutToShow();
  for (const std::string id : {"exportMap", "export-eventsChart"}) {
    for (const char* ending : {".png", ".svg", ".pdf"}) {
      answerNextDialog(scratch.path(id + ending));
      window.findChild<QAction*>(ui::qt(id))->trigger();
      settle();
    }
    EXPECT_GT(QImage(ui::qt(scratch.path(id + ".png"))).width(), 1000);
    const std::string svg = contentOf(scratch.path(id + ".svg"));
    EXPECT_THAT(svg, HasSubstr(workspace.theme().event[EventKind::Cuckoo].name().toStdString()));
    EXPECT_EQ(svg.find("<image"), std::string::npos);
    EXPECT_TRUE(contentOf(scratch.path(id + ".pdf")).starts_with("%PDF"));
    EXPECT_EQ(contentOf(scratch.path(id + ".pdf")).find("/Subtype /Image"), std::string::npos);
    if (const QString folder = qEnvironmentVariable("ANTSTICK_PICTURES"); !folder.isEmpty()) {
      std::filesystem::copy(scratch.path(), ui::pathOf(folder),
                            std::filesystem::copy_options::overwrite_existing);
    }
  }
}

TEST_F(Exporting, TheLoopedRangeBecomesAGifAndStopLeavesNoFile) {
  workspace.playback.setLoop(StepRange{2, 4});
  answerNextDialog(scratch.path("a.gif"));
  pickFromMenu("exportFilm");
  settle();
  EXPECT_EQ(QImageReader(ui::qt(scratch.path("a.gif"))).imageCount(), 21);

  workspace.playback.setLoop({});
  workspace.playback.setSpeed(0);
  answerNextDialog(scratch.path("b.gif"));
  pickFromMenu("exportFilm");
  click("stop");
  EXPECT_THAT(notice(), HasSubstr("Stopped writing"));
  answerNextDialog(scratch.path("c.png"));
  pickFromMenu("exportMap");
  settle();
  EXPECT_FALSE(std::filesystem::exists(scratch.path("b.gif")));
}

TEST(WindowProgram, ExportsWithoutADisplayAndSaysWhatMp4Needs) {
  const Scratch scratch;
  EXPECT_EQ(
      runProgram({"antstick", "--lesson", "3", "--size", "800x300", "--export", scratch.path("-a b.gif")})
          .code,
      0);
  EXPECT_EQ(QImageReader(ui::qt(scratch.path("-a b.gif"))).size(), QSize(800, 300));
  EXPECT_THAT(runProgram({"env", "PATH=" + scratch.path(), std::string(ANTSTICK_BIN_DIR) + "/antstick",
                          "--export", scratch.path("a.mp4")})
                  .err,
              HasSubstr("MP4 needs ffmpeg"));
  EXPECT_THAT(runProgram({"antstick", "--export", scratch.path("a.bmp")}).err, HasSubstr("must end in"));
  if (QStandardPaths::findExecutable("ffmpeg").isEmpty()) GTEST_SKIP() << "ffmpeg is not installed";
  EXPECT_EQ(runProgram({"antstick", "--step", "20", "--export", scratch.path("a.mp4")}).code, 0);
  EXPECT_EQ(contentOf(scratch.path("a.mp4")).substr(4, 4), "ftyp");
}

}  // namespace
}  // namespace antstick::test
