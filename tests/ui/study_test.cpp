#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/state/removal.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

class Studying : public Window {
 protected:
  const ui::ChartData& means(const QString& id = "meansChart") const { return find<ui::Chart>(id)->data(); }
  const std::vector<SweepRow>& rows() const { return workspace.studying.rows(); }
  /// The window opens once the click is done with.
  void awaitStudy() {
    QApplication::processEvents();
    settle();
  }
  void clickPoint(const QString& id, const ui::Series& series, qsizetype index) {
    QTest::qWait(20);
    const ui::Plot& plot = find<ui::Chart>(id)->plot();
    QTest::mouseClick(find("study")->windowHandle(), Qt::LeftButton, {},
                      plot.mapTo(find("study"), plot.pixelOf(series.x[index], series.y[index])).toPoint());
    settle();
  }
  void pickFromChart(const QString& id, int entry) {
    QContextMenuEvent event(QContextMenuEvent::Mouse, {30, 30}, {30, 30});
    QApplication::sendEvent(find(id)->childAt(find(id)->rect().center()), &event);
    clickEntry(find<QMenu>("chartMenu"), find<QMenu>("chartMenu")->actions().at(entry));
    settle();
  }
  void openFleet(const Instance& hall = drawn({"a.b.....A", ".#######.", "c.d.....B", ".#######.",
                                               "C.......D"})) {
    drop({scratch.save("hall", hall)});
    settle();
    choose("mode", "Tasks");
    find<QSpinBox>("steps")->setValue(80);
    settle();
  }
};

TEST_F(Studying, AFolderBecomesTheFiguresAndAPointOpensItsInstance) {
  for (int seed = 1; seed <= 3; ++seed)
    scratch.save("s-" + std::to_string(seed), generated(20, 20, 20 * seed, seed));
  press(QKeySequence("Ctrl+B"));
  click("studyPaper");
  answerNextDialog(scratch.path());
  click("studyStart");
  settle();
  answerNextDialog(scratch.path("rows"));
  click("studySave");
  settle();
  answerNextDialog(scratch.path("rows.csv"));
  click("studyOpen");
  settle();
  EXPECT_THAT(textOf("studyStatus"), HasSubstr("9 rows"));
  for (int figure = 7; figure <= 14; ++figure)
    EXPECT_FALSE(means(QString("figure%1").arg(figure)).series.empty()) << figure;

  const ui::Series given = *std::ranges::find(means("figure8").series, "given", &ui::Series::name);
  clickPoint("figure8", given, 1);
  EXPECT_EQ(run().instance.scenarioName, "s-2.scen");
  EXPECT_EQ(run().options.assignment, Assignment::Given);
  EXPECT_EQ(run().metrics.distance, given.y[1]);
}

TEST_F(Studying, AnOldSweepOpensWithAPanelForEachMap) {
  drop({scratch.write("rows.csv",
                      "scenario,status,agents,makespan,map_file\nx,solved,1,2,a.map\ny,solved,1,4,a.map\nz,"
                      "solved,1,9,b.map\n")});
  settle();
  click("remedy");
  settle();
  EXPECT_THAT(textOf("studyStatus"), HasSubstr("3 rows"));
  EXPECT_EQ(means().series.back().y, QList<double>{3});
  EXPECT_EQ(means().series.back().count, 2);
  EXPECT_EQ(means("meansChart2").title, "b");
}

