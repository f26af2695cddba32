#include <sstream>

#include <gmock/gmock.h>

#include "solver/check/verdict.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "solver/formats/session/session.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Text sample(const std::string& name) { return readText(planSample(name)); }

Imported importText(const std::string& plan, const std::string& agents = "hall.scen",
                    const Reading& reading = {}) {
  const std::optional<Scenario> scenario =
      agents.empty() ? std::nullopt : std::optional(parseAgents(sample(agents)));
  return importPlan(parsePlan(decodeText("p", plan), reading.format, reading.choice.value_or(0)),
                    parseNamedMap(sample("hall.map")), scenario ? &*scenario : nullptr, reading);
}

TEST(Import, AnRhcrAgentKeepsItsHeadingOverAGapAndTooManyGapsAreRefused) {
  const PlanFile file = parsePlan(decodeText("p", "1\n0,0,0;0,1,3;\n"));
  EXPECT_THAT(file.plan.headings, ElementsAre(ElementsAre(Heading{0}, Heading{0}, Heading{0}, Heading{1})));
  std::string endless = "300\n";
  for (int agent = 0; agent < 300; ++agent) endless += "0,0,0;0,1,999999;\n";
  EXPECT_THAT(errorOf([&] { parsePlan(decodeText("p", endless)); }), HasSubstr("line 252"));
}

TEST(Import, EveryFormatGivesTheSamePlanHoweverItWasSaved) {
  for (const char* name :
       {"result.txt", "delivery.txt", "paths.txt", "tracker.csv", "schedule.yaml", "league-2023.json"}) {
    const std::string clean = sample(name).content;
    std::vector<std::string> texts = waysToSave(clean);
    texts.push_back("\n" + clean);
    for (const std::string& text : texts) {
      const auto run = importText(text).run;
      EXPECT_THAT(violationsOf(*run), ElementsAre()) << name;
      EXPECT_EQ(std::tuple(run->metrics.makespan, run->metrics.sumOfCosts, run->plan.at(1, 9)),
                std::tuple(3, 5, Cell(4, 2)))
          << name;
      EXPECT_EQ(run->imported->warnings.size(), run->instance.turns && run->isLifelong() ? 2U
                                                : run->isLifelong()                      ? 1U
                                                                                         : 0U)
          << name;
    }
  }
}

TEST(Import, AnOpenSenseOfUpGoesByTheFitAndCanBeOverruled) {
  EXPECT_EQ(importText(sample("tracker.csv").content).reading.up, Up::Plus);
  EXPECT_FALSE(
      violationsOf(*importText(sample("tracker.csv").content, "hall.scen", {.up = Up::Minus}).run).empty());
  EXPECT_EQ(importText(sample("tracker.csv").content, "hall.scen", {.choice = 1}).run->plan.agentCount(), 1);
}

TEST(Import, OnlyStartsAndGoalsOverruleTheUsualOrderOfAPair) {
  const std::string xFirst = "Agent 0: (0,0)->(1,0)->(2,0)->(3,0)\nAgent 1: (4,0)->(4,1)->(4,2)";
  EXPECT_EQ(importText(xFirst).reading.axes, Axes::Xy);
  const Imported bare = importText(xFirst, "");
  EXPECT_EQ(bare.reading.axes, Axes::RowCol);
  EXPECT_FALSE(violationsOf(*bare.run).empty());
  EXPECT_THAT(bare.run->imported->warnings, Contains("The plan would be valid if pairs are read as (x, y)."));
  EXPECT_THAT(violationsOf(*importText(xFirst, "", *bare.cure).run), ElementsAre());
}

