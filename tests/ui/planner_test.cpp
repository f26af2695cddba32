#include <fstream>

#include <QDockWidget>
#include <QLabel>

#include "solver/experiment/outside/command_line.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/planner/distance_table.hpp"
#include "ui/planner/trace_tree.hpp"

namespace antstick::test {
namespace {

class PlannerView : public Window {
 protected:
  static std::string example(const std::string& ending) { return sourceFile("docs/example/cbs." + ending); }
  const Trace& trace() const { return workspace.tracing.trace(); }
  const TracePicture& picture() const { return workspace.tracing.picture(); }
  void open(const std::vector<std::string>& files) {
    drop(files);
    settle();
  }
  void solveBy(const std::string& command) {
    workspace.opener.open({ui::qt(example("scen"))}, {.mode = Mode::Mapf}, {}, {}, {}, UserSolver{command});
  }
};

TEST_F(PlannerView, TheExamplesFaultyNodeIsOneClickFromTheDrop) {
  open({example("jsonl")});
  ASSERT_TRUE(find("traceTree")->isVisible());
  EXPECT_THAT(textOf("tracePage"), HasSubstr("On agents 0 and 2: 14 times"));
  clickLink("first in node 4");
  EXPECT_THAT(textOf("frameSentence"), HasSubstr("Node 4 says that agent 2 must not be on (4, 2) at step 5"));
  EXPECT_THAT(textOf("tracePage"), HasSubstr("Agent 2 rests on (4, 2) at step 5"));
  EXPECT_EQ(picture().constraints.size(), 2U);
  EXPECT_TRUE(QTest::qWaitFor([&] { return workspace.tracing.time() == 5; }));
  EXPECT_GT(pixelsOf(workspace.theme().danger, "traceMap"), 20);

  auto* tree = static_cast<ui::TraceTree*>(find("traceTree"));
  QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, {60, tree->rowHeight() * 3 / 2});
  EXPECT_EQ(trace().nameOf(picture().frame), "1");
  EXPECT_EQ(picture().formerPaths.size(), 1U);
  press(Qt::Key_Right);
  EXPECT_THAT(textOf("frameSentence"), HasSubstr("The search is at (0, 2)"));
  press(Qt::Key_Escape);
  EXPECT_TRUE(find("map")->isVisible());
  EXPECT_EQ(run().instance.mapName, "demo.map");
  EXPECT_EQ(workspace.viewpoint.camera().viewport, find("map")->size());
}

TEST_F(PlannerView, ALongTraceOpensBesideAPlanThatIsReadSooner) {
  std::string lines;
  for (int id = 0; id < 100'000; ++id) lines += R"({"id": )" + std::to_string(id) + "}\n";
  open({planSample("policy.csv"), planSample("hall.map"), scratch.write("long.jsonl", lines)});
  ASSERT_TRUE(workspace.tracing.isOpen());
  EXPECT_EQ(trace().frameCount(), 100'000);
  press(Qt::Key_Escape);
  EXPECT_EQ(run().instance.mapName, "hall.map");
}

TEST_F(PlannerView, ItLiesBeforeStepZeroAndTakesNoRoomUntilThen) {
  EXPECT_FALSE(find("planner")->isVisible());
  const QSize room = find("map")->size();
  press(Qt::Key_Left);
  settle();
  ASSERT_TRUE(find("planner")->isVisible());
  EXPECT_FALSE(find("summary")->isVisible());
  EXPECT_EQ(picture().frame, trace().frameCount() - 1);
  EXPECT_THAT(textOf("frameSentence"), HasSubstr("shortest route"));
  press(Qt::Key_Right);
  settle();
  EXPECT_FALSE(find("planner")->isVisible());
  EXPECT_EQ(step(), 0);
  EXPECT_EQ(find("map")->size(), room);
}

TEST_F(PlannerView, TheTableAndTheMapPointAtEachOther) {
  press(QKeySequence("Shift+T"));
  settle();
  EXPECT_TRUE(workspace.tracing.isOpen());
  press(QKeySequence("Shift+T"));
  workspace.playback.pauseAt(3);
  settle();
  clickLink("How was this found?");
  settle();
  clickLink("the Hungarian method");
  settle();
  EXPECT_ANY_THROW(placeOfLink("the Hungarian method"));
  settle();
  press(Qt::Key_Right);
  EXPECT_THAT(textOf("frameSentence"), HasSubstr("A wave spreads from goal 0"));
  workspace.playback.pauseAt(22);
  EXPECT_THAT(textOf("frameSentence"),
              HasSubstr("led from goal 0 to a free agent. So its price rises by 4,"));
  press(Qt::Key_End);
  auto* table = static_cast<ui::DistanceTable*>(find("distanceTable"));
  QTest::mouseClick(table, Qt::LeftButton, {}, table->areaOf(1, 2).center().toPoint());
  EXPECT_THAT(textOf("tracePage"),
              HasSubstr("Agent 2 and goal 1\nTheir distance is " + std::to_string(trace().distance(1, 2))));
  press(Qt::Key_Escape);
  for (const Cell cell : {trace().instance.starts[3], trace().instance.goals[0]})
    QTest::mouseClick(find("traceMap"), Qt::LeftButton, {}, pixelOf(cell));
  EXPECT_THAT(textOf("tracePage"), HasSubstr("Agent 3 and goal 0"));
  click("leaveTrace");
  EXPECT_EQ(step(), 3);
}

TEST_F(PlannerView, AnAgentOfALabelledRunLeadsToTheChangeThatMadeItsPath) {
  workspace.opener.open({ui::qt(scratch.save("crowd", generated(12, 8, 20)))}, {.mode = Mode::Mapf}, {});
  settle();
  clickCell(run().instance.starts[5]);
  clickLink("Which change to the plan");
  settle();
  ASSERT_TRUE(workspace.tracing.isOpen());
  EXPECT_EQ(picture().frame, frameThatMade(trace(), 5, 0));
  EXPECT_THAT(textOf("tracePage"), HasSubstr("Agent 5\nIt arrives"));
}

TEST_F(PlannerView, ASolverThatGivesUpShowsItsSearch) {
  solveBy("python3 -B " + quotedWord(example("py")) + " {map} {scen} {agents} {plan} {trace}");
  ASSERT_TRUE(
      QTest::qWaitFor([&] { return workspace.tracing.isOpen() && trace().frameCount() == 259; }, 60'000));
  EXPECT_THAT(textOf("tracePage"), HasSubstr("first in node 4"));
}

TEST_F(PlannerView, AShrunkCaseIsShownAsItShrinksAndLeadsToItsOwnTrace) {
  const std::string script = scratch.write("fails.sh", R"(echo '{"id": 0}' > "$1"; exit 3)");
  solveBy("sh " + quotedWord(script) + " {trace}");
  ASSERT_TRUE(QTest::qWaitFor([&] { return workspace.tracing.isOpen(); }, 60'000));
  settle();
  workspace.shrinking.shrinkFailure();
  EXPECT_FALSE(workspace.tracing.isOpen());
  settle();
  ASSERT_EQ(textOf("remedy"), "Show its trace");
  click("remedy");
  ASSERT_TRUE(QTest::qWaitFor([&] { return find("planner")->isVisible(); }, 60'000));
  EXPECT_EQ(workspace.tracing.file().value().scenario->starts.size(), 1U);
}

TEST_F(PlannerView, LeavingATraceShowsTheScenarioThatCameWithIt) {
  open({example("jsonl"), example("scen")});
  settle();
  press(Qt::Key_Escape);
  settle();
  EXPECT_EQ(run().instance.mapName, "cbs.map");
}

TEST_F(PlannerView, TheEditorAndTheUsersSolverTakeTheScenarioOfATrace) {
  for (const bool isAlone : {true, false}) {
    const auto openTrace = [&] {
      restart(isAlone ? std::vector{example("jsonl"), example("scen")} : std::vector<std::string>());
      if (!isAlone) open({example("jsonl"), example("scen")});
      settle();
      ASSERT_TRUE(workspace.tracing.isOpen());
    };
    openTrace();
    const Grid grid = *trace().instance.grid;
    click("edit");
    EXPECT_TRUE(workspace.editor.sketch().grid == grid) << isAlone;
    settle();
    EXPECT_TRUE(find("sketch")->isVisible() && workspace.editor.sketch().grid == grid) << isAlone;

    openTrace();
    bool wasAsked = false;
    onNextDialog([&](QWidget* dialog) {
      wasAsked = dialog->findChild<QWidget*>("solverCommand") != nullptr;
      QTest::keyClick(dialog, Qt::Key_Escape);
    });
    pickFromMenu("mySolver");
    settle();
    EXPECT_TRUE(wasAsked);
    EXPECT_EQ(run().instance.mapName, "cbs.map");
  }
}

TEST_F(PlannerView, EditingFromTheTraceOfTheUsersSolverKeepsThatSolver) {
  solveBy(R"(sh -c 'echo {\"id\":0} > "$0"' {trace})");
  settle();
  ASSERT_TRUE(QTest::qWaitFor([&] { return workspace.tracing.isOpen(); }, 60'000));
  click("edit");
  settle();
  EXPECT_TRUE(workspace.producer.request()->solver());
}

TEST_F(PlannerView, TheTraceGrowsWhileTheSolverRuns) {
  const std::string script = scratch.write("slow.sh", R"(echo '{"id": 0}' > "$1"
until test -f "$2"; do sleep 0.05; done
printf '{"id": 1, "pId": 0}\n{"id": 2, "pI' >> "$1"
sleep 600)");
  solveBy("sh " + quotedWord(script) + " {trace} " + quotedWord(scratch.path("go")));
  ASSERT_TRUE(QTest::qWaitFor([&] { return workspace.tracing.isOpen(); }, 60'000));
  EXPECT_EQ(trace().frameCount(), 1);
  scratch.write("go", "");
  ASSERT_TRUE(QTest::qWaitFor([&] { return trace().frameCount() == 2; }, 60'000));
  EXPECT_EQ(step(), 1);
  press(Qt::Key_Escape);
  settle();
  EXPECT_THAT(textOf("tracePage"), HasSubstr("Line 3 is cut off"));
}

TEST_F(PlannerView, ATraceWaitsForItsMapAndItsNotesStayText) {
  open({scratch.write("far/t.jsonl", "{\"id\": \"<b>\", \"note\": \"<img src=x> & <i>so</i>\"}\n")});
  EXPECT_THAT(notice(), HasSubstr("a trace names no map"));
  open({example("map")});
  ASSERT_TRUE(workspace.tracing.isOpen());
  EXPECT_THAT(textOf("tracePage"), HasSubstr("<img src=x> & <i>so</i>"));
  EXPECT_THAT(textOf("frameSentence"), HasSubstr("Node <b> is a root"));
  EXPECT_EQ(find<QLabel>("frameSentence")->textFormat(), Qt::PlainText);
  open({scratch.write("off.jsonl", "{\"id\": 1, \"x\": 30, \"y\": 2}\n"), example("map")});
  EXPECT_THAT(notice(), HasSubstr("In 1 frame the search is off cbs.map"));
  EXPECT_EQ(window.windowTitle(), "off.jsonl – antstick");
  open({scratch.write("bad.jsonl", "{\"id\": 1}\n{\"id\": 1}\n"), example("map")});
  EXPECT_THAT(notice(), HasSubstr("bad.jsonl, line 2"));
}

}  // namespace
}  // namespace antstick::test