TEST_F(Studying, TwoDrawnLayoutsAreToldApartAndTheChartIsExported) {
  openFleet();
  click("edit");
  drag(find("sketch"), pixelOf({4, 2}), pixelOf({5, 2}));
  settle();
  click("edit");
  click("compare");
  settle();
  clickLink("Is this real?");
  awaitStudy();
  EXPECT_THAT(textOf("studyFindings"),
              testing::ContainsRegex("hall-edited” is worse .*% fewer tasks .*, 20 seeds"));

  answerNextDialog("=Two halls");
  pickFromChart("meansChart", 2);
  EXPECT_EQ(means().title, "=Two halls");
  exportNextAs(scratch.path("chart.svg"), [](QWidget* dialog) {
    QTest::keyClick(dialog->findChild<QWidget*>("exportSize"), Qt::Key_Down);
  });
  pickFromChart("meansChart", 0);
  EXPECT_THAT(contentOf(scratch.path("chart.svg")),
              testing::AllOf(HasSubstr("=Two halls"), HasSubstr("(n = 20)"), HasSubstr("seeds"),
                             HasSubstr("viewBox=\"0 0 321 ")));
  answerNextDialog(scratch.path("chart.csv"));
  pickFromChart("meansChart", 1);
  EXPECT_THAT(contentOf(scratch.path("chart.csv")),
              testing::StartsWith("series,x,tasks finished,low,high,count,point\n"));

  // Saved rows open their runs when the study's own folder has gone.
  answerNextDialog(scratch.path("rows.csv"));
  click("studySave");
  settle();
  restart();
  press(QKeySequence("Ctrl+B"));
  answerNextDialog(scratch.path("rows.csv"));
  click("studyOpen");
  settle();
  const ui::Series edited = means().series.at(1);
  clickPoint("meansChart", edited, 0);
  EXPECT_EQ(run().tasksFinished(), edited.y[0]);
  EXPECT_FALSE(run().instance.grid->isFree({4, 2}));
}

TEST_F(Studying, OneClickChartsAFleetOverItsSize) {
  openFleet(drawn({"a.b.#A..B", "....#....", "c........", "..d.#C..D"}));
  clickLink("How many agents");
  awaitStudy();
  EXPECT_THAT(textOf("studyFindings"), HasSubstr("agents gain at most 3%"));
  EXPECT_EQ(means().series.back().name, "enough");
  EXPECT_EQ(means().series.at(1).x, (QList<double>{1, 2, 3, 4, 6, 8, 12, 16}));
}

TEST_F(Studying, MethodsThatDrawNothingMeetRandomPlacements) {
  click("compare");
  settle();
  clickLink("Is this real?");
  awaitStudy();
  EXPECT_THAT(textOf("studyFindings"),
              testing::ContainsRegex("given · demo” is worse .*% more steps .*20 random placements"));
}

TEST_F(Studying, DelaysBefallBothPlansAndATrialOpensAsAFork) {
  drop({scratch.save("crowd", generated(20, 20, 30))});
  settle();
  click("compare");
  settle();
  press(QKeySequence("Ctrl+T"));
  awaitStudy();
  const auto* costs = find<QTreeWidget>("costlyAgents");
  for (const ui::Entry* side : {workspace.shelf.a(), workspace.shelf.b()})
    EXPECT_EQ(costs->findItems(side->label, Qt::MatchExactly).size(), 5);
  EXPECT_THAT(textOf("studyFindings"), HasSubstr("For “given · crowd”, under delays"));
  EXPECT_EQ(means().series.back().colour.rgb(), workspace.theme().identity(0).rgb()) << "A is blue here too";
  const ui::Series trials = means().series.at(0);
  const auto worst = std::ranges::max_element(trials.y) - trials.y.begin();
  clickPoint("meansChart", trials, worst);
  ASSERT_TRUE(run().fork);
  EXPECT_EQ(run().metrics.makespan, trials.y[worst]);
  EXPECT_EQ(workspace.rival()->run().options.assignment, Assignment::Given);
}

TEST_F(Studying, AFleetFinishesFewerTasksUnderDelays) {
  openFleet();
  press(QKeySequence("Ctrl+T"));
  awaitStudy();
  EXPECT_THAT(textOf("studyFindings"), HasSubstr("under delays, the mean tasks finished goes from"));
  const ui::Series mean = means().series.back();
  EXPECT_LT(mean.y.back(), mean.y.front());
  const ui::Series trials = means().series.at(0);
  const auto worst = std::ranges::min_element(trials.y) - trials.y.begin();
  clickPoint("meansChart", trials, worst);
  ASSERT_TRUE(run().fork);
  EXPECT_EQ(run().tasksFinished(), trials.y[worst]);
}

