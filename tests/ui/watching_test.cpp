#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/scene/ticks.hpp"
#include "ui/timeline/timeline.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

using Watching = Window;

TEST_F(Watching, SpacePlaysAndPausesOnAWholeStep) {
  press(Qt::Key_Up);
  press(Qt::Key_Space);
  ASSERT_TRUE(QTest::qWaitFor([&] { return workspace.playback.time() > 1.2; }, 30'000));
  click("play");
  EXPECT_FALSE(workspace.playback.isPlaying());
  EXPECT_EQ(workspace.playback.time(), step());
}

TEST_F(Watching, KeysStepEitherWayAndStopAtTheEnds) {
  for (const auto& [keys, expected] : {std::pair{"Shift+Left", 0},
                                       {"Shift+Right", 10},
                                       {"Left", 9},
                                       {"Right", 10},
                                       {"End", run().metrics.makespan},
                                       {"Right", run().metrics.makespan},
                                       {"Home", 0}}) {
    press(QKeySequence(keys));
    EXPECT_EQ(step(), expected) << keys;
  }
  press(QKeySequence("Ctrl+G"));
  type("7");
  press(Qt::Key_Return);
  press(Qt::Key_Left);
  EXPECT_EQ(step(), 6);
}

TEST_F(Watching, ADragOnTheTimelineScrubsAndWithShiftLoops) {
  auto* timeline = find<ui::Timeline>("timeline");
  const auto at = [&](Step target) { return QPoint(qRound(timeline->scale().xOf(target)), 30); };
  drag(timeline, at(1), at(8));
  EXPECT_EQ(step(), 8);
  drag(timeline, at(5), at(3), Qt::ShiftModifier);
  EXPECT_EQ(workspace.playback.loop(), (StepRange{3, 5}));
  press(Qt::Key_Space);
  for (int i = 0; i < 30; ++i) {
    workspace.playback.advance(0.2);
    EXPECT_THAT(step(), testing::AnyOf(3, 4));
  }
}

TEST_F(Watching, TheWheelZoomsAtThePointerAndADragPans) {
  const ui::Camera fitted = workspace.viewpoint.camera();
  const QPoint pointer = pixelOf({4, 2});
  QWheelEvent wheel(pointer, pointer, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
  QApplication::sendEvent(find("map"), &wheel);
  EXPECT_GT(workspace.viewpoint.camera().scale, fitted.scale * 1.5);
  EXPECT_LE((pixelOf({4, 2}) - pointer).manhattanLength(), 2);

  const QPoint before = pixelOf({4, 2});
  drag(find("map"), {100, 100}, {160, 130});
  EXPECT_EQ(pixelOf({4, 2}), before + QPoint(60, 30));
  EXPECT_TRUE(workspace.screen.focus().isEmpty());
  press(Qt::Key_0);
  EXPECT_EQ(workspace.viewpoint.camera(), fitted);
}

TEST_F(Watching, HoveringTellsAClickSelectsAndEscapeDeselects) {
  QTest::mouseMove(window.windowHandle(), find("map")->mapTo(&window, pixelOf(run().instance.starts[2])));
  EXPECT_THAT(textOf("underPointer"), HasSubstr("Agent 2 on (9, 7) moves to (10, 7)"));
  clickCell(run().instance.starts[2]);
  EXPECT_EQ(workspace.screen.focus().agents, std::vector<AgentId>{2});
  press(Qt::Key_Escape);
  EXPECT_TRUE(workspace.screen.focus().isEmpty());
}

TEST_F(Watching, TheDemoShowsASwapACuckooAndAWaitAtStepTwoEvenFromAfar) {
  const ui::Theme& theme = workspace.theme();
  const auto shown = [&] {
    return std::ranges::count_if(std::array{EventKind::Swap, EventKind::Cuckoo, EventKind::NodeConflict},
                                 [&](EventKind kind) { return pixelsOf(theme.event[kind]) > 10; });
  };
  EXPECT_EQ(shown(), 0);
  workspace.playback.seek(2);
  EXPECT_EQ(shown(), 3);
  pickFromMenu("example-city");
  settle();
  const Event first = workspace.history()->event(workspace.history()->firstEventOf(EventKind::NodeConflict));
  workspace.playback.seek(first.step);
  EXPECT_GT(pixelsOf(theme.event[first.kind]), 10);
}

TEST_F(Watching, OneSwapInThousandsOfStepsIsABarOnTheTimeline) {
  const std::string half(1500, '.');
  drop({scratch.save("long", drawn({"Ba" + half + half + "bA"}))});
  choose("method", "As listed");
  settle();
  ASSERT_EQ(run().metrics.events[EventKind::Swap], 1);
  EXPECT_GE(pixelsOf(workspace.theme().event[EventKind::Swap], "timeline"), 4 * 6);
}

TEST_F(Watching, NoTwoOfTenToursHaveNearlyOneColour) {
  for (const ui::Theme& theme : {ui::Theme(ui::Shade::Light), ui::Theme(ui::Shade::Dark)}) {
    for (int pair = 0; pair < 100; ++pair) {
      const QColor one = theme.identity(pair / 10);
      const QColor other = theme.identity(pair % 10);
      EXPECT_TRUE(pair / 10 == pair % 10 || std::hypot(one.red() - other.red(), one.green() - other.green(),
                                                       one.blue() - other.blue()) > 70)
          << pair;
    }
  }
}

TEST_F(Watching, GoalsVanishWhenReached) {
  EXPECT_GT(pixelsOf(workspace.theme().goal), 100);
  press(Qt::Key_End);
  EXPECT_EQ(pixelsOf(workspace.theme().goal), 0);
}

TEST_F(Watching, AClickOnAnEventSeeksAndSelectsItsAgents) {
  auto* table = find<QTableView>("eventTable");
  QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                    table->visualRect(table->model()->index(1, 2)).center());
  const Event event = eventsIn(run())[1];
  EXPECT_EQ(step(), event.step);
  EXPECT_EQ(workspace.screen.focus().agents, (std::vector{event.agent, event.other}));
  press(Qt::Key_Down);
  EXPECT_EQ(workspace.screen.focus().event, 2);
  press(Qt::Key_N);
  EXPECT_EQ(workspace.screen.focus().event, 3);
  press(QKeySequence("Shift+N"));
  EXPECT_EQ(table->currentIndex().row(), 2);
}

TEST_F(Watching, AClickOnAChartSeeksAndAllChartsFollow) {
  auto* chart = find<ui::Chart>("goalsChart");
  const Tally& tally = workspace.history()->tallies()[9];
  QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {},
                    chart->plot().mapTo(&window, chart->plot().pixelOf(9, tally.goalsLeft)).toPoint());
  EXPECT_EQ(step(), 9);
  EXPECT_EQ(find<ui::Chart>("costChart")->readings(),
            (QStringList{QString::number(tally.distance), QString::number(tally.cost)}));
}

TEST_F(Watching, EveryLayerAndColouringChangesThePicture) {
  workspace.playback.seek(10);
  for (const char* id :
       {"layerRoutes", "layerGoalLines", "layerTrails", "layerWaitFor", "heatTraffic", "heatWaits",
        "heatEvents", "distanceField", "layerLabels", "byIdentity", "byRoute", "dark"}) {
    const QImage before = find("map")->grab().toImage();
    pickFromMenu(id);
    EXPECT_NE(find("map")->grab().toImage(), before) << id;
  }
}

TEST_F(Watching, ASwapIsLabelledEvenInALessonsCorridorAndNoLabelCoversAnArrow) {
  const auto expectLabelBesideArrows = [&](EventKind kind) {
    workspace.playback.pauseAt(eventsIn(run()).at(0).step);
    const QImage with = find("map")->grab().toImage();
    pickFromMenu("layerLabels");
    const QImage without = find("map")->grab().toImage();
    pickFromMenu("layerLabels");
    EXPECT_NE(with, without);
    int covered = 0;
    for (int y = 0; y < with.height(); ++y) {
      for (int x = 0; x < with.width(); ++x)
        if (without.pixel(x, y) == workspace.theme().event[kind].rgb() &&
            with.pixel(x, y) != without.pixel(x, y))
          ++covered;
    }
    EXPECT_EQ(covered, 0);
  };
  restart({planSample("collision.txt"), planSample("hall.map"), planSample("hall.scen")});
  expectLabelBesideArrows(EventKind::Violation);
  pickFromMenu("lesson2");
  settle();
  click("option0");
  settle();
  expectLabelBesideArrows(EventKind::Swap);
}

TEST_F(Watching, ABookmarksFlagLeavesNoPartOfANumberOnTheTimeline) {
  restart({scratch.save("long", drawn({"a" + std::string(149, '.') + "A"}))});
  auto* timeline = find<ui::Timeline>("timeline");
  const int x = qRound(timeline->scale().xOf(100));
  const auto inkRightOfFlag = [&] {
    const QImage strip = timeline->grab({x + 6, 0, 8, timeline->fontMetrics().height() - 5}).toImage();
    QImage blank = strip;
    blank.fill(workspace.theme().window);
    return strip != blank;
  };
  ASSERT_TRUE(inkRightOfFlag());
  workspace.playback.seek(100);
  bookmark("Here");
  workspace.playback.seek(0);
  EXPECT_FALSE(inkRightOfFlag());
}

TEST_F(Watching, EveryControlHasATooltipAndAnAccessibleName) {
  for (const QWidget* widget : window.findChildren<QWidget*>()) {
    const bool isControl = widget->inherits("QAbstractButton") || widget->inherits("QComboBox") ||
                           widget->inherits("QSlider") || widget->inherits("QAbstractSpinBox") ||
                           widget->inherits("QTableView");
    if (!isControl || !widget->isVisible()) continue;
    EXPECT_FALSE(widget->toolTip().isEmpty() || widget->accessibleName().isEmpty())
        << widget->metaObject()->className() << " " << widget->objectName().toStdString();
  }
  EXPECT_EQ(window.size(), QSize(1366, 768));
}

TEST(TimeScale, MapsBothWaysAndClampsAtTheEnds) {
  const ui::TimeScale scale{100, 500, 50};
  EXPECT_EQ(scale.xOf(10), 200);
  EXPECT_EQ(scale.stepAt(204), 10);
  EXPECT_EQ(scale.stepAt(-9e9), 0);
  EXPECT_EQ(scale.stepAt(9e9), 50);
  EXPECT_EQ(ui::tickEvery(scale.pixelsPerStep(), 45), 5);
}

}  // namespace
}  // namespace antstick::test