TEST(Import, TheModeFollowsTheFilesAndACureIsSuggested) {
  const std::string paths = sample("paths.txt").content;
  EXPECT_EQ(importText(paths).reading.mode, Mode::Mapf);
  EXPECT_EQ(importText(paths, "instance.yaml").reading.mode, Mode::Amapf);
  EXPECT_EQ(importText("solver=TSWAP\nsolution=\n0:(0,0)", "").reading.mode, Mode::Amapf);
  EXPECT_THAT(importText(paths, "").run->imported->notes, Contains(HasSubstr("goals are unknown")));

  const Imported labelled = importText(paths, "tswap-instance.txt", {.mode = Mode::Mapf});
  EXPECT_THAT(labelled.run->imported->warnings, ElementsAre("The plan would be valid as AMAPF."));
  const std::string through = "Agent 0: (0,0)->(0,1)\nAgent 1: (0,3)->(0,2)->(0,1)->(0,0)";
  EXPECT_THAT(violationsOf(*importText(through, "", *importText(through, "").cure).run), ElementsAre());
}

TEST(Import, HeaderFiguresThatDisagreeAreFlagged) {
  EXPECT_THAT(
      importText("map_file=/x/other.map\nsoc=9\nsolution=\n0:(0,0)\n1:(1,0)", "").run->imported->warnings,
      ElementsAre(HasSubstr("made for 'other.map'"),
                  "The file gives the sum of costs as 9, but the plan has 1."));
}

TEST(Import, WhatTheVerdictPassesOverEarnsAWarning) {
  const std::string steps = "solution=\n0:(0,0),(4,0)\n1:(1,0),(4,1)";
  const std::string onGoals = "mode=cmapf\nstarts=(3,0),(4,2)\nsolution=\n0:(3,0),(4,2)";
  const std::string falseClaim =
      R"({"version": "2024 LoRR", "start": [[0, 0, "E"]], "actualPaths": ["W,F"], "tasks": [[0, 0, [0, 1]]], "events": [[1, 0, 0, 1]]})";
  for (const auto& [plan, agents, warning] : std::vector<std::tuple<std::string, std::string, std::string>>{
           {"goals=(1,0)\n" + steps, "", "lists 1 goal for 2 agents"},
           {"starts=(2,2)\n" + steps, "", "the starts are not judged"},
           {"mode=amapff\n" + steps, "", "mode 'amapff'"},
           {R"({"actionModel": "MAPF", "start": [[0, 0, "N/A"]], "actualPaths": ["U,U"]})", "",
            "Only the walls speak"},
           {"connectivity=hex\n" + steps, "", "connectivity 'hex'"},
           {onGoals, "hall.scen", "begin on the scenario's first goals"},
           {falseClaim, "", "elsewhere, such as (1, 0) by agent 0 at step 1"}}) {
    EXPECT_THAT(importText(plan, agents).run->imported->warnings, Contains(HasSubstr(warning)));
  }
  EXPECT_EQ(importText("connectivity=8-connected\n" + steps, "").reading.connectivity, Connectivity::Eight);
  EXPECT_EQ(violationsOf(*importText(onGoals, "hall.scen", {.mode = Mode::Mapf}).run).front().kind,
            ViolationKind::Start);
}

TEST(Import, AnAgentOnAnothersPotentialGoalIsUnfinished) {
  const Text instance{"i",
                      "note: first\nmap: {dimensions: [2, 1]}\nagents:\n- {start: [0, 0], potentialGoals: "
                      "[[1, 0]]}\n- {start: [1, 0], potentialGoals: [[0, 0]]}"};
  const Scenario scenario = parseAgents(instance);
  const auto judged = [&](const Reading& reading) {
    return importPlan(parsePlan({"p", "0:(0,0),(1,0)"}), parseNamedMap(instance), &scenario, reading).run;
  };
  EXPECT_EQ(violationsOf(*judged({})).size(), 2U);
  EXPECT_THAT(judged({})->imported->warnings, Contains(HasSubstr("also has 'note'")));
  EXPECT_THAT(judged({.mode = Mode::Amapf})->imported->warnings,
              Contains(HasSubstr("not among its potentialGoals")));
}

