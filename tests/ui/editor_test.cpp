#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/scene/layers.hpp"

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

TEST_F(Editing, TheHeatMapStaysUnderTheDrawing) {
  stroke("toolAgent", {0, 1}, {7, 1});
  const auto colourAt = [&](Cell cell) { return find("sketch")->grab().toImage().pixelColor(pixelOf(cell)); };
  pickFromMenu("heatTraffic");
  settle();
  EXPECT_EQ(colourAt({3, 0}), workspace.theme().floor);
  const QColor hot = colourAt({3, 1});
  EXPECT_GT(hot.red(), hot.blue() + 50);
  stroke("toolWall", {3, 1}, {3, 2});
  EXPECT_EQ(colourAt({3, 1}), workspace.theme().wall);
  EXPECT_EQ(colourAt({3, 0}), hot);
}

TEST_F(Editing, AComparisonKeepsItsMarksAndItsScaleOfHeat) {
  drop({scratch.save("gate", drawn({"ab...BA.", "cd#.#CD.", "..#.#..."}))});
  settle();
  pickFromMenu("heatTraffic");
  click("edit");
  stroke("toolErase", {2, 2}, {4, 2});
  stroke("toolErase", {2, 1}, {4, 1});
  click("compare");
  settle();
  ASSERT_TRUE(workspace.rival() && find("sketch")->isVisible() && find("rivalMap")->isVisible());
  const auto corner = [&](const QString& view, Cell cell) {
    const QRectF area = workspace.ground().areaOf(cell);
    return find(view)->grab().toImage().pixelColor(
        (area.topLeft() * 0.8 + area.bottomRight() * 0.2).toPoint());
  };
  const QColor heat = corner("sketch", {3, 0});
  EXPECT_GT(pixelsOf(ui::markColour(workspace.theme()), "sketch"), 0);
  click("edit");
  workspace.playback.pauseAt(0);
  settle();
  EXPECT_EQ(corner("map", {3, 0}), heat);
}

TEST_F(Editing, AOneWayAisleSendsAnAgentRoundAndIsSaved) {
  stroke("toolWall", {1, 1}, {6, 1});
  stroke("toolAgent", {7, 0}, {0, 0});
  stroke("toolOneWay", {1, 0}, {6, 0});
  EXPECT_EQ(run().metrics.makespan, 11);
  answerNextDialog(scratch.path("mine"));
  press(QKeySequence::Save);
  settle();
  EXPECT_THAT(contentOf(scratch.path("mine.map")),
              testing::AllOf(HasSubstr("type directed"), HasSubstr(".>>>>>>.")));
}

TEST_F(Editing, AVariantThatWasUndoneStaysOnTheShelfWhenAnotherIsDrawn) {
  stroke("toolAgent", {0, 1}, {7, 1});
  stroke("toolWall", {3, 0}, {3, 1});
  press(QKeySequence::Undo);
  settle();
  stroke("toolWall", {5, 1}, {5, 1});
  EXPECT_THAT(shelved(), testing::ElementsAre("given · untitled (undone)", "given · untitled"));
  EXPECT_FALSE(workspace.shelf.entries().front().digest->instance.grid->isFree({3, 1}));
}

TEST_F(Editing, ASavedDrawingTakesTheNameOfItsFile) {
  stroke("toolAgent", {0, 1}, {7, 1});
  answerNextDialog(scratch.path("bridge.scen"));
  press(QKeySequence::Save);
  settle();
  EXPECT_THAT(shelved(), testing::ElementsAre("given · bridge"));
  EXPECT_EQ(run().instance.mapName, "bridge.map");
}

