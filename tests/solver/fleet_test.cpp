#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/check/loads.hpp"
#include "solver/experiment/fork.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/explain/summary.hpp"
#include "solver/explain/task_words.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/tasks.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/fingerprint.hpp"
#include "solver/planners/fleet/gates.hpp"
#include "solver/planners/solve.hpp"
#include "tests/support/changes.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

/// The goals of the picture are its stations, unless it gets tasks.
Instance asFleet(Instance instance, std::vector<Task> tasks = {}) {
  instance.mode = Mode::Lifelong;
  if (tasks.empty()) instance.supply = {.rule = Supply::Rule::Drawn, .stations = instance.goals};
  instance.goals.clear();
  for (Task& task : instance.tasks = std::move(tasks))
    task.number = static_cast<int>(&task - instance.tasks.data());
  return instance;
}

double figureOf(const antstick::Run& run, std::string_view key) {
  const std::vector<Figure> figures = figuresOf(run);
  return std::ranges::find(figures, key, &Figure::key)->number();
}

std::vector<Step> finishesOf(const std::shared_ptr<const antstick::Run>& run) {
  const Cargo cargo(*run);
  std::vector<Step> steps(cargo.taskCount());
  for (TaskId task = 0; task < cargo.taskCount(); ++task) steps[task] = cargo.lifeOf(task).finished;
  return steps;
}

TEST(Fleet, AQuarterTurnTakesAStep) {
  Instance instance = asFleet(drawn({"a..", "##."}), {{.errands = {{2, 0}, {2, 1}, {0, 0}}}});
  EXPECT_THAT(finishesOf(solved(instance, Options{})), testing::ElementsAre(6));
  instance.turns = true;
  EXPECT_THAT(finishesOf(solved(instance, Options{})), testing::ElementsAre(10));
}

TEST(Fleet, ATaskWaitsForItsReleaseAndGoesToTheNearerAgent) {
  const auto run =
      solved(asFleet(drawn({"a......b"}), {{.release = 5, .errands = {{6, 0}, {4, 0}}}}), Options{});
  EXPECT_EQ(run->taskLog.front().agent, 1);
  EXPECT_EQ(figureOf(*run, "service_time"), 3);
  const History history(run);
  const EventId dispatch = history.firstEventOf(EventKind::Dispatch);
  EXPECT_THAT(narrate(history, dispatch).plain(), HasSubstr("1 sets out for task 0 at (6, 0)"));
  EXPECT_EQ(rivalsOf(history, dispatch).lines.at(0).plain(), "Agent 1 is 1 move away, and none is nearer.");
  EXPECT_EQ(history.activityOf(1, 2), Activity::Done);
}

TEST(Fleet, AnUnopenedTaskGoesToAnAgentThatHasComeFree) {
  // Alone, agent 1 would fetch task 1 from afar. Task 2 then suits it better.
  const auto run = solved(
      asFleet(drawn({"....a.........b", "..............."}), {{.errands = {{4, 1}, {14, 1}}},
                                                              {.errands = {{0, 0}, {1, 0}}},
                                                              {.release = 2, .errands = {{11, 0}, {1, 1}}}}),
      Options{});
  EXPECT_TRUE(
      std::ranges::any_of(run->taskLog, [](const Duty& duty) { return duty.task == 1 && !duty.done; }));
}

TEST(Fleet, AnAgentCarriesAsManyLoadsAsFit) {
  const Task task{.errands = {{1, 0}, {9, 0}}, .load = 2};
  Instance instance = asFleet(drawn({"a........."}), {task, {.errands = {{2, 0}, {8, 0}}, .load = 2}});
  instance.capacity = 3;
  EXPECT_GT(solved(instance, Options{})->plan.lastStep(), 20);
  instance.capacity = 4;
  EXPECT_LT(solved(instance, Options{})->plan.lastStep(), 14);
}

