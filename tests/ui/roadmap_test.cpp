#include "solver/model/roadmap.hpp"

#include <QtWidgets>

#include "tests/support/roads.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/export/shot.hpp"

namespace antstick::test {
namespace {

class Roadmaps : public Window {
 protected:
  Roadmaps() {
    pickFromMenu("example-town");
    settle();
  }
  Cell named(const std::string& name) const { return workspace.mapOnStage().placeNamed(name).value(); }
  QPoint between(const std::string& one, const std::string& other) const {
    return (pixelOf(named(one)) + pixelOf(named(other))) / 2;
  }
  const Network& network() const { return run().instance.grid->roadmap()->network(); }
  void use(const QString& tool, QPoint from, QPoint to) {
    click(tool);
    drag(find("sketch"), from, to);
    settle();
  }
};

TEST_F(Roadmaps, ASwapOnTheBridgeIsToldByNames) {
  showTab("Events");
  const QAbstractItemModel* events = find<QTableView>("eventTable")->model();
  ASSERT_TRUE(QTest::qWaitFor([&] { return events->rowCount() > 0; }));
  EXPECT_EQ(events->index(0, 3).data().toString().toStdString(), "W–E 4/7");
}

TEST_F(Roadmaps, AVertexIsFoundByAPartOfItsName) {
  press(QKeySequence::Find);
  type("harb");
  press(Qt::Key_Return);
  EXPECT_EQ(workspace.screen.focus().cell(), named("Harbour"));
  press(QKeySequence::Find);
  type("Airport");
  press(Qt::Key_Return);
  EXPECT_THAT(notice(), HasSubstr("Airport"));
}

TEST_F(Roadmaps, AClickedEdgeIsClosedAndNobodyEntersIt) {
  const std::vector<Cell> edge = workspace.map().edgeBetween(named("School"), named("Market"));
  const auto isUsed = [&] {
    return std::ranges::any_of(run().plan.paths,
                               [&](const Path& path) { return std::ranges::count(path, edge[2]) > 0; });
  };
  ASSERT_TRUE(isUsed());
  workspace.playback.pauseAt(0);
  clickCell(edge[2]);
  press(QKeySequence("Shift+C"));
  settle();
  ASSERT_EQ(run().changes().size(), 1);
  EXPECT_FALSE(isUsed());
}

TEST_F(Roadmaps, AnotherStepLengthCutsTheEdgesAnew) {
  const Step before = run().metrics.makespan;
  workspace.shelf.keep(workspace.shelf.a()->id);
  find("stepLength")->setFocus();
  press(QKeySequence::SelectAll);
  type("5");
  press(Qt::Key_Return);
  settle();
  EXPECT_EQ(network().stepLength, 5);
  EXPECT_GT(run().metrics.makespan, before * 3 / 2);
  EXPECT_FALSE(workspace.shelf.isComparable(*workspace.shelf.latest([](const ui::Entry&) { return true; })));
}

TEST_F(Roadmaps, TheEditorChangesVerticesAndEdgesAndSavesGraphMl) {
  click("edit");
  const QPoint field = between("Harbour", "Station");
  use("toolEdge", pixelOf(named("Harbour")), field);
  use("toolEdge", field, pixelOf(named("Station")));
  EXPECT_EQ(workspace.map().sizeInWords(), "19 vertices, 26 edges");

  click("toolVertex");
  answerNextDialog("Ford");
  QTest::mouseDClick(find("sketch"), Qt::LeftButton, {}, field);
  settle();
  use("toolVertex", field, field + QPoint(0, 20));
  EXPECT_NEAR(pixelOf(named("Ford")).y(), field.y() + 20, 1);

  const int oneWays = network().oneWayCount();
  use("toolOneWay", between("Harbour", "Ford"), between("Harbour", "Ford"));
  EXPECT_EQ(network().oneWayCount(), oneWays + 1);
  click("toolLength");
  answerNextDialog("20");
  QTest::mouseClick(find("sketch"), Qt::LeftButton, {}, between("Ford", "Station"));
  settle();
  EXPECT_EQ(workspace.map().edgeBetween(named("Ford"), named("Station")).size(), 3);

  use("toolErase", pixelOf(named("R3")), pixelOf(named("R3")));
  EXPECT_FALSE(workspace.mapOnStage().placeNamed("R3"));
  press(QKeySequence::Undo);
  settle();

  const Instance made = run().instance;
  answerNextDialog(scratch.path("mine"));
  press(QKeySequence::Save);
  settle();
  drop({scratch.path("mine.graphml")});
  EXPECT_EQ(run().instance.scenarioName, "mine.agents.csv");
  EXPECT_TRUE(*run().instance.grid == *made.grid && run().instance.starts == made.starts &&
              run().instance.goals == made.goals);
}

TEST_F(Roadmaps, ErasingAVertexLightsUpNoOther) {
  choose("method", "(sum)");
  click("edit");
  click("toolErase");
  QTest::mouseClick(find("sketch"), Qt::LeftButton, {}, pixelOf(named("R3")));
  settle();
  const QImage afterwards = find("sketch")->grab().toImage();
  QEvent leaving(QEvent::Leave);
  QApplication::sendEvent(find("sketch"), &leaving);
  EXPECT_EQ(find("sketch")->grab().toImage(), afterwards);
}

TEST_F(Roadmaps, ANewEdgeIsComparedWithTheRoadmapWithout) {
  choose("method", "(sum)");
  settle();
  click("edit");
  use("toolEdge", pixelOf(named("Harbour")), pixelOf(named("Station")));
  use("toolErase", pixelOf(named("R3")), pixelOf(named("R3")));
  click("edit");
  click("compare");
  settle();
  ASSERT_TRUE(workspace.rival());
  ASSERT_FALSE(workspace.map().hasPlacesOf(workspace.rival()->map()));
  EXPECT_THAT(textOf("remark"), HasSubstr("The roadmaps differ"));
  EXPECT_THAT(workspace.comparison.edits().front(), testing::Contains(named("Harbour")));
  EXPECT_THAT(workspace.comparison.edits().front(), testing::Not(testing::Contains(named("W"))));
  EXPECT_THAT(workspace.comparison.edits().back(),
              testing::Contains(workspace.rival()->map().placeNamed("R3")));

  // A click on B's map selects the same place in A.
  ASSERT_TRUE(find("rivalMap")->isVisible());
  const std::vector<Cell> bridge = workspace.map().edgeBetween(named("W"), named("E"));
  const Cell middle = bridge[bridge.size() / 2];
  workspace.playback.pauseAt(0);
  QTest::mouseClick(find("rivalMap"), Qt::LeftButton, {}, pixelOf(middle));
  EXPECT_EQ(workspace.screen.focus().cell(), middle);
  EXPECT_THAT(textOf("inspector"), HasSubstr("A: W–E"));
  EXPECT_THAT(textOf("inspector"), HasSubstr("Swap the sides"));
  QTest::mouseClick(find("rivalMap"), Qt::LeftButton, {},
                    pixelOf(named("R2")) + pixelOf(named("R4")) - pixelOf(named("R1")));
  EXPECT_THAT(notice(), HasSubstr("R3 is only on B's map"));
  settle();
  drag(find("rivalMap"), pixelOf(named("Church")), pixelOf(named("Station")), Qt::ShiftModifier);
  ASSERT_TRUE(workspace.screen.focus().region);
  EXPECT_TRUE(workspace.map().holds(*workspace.screen.focus().region, middle));

  // Both diagrams of a figure show the same place.
  ui::Shot shot = ui::Shot::of(workspace, {.picture = ui::PictureKind::Diagram, .width = 900});
  shot.stretch = {middle};
  exportShot(shot, scratch.path("both.svg"), {});
  EXPECT_EQ(ui::qt(contentOf(scratch.path("both.svg"))).count(ui::qt(workspace.map().nameOf(middle))), 2);
}

TEST_F(Roadmaps, TwoThatWereLaidOutApartAreBothInViewAndOverlaidByName) {
  const auto sessionOn = [&](const std::string& name, const std::string& edges) {
    std::ostringstream out;
    writeSession(out, Session::of(solved(roads(edges, "A,E"))));
    return scratch.write(name + ".antstick", out.str());
  };
  const std::string line = "A,B,1,0 B,C,1,0 C,D,1,0 D,E,1,0";
  drop({sessionOn("line", line), sessionOn("tee", line + " C,X,1,0 X,Y,1,0 Y,W,1,0")});
  settle();
  ASSERT_TRUE(find("rivalMap")->isVisible());
  const Map other = workspace.rival()->map();
  const ui::Ground ground(other, workspace.ground().cameraOn(other));
  for (const Cell place : other.freePlaces())
    EXPECT_TRUE(find("rivalMap")->rect().contains(ground.toScreen(place).toPoint())) << other.nameOf(place);

  // The plans are the same, so no ring stands apart from its agent.
  ui::Look look = workspace.appearance.look();
  look.layers[ui::Layer::Ghosts] = true;
  workspace.appearance.setLook(look);
  for (const Step step : {0, 4}) {
    workspace.playback.pauseAt(step);
    settle();
    EXPECT_EQ(pixelsOf(workspace.theme().rival), 0);
  }
}

TEST_F(Roadmaps, StackedMapsStayStackedWhenALittleHeightGoes) {
  choose("method", "(sum)");
  settle();
  click("compare");
  settle();
  ui::Look look = workspace.appearance.look();
  look.layers[ui::Layer::Ghosts] = false;
  workspace.appearance.setLook(look);
  const auto isStackedAt = [&](int height) {
    window.resize(1400, height);
    settle();
    return find("rivalMap")->x() == find("map")->x();
  };
  int height = 600;
  ASSERT_FALSE(isStackedAt(height));
  while (height < 2000 && !isStackedAt(height)) height += 20;
  EXPECT_TRUE(isStackedAt(height - 60));
  EXPECT_FALSE(isStackedAt(600));
}

TEST_F(Roadmaps, ADrawingKeepsItsCurvesAndTakesAnotherStepLength) {
  const auto bends = [&] {
    return std::ranges::count_if(network().edges,
                                 [](const Network::Edge& edge) { return !edge.bends.empty(); });
  };
  const auto curves = bends();
  click("edit");
  use("toolVertex", pixelOf(named("Church")), pixelOf(named("Church")) + QPoint(20, 15));
  EXPECT_EQ(bends(), curves);
  find("stepLength")->setFocus();
  press(QKeySequence::SelectAll);
  type("4");
  press(Qt::Key_Return);
  settle();
  EXPECT_EQ(network().stepLength, 4);
  EXPECT_EQ(workspace.editor.undoStack().count(), 2);
}

TEST_F(Roadmaps, ScatterOffersNoMoreAgentsThanThereAreFreeVertices) {
  click("edit");
  onNextDialog([](QWidget* dialog) {
    EXPECT_EQ(dialog->findChild<QSpinBox*>()->maximum(), 18 - 7);
    dialog->close();
  });
  pickFromMenu("scatter");
}

TEST_F(Roadmaps, TheInspectorTellsOfAClickedEdge) {
  QTest::mouseClick(find("map"), Qt::LeftButton, {}, between("Mill", "Church"));
  settle();
  EXPECT_THAT(textOf("inspector"), testing::StartsWith("The edge\nMill ↔ Church: 50.99 m, 5 steps"));
}

TEST_F(Roadmaps, AnEditPastTheLimitIsRefusedWithANotice) {
  click("edit");
  click("toolLength");
  answerNextDialog("5000000");
  QTest::mouseClick(find("sketch"), Qt::LeftButton, {}, between("W", "E"));
  settle();
  EXPECT_THAT(notice(), HasSubstr("at most 100,000 places"));
  EXPECT_EQ(workspace.editor.undoStack().count(), 0);
}

TEST_F(Roadmaps, ALogOfDiscsIsJudgedAgainByAnotherRadius) {
  drop(
      {sourceFile("tests/samples/formats/edge_table.csv"), sourceFile("tests/samples/formats/ccbs_log.xml")});
  EXPECT_EQ(run().metrics.events[EventKind::Violation], 0);
  find("radius")->setFocus();
  press(QKeySequence::SelectAll);
  type("1.11");
  press(Qt::Key_Return);
  settle();
  EXPECT_EQ(run().metrics.events[EventKind::Violation], 1);
  find<QDoubleSpinBox>("radius")->setValue(1000);
  settle();
  EXPECT_EQ(pixelsOf(workspace.theme().canvas), 0) << "discs far larger than the view cover it";
}

TEST_F(Roadmaps, AFigureShowsTheNames) {
  exportNextAs(scratch.path("town.svg"));
  pickFromMenu("exportMap");
  settle();
  EXPECT_THAT(contentOf(scratch.path("town.svg")), HasSubstr("Harbour"));
}

TEST_F(Roadmaps, OneOfThousandsOfEdgesIsDrawnFromAfarToo) {
  runProgram({"antstick-cli", "generate", "roadmap", "--vertices", "3000", "--agents", "1", "--out",
              scratch.path("r")});
  drop({scratch.path("r.graphml"), scratch.path("r.agents.csv")});
  ASSERT_GT(network().edges.size(), 2000);
  const QImage picture = find("map")->grab().toImage();
  std::map<QRgb, int> counts;
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) ++counts[picture.pixel(x, y)];
  }
  int drawnOn = 0;
  for (int vertex = 0; vertex < countOf(network().vertices); ++vertex) {
    const QPoint pixel = pixelOf(Roadmap::cellOf(vertex));
    drawnOn += counts[picture.pixel(pixel)] < picture.width() * picture.height() / 10 ? 1 : 0;
  }
  EXPECT_GT(drawnOn, countOf(network().vertices) / 2) << "most vertices have another colour than the floor";
}

}  // namespace
}  // namespace antstick::test
