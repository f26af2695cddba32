#include <QHeaderView>
#include <QImageReader>
#include <QListWidget>
#include <QTableView>

#include "tests/support/drawn.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/panels/run_row.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

using Part = ui::RunRow::Part;
using testing::Contains;
using testing::ElementsAre;

class Comparing : public Window {
 protected:
  QPoint placeOf(const std::string& label, Part part) const {
    auto* list = find<QListWidget>("runs");
    return ui::RunRow{list->visualItemRect(list->findItems(ui::qt(label), Qt::MatchStartsWith).at(0))}
        .placeOf(part)
        .center();
  }
  void clickRun(const std::string& label, Part part = Part::Body) {
    QTest::mouseClick(find<QListWidget>("runs")->viewport(), Qt::LeftButton, {}, placeOf(label, part));
    settle();
  }
  void clickChange(int row) {
    auto* table = find<QTableView>("changeTable");
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(row, 0)).center());
  }
  std::string changeRow(int row) const {
    const QAbstractItemModel* model = find<QTableView>("changeTable")->model();
    QStringList cells;
    for (int column = 0; column < model->columnCount(); ++column)
      cells.append(model->index(row, column).data().toString());
    return cells.join(", ").toStdString();
  }
  std::string sides() const {
    return (workspace.shelf.a()->label + " | " +
            (workspace.shelf.b() != nullptr ? workspace.shelf.b()->label : ""))
        .toStdString();
  }
  void rewriteSecond(const std::string& content) {
    std::filesystem::rename(scratch.write("new", content), second);
  }

  std::string scenario = scratch.save("yard", drawn({"a..A", "b..B", "c.C."}));
  // Agent 0 is a step quicker in the second plan, and agent 2 three steps slower.
  std::string first =
      scratch.write("first.txt",
                    "map_file=yard.map\nsolver=planner\nsolution=\n0:(0,0),(0,1),(0,2)\n1:(0,0),(1,1),(1,2)"
                    "\n2:(1,0),(2,1),(2,2)\n3:(2,0),(3,1),(2,2)\n4:(3,0),(3,1),(2,2)");
  std::string second =
      scratch.write("second.txt",
                    "Agent 0: (0,0)->(0,1)->(0,2)->(0,3)\nAgent 1: (1,0)->(1,1)->(1,2)->(1,3)\nAgent 2: "
                    "(2,0)->(2,1)->(2,1)->(2,1)->(2,1)->(2,2)");
};

TEST_F(Comparing, AComparisonOrSummaryThatRunsOutOfMemorySaysSo) {
  emit workspace.comparison.failed(std::make_exception_ptr(std::bad_alloc()));
  EXPECT_THAT(notice(), testing::AllOf(HasSubstr("could not be compared"), HasSubstr("memory")));
  emit workspace.insight.failed(std::make_exception_ptr(std::bad_alloc()));
  EXPECT_THAT(notice(), HasSubstr("could not be summed up"));
}

TEST_F(Comparing, EnterInADropDownListDoesNotReachTheListOfRuns) {
  find("runs")->setFocus();
  click("method");
  press(Qt::Key_Home);
  press(Qt::Key_Down);
  press(Qt::Key_Return);
  settle();
  EXPECT_NE(run().options.assignment, Assignment::Given);
}

TEST_F(Comparing, TwoDroppedPlansLeadToTheAgentThatLostMostByMouseAlone) {
  drop({second, first});
  EXPECT_THAT(shelved(), ElementsAre("second.txt", "first.txt"));
  EXPECT_EQ(textOf("titleA"), "A: second.txt");
  ASSERT_TRUE(find("changeTable")->isVisible());
  EXPECT_EQ(changeRow(0), "2, 5, 2, 3 later, 2");
  clickChange(0);
  EXPECT_EQ(step(), 2);
  EXPECT_THAT(textOf("inspector"), HasSubstr("Agent 2, step 2"));
  EXPECT_THAT(textOf("inspector"), HasSubstr("Its paths part at step 2"));
  EXPECT_THAT(textOf("inspector"), HasSubstr("at step 5, after 2 moves and 3 steps on the spot"));

  click("firstDifference");
  EXPECT_EQ(step(), 1);
  EXPECT_THAT(workspace.screen.focus().agents, ElementsAre(0));
  QHeaderView* header = find<QTableView>("changeTable")->horizontalHeader();
  QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(3) + 20, 8});
  EXPECT_EQ(changeRow(0), "0, 3, 4, 1 earlier, 1");
  click("swap");
  EXPECT_EQ(sides(), "first.txt | second.txt");
  EXPECT_EQ(step(), 1);
  EXPECT_EQ(changeRow(0), "2, 2, 5, 3 earlier, 2");
}