TEST(Fleet, ADueTaskGoesBeforeNearerOnes) {
  std::vector<Task> tasks(4, {.errands = {{1, 0}, {2, 0}}});
  tasks.push_back({.errands = {{8, 0}, {11, 0}}});
  EXPECT_GT(finishesOf(solved(asFleet(drawn({"a..........."}), tasks), Options{})).back(), 14);
  tasks.back().due = 14;
  EXPECT_EQ(figureOf(*solved(asFleet(drawn({"a..........."}), tasks), Options{}), "late_tasks"), 0);
  tasks.back().due = 5;
  EXPECT_EQ(figureOf(*solved(asFleet(drawn({"a..........."}), tasks), Options{}), "late_tasks"), 1);
}

TEST(Fleet, ALongTaskIsNotPassedOverForEver) {
  std::vector<Task> tasks{{.errands = {{11, 0}, {4, 0}}}};
  for (Step release = 0; release < 900; release += 2)
    tasks.push_back({.release = release, .errands = {{0, 0}, {1, 0}}});
  EXPECT_LT(finishesOf(solved(asFleet(drawn({"a..........."}), tasks), Options{})).front(), 800);
}

Instance headOn() {
  return asFleet(drawn({".a....b."}), {{.errands = {{1, 0}, {7, 0}}}, {.errands = {{6, 0}, {0, 0}}}});
}

TEST(Fleet, AgentsThatCannotPassStandStillAndSaySo) {
  const Outcome outcome = solve(headOn());
  EXPECT_EQ(outcome.status, Status::Stalled);
  EXPECT_THAT(outcome.reason,
              testing::ContainsRegex("stands still from step .* cannot get through to .[07], 0. for task"));
}

TEST(Fleet, NeitherDelaysNorALateForkHideAStandstill) {
  EXPECT_EQ(forkRun(*solve(headOn()).run, std::vector<Change>{Delays{0, 0.3}}).status, Status::Stalled);
  const auto run = solve(headOn(), {.steps = 400}).run;
  EXPECT_EQ(forkRun(*run, std::vector<Change>{Hold{390, 1, 1}}).status, Status::Stalled);
  EXPECT_THAT(errorOf([&] { forkRun(*run, std::vector<Change>{Hold{400, 1, 1}}); }),
              HasSubstr("the run ends at step 400"));
}

TEST(Fleet, WithHandoverTheyBounceLikeAnts) {
  for (const Step steps : {0, 1, 3}) {
    Instance instance = headOn();
    instance.handover = steps;
    const History history(solved(instance, Options{}));
    EXPECT_EQ(history.eventCount(EventKind::Handover), 1);
    EXPECT_EQ(history.cargo().lifeOf(0).hauls.back().agent, 1);
    EXPECT_THAT(taskDossier(history, 0, 0).back().lines.at(3).plain(), HasSubstr("0 hands it over to 1"));
  }
}

TEST(Fleet, ATaskOutOfReachIsNamedAndTheOthersAreDone) {
  const Outcome outcome =
      solve(asFleet(drawn({"a..#."}), {{.errands = {{1, 0}, {4, 0}}}, {.errands = {{2, 0}, {0, 0}}}}));
  EXPECT_EQ(outcome.reason, "1 task cannot be done: no way leads to (4, 0) for task 0");
  EXPECT_EQ(outcome.run->tasksFinished(), 1);
}

TEST(Fleet, AnIdleAgentLeavesTheDeadEndThatAnotherNeeds) {
  Instance instance = asFleet(drawn({"a..#####", ".......b", "...#####"}), {{.errands = {{0, 0}, {7, 1}}}});
  for (const bool turns : {false, true}) {
    instance.turns = turns;
    EXPECT_LT(solved(instance, Options{})->plan.lastStep(), 40);
  }
}

TEST(Fleet, TwoThatMeetInAnAisleGoToItsFarNicheTogether) {
  Instance instance = asFleet(drawn({"..................a...b.................",  //
                                     "###.####################################"}),
                              {{.errands = {{18, 0}, {39, 0}}}, {.errands = {{22, 0}, {0, 0}}}});
  for (const bool turns : {false, true}) {
    instance.turns = turns;
    // Agent 0 needs more than 50 moves, to the niche and back.
    for (std::uint64_t seed = 0; seed < 5; ++seed)
      EXPECT_LT(solved(instance, Options{.seed = seed})->plan.lastStep(), 90) << seed;
  }
}

