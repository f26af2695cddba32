#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/study/sweep_window.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

using Benchmarking = Window;

TEST_F(Benchmarking, AFolderBecomesTheFiguresAndAPointOpensItsInstance) {
  for (int seed = 1; seed <= 3; ++seed)
    scratch.save("s-" + std::to_string(seed), generated(20, 20, 20 * seed, seed));
  press(QKeySequence("Ctrl+B"));
  auto* sweep = static_cast<ui::SweepWindow*>(find("sweep"));
  const auto finish = [&] { ASSERT_TRUE(QTest::qWaitFor([&] { return !sweep->isBusy(); }, 60'000)); };
  click("sweepPaper");
  answerNextDialog(scratch.path());
  click("sweepFolder");
  finish();
  answerNextDialog(scratch.path("rows"));
  click("sweepSave");
  finish();
  answerNextDialog(scratch.path("rows.csv"));
  click("sweepOpen");
  finish();
  EXPECT_THAT(textOf("sweepStatus"), HasSubstr("9 rows"));
  for (int figure = 7; figure <= 14; ++figure)
    EXPECT_FALSE(find<ui::Chart>(QString("figure%1").arg(figure))->data().series.empty()) << figure;

  QTest::qWait(20);
  const auto* chart = find<ui::Chart>("figure8");
  const ui::Series given = *std::ranges::find(chart->data().series, "given", &ui::Series::name);
  QTest::mouseClick(sweep->windowHandle(), Qt::LeftButton, {},
                    chart->plot().mapTo(sweep, chart->plot().pixelOf(given.x[1], given.y[1])).toPoint());
  settle();
  EXPECT_EQ(run().instance.scenarioName, "s-2.scen");
  EXPECT_EQ(run().options.assignment, Assignment::Given);
  EXPECT_EQ(run().metrics.distance, given.y[1]);
}

TEST_F(Benchmarking, ASweepDroppedOnTheMainWindowLeadsToItsCharts) {
  drop({scratch.write("rows.csv", "scenario,status,agents,distance\nx,solved,1,2\n")});
  click("remedy");
  auto* sweep = static_cast<ui::SweepWindow*>(find("sweep"));
  ASSERT_TRUE(QTest::qWaitFor([&] { return !sweep->isBusy(); }, 60'000));
  EXPECT_THAT(textOf("sweepStatus"), HasSubstr("1 row"));
}

TEST_F(Benchmarking, TheOptimalPlannerIsMarkedAndRefusesWeights) {
  choose("method", "(optimal)");
  settle();
  EXPECT_THAT(textOf("makespanLabel"), HasSubstr("proven optimal"));
  EXPECT_EQ(textOf("makespan"), textOf("makespan_lower_bound"));
  pickFromMenu("example-marsh");
  settle();
  EXPECT_GT(pixelsOf(workspace.theme().heavy), 100);
  const auto* box = find<QComboBox>("method");
  const QModelIndex optimal = box->model()->index(box->findText("(optimal)", Qt::MatchContains), 0);
  EXPECT_FALSE(optimal.flags().testFlag(Qt::ItemIsEnabled));
  EXPECT_THAT(optimal.data(Qt::ToolTipRole).toString().toStdString(), HasSubstr("would ignore this map"));
  choose("mode", "Own goals");
  settle();
  EXPECT_THAT(notice(), HasSubstr("would ignore this map's weights"));
}

}  // namespace
}  // namespace antstick::test