TEST_F(Comparing, ARunIsComparedWithItselfBeforeAWall) {
  drop({scratch.save("field", drawn({"a...A", ".....", "b...B"}))});
  click("edit");
  drag(find("sketch"), pixelOf({2, 2}), pixelOf({2, 2}));
  settle();
  click("edit");
  EXPECT_THAT(shelved(), ElementsAre("sum · field", "sum · field-edited"));
  clickRun("sum · field", Part::Side);
  EXPECT_THAT(changeRow(0), testing::StartsWith("1, 6, 4, 2 later"));
  EXPECT_EQ(textOf("remark"), "The maps differ in 1 cell.");
  clickChange(0);
  EXPECT_NE(run().plan.at(1, step()), workspace.rival()->cellOf(1, step()));
  EXPECT_EQ(run().plan.at(1, step() - 1), workspace.rival()->cellOf(1, step() - 1));
  click("overlaid");
  EXPECT_GT(pixelsOf(workspace.theme().onlyIn(true)), 1000);
}

TEST_F(Comparing, GhostsAndTheChangeInWaitingShowOnOneMap) {
  drop({first, second});
  click("overlaid");
  EXPECT_FALSE(find("rivalMap")->isVisible());
  const auto isPinkAt = [&](Cell cell) {
    const QColor colour = find("map")->grab().toImage().pixelColor(
        pixelOf(cell) + QPoint(0, qRound(workspace.viewpoint.camera().scale * 0.39)));
    return colour.red() > colour.green() + 60;
  };
  press(Qt::Key_Right);
  workspace.playback.advance(1);
  EXPECT_TRUE(isPinkAt({1, 0}) && !isPinkAt({1, 1}));
  click("waitChange");
  EXPECT_EQ(find("map")->grab().toImage().pixelColor(
                pixelOf({1, 2}) + QPoint(1, 1) * qRound(workspace.viewpoint.camera().scale * 0.45)),
            workspace.theme().rival);
  click("compare");
  EXPECT_EQ(workspace.appearance.look().overlay, ui::Overlay::None);
}

TEST_F(Comparing, PlansWaitTogetherForAMapThatIsOfferedFromFurtherOff) {
  drop({scratch.write("far/off/plans/a.txt", contentOf(first)),
        scratch.write("far/off/plans/b.txt", contentOf(second))});
  EXPECT_EQ(textOf("remedy"), "Choose the map…");
  scratch.write("far/off/bench/maps/yard.map", contentOf(scratch.path("yard.map")));
  drop({scratch.path("far/off/plans/a.txt"), scratch.path("far/off/plans/b.txt")});
  click("remedy");
  settle();
  EXPECT_EQ(sides(), "a.txt | b.txt");
  drop({scenario});
  EXPECT_THAT(shelved(), ElementsAre("a.txt", "b.txt"));
  EXPECT_EQ(workspace.shelf.b()->digest->verdict, "valid");
}

TEST_F(Comparing, PlansStillWaitForTheirMapAfterAnExampleHasOpened) {
  drop({scratch.write("far/off/a.txt", contentOf(first))});
  pickFromMenu("example-maze");
  settle();
  drop({scratch.path("yard.map")});
  EXPECT_EQ(sides(), "a.txt | ");
}

TEST_F(Comparing, TheKeysForPlaybackOutlastAClickInTheListOrOnAChange) {
  drop({first, second});
  clickChange(0);
  find("changeTable")->setFocus();
  click("compare");
  press(Qt::Key_Space);
  EXPECT_TRUE(workspace.playback.isPlaying());
  find("runs")->setFocus();
  press(Qt::Key_Space);
  EXPECT_FALSE(workspace.playback.isPlaying());
}

TEST_F(Comparing, SwitchingToToursEndsAComparisonOfAssignments) {
  click("compare");
  settle();
  choose("mode", "Tours");
  settle();
  EXPECT_EQ(workspace.rival(), nullptr);
}

TEST_F(Comparing, ABadFileAmongSeveralIsNamedAndTheRestOpen) {
  drop({first, scratch.write("cut.txt", "Agent 0: (0,0)->(0,"), second});
  EXPECT_EQ(sides(), "first.txt | second.txt");
  EXPECT_THAT(notice(), HasSubstr("cut.txt, line 1"));
}