TEST(Fleet, AGateLeadsFromTheSmallerPartToTheLarger) {
  const Instance instance = drawn({"...#...#.", ".........", "...#...##"});
  const Graph graph(instance.map());
  const auto gateOf = [&](Cell cell) { return findGates(graph)[graph.nodeAt(cell)]; };
  EXPECT_EQ(gateOf({0, 0}), NodeMove(graph.nodeAt({2, 1}), graph.nodeAt({3, 1})));
  EXPECT_EQ(gateOf({8, 0}), NodeMove(graph.nodeAt({8, 0}), graph.nodeAt({8, 1})));
  EXPECT_EQ(gateOf({5, 1}).first, kNoNode);
}

TEST(Fleet, NoAgentOfTheExampleDithersBeforeAnAisle) {
  const NamedMap map = parseNamedMap(readText(sourceFile("maps/depot.map")));
  const Scenario fleet = withTasks(map, parseAgents(readText(sourceFile("maps/depot.scen"))),
                                   parseAgents(readText(sourceFile("maps/depot.tasks.csv"))));
  const auto run = solved(makeInstance(map, fleet, {.mode = Mode::Lifelong, .turns = true}), Options{});
  for (const Duty& duty : run->taskLog) {
    const Cell from = run->plan.at(duty.agent, duty.from);
    EXPECT_LT(duty.until - duty.from, std::abs(from.x - duty.cell.x) + std::abs(from.y - duty.cell.y) + 60)
        << duty.task;
  }
}

TEST(Fleet, WhatCannotBeRunIsRefusedAtOnce) {
  const auto refusal = [](const Instance& instance, const Options& options = {}) {
    return errorOf([&] { solve(instance, options); });
  };
  EXPECT_THAT(refusal(asFleet(drawn({"a#"}), {{.errands = {{1, 0}}}})),
              HasSubstr("task 0 has an errand on (1, 0)"));
  EXPECT_THAT(refusal(asFleet(drawn({"a."}), {{.errands = {{1, 0}}, .load = 2}})),
              HasSubstr("has a load of 2"));
  EXPECT_THAT(refusal(asFleet(generated(40, 40, 500)), {.steps = 1'000'000}),
              HasSubstr("At most 500,000 steps would fit"));
  Instance onRoads = asFleet(roads("A,B,1,0", "A,B"), {{.errands = {{1, 0}}}});
  onRoads.turns = true;
  EXPECT_THAT(refusal(onRoads), HasSubstr("only on a grid"));
  EXPECT_THAT(refusal(asFleet(roads("A,B,1,0 B,C,80000,0 A,D,1,0", "A,B"), {{.errands = {{2, 0}}}})),
              HasSubstr("agent 0 has too long a way to C"));
}

TEST(Fleet, ASeedGivesTheSameRunOnAnyNumberOfThreadsAndALongerOneBeginsAlike) {
  Instance instance = asFleet(generated(40, 40, 420));
  const auto one = solved(instance, Options{.threads = 1, .steps = 12});
  EXPECT_EQ(solved(instance, Options{.threads = 3, .steps = 12})->plan, one->plan);
  Plan longer = solved(instance, Options{.steps = 15})->plan;
  for (Path& path : longer.paths) path.resize(13);
  EXPECT_EQ(longer, one->plan);
  EXPECT_NE(solved(instance, Options{.seed = 1, .steps = 12})->plan, one->plan);
}