TEST(Import, AFaultInTheScenarioIsNamedByItsLine) {
  const auto judge = [](const std::string& secondGoal, Mode mode) {
    const Scenario scenario =
        parseAgents({"s", "0 hall.map 5 3 0 0 1 0 1\n0 hall.map 5 3 4 0 " + secondGoal + " 1"});
    return importPlan(parsePlan({"p", "0:(0,0),(4,0)\n1:(1,0),(4,0)"}), parseNamedMap(sample("hall.map")),
                      &scenario, {.mode = mode});
  };
  EXPECT_THAT(errorOf([&] { judge("1 0", Mode::Amapf); }),
              HasSubstr("s, line 2: the goal (1, 0) is listed twice"));
  EXPECT_THAT(errorOf([&] { judge("99999 0", Mode::Mapf); }),
              HasSubstr("s, line 2: the goal (99999, 0) lies off"));
  EXPECT_THAT(judge("1 0", Mode::Mapf).run->imported->warnings,
              testing::Not(Contains(HasSubstr("as AMAPF"))));
}

TEST(Import, AnUnsolvedRunIsToldFromAWrongFormat) {
  EXPECT_THROW(importText("solved=0\nsolution=\n0:(0,0),", ""), EmptyPlan);
  EXPECT_THAT(errorOf([] { importText(sample("paths.txt").content, "", {.format = &kResultFormat}); }),
              HasSubstr("does not read as a plan in the format 'result'"));
}

TEST(Import, ATourPlanThatSkippedEveryGoalIsValid) {
  EXPECT_THAT(violationsOf(*importText("mode=cmapf\ngoals=\nsolution=\n0:(0,0)").run), ElementsAre());
}

TEST(Import, AYamlInstanceIsRefusedRatherThanMisread) {
  EXPECT_THAT(errorOf([] { parseNamedMap({"i", "map:\n  dimensions: [2, 1]\n  obstacle: [[0, 0]]"}); }),
              HasSubstr("has 'obstacle' but no 'obstacles'"));
  EXPECT_THAT(errorOf([] { parseNamedMap({"i", "map: {dimensions: [2, 1, 2]}"}); }),
              HasSubstr("maps are flat"));
  EXPECT_EQ(parseNamedMap({"i", R"({"map": {"dimensions": [2, 1], "origin": [0, 0]}})"}).grid->width(), 2);
}

TEST(Import, LeagueTasksComeAndGoAndItsErrorsAreEvents) {
  const History history(importText(sample("league-2023.json").content, "").run);
  EXPECT_EQ(history.run().imported->tasksFinished, 2);
  EXPECT_EQ(history.goalOf({1}, 1), Cell(4, 2));
  EXPECT_EQ(history.goalOf({1}, 2), Cell(0, 2));
  EXPECT_EQ(history.goalOf({0}, 3), std::nullopt);
  EXPECT_EQ(history.headingOf(1, 3), Heading::West);
  EXPECT_EQ(narrate(history, 0).plain(), "1 finishes task 1 on (4, 2)");
  EXPECT_EQ(narrate(history, 1).plain(), "The file records “vertex conflict” for 1 and 0");
  EXPECT_EQ(narrate(history, 2).plain(), "The file records “<i>late</i>”");

  const auto ticks = importText(sample("league-2026.json").content, "").run;
  EXPECT_EQ(ticks->plan.paths[0],
            (Path{{0, 0}, {0, 0}, {0, 0}, {1, 0}, {1, 0}, {2, 0}, {2, 0}, {2, 0}, {2, 0}, {2, 1}}));
  EXPECT_THAT(ticks->taskLog, ElementsAre(Duty{0, {2, 0}, 0, 5, true, false, kNever, 0, 0},
                                          Duty{0, {2, 1}, 5, 9, true, true, 0, 0, 1}));
  EXPECT_THAT(ticks->instance.tasks.at(0).errands, ElementsAre(Cell(2, 0), Cell(2, 1)));
  EXPECT_TRUE(ticks->instance.turns);
}

