#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

using Opening = Window;

TEST_F(Opening, TheDialogOpensAScenarioWhichFindsItsMap) {
  answerNextDialog(scratch.save("hall", drawn({"a...A"})));
  press(QKeySequence::Open);
  settle();
  EXPECT_EQ(run().instance.mapName, "hall.map");
  EXPECT_EQ(textOf("makespan"), "4");
  click("moreFigures");
  EXPECT_THAT(textOf("remark"), HasSubstr("No swaps"));
}

TEST_F(Opening, ADroppedMapOffersItsScenarios) {
  scratch.save("hall", drawn({"a...A"}));
  scratch.write("hall2.scen", "version 1\n0 hall.map 5 1 0 0 2 0 2\n");
  drop({scratch.path("hall.map")});
  EXPECT_EQ(run().metrics.makespan, 4);
  choose("scenario", "hall2");
  settle();
  EXPECT_EQ(run().metrics.makespan, 2);
}

TEST_F(Opening, FilesComeInAnyOrderAndUnderAnyName) {
  const std::string scenario = scratch.write("a/agents.txt", "version 1\n0 lost.map 3 1 0 0 2 0 2\n");
  const std::string map = scratch.write("b/c/grid.txt", "height 1\nwidth 3\nmap\n...\n");
  drop({scenario});
  EXPECT_THAT(notice(), HasSubstr("its map 'lost.map' is not beside it"));
  drop({map});
  EXPECT_EQ(run().metrics.makespan, 2);
  EXPECT_EQ(notice(), "");

  drop({map});
  EXPECT_THAT(notice(), HasSubstr("no scenario was found"));
  drop({scenario});
  EXPECT_EQ(run().instance.agentCount(), 1);
}

TEST_F(Opening, AFaultIsNamedAndTheRunStays) {
  const ui::SharedHistory before = workspace.sharedHistory();
  scratch.save("split", drawn({"a#A"}));
  for (const auto& [path, message] :
       {std::pair{scratch.path("gone.map"), "gone.map: cannot be opened"},
        {scratch.write("<b>bad.map", "height 1\nwidth 2\nmap\n.?"), "<b>bad.map, line 4: unknown character"},
        {scratch.write("wall.scen", "version 1\n0 split.map 3 1 1 0 0 0 1"),
         "wall.scen, line 2: the start (1, 0) is on a wall"},
        {scratch.path("split.scen"), "holds 1 agent and 0 goals"}}) {
    drop({path});
    EXPECT_THAT(notice(), HasSubstr(message));
    EXPECT_EQ(workspace.sharedHistory(), before);
  }
  EXPECT_EQ(find<QLabel>("notice")->textFormat(), Qt::PlainText);
  EXPECT_THAT(textOf("remark"), HasSubstr("This is the earlier run: given · demo"));
}

TEST_F(Opening, TheBannerOffersTheUsableRows) {
  scratch.save("hall", drawn({"a..A"}));
  drop({scratch.write("twice.scen", "version 1\n0 hall.map 4 1 0 0 3 0 3\n0 hall.map 4 1 0 0 2 0 2\n")});
  click("remedy");
  settle();
  EXPECT_EQ(run().instance.scenarioName, "twice.scen");
  EXPECT_EQ(run().instance.agentCount(), 1);
}

TEST_F(Opening, EveryExampleSolves) {
  for (const ui::Example& example : ui::examples()) {
    pickFromMenu(example.id());
    settle();
    EXPECT_EQ(ui::qt(run().instance.scenarioName), example.paths().at(1).section('/', -1));
    EXPECT_EQ(notice(), "");
  }
}

TEST_F(Opening, AChangedOptionSolvesAgainAndTheNewestWins) {
  find("agentsSlider")->setFocus();
  for (int i = 0; i < 5; ++i) press(Qt::Key_Left);
  choose("method", "(sum)");
  choose("moves", "8-connected");
  settle();
  EXPECT_EQ(run().instance.agentCount(), 7);
  EXPECT_EQ(run().options.assignment, Assignment::Sum);
  EXPECT_EQ(run().instance.connectivity, Connectivity::Eight);
}

TEST_F(Opening, ThemeAndRecentFilesAreRemembered) {
  drop({scratch.save("a&b", drawn({"a.A"}))});
  press(QKeySequence("Ctrl+D"));
  window.close();
  ui::Workspace later;
  const ui::MainWindow reopened(later, settings);
  EXPECT_EQ(later.theme().shade, ui::Shade::Dark);
  EXPECT_EQ(reopened.findChild<QAction*>("recentFile")->text(), "a&&b.scen");
}

TEST_F(Opening, AnEmptyCheckBoxStandsOutInBothThemes) {
  for (int turn = 0; turn < 2; ++turn) {
    press(QKeySequence("Ctrl+D"));
    const QImage picture = QCheckBox().grab().toImage();
    int contrast = 0;
    for (int x = 0; x < picture.width(); ++x) {
      contrast = std::max(contrast, std::abs(qGray(picture.pixel(x, picture.height() / 2)) -
                                             qGray(workspace.theme().window.rgb())));
    }
    EXPECT_GT(contrast, 80);
  }
}

/// Begins a solve that takes many seconds, and returns once it is under way.
class LongSolve : public Window {
 protected:
  LongSolve() {
    bool begun = false;
    const auto watching =
        QObject::connect(&workspace.producer.worker(), &ui::Worker::progressed,
                         [&](const QString& task) { begun = begun || task == ui::taskOf(Phase::Distances); });
    workspace.opener.open({ui::qt(scratch.save("big", generated(600, 600, 6000)))}, {},
                          {.assignment = Assignment::Hungarian});
    EXPECT_TRUE(QTest::qWaitFor([&] { return begun; }, 60'000));
    QObject::disconnect(watching);
  }
};

TEST_F(LongSolve, EscapeStopsItAndTheRunStays) {
  EXPECT_TRUE(find("progress")->isVisible());
  press(Qt::Key_Escape);
  EXPECT_FALSE(find("progress")->isVisible());
  EXPECT_THAT(notice(), HasSubstr("Stopped"));
  EXPECT_EQ(run().instance.scenarioName, "demo.scen");
  pickFromMenu("example-corridor");
  settle();
  EXPECT_EQ(run().instance.scenarioName, "corridor.scen");
}

TEST_F(LongSolve, ClosingTheWindowEndsIt) {
  press(QKeySequence("Ctrl+Q"));
  EXPECT_FALSE(window.isVisible());
  EXPECT_FALSE(workspace.producer.worker().isBusy());
  EXPECT_EQ(run().instance.scenarioName, "demo.scen");
}

}  // namespace
}  // namespace antstick::test