TEST(Fleet, ItShowsItsFirstStepsAndEndsWhenToldEnough) {
  std::stop_source enough;
  std::shared_ptr<const antstick::Run> early;
  const auto look = [&](const Progress& progress) {
    if (progress.soFar && enough.request_stop()) early = progress.soFar();
  };
  const Outcome outcome = solve(asFleet(generated(20, 20, 30)), {.steps = 100'000, .stepTime = 0.001}, {},
                                look, enough.get_token());
  EXPECT_EQ(outcome.run->plan, early->plan);
  EXPECT_THAT(outcome.warnings, testing::ElementsAre(HasSubstr("because it was stopped")));
}

TEST(Fleet, TheSummaryNamesWhatLimitsIt) {
  const auto limitOf = [](const Instance& instance) {
    return bottleneckOf(History(solved(instance, Options{.steps = 150})), Watch()).kind;
  };
  Instance few = asFleet(generated(20, 20, 3));
  EXPECT_EQ(limitOf(few), Bottleneck::Kind::Agents);
  const std::vector<Change> delays{Delays{0, 0.3}};
  EXPECT_EQ(bottleneckOf(History(forkRun(*solved(few, Options{.steps = 150}), delays, {}).run), Watch()).kind,
            Bottleneck::Kind::Delays);
  few.supply.rate = 0.02;
  EXPECT_EQ(limitOf(few), Bottleneck::Kind::Tasks);

  const Instance hall = drawn({"abcd.....#.......", "efgh.....#.......", "ijkl.............",
                               "mnop.....#.......", "qrst.....#......."});
  std::vector<Task> toOneDock;
  std::vector<Task> throughTheDoor;
  for (int task = 0; task < 300; ++task) {
    toOneDock.push_back({.errands = {{task % 9, task % 5}, {0, 0}}});
    throughTheDoor.push_back({.errands = {{task % 4, task % 5}, {14 + task % 3, task % 5}}});
  }
  EXPECT_EQ(limitOf(asFleet(hall, toOneDock)), Bottleneck::Kind::Station);
  EXPECT_EQ(limitOf(asFleet(hall, throughTheDoor)), Bottleneck::Kind::Jam);
}

TEST(Fleet, GuidanceGivesTwoAislesADirectionEach) {
  const auto run =
      solved(asFleet(drawn({"Aab......cdC", ".e.######.f.", "Bgh......ijD"})), Options{.steps = 1});
  const auto eastward = [&](int y) {
    return std::ranges::count(run->guidance, PlaceMove({5, y}, {6, y})) -
           std::ranges::count(run->guidance, PlaceMove({6, y}, {5, y}));
  };
  EXPECT_EQ(eastward(0) * eastward(2), -1);
}

TEST(Fleet, AnAgentThatIsAloneTakesTheShortestWays) {
  const auto run = solved(asFleet(drawn({"a.......", ".######.", "........"}),
                                  std::vector<Task>(6, {.errands = {{1, 0}, {6, 0}}})),
                          Options{});
  EXPECT_EQ(run->plan.lastStep(), 1 + 11 * 5);
}

TEST(Fleet, APushTellsHowFarBothAgentsHaveToGo) {
  const History history(
      solved(asFleet(drawn({"a.b.....", "####.###"}), {{.errands = {{7, 0}}, .agent = 0}}), Options{}));
  const EventId push = history.firstEventOf(EventKind::Push);
  const Section stakes = eventDossier(history, push).at(1);
  const int moves = 7 - history.cellOf(0, history.event(push).step).x;
  EXPECT_EQ(stakes.lines.at(0).plain(),
            "Agent 0 is " + std::to_string(moves) + " moves from its errand for task 0.");
  EXPECT_THAT(stakes.lines.at(1).plain(), HasSubstr("Agent 1 is idle"));
}

TEST(Fleet, AnUrgentTaskGoesFirstAndAClosedAisleIsAvoided) {
  const auto parent = solved(asFleet(drawn({"a.......", ".######.", "........"}),
                                     std::vector<Task>(6, {.errands = {{1, 0}, {6, 0}}})),
                             Options{});
  const auto urgent = forkRun(*parent, std::vector<Change>{UrgentTask{2, {7, 2}, {0, 2}}}).run;
  EXPECT_EQ(finishesOf(urgent).back(), 16);
  const History history(urgent);
  std::string summary;
  for (const Section& section : summaryOf(history, profileOf(history), {})) {
    for (const Phrase& line : section.lines) summary += line.plain();
  }
  EXPECT_THAT(summary, HasSubstr("The urgent task 6 takes 14 steps."));
  EXPECT_EQ(headline(history, 0), "0 gets task 0");
  const Outcome closed = forkRun(*parent, std::vector<Change>{Blockade{7, {{3, 0}, {3, 0}}}});
  EXPECT_EQ(closed.run->tasksFinished(), 6);
  EXPECT_GT(closed.run->plan.lastStep(), 2 * parent->plan.lastStep());
}

TEST(Fleet, TheRefereeCatchesEachFalseLoad) {
  Instance instance = headOn();
  instance.handover = 1;
  const antstick::Run run = *solved(instance, Options{});
  ASSERT_THAT(checkLoads(run), testing::IsEmpty());
  for (const auto& spoil : std::vector<std::function<void(antstick::Run&)>>{
           [](antstick::Run& each) { each.instance.handover.reset(); },
           [](antstick::Run& each) { each.instance.handover = 3; },
           [](antstick::Run& each) { each.instance.tasks[0].load = 2; },
           [](antstick::Run& each) { each.instance.tasks[0].agent = 1; },
           [](antstick::Run& each) {
             std::erase_if(each.events, [](const Event& event) { return event.kind == EventKind::Handover; });
           },
           [](antstick::Run& each) {
             std::ranges::find(each.events, EventKind::Handover, &Event::kind)->step = 1;
           }}) {
    antstick::Run spoiled = run;
    spoil(spoiled);
    EXPECT_THAT(checkLoads(spoiled), testing::Not(testing::IsEmpty()));
  }
}

Instance anyFleet() {
  const Instance base = anyOf(0, 2) == 0 ? anyDirectedInstance(10, 6) : anyInstance(7, 14);
  const std::vector<Cell> places = base.map().freePlaces();
  RC_PRE(!base.starts.empty());
  const int capacity = anyOf(1, 3);
  std::vector<Task> tasks(anyOf(1, 12));
  for (Task& task : tasks) {
    task = {.release = anyOf(0, 15),
            .due = anyOf(0, 1) == 0 ? kNever : anyOf(15, 40),
            .load = anyOf(0, capacity)};
    for (int errands = anyOf(1, 3); errands > 0; --errands)
      task.errands.push_back(places[anyOf(0, countOf(places) - 1)]);
  }
  Instance instance = asFleet(base, tasks);
  instance.capacity = capacity;
  instance.turns = !base.map().isRoadmap() && base.connectivity == Connectivity::Four && anyOf(0, 1) == 1;
  if (anyOf(0, 1) == 1) instance.handover = anyOf(0, 2);
  instance.supply = {.rule = anyOf<Supply::Rule>(), .wraps = anyOf(0, 1) == 1, .ahead = anyOf(1, 2) * 1.0};
  if (instance.supply.rule == Supply::Rule::Drawn) {
    RC_PRE(places.size() > 1U);
    instance.supply.stations = places;
  } else if (instance.supply.rule != Supply::Rule::Listed) {
    instance.supply.list = std::make_shared<const std::vector<Task>>(std::exchange(instance.tasks, {}));
  }
  return instance;
}

void requireLawful(const std::shared_ptr<const antstick::Run>& run) {
  RC_ASSERT(checkPlan(run->instance, run->plan).empty());
  RC_ASSERT(checkTasks(run->instance, run->plan, run->taskLog).empty());
  RC_ASSERT(checkLoads(*run).empty());
  std::ostringstream saved;
  writeSession(saved, Session::of(run));
  const auto read = parseSession({"saved", saved.str()}).shown().run;
  RC_ASSERT(fingerprintOf(*read) == fingerprintOf(*run));
  RC_ASSERT(read->taskLog == run->taskLog && read->instance.tasks == run->instance.tasks &&
            read->impasse == run->impasse);
  const History history(read);
  RC_ASSERT(!summaryOf(history, profileOf(history), {}).empty());
  for (EventId id = 0; id < countOf(history.events()); id += 7) RC_ASSERT(!eventDossier(history, id).empty());
}

TEST(Fleet, EveryRunAndForkKeepsTheRules) {
  Per<EventKind, Total> seen;
  forAll(120, [&] {
    auto run =
        solve(anyFleet(), {.seed = static_cast<std::uint64_t>(anyOf(0, 9)), .threads = 1, .steps = 30}).run;
    for (int depth = 0; depth < 2; ++depth) {
      requireLawful(run);
      const std::vector<Cell> places = run->instance.map().freePlaces();
      const auto anyPlace = [&] { return places[anyOf(0, countOf(places) - 1)]; };
      const Change change =
          anyOf(0, 3) == 0 ? UrgentTask{anyOf(0, 30), anyPlace(), anyPlace()} : anyChange(*run);
      Watch watch;
      const auto fork = planOn(*run, std::vector{change},
                               std::max(0, stepOf(change) + 1 - run->plan.lastStep()) + anyOf(0, 5), watch)
                            .run;
      for (AgentId agent = 0; agent < fork->plan.agentCount(); ++agent) {
        for (Step step = 0; step < fork->plan.lastStep(); ++step) {
          const Cell next = fork->plan.at(agent, step + 1);
          if (step < std::min(stepOf(change), run->plan.lastStep()))
            RC_ASSERT(next == run->plan.at(agent, step + 1));
          if (next != fork->plan.at(agent, step))
            RC_ASSERT(!isForbidden(fork->changes(), fork->instance.map(), fork->plan, agent, next, step));
        }
      }
      run = fork;
    }
    requireLawful(run);
    for (const EventKind kind : valuesOf<EventKind>()) seen[kind] += run->metrics.events[kind];
  });
  for (const EventKind kind : {EventKind::Task, EventKind::Handover, EventKind::Push, EventKind::Held})
    EXPECT_GT(seen[kind], 0) << nameOf(kind);
}

TEST(Fleet, WithRoomToPassEveryListRunsToItsEnd) {
  forAll(40, [] {
    const int seed = anyOf(0, 1000);
    const Instance base = generated(anyOf(8, 14), anyOf(8, 14), anyOf(2, 12), seed);
    std::vector<Task> tasks(20);
    for (Task& task : tasks)
      task.errands = {base.goals[anyOf(0, base.goalCount() - 1)],
                      base.starts[anyOf(0, base.agentCount() - 1)]};
    Instance instance = asFleet(base, tasks);
    instance.turns = anyOf(0, 1) == 1;
    RC_ASSERT(solve(instance, {.threads = 1}).reason == "");
  });
}

TEST(Fleet, ADamagedSessionIsRefusedBeforeItIsUsed) {
  const auto refusal = [](const char* place, const char* value) {
    nlohmann::json session =
        nlohmann::json::parse(contentOf(sourceFile("tests/samples/session-v4.antstick")));
    session["runs"][0][nlohmann::json::json_pointer(place)] = nlohmann::json::parse(value);
    return errorOf([&] {
      forkRun(*parseSession({"damaged", session.dump()}).runs[0].run, std::vector<Change>{Hold{1, 0, 1}});
    });
  };
  EXPECT_THAT(refusal("/fleet/list", "[[0, 0, [[900, 900]]]]"), HasSubstr("takes no list"));
  EXPECT_THAT(refusal("/instance/tasks/-", "[99, 0, []]"), HasSubstr("task 99 has no errand"));
  EXPECT_THAT(refusal("/fleet/ahead", "0.1"), HasSubstr("do not follow from its problem"));
  EXPECT_THAT(refusal("/fleet/tasks/0/7", "999"), HasSubstr("task log do not fit"));
}

TEST(Fleet, AnUrgentTaskGetsANumberOfItsOwn) {
  Instance instance = asFleet(drawn({"a..."}), std::vector<Task>(2, {.errands = {{3, 0}}}));
  instance.tasks[0].number = 2;
  instance.tasks[1].number = std::numeric_limits<int>::max();
  EXPECT_EQ(forkRun(*solved(instance, Options{}), std::vector<Change>{UrgentTask{1, {1, 0}, {2, 0}}})
                .run->instance.tasks.back()
                .number,
            3);
}

TEST(Fleet, TheSampleOfSessionVersionFourOpensAndRunsOn) {
  const Session session = parseSession(readText(sourceFile("tests/samples/session-v4.antstick")));
  const antstick::Run& fork = *session.shown().run;
  EXPECT_EQ(fork.fork.value().parent, fingerprintOf(*session.runs[0].run));
  EXPECT_EQ(fork.instance.handover, 1);
  EXPECT_EQ(std::ranges::count_if(fork.instance.tasks, &Task::urgent), 1);
  Watch watch;
  const auto longer = planOn(fork, {}, 40, watch).run;
  EXPECT_EQ(longer->plan.lastStep(), 70);
  EXPECT_GT(longer->tasksFinished(), fork.tasksFinished());
}

}  // namespace
}  // namespace antstick::test