TEST_F(Comparing, AChangedFilesPreviousVersionIsOneClickAway) {
  drop({second, scratch.path("yard.map")});
  for (const int makespan : {1, 2}) {
    rewriteSecond(makespan == 1 ? "Agent 0: (0,0)->(0,1)" : "Agent 0: (0,0)->(0,1)->(0,2)");
    ASSERT_TRUE(QTest::qWaitFor([&] { return run().metrics.makespan == makespan; }, 30'000));
  }
  EXPECT_THAT(shelved(), ElementsAre(testing::StartsWith("second.txt as of"), "second.txt"));
  click("remedy");
  ASSERT_NE(workspace.rival(), nullptr);
  EXPECT_EQ(workspace.rival()->run().metrics.makespan, 1);
  EXPECT_THAT(session().runs.front().name, HasSubstr("second.txt as of"));
}

TEST_F(Comparing, TheFileOfBIsWatchedToo) {
  drop({first, second});
  rewriteSecond("Agent 0: (0,0)->(0,1)");
  ASSERT_TRUE(QTest::qWaitFor([&] { return workspace.rival()->agentCount() == 1; }, 30'000));
  EXPECT_EQ(sides(), "first.txt | second.txt");
}

TEST_F(Comparing, RunsAreRenamedPinnedAndRemovedInTheList) {
  clickRun("given", Part::Pin);
  choose("method", "(sum)");
  settle();
  answerNextDialog("<b>best</b>");
  QTest::mouseDClick(find<QListWidget>("runs")->viewport(), Qt::LeftButton, {}, placeOf("sum", Part::Body));
  EXPECT_THAT(shelved(), ElementsAre("given · demo", "<b>best</b>"));
  clickRun("<b>", Part::Remove);
  answerQuestion("Keep");
  find("runs")->setFocus();
  press(Qt::Key_Up);
  press(QKeySequence("Shift+Return"));
  EXPECT_EQ(sides(), "<b>best</b> | given · demo");
  clickRun("<b>", Part::Remove);
  answerQuestion("Remove");
  EXPECT_EQ(sides(), "given · demo | ");
  clickRun("given", Part::Remove);
  EXPECT_THAT(shelved(), ElementsAre("given · demo"));
}

TEST_F(Comparing, ARemovedRunIsPutBackWithItsNotes) {
  drop({first});
  bookmark("here");
  drop({second});
  const std::vector<std::string> before = shelved();
  clickRun("first", Part::Remove);
  answerQuestion("Remove");
  EXPECT_THAT(shelved(), testing::Not(testing::Contains("first.txt")));
  EXPECT_EQ(notice(), "first.txt is removed.");
  click("remedy");
  settle();
  EXPECT_THAT(shelved(), testing::UnorderedElementsAreArray(before));
  EXPECT_EQ(sides(), "first.txt | ");
  EXPECT_EQ(workspace.notebook.notes().bookmarks.at(0).note, "here");
}

TEST_F(Comparing, TheLastRunGivesWayToTheDemo) {
  drop({first});
  ASSERT_THAT(shelved(), ElementsAre("first.txt"));
  clickRun("first", Part::Remove);
  settle();
  EXPECT_THAT(shelved(), ElementsAre("given · demo"));
  click("remedy");
  settle();
  EXPECT_THAT(shelved(), ElementsAre("first.txt"));
}

TEST_F(Comparing, TheLastExampleGivesWayToTheDemo) {
  pickFromMenu("example-town");
  settle();
  clickRun("given · town", Part::Remove);
  settle();
  EXPECT_THAT(shelved(), ElementsAre("given · demo"));
}

TEST_F(Comparing, TheLastRunGoesEvenIfItEqualsTheDemo) {
  std::ostringstream saved;
  writeSession(saved, {.runs = {{std::make_shared<antstick::Run>(run()), {}, "mine"}}});
  restart({scratch.write("mine.antstick", saved.str())});
  ASSERT_THAT(shelved(), ElementsAre("mine"));
  clickRun("mine", Part::Remove);
  settle();
  EXPECT_THAT(shelved(), ElementsAre("given · demo"));
}

TEST_F(Comparing, ARunThatIsPutBackReplacesNoLaterTry) {
  clickRun("given", Part::Pin);
  choose("method", "(sum)");
  settle();
  clickRun("given", Part::Remove);
  click("remedy");
  settle();
  EXPECT_THAT(shelved(), ElementsAre("given · demo", "sum · demo"));
  clickRun("sum", Part::Side);
  for (const char* label : {"sum", "given"}) {
    clickRun(label, Part::Remove);
    click("remedy");
    settle();
    EXPECT_EQ(sides(), "given · demo | sum · demo") << label;
  }
}

TEST_F(Comparing, ARemovedExampleCanBePutBackToo) {
  drop({first});
  workspace.opener.open(ui::examples().front());
  settle();
  clickRun("given", Part::Remove);
  EXPECT_EQ(notice(), "given · demo is removed.");
  click("remedy");
  settle();
  EXPECT_EQ(sides(), "given · demo | ");
}

TEST_F(Comparing, ARunThatLeftMemoryIsMadeAgainToBeShownOrSaved) {
  workspace.shelf.setBudget(0);
  clickRun("given", Part::Pin);
  clickRun("given", Part::Pin);
  const Plan demo = run().plan;
  drop({first});
  ASSERT_EQ(workspace.shelf.entries().front().history, nullptr);
  answerNextDialog(scratch.path("both.antstick"));
  pickFromMenu("saveAs");
  settle();
  EXPECT_EQ(parseSession(readText(scratch.path("both.antstick"))).runs.at(0).run->plan, demo);
  clickRun("given");
  EXPECT_EQ(run().plan, demo);

  scratch.write("first.txt", "0:(0,0)\n1:(1,0)");
  press(QKeySequence::Save);
  settle();
  EXPECT_THAT(notice(), HasSubstr("Nothing was saved: first.txt has left memory"));
  clickRun("first.txt");
  EXPECT_THAT(notice(), HasSubstr("its file has changed since"));
}

TEST_F(Comparing, ASessionBringsBackTheWholeShelf) {
  clickRun("given", Part::Pin);
  drop({first, second});
  click("swap");
  click("overlaid");
  answerNextDialog("here");
  press(Qt::Key_B);
  answerNextDialog(scratch.path("all.antstick"));
  press(QKeySequence::Save);
  settle();
  EXPECT_FALSE(workspace.hasUnsavedWork());
  restart({scratch.path("all.antstick")});
  EXPECT_THAT(shelved(), ElementsAre("given · demo", "first.txt", "second.txt"));
  EXPECT_EQ(sides(), "second.txt | first.txt");
  EXPECT_TRUE(workspace.shelf.entries().front().pinned && workspace.ghosts() != nullptr);
  EXPECT_EQ(workspace.notebook.notes().bookmarks.at(0).note, "here");
  drop({scratch.path("all.antstick")});
  EXPECT_EQ(shelved().size(), 3U);
}

TEST_F(Comparing, ExportsAndLegendsNameBothRuns) {
  drop({first, second});
  exportNextAs(scratch.path("both.svg"));
  pickFromMenu("exportMap");
  settle();
  EXPECT_THAT(contentOf(scratch.path("both.svg")),
              testing::AllOf(HasSubstr("A: first.txt"), HasSubstr("B: second.txt")));
  EXPECT_THAT(find<ui::Chart>("activityChart")->legendTexts(), Contains("moving 2 | 3"));
  EXPECT_EQ(
      runProgram({"antstick", first, second, "--size", "900x400", "--export", scratch.path("both.gif")}).code,
      0);
  EXPECT_EQ(QImageReader(ui::qt(scratch.path("both.gif"))).size(), QSize(900, 400));
}

TEST_F(Comparing, WhatDescribesTheEarlierRunIsDimmedUntilTheNewOneComes) {
  const auto isDimmed = [&](const char* id) { return !find(id)->findChild<QWidget*>("veil")->isHidden(); };
  workspace.producer.change({.mode = Mode::Cmapf, .agents = 2}, {.timeLimit = 1e5});
  EXPECT_TRUE(QTest::qWaitFor([&] {
    return isDimmed("figures") && isDimmed("events") && isDimmed("timeline") && isDimmed("pages");
  }));
  EXPECT_THAT(textOf("verdict"), testing::StartsWith("Earlier run"));
  clickRun("given");
  EXPECT_FALSE(isDimmed("figures") || workspace.producer.worker().isBusy());
}

TEST_F(Comparing, EveryReleasedSessionOpensInTheWindow) {
  SKIP_WITHOUT_DATA();
  std::vector<std::string> sessions;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(dataFile("released"))) {
    if (entry.path().extension() == ".antstick") sessions.push_back(entry.path());
  }
  drop(sessions);
  EXPECT_FALSE(workspace.notices.notice().isError()) << notice();
  EXPECT_GE(shelved().size(), sessions.size());
}

TEST_F(Comparing, WideMapsLieOneAboveTheOtherAndTallOnesSideBySide) {
  for (const bool wide : {true, false}) {
    restart({scratch.save(wide ? "wide" : "tall", generated(wide ? 60 : 12, wide ? 12 : 60, 6))});
    click("compare");
    settle();
    const QRect a = find("map")->geometry();
    const QRect b = find("rivalMap")->geometry();
    EXPECT_EQ(b.top() > a.bottom(), wide);
    EXPECT_EQ(b.left() > a.right(), !wide);
    EXPECT_LE(std::abs(a.width() - b.width()) + std::abs(a.height() - b.height()), 1);
  }
}

}  // namespace
}  // namespace antstick::test
