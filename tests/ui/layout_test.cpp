#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/scene/rulers.hpp"

namespace antstick::test {
namespace {

class Layout : public Window {
 protected:
  QDockWidget* dock(const QString& title) const { return find<QDockWidget>("dock" + title); }

  /// What dropping one panel on another does.
  void stack(const QString& below, const QString& above) {
    window.tabifyDockWidget(dock(below), dock(above));
    QApplication::processEvents();
    dock(above)->raise();
    QApplication::processEvents();
  }

  bool isInFront(const QString& title) const { return !dock(title)->visibleRegion().isEmpty(); }
};

TEST_F(Layout, HasFewMenusAndControls) {
  workspace.viewpoint.zoom(2);
  QApplication::processEvents();
  qsizetype entries = 0;
  for (const QAction* top : window.menuBar()->actions())
    entries += std::ranges::count(top->menu()->actions(), false, &QAction::isSeparator);
  qsizetype controls = 0;
  for (const QWidget* bar : {find("tools"), find("speed")->parentWidget()})
    controls += std::ranges::count_if(
        bar->findChildren<QWidget*>(Qt::FindDirectChildrenOnly),
        [](const QWidget* each) { return each->isVisible() && !each->accessibleName().isEmpty(); });
  EXPECT_EQ(window.menuBar()->actions().size(), 7);
  EXPECT_LE(entries, 60);
  EXPECT_THAT(controls, testing::AllOf(testing::Ge(12), testing::Le(18)));
}

TEST_F(Layout, TheWelcomeLeadsOnAndComesBackOnlyWhenAsked) {
  window.welcomeOnce();
  ASSERT_TRUE(find("welcome")->isVisible());
  click("welcomeLearn");
  settle();
  EXPECT_TRUE(workspace.course.isOpen() && !find("welcome")->isVisible());
  restart();
  window.welcomeOnce();
  EXPECT_FALSE(find("welcome")->isVisible());
  pickFromMenu("showWelcome");
  settle();
  ASSERT_TRUE(find("welcome")->isVisible());
  answerNextDialog(scratch.save("own", generated(12, 12, 3)));
  click("welcomeOpen");
  settle();
  EXPECT_EQ(run().instance.agentCount(), 3);
  EXPECT_FALSE(find("welcome")->isVisible());
}

TEST_F(Layout, GivesASquareMapRoomWithChartsInView) {
  for (const int side : {16, 23, 32, 64, 256}) {
    drop({scratch.save("square" + std::to_string(side), generated(side, side, 20))});
    EXPECT_GE(workspace.viewpoint.camera().scale * side, 520) << side;
    for (const char* chart : {"activityChart", "goalsChart"})
      EXPECT_EQ(find(chart)->visibleRegion().boundingRect(), find(chart)->rect()) << chart;
  }
}

TEST_F(Layout, TheSummaryTakesTheHeightOfItsTextUntilItsBorderIsDragged) {
  window.resize(1600, 1200);
  const auto open = [&](const char* example) {
    pickFromMenu(example);
    settle();
    return dock("Inspector")->height();
  };
  const int longer = open("example-rooms");
  const auto* summary = find<QTextBrowser>("summary");
  EXPECT_NEAR(summary->viewport()->height(), summary->document()->size().height(), 2);
  drop({scratch.save("short", drawn({"a..A"}))});
  settle();
  EXPECT_LT(dock("Inspector")->height(), longer);

  const QPoint border = dock("Inspector")->geometry().bottomLeft() + QPoint(100, 1);
  drag(&window, border, border + QPoint(0, 400));
  settle();
  const int dragged = dock("Inspector")->height();
  EXPECT_GT(dragged, longer);
  EXPECT_EQ(open("example-demo"), dragged);
  ASSERT_TRUE(window.close());
  EXPECT_TRUE(settings.value("sizedByHand").toBool());
}

TEST_F(Layout, TheListOfRunsGrowsIntoBlankSpaceBeforeItScrolls) {
  window.resize(1600, 1200);
  for (int agents = 1; agents <= 8; ++agents)
    drop({scratch.save("run" + std::to_string(agents), generated(8, 8, agents))});
  const auto* runs = find<QListWidget>("runs");
  ASSERT_EQ(runs->count(), 8);
  EXPECT_FALSE(runs->verticalScrollBar()->isVisible());
  window.resize(1366, 768);
  settle();
  EXPECT_EQ(window.height(), 768);
  EXPECT_TRUE(runs->verticalScrollBar()->isVisible());
}

TEST_F(Layout, SettingsWithAPanelForTheChartsStillOpen) {
  const QSettings earlier(
      ui::qt(scratch.write("earlier.ini", contentOf(sourceFile("tests/samples/settings-v1.ini")))),
      QSettings::IniFormat);
  for (const QString& key : earlier.allKeys()) settings.setValue(key, earlier.value(key));
  restart();
  EXPECT_EQ(workspace.theme().shade, ui::Shade::Dark);
  EXPECT_TRUE(find("activityChart")->isVisible() && find("summary")->isVisible());
  EXPECT_FALSE(isInFront("Lanes") || isInFront("Diagram"));
  click("lanes");
  EXPECT_EQ(window.dockWidgetArea(dock("Lanes")), Qt::BottomDockWidgetArea);
}

TEST_F(Layout, TheRulerCutsNothingOfAnEventInTheTopRow) {
  drop({planSample("collision.txt"), planSample("hall.map")});
  workspace.playback.pauseAt(2);
  const QRect strip =
      ui::rulerStrips(workspace.viewpoint.camera(), workspace.viewpoint.mapSize())[0].toRect();
  const QImage picture = find("map")->grab(strip).toImage().convertToFormat(QImage::Format_RGB32);
  const auto* first = reinterpret_cast<const QRgb*>(picture.constBits());
  const auto red = std::count(first, first + picture.sizeInBytes() / 4,
                              workspace.theme().event[EventKind::Violation].rgb());
  EXPECT_GT(red, 0) << "the arrow shows in full colour";
  EXPECT_LT(red, 1200) << "the label, which would fill much of the strip, keeps out";
}

TEST_F(Layout, StackedPanelsComeBackAfterALesson) {
  stack("Inspector", "Tables");
  const QRect before = dock("Tables")->geometry();
  pickFromMenu("lesson2");
  settle();
  EXPECT_FALSE(isInFront("Tables"));
  EXPECT_FALSE(dock("Problem")->toggleViewAction()->isEnabled());
  pickFromMenu("leaveLessons");
  settle();
  EXPECT_TRUE(isInFront("Tables"));
  EXPECT_FALSE(isInFront("Inspector"));
  EXPECT_EQ(dock("Tables")->geometry(), before);
}

TEST_F(Layout, ComesBackWhileAPanelThatWasJustDraggedIsStillGliding) {
  stack("Tables", "Inspector");
  drag(dock("Inspector")->titleBarWidget(), {170, 10}, {-170, 150});
  ASSERT_TRUE(dock("Inspector")->isFloating());
  auto* present = window.findChild<QAction*>("present");
  present->trigger();
  EXPECT_FALSE(dock("Inspector")->isVisible());
  present->trigger();
  settle();
  EXPECT_TRUE(dock("Inspector")->isFloating() && dock("Inspector")->isVisible());
  EXPECT_TRUE(isInFront("Tables"));
}

TEST_F(Layout, IsRememberedWhenTheWindowClosesDuringALesson) {
  stack("Inspector", "Tables");
  dock("Problem")->close();
  pickFromMenu("lesson2");
  settle();
  ASSERT_TRUE(window.close());
  restart();
  EXPECT_TRUE(isInFront("Tables"));
  EXPECT_FALSE(isInFront("Inspector"));
  EXPECT_FALSE(isInFront("Problem"));
  pickFromMenu("resetLayout");
  for (const char* title : {"Problem", "Inspector", "Tables"}) EXPECT_TRUE(isInFront(title)) << title;
}

}  // namespace
}  // namespace antstick::test