TEST(Import, ALeagueAgentIsHeldOnlyInTheStepsOfADelayInWhichItStands) {
  const auto heldSteps = [](const std::string& spans) {
    std::string text = sample("league-2026.json").content;
    text.insert(text.rfind('}'), R"(, "delayIntervals": [)" + spans + "]");
    return std::ranges::count(importText(text, "").run->details().activities.at(0), Activity::Held);
  };
  EXPECT_EQ(heldSteps("[]"), 0);
  EXPECT_EQ(heldSteps("[[0, 2000000000]]"), 1);
  EXPECT_EQ(heldSteps("[[3, 8]]"), 0);
}

TEST(Import, ComesBackFromASession) {
  for (const std::string& plan :
       {sample("league-2023.json").content, std::string("0:(0,0),(1,1)\n1:(9,-4),(1,1)")}) {
    const auto run = importText(plan, "", {.vanishAtGoal = true}).run;
    std::ostringstream out;
    writeSession(out, Session::of(run));
    const auto back = parseSession({"s", out.str()}).shown().run;
    EXPECT_TRUE(back->plan == run->plan && back->events == run->events && back->imported == run->imported &&
                back->instance.vanishAtGoal && back->taskLog == run->taskLog &&
                back->instance.tasks == run->instance.tasks && back->instance.turns == run->instance.turns);
  }
}

TEST(Import, AFaultOrALimitIsNamed) {
  std::string bomb = "schedule: {}\na0: &a0 [1, 1, 1, 1, 1, 1, 1, 1]\n";
  for (int i = 1; i < 30; ++i) {
    const std::string alias = "*a" + std::to_string(i - 1) + ",";
    bomb.append("a")
        .append(std::to_string(i))
        .append(": &a")
        .append(std::to_string(i))
        .append(" [")
        .append(alias)
        .append(alias)
        .append(alias)
        .append("]\n");
  }
  for (const auto& [plan, message] : std::vector<std::pair<std::string, std::string>>{
           {"0:(0,0),(1,0)\n1:(0,0),", "p, line 2: this step has 1 agent, but step 0 has 2"},
           {"0:(0,0)\n2:(0,0)", "line 2: expected step 1, but found step 2"},
           {"0:(0,99999)", "(0, 99999) lies far off any map"},
           {"solved=0\nsolution=\n", "found no plan"},
           {"Agent 0: (0,0)\nAgent 2: (0,1)", "line 2: expected agent 1"},
           {"path\n\"rr\nrx\"", "line 3: expected one of"},
           {"path\n999999999w", "limit of 1,000,000 steps"},
           {R"({"start": [[0, 0, "E"]], "actualPaths": ["F,Q"]})", "actualPaths[0] cannot be followed"},
           {"schedule:\n  a:\n    - {x: 0, y: 0, t: 0}\n    - {x: 1, t: 1}", "line 4: the entry lacks 'y'"},
           {"schedule:\n  a: [{x: 0, y: 0, t: 0}, {x: 1, y: 0, t: 0}]", "out of order"},
           {"{\"actualPaths\": [\"\xE4\"]}", "legacy code page"},
           {R"({"teamSize": 2.0, "start": [[0.0, 0.5]], "actualPaths": []})",
            "start[0][1] must be a whole number"},
           {"schedule: " + std::string(500, '['), "64 levels of nesting"},
           {bomb, "5,000,000 values"},
           {"0:(0,0),(0,1),(0,2)", "the plan has 3 agents, but"}}) {
    EXPECT_THAT(errorOf([&, &text = plan] { importText(text); }), HasSubstr(message));
  }
  EXPECT_THAT(errorOf([] { parseAgents({"t", "map_file=m.map\nrandom_problem=1"}); }),
              HasSubstr("line 2: with random_problem=1"));
}

TEST(Import, YamlInstancesHoldTheirMapOrNameItRowFirst) {
  EXPECT_EQ(*parseNamedMap(sample("instance.yaml")).grid, *parseNamedMap(sample("hall.map")).grid);
  const Text named{sample("instance.yaml").name, "map: hall.map\nagents:\n- {start: [0, 4], goal: [2, 3]}"};
  EXPECT_THAT(makeInstance(parseNamedMap(named), parseAgents(named), {}).goals, ElementsAre(Cell{3, 2}));
}

}  // namespace
}  // namespace antstick::test
