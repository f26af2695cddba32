#include "solver/model/roadmap.hpp"
#include "tests/ui/lessons_fixture.hpp"
#include "ui/lessons/stick_view.hpp"
#include "ui/scene/layers.hpp"

namespace antstick::test {
namespace {

TEST_F(Lessons, TheStick) {
  begin(1);
  EXPECT_THAT(predict(1), HasSubstr("Right. Bouncing takes 50.0 seconds, and passing 50.0 seconds"));
  next();
  auto* stick = static_cast<ui::StickView*>(find("stick"));
  const QImage bouncing = stick->grab().toImage();
  click("option1");
  EXPECT_NE(stick->grab().toImage(), bouncing);
  EXPECT_THAT(answer(), HasSubstr("50.0 seconds"));
  next();
  EXPECT_THAT(predict(0), HasSubstr("Not quite: it is “48 seconds”."));
  next();
  const QImage fiveGaps = stick->grab().toImage();
  QTest::mouseClick(stick, Qt::LeftButton, {}, stick->pixelOf(850).toPoint());
  QTest::mouseClick(stick, Qt::LeftButton, {}, stick->pixelOf(50).toPoint());
  EXPECT_THAT(answer(), HasSubstr("each of the 7 gaps"));
  EXPECT_NE(stick->grab().toImage().copy(0, fiveGaps.height() / 2, 400, 200),
            fiveGaps.copy(0, fiveGaps.height() / 2, 400, 200));
  next();
  QTest::mouseClick(stick, Qt::LeftButton, {}, stick->pixelOf(850).toPoint());
  EXPECT_THAT(answer(), HasSubstr("5/6 of a minute"));
  EXPECT_EQ(find<ui::Chart>("samplesChart")->data().series.at(1).y.back(), 50);
  nextIsTheChallenge();
  QTest::mouseClick(stick, Qt::LeftButton, {}, stick->pixelOf(200).toPoint());
  EXPECT_THAT(answer(), HasSubstr("47.0 seconds"));
  expectMiss();
  drag(stick, stick->pixelOf(940).toPoint(), stick->pixelOf(1210).toPoint());
  EXPECT_THAT(answer(), HasSubstr("59.9 seconds"));
  expectSolved();
  next();
  EXPECT_EQ(textOf("lessonTitle"), "2. The swap");
  EXPECT_EQ(textOf("progress1") + textOf("progress2"), "1\n✓2\n·");
  EXPECT_EQ(settings.value("lessons/done").toStringList(), QStringList{"1"});
}

TEST_F(Lessons, TheSwap) {
  begin(2);
  EXPECT_THAT(predict(0),
              HasSubstr("Right. At step " + std::to_string(eventsIn(run()).at(0).step) + " they trade"));
  EXPECT_EQ(run().metrics.distance, run().metrics.assignedDistance - 2);
  next();
  EXPECT_THAT(predict(2), HasSubstr("Right."));
  EXPECT_EQ(eventsIn(run()).at(0).kind, EventKind::NodeConflict);
  EXPECT_THAT(answer(),
              HasSubstr("at step " + std::to_string(eventsIn(run()).at(0).step + 1) + " they swap"));
  next();
  EXPECT_EQ(count(EventKind::NodeConflict), 0);
  dragCell({7, 0}, {8, 0});
  EXPECT_THAT(answer(), HasSubstr("both want the same cell"));
  chooseOption(1);
  EXPECT_EQ(workspace.appearance.look().colouring, ui::Colouring::Route);
  next();
  EXPECT_TRUE(run().instance.map().isRoadmap());
  EXPECT_THAT(answer(), HasSubstr("they meet head on"));
  dragCell(run().instance.goals[0], Roadmap::cellOf(2));
  EXPECT_EQ(run().instance.goals[0], Roadmap::cellOf(2));
  next();
  const Step passing = run().plan.lastStep();
  EXPECT_EQ(run().tasksFinished(), 2);
  chooseOption(1);
  EXPECT_THAT(answer(), HasSubstr("exchange their loads"));
  EXPECT_LT(run().plan.lastStep(), passing);
  EXPECT_LT(passing, 2 * run().plan.lastStep());
  nextIsTheChallenge();
  dragCell({12, 0}, {17, 0});
  expectMiss();
  dragCell({8, 0}, {13, 0});
  dragCell({16, 0}, {7, 0});
  expectSolved();
  EXPECT_EQ(count(EventKind::Swap), 3);
}

TEST_F(Lessons, TheCuckoo) {
  begin(3);
  EXPECT_THAT(predict(1), HasSubstr("Right."));
  EXPECT_EQ(run().plan.paths[1].back(), run().instance.goals[0]);
  next();
  EXPECT_THAT(predict(0), testing::AllOf(HasSubstr("Right."), HasSubstr("has 3 cuckoos")));
  next();
  dragCell({3, 1}, {3, 0});
  EXPECT_THAT(answer(), HasSubstr("has 2 cuckoos"));
  // The page claims that a cuckoo adds no move and saves a step.
  EXPECT_EQ(run().metrics.distance, run().metrics.assignedDistance);
  EXPECT_EQ(run().metrics.makespan, run().metrics.assignedLongest - count(EventKind::Cuckoo));
  nextIsTheChallenge();
  dragCell({12, 0}, {0, 0});
  expectMiss();
  dragCell({15, 0}, {7, 0});
  expectSolved();
  EXPECT_EQ(count(EventKind::Cuckoo), 3);
}

TEST_F(Lessons, TheWait) {
  begin(4);
  EXPECT_THAT(predict(1), HasSubstr("Right. At step 1, agent 0 yields to 1 at (2, 2)"));
  next();
  EXPECT_THAT(predict(2), HasSubstr("Right."));
  EXPECT_THAT(answer(), HasSubstr("stops " + std::to_string(run().metrics.waits()) + " agents"));
  next();
  EXPECT_EQ(run().metrics.waits(), 0);
  clickCell({6, 0});
  EXPECT_TRUE(QTest::qWaitFor([&] { return run().metrics.waits() > 0; }));
  EXPECT_THAT(answer(), HasSubstr("You hold agent 1 from step 0. The delay spreads back to agents 2 and 3."));
  chooseOption(0);
  EXPECT_THAT(answer(), HasSubstr("You hold agent 0"));
  // Each gap takes up one step of the delay.
  for (const auto& [agent, waits] : {std::pair{2, 2}, {3, 1}, {4, 0}})
    EXPECT_EQ(workspace.history()->waitsOf(agent), waits);
  nextIsTheChallenge();
  dragCell({10, 4}, {9, 4});
  expectMiss();
  dragCell({9, 4}, {5, 4});
  expectSolved();
  EXPECT_THAT(answer(), HasSubstr("agent 0 yields"));
}

TEST_F(Lessons, TheAssignment) {
  const auto pairAsTheSolverDoes = [&](const std::function<void()>& afterEach) {
    const Instance instance = run().instance;
    const auto best = solve(instance, {}).run;
    for (const Route& route : best->routes) {
      dragCell(route.cells.front(), route.cells.back());
      afterEach();
    }
    EXPECT_EQ(run().metrics.assignedDistance, best->metrics.assignedDistance);
  };
  begin(5);
  const Total before = run().metrics.assignedDistance;
  EXPECT_THAT(answer(), HasSubstr("the run has 1 swap. Trading goals would save at least 12 moves"));
  dragCell({0, 0}, {0, 2});
  EXPECT_LE(run().metrics.assignedDistance, before - 12);
  EXPECT_THAT(answer(), HasSubstr("no swap is left"));
  keepPicture();
  next();
  EXPECT_GT(count(EventKind::Swap), 0);
  pairAsTheSolverDoes([&] { keepPicture(); });
  EXPECT_THAT(answer(), HasSubstr("no swap is left"));
  next();
  EXPECT_THAT(predict(0), HasSubstr("Right."));
  EXPECT_EQ(count(EventKind::Swap), 0);
  next();
  dragCell({0, 0}, {12, 2});
  EXPECT_THAT(answer(), HasSubstr("no swap is left"));
  EXPECT_EQ(count(EventKind::Swap), 0);
  nextIsTheChallenge();
  dragCell({0, 0}, {12, 3});
  expectMiss();
  pairAsTheSolverDoes([] {});
  expectSolved();
}

TEST_F(Lessons, ToursByHandAndTheTwoPartsOfTheScore) {
  begin(6);
  EXPECT_EQ(answer(), "7 goals still to visit. The solver scores 28.");
  for (Site site = 0; site < board().sites().count(); ++site) clickSite(site);
  EXPECT_THAT(answer(), HasSubstr("Score: the longest tour, " +
                                  std::to_string(board().sites().lengthOf(board().tours()[1]))));
  keepPicture();
  next();
  const auto lengths = [&] {
    const Total first = board().sites().lengthOf(board().tours()[0]);
    const Total second = board().sites().lengthOf(board().tours()[1]);
    return std::pair(std::max(first, second), first + second);
  };
  const auto byMean = lengths();
  EXPECT_EQ(byMean.first, byMean.second);
  chooseOption(1);
  const auto byLongest = lengths();
  chooseOption(2);
  EXPECT_LT(lengths().first, byMean.first);
  EXPECT_LT(lengths().second, byLongest.second);
}

TEST_F(Lessons, NrpaIsSteppedThroughRolloutByRolloutAndRoundByRound) {
  begin(6);
  next();
  next();
  for (int rollout = 2; rollout <= 5; ++rollout) {
    chooseOption(0);
    EXPECT_THAT(answer(), HasSubstr("Rollout " + std::to_string(rollout) + " scores"));
  }
  next();
  EXPECT_EQ(workspace.playback.lastStep(), 0);
  EXPECT_THAT(predict(1), HasSubstr("Right."));
  next();
  const int round = 9;
  QWidget* view = find("frames");
  drag(view, {view->width() / 2, view->height() - 15}, {view->width() - 5, view->height() - 15});
  EXPECT_THAT(answer(), HasSubstr("The rounds end with"));
  keepPicture();
  press(Qt::Key_Home);
  for (int frame = 1; frame <= 2 * round; ++frame) {
    press(Qt::Key_Right);
    EXPECT_EQ(answer().find("is over") != std::string::npos, (frame + 1) % round == 0);
    if (frame + 1 >= 2 * round) keepPicture();
  }
  next();
  EXPECT_THAT(predict(2), HasSubstr("Right. At step " + std::to_string(eventsIn(run()).at(0).step)));

  nextIsTheChallenge();
  for (Site site = 0; site < board().sites().count(); ++site) clickSite(site);
  expectMiss();
  click("option0");
  Instance instance = board().instance();
  instance.mode = Mode::Cmapf;
  const auto best = solve(instance, {.threads = 1}).run;
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    clickSite(agent);
    for (const Cell cell : best->routes[agent].cells) {
      for (Site site = instance.agentCount(); site < board().sites().count(); ++site) {
        if (board().cellOf(site) == cell && std::ranges::count(board().tours()[agent], site) == 0)
          clickSite(site);
      }
    }
  }
  expectSolved();
}

TEST_F(Lessons, ThePriceOfLabels) {
  begin(7);
  EXPECT_THAT(predict(0), HasSubstr("Right."));
  for (int page = 2; page <= 3; ++page) {
    next();
    const Total labelled = run().metrics.sumOfCosts;
    EXPECT_EQ(run().plan.paths[0].back(), run().instance.goals[0]);
    chooseOption(1);
    EXPECT_EQ(run().instance.mode, Mode::Amapf);
    EXPECT_THAT(
        answer(),
        HasSubstr(decimal(static_cast<double>(labelled) / static_cast<double>(run().metrics.sumOfCosts), 1) +
                  " times"));
  }
  nextIsTheChallenge();
  dragCell({8, 1}, {1, 1});
  dragCell({3, 1}, {10, 1});
  expectMiss();
  dragCell({10, 1}, {4, 1});
  expectSolved();
  dragCell({4, 1}, {5, 1});
  dragCell({1, 1}, {0, 1});
  EXPECT_THAT(answer(), HasSubstr("Without labels, all are home already"));
}

TEST_F(Lessons, FindingTheAssignment) {
  begin(8);
  const ui::Tracing& tracing = workspace.tracing;
  const Instance yard = tracing.trace().instance;
  for (const auto& [goal, furthest] : {std::pair{0, Cell(0, 0)}, {1, Cell(8, 0)}}) {
    drag(find("traceMap"), pixelOf(yard.goals[goal]), pixelOf(yard.starts[goal]));
    EXPECT_EQ(tracing.picture().goal, goal);
    EXPECT_EQ(std::ranges::count(tracing.picture().numbers, yard.starts[goal], &TracePicture::Number::cell),
              1);
    EXPECT_EQ(std::ranges::count(tracing.picture().numbers, furthest, &TracePicture::Number::cell), 0);
    keepPicture();
  }
  EXPECT_TRUE(find("distanceTable")->isVisible());
  next();
  EXPECT_EQ(run().metrics.assignedDistance,
            solve(yard, {.assignment = Assignment::Greedy}).run->metrics.assignedDistance);
  dragCell(yard.starts[3], yard.goals[2]);
  dragCell(yard.starts[0], yard.goals[3]);
  expectSolved();
  next();
  int paths = 0;
  for (FrameId before = kNoFrame; std::exchange(before, tracing.picture().frame) != before; chooseOption(0))
    paths += static_cast<int>(answer().starts_with("An augmenting path"));
  EXPECT_EQ(paths, 4);
  EXPECT_LT(std::ranges::min(tracing.picture().agentPrices), 0);
  EXPECT_THAT(find("lessonBars")->accessibleName().toStdString(),
              HasSubstr("All prices 13, Pairs' total 13"));
  next();
  click("option2");
  EXPECT_THAT(answer(), HasSubstr("Right."));
  keepPicture();
}

TEST_F(Lessons, WhyItAlwaysEnds) {
  const auto bars = [&] { return find("lessonBars")->accessibleName().toStdString(); };
  begin(9);
  EXPECT_THAT(predict(1), HasSubstr("Right."));
  press(Qt::Key_End);
  keepPicture();
  EXPECT_THAT(bars(), testing::AllOf(HasSubstr("Step 0 11, Step 1 9"), HasSubstr("swap"), HasSubstr("cuckoo"),
                                     testing::EndsWith(" 0")));
  next();
  EXPECT_THAT(answer(), HasSubstr("This run takes " + std::to_string(run().metrics.makespan)));
  next();
  EXPECT_THAT(predict(0), HasSubstr("Right."));
  EXPECT_EQ(workspace.tracing.picture().paths.at(0).front(), Cell(3, 2));
  next();
  for (const char* waiting : {"agent 0 waits", "agent 1 waits", "agent 2 waits", "agent 3 waits",
                              "agent 4 waits too", "for ever"}) {
    chooseOption(0);
    EXPECT_THAT(answer(), HasSubstr(waiting));
  }
  next();
  ASSERT_TRUE(QTest::qWaitFor([&] { return answer().starts_with("A * marks"); }, 200'000));
  EXPECT_THAT(bars(), testing::AllOf(HasSubstr("8, any goal"), HasSubstr("512, own goals*")));
  keepPicture();
}

TEST_F(Lessons, AntsAloneAndTheRecap) {
  begin(10);
  EXPECT_THAT(predict(1), HasSubstr("Right."));
  next();
  const Total least = solve(run().instance).run->metrics.distance;
  EXPECT_GT(run().metrics.distance, least);
  EXPECT_GT(pixelsOf(ui::groupColour(workspace.theme())), 100);
  workspace.playback.pauseAt(2);
  clickCell(run().plan.at(1, 2));
  EXPECT_THAT(workspace.screen.focus().agents, testing::ElementsAre(1));
  EXPECT_GT(pixelsOf(ui::claimColour(workspace.theme())), 100);
  keepPicture();
  drag(find("lessonDial"), {6, find("lessonDial")->height() / 2}, find("lessonDial")->rect().bottomRight());
  settle();
  keepPicture();
  EXPECT_EQ(run().range(), 8);
  EXPECT_EQ(run().metrics.distance, least);
  next();
  dragCell({18, 0}, {21, 0});
  expectMiss();
  dragCell({10, 0}, {14, 1});
  expectSolved();
  next();
  EXPECT_EQ(textOf("progress10"), "10\n✓");
  next();
  EXPECT_FALSE(find("lesson")->isVisible());
  EXPECT_THAT(notice(), HasSubstr("That was the last lesson"));
}

TEST_F(Lessons, TabLeadsToTheAnswersFirst) {
  begin(3);
  press(Qt::Key_Tab);
  EXPECT_TRUE(find("option0")->hasFocus());
  begin(10);
  for (int tries = 0; tries < 2 && workspace.course.pageIndex() == 0; ++tries) press(Qt::Key_PageDown);
  settle();
  press(Qt::Key_Tab);
  EXPECT_TRUE(find("lessonDial")->hasFocus());
}

}  // namespace
}  // namespace antstick::test