TEST_F(Editing, AWallShowsAtOnceAtAnyStepWhileTheSolverIsBusy) {
  stroke("toolAgent", {0, 1}, {7, 1});
  workspace.playback.pauseAt(3);
  const auto showsWall = [&] {
    return find("sketch")->grab().toImage().pixelColor(pixelOf({6, 2})).lightness() < 200;
  };
  ASSERT_FALSE(showsWall());
  workspace.editor.preview([](ui::Sketch& sketch) { sketch.paint({6, 2}, {6, 2}, kWall); });
  workspace.editor.commit();
  ASSERT_TRUE(workspace.isStale());
  EXPECT_TRUE(showsWall());
  settle();
  workspace.playback.pauseAt(3);
  workspace.editor.undoStack().undo();
  EXPECT_FALSE(showsWall());
}

TEST_F(Window, ARemarkInTheStatusBarGoesWhenTheStepChanges) {
  emit workspace.hinted("At step 0");
  ASSERT_EQ(textOf("underPointer"), "At step 0");
  press(Qt::Key_Right);
  EXPECT_EQ(textOf("underPointer"), "");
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
  answerNextDialog("24");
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

TEST_F(Editing, LinesRectanglesAndFillsAreOneUndoStepEach) {
  const auto paint = [&](const QString& brush, const QString& tool, Cell from, Cell to) {
    click(brush);
    stroke(tool, from, to);
  };
  paint("brushLine", "toolWall", {2, 0}, {2, 2});
  paint("brushRectangle", "toolWall", {7, 1}, {5, 0});
  EXPECT_EQ(workspace.editor.sketch().grid, *drawn({"..#..###", "..#..###", "..#....."}).grid);
  paint("brushFill", "toolWall", {0, 0}, {0, 0});
  EXPECT_EQ(workspace.editor.sketch().grid, *drawn({"###..###", "###..###", "###....."}).grid);
  paint("brushFill", "toolErase", {6, 0}, {6, 0});
  EXPECT_EQ(workspace.editor.sketch().grid, *drawn({"###.....", "###.....", "###....."}).grid);
  EXPECT_EQ(workspace.editor.undoStack().count(), 4);
}

TEST_F(Editing, ResizingKeepsTheChosenPartAndCanBeUndone) {
  stroke("toolAgent", {0, 0}, {1, 0});
  stroke("toolAgent", {6, 2}, {7, 2});
  stroke("toolWall", {5, 1}, {5, 1});
  const Instance before = run().instance;
  onNextDialog([](QWidget* dialog) {
    dialog->findChild<QSpinBox*>("newWidth")->setValue(4);
    dialog->findChild<QSpinBox*>("newHeight")->setValue(4);
    dialog->findChild<QComboBox*>("resizeAnchor")->setCurrentIndex(2);
    QTest::keyClick(dialog, Qt::Key_Return);
  });
  pickFromMenu("resizeMap");
  settle();
  const Instance after = drawn({"....", "....", ".#..", "..aA"});
  EXPECT_TRUE(*run().instance.grid == *after.grid && run().instance.starts == after.starts &&
              run().instance.goals == after.goals);

  press(QKeySequence::Undo);
  settle();
  EXPECT_TRUE(*run().instance.grid == *before.grid && run().instance.starts == before.starts);
}

TEST_F(Editing, AMapThatGrowsHugeKeepsFewerUndoSteps) {
  stroke("toolWall", {5, 1}, {5, 1});
  const int usual = workspace.editor.undoStack().undoLimit();
  workspace.editor.preview([](ui::Sketch& sketch) { sketch.resize(2048, 2048, {0, 0}); });
  workspace.editor.commit();
  settle();
  EXPECT_LT(workspace.editor.undoStack().undoLimit(), usual / 2);
  press(QKeySequence::Undo);
  settle();
  EXPECT_EQ(workspace.editor.sketch().grid.width(), 8);
}

TEST_F(Editing, ACopyHasItsMapsNameAgainOnceAllIsUndone) {
  drop({scratch.save("field", drawn({"a...A", "....."}))});
  if (!workspace.editor.isActive()) click("edit");
  stroke("toolWall", {2, 1}, {2, 1});
  EXPECT_EQ(window.windowTitle(), "field-edited (not saved) – antstick");
  press(QKeySequence::Undo);
  settle();
  EXPECT_EQ(window.windowTitle(), "field – antstick");
  EXPECT_EQ(run().instance.mapName, "field.map");
  EXPECT_EQ(workspace.editor.instance().mapName, "field-edited.map") << "Save offers no name of the files";
  press(QKeySequence("Ctrl+Y"));
  settle();
  EXPECT_EQ(run().instance.mapName, "field-edited.map");
}

TEST_F(Editing, AnEarlierStateOfASavedCopyOffersNoNameOfTheFilesEither) {
  drop({scratch.save("field", drawn({"a...A", "....."}))});
  if (!workspace.editor.isActive()) click("edit");
  stroke("toolWall", {2, 1}, {2, 1});
  press(QKeySequence::Undo);
  settle();
  const ui::EntryId undone = workspace.shelf.a()->id;
  workspace.shelf.pin(undone, true);
  stroke("toolWall", {3, 1}, {3, 1});
  answerNextDialog(scratch.path("mine"));
  press(QKeySequence::Save);
  settle();
  EXPECT_EQ(find<QComboBox>("scenario")->currentText(), "mine");
  workspace.producer.show(undone);
  settle();
  if (!workspace.editor.isActive()) click("edit");
  EXPECT_EQ(workspace.editor.instance().mapName, "field-edited.map");
}

TEST_F(Editing, TheStepStaysAndTheFirstClickPaintsAndTheTitleFollowsTheName) {
  stroke("toolAgent", {0, 0}, {7, 0});
  click("edit");
  workspace.playback.seek(4);
  click("edit");
  EXPECT_EQ(step(), 4);
  stroke("toolWall", {2, 2}, {2, 2});
  EXPECT_EQ(*run().instance.grid, *drawn({"........", "........", "..#....."}).grid);
  EXPECT_EQ(step(), 4);
  answerNextDialog(scratch.path("hall"));
  press(QKeySequence::Save);
  settle();
  EXPECT_EQ(window.windowTitle(), "hall – antstick");
  EXPECT_EQ(textOf("underPointer"), "Saved hall.map and hall.scen");
}

TEST_F(Editing, TheWarningOfFilledUpRowsOutlastsTheRenamedRun) {
  stroke("toolAgent", {0, 0}, {7, 0});
  choose("mode", "(CMAPF)");
  stroke("toolGoal", {3, 2}, {3, 2});
  ASSERT_EQ(run().instance.goalCount(), 2);
  answerNextDialog(scratch.path("tour"));
  press(QKeySequence::Save);
  settle();
  EXPECT_THAT(notice(), HasSubstr("as CMAPF with 1 agent and 2 goals"));
}

TEST_F(Editing, WhatOneWaysCutOffStandsOut) {
  drop({scratch.save("hall", drawn({"A.....a"}))});
  settle();
  click("edit");
  stroke("toolOneWay", {1, 0}, {2, 0});
  for (const char* mode : {"(AMAPF)", "(MAPF)"}) {
    choose("mode", mode);
    settle();
    EXPECT_THAT(workspace.editor.troubledCells(),
                testing::AllOf(testing::Contains(Cell(0, 0)), testing::Not(testing::Contains(Cell(4, 0)))))
        << mode;
  }
}

TEST_F(Editing, ASealedAgentStandsOutAndTheRunsCanStillBeSaved) {
  stroke("toolAgent", {0, 0}, {7, 0});
  stroke("toolWall", {1, 0}, {1, 1});
  stroke("toolWall", {0, 1}, {0, 1});
  EXPECT_EQ(workspace.editor.troubledCells(), std::vector({Cell(0, 0)}));
  answerNextDialog(scratch.path("runs.antstick"));
  press(QKeySequence("Ctrl+Shift+S"));
  settle();
  EXPECT_TRUE(std::filesystem::exists(scratch.path("runs.antstick")));
}

}  // namespace
}  // namespace antstick::test