TEST_F(Studying, ARivalThatCannotBeDelayedLeavesTheCostsOfTheOtherPlan) {
  drop({planSample("hall.map"), planSample("result.txt"), planSample("collision.txt")});
  ASSERT_TRUE(workspace.rival());
  press(QKeySequence("Ctrl+T"));
  awaitStudy();
  EXPECT_GT(find<QTreeWidget>("costlyAgents")->topLevelItemCount(), 0);
}

TEST_F(Studying, ATrialOfAnotherSolversPlanOpensAfterThatPlanHasGone) {
  drop({planSample("hall.map"), planSample("result.txt")});
  const ui::EntryId plan = workspace.shelf.a()->id;
  press(QKeySequence("Ctrl+T"));
  awaitStudy();
  drop({scratch.save("other", drawn({"a.A"}))});
  removeRun(workspace, plan);
  clickPoint("meansChart", means().series.at(0), 0);
  EXPECT_TRUE(run().fork);
}

TEST_F(Studying, AStudyThatIsStoppedOrKilledResumesWithEachRowOnce) {
  const QString folder = ui::qt(scratch.path("study"));
  workspace.studying.keepIn(folder);
  const auto stopAfter = [&](std::size_t count) {
    return QObject::connect(&workspace.studying, &ui::Studying::changed, &window, [this, count] {
      if (rows().size() == count) workspace.studying.stop();
    });
  };
  stopAfter(7);
  press(QKeySequence("Ctrl+T"));
  awaitStudy();
  EXPECT_THAT(textOf("studyStatus"), HasSubstr("Stopped with 113 runs to go"));
  // A kill leaves half a row.
  restart();
  const std::string kept = contentOf(scratch.path("study/rows.csv"));
  scratch.write("study/rows.csv", kept.substr(0, kept.find("seed=2 ")));
  workspace.studying.keepIn(folder);
  press(QKeySequence("Ctrl+B"));
  settle();
  EXPECT_EQ(rows().size(), 6U);
  click("studyResume");
  settle();
  std::set<std::string> options;
  for (const SweepRow& row : rows()) options.insert(row.at("options"));
  EXPECT_EQ(rows().size(), 120U);
  EXPECT_EQ(options.size(), 120U);
}

TEST_F(Studying, ALongStudyOfAnEarlierWindowIsNotDiscardedUnasked) {
  const std::string rows = "scenario,status,seconds\nx,solved,600\n";
  scratch.write("study/rows.csv", rows);
  workspace.studying.keepIn(ui::qt(scratch.path("study")));
  onNextDialog([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); });
  press(QKeySequence("Ctrl+T"));
  awaitStudy();
  EXPECT_EQ(contentOf(scratch.path("study/rows.csv")), rows);
}

TEST_F(Studying, AnEditedMapKeepsItsScenariosAndItsCountOfAgents) {
  scratch.write("pool-2.scen",
                "version 1\n0 pool.map 5 3 0 1 4 1 4\n0 pool.map 5 3 2 1 2 0 1\n0 pool.map 5 3 1 1 3 1 1\n");
  drop({scratch.save("pool", drawn({"a...A", "c...C", "b...B"}))});
  settle();
  find<QSpinBox>("agents")->setValue(2);
  settle();
  click("edit");
  drag(find("sketch"), pixelOf({2, 1}), pixelOf({2, 1}));
  settle();
  click("edit");
  choose("scenario", "2");
  settle();
  ASSERT_EQ(run().instance.agentCount(), 2);
  EXPECT_EQ(run().instance.starts[0], Cell(0, 1));
  EXPECT_FALSE(run().instance.grid->isFree({2, 1}));
  find<QSpinBox>("agents")->setValue(3);
  settle();
  EXPECT_EQ(run().instance.goals.at(2), Cell(3, 1));
}

TEST_F(Studying, TheOptimalPlannerIsMarkedAndRefusesWeights) {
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
