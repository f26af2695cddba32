#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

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

Text sample(const std::string& name) { return readText(sourceFile("tests/samples/plans/" + name)); }

Imported importText(const std::string& plan, const std::string& agents = "hall.scen",
                    const Reading& reading = {}) {
  const std::optional<Scenario> scenario =
      agents.empty() ? std::nullopt : std::optional(parseAgents(sample(agents)));
  return importPlan(parsePlan(decodeText("p", plan), reading.format, reading.choice.value_or(0)),
                    parseNamedMap(sample("hall.map")), scenario ? &*scenario : nullptr, reading);
}

/// The plan in one of the formats. The two that list moves can hold neither a jump nor a diagonal.
std::string spelled(const std::vector<Path>& paths, const Format* format) {
  std::ostringstream out;
  const Plan plan{paths};
  const auto moves = [](const Path& path, const char* between) {
    std::string text;
    for (std::size_t i = 1; i < path.size(); ++i)
      text.append(1, " U LWR D "[(path[i].y - path[i - 1].y + 1) * 3 + path[i].x - path[i - 1].x + 1])
          .append(between);
    return text;
  };
  nlohmann::json league{{"actionModel", "MAPF"}};
  if (format == &kScheduleFormat) out << "schedule:\n";
  if (format == &kTrackerFormat) out << "path\n\"";
  for (Step step = 0; step <= plan.lastStep() && format == &kResultFormat; ++step) {
    out << '\n' << step << ':';
    for (AgentId agent = 0; agent < plan.agentCount(); ++agent) out << toString(plan.at(agent, step)) << ',';
  }
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    if (format == &kPathsFormat) out << "\nAgent " << agent << ':';
    if (format == &kScheduleFormat) out << "  a" << agent << ":\n";
    if (format == &kTrackerFormat)
      out << moves(paths[agent], "") << (agent + 1 < plan.agentCount() ? "\n" : "\"");
    if (format == &kLeagueFormat) {
      league["start"].push_back({paths[agent][0].y, paths[agent][0].x, "N/A"});
      league["actualPaths"].push_back(moves(paths[agent], ","));
    }
    for (Step step = 0; step < countOf(paths[agent]); ++step) {
      const Cell cell = paths[agent][step];
      if (format == &kPathsFormat) out << '(' << cell.y << ',' << cell.x << ")->";
      if (format == &kScheduleFormat)
        out << "    - {x: " << cell.x << ", y: " << cell.y << ", t: " << step << "}\n";
    }
  }
  return format == &kLeagueFormat ? league.dump() : out.str();
}

TEST(Import, EveryFormatGivesTheSamePlanHoweverItWasSaved) {
  for (const char* name :
       {"result.txt", "delivery.txt", "paths.txt", "tracker.csv", "schedule.yaml", "league-2023.json"}) {
    const std::string clean = sample(name).content;
    std::string windows = "\xEF\xBB\xBF";
    std::string utf16 = "\xFF\xFE";
    for (const char c : clean) {
      windows += c == '\n' ? "\r\n" : std::string(1, c);
      utf16 += {c, '\0'};
    }
    for (const std::string& text : {clean, windows, utf16, "\n" + clean + "\n\n"}) {
      const auto run = importText(text).run;
      EXPECT_THAT(violationsOf(*run), ElementsAre()) << name;
      EXPECT_EQ(std::tuple(run->metrics.makespan, run->metrics.sumOfCosts, run->plan.at(1, 9)),
                std::tuple(3, 5, Cell(4, 2)))
          << name;
      EXPECT_THAT(run->imported->warnings, ElementsAre()) << name;
    }
  }
}

TEST(Import, EachViolationIsFoundInEachFormatThatCanHoldIt) {
  const Path first{{0, 0}, {1, 0}, {2, 0}, {3, 0}};
  const Path second{{4, 0}, {4, 1}, {4, 2}};
  const std::vector<std::pair<std::vector<Path>, Violation>> planted{
      {{first, {{4, 0}, {3, 0}, {2, 0}, {2, 1}, {2, 2}, {3, 2}, {4, 2}}},
       {ViolationKind::Vertex, 2, {0, 1}, {2, 0}}},
      {{first, {{4, 0}, {4, 0}, {3, 0}, {2, 0}, {2, 1}, {2, 2}, {3, 2}, {4, 2}}},
       {ViolationKind::Edge, 3, {0, 1}, {3, 0}}},
      {{{{0, 0}, {1, 0}, {2, 0}, {3, 1}, {3, 0}}, {{4, 0}, {4, 0}, {3, 0}, {2, 1}, {3, 2}, {4, 2}}},
       {ViolationKind::Crossing, 3, {0, 1}, {3, 1}}},
      {{first, {{4, 0}, {4, 2}}}, {ViolationKind::Jump, 1, {1}, {4, 2}}},
      {{{{0, 0}, {0, 1}, {1, 1}, {2, 1}, {2, 0}, {3, 0}}, second}, {ViolationKind::Blocked, 2, {0}, {1, 1}}},
      {{{{1, 0}, {2, 0}, {3, 0}}, second}, {ViolationKind::Start, 0, {0}, {1, 0}}},
      {{first, {{4, 0}, {4, 1}}}, {ViolationKind::Unfinished, 3, {1}, {4, 2}}}};
  for (const Format* format : formatsOf(FileKind::Plan)) {
    for (const auto& [paths, violation] : planted) {
      const bool listsMoves = format == &kLeagueFormat || format == &kTrackerFormat;
      if (listsMoves && (violation.kind == ViolationKind::Crossing || violation.kind == ViolationKind::Jump))
        continue;
      if (format == &kTrackerFormat && violation.kind == ViolationKind::Start) continue;
      const Reading reading{.connectivity = violation.kind == ViolationKind::Crossing ? Connectivity::Eight
                                                                                      : Connectivity::Four};
      EXPECT_THAT(violationsOf(*importText(spelled(paths, format), "hall.scen", reading).run),
                  ElementsAre(violation))
          << format->name << " " << nameOf(violation.kind);
    }
  }
}

TEST(Import, TheReadingThatFitsIsChosenAndCanBeOverruled) {
  const std::string xFirst = "Agent 0: (0,0)->(1,0)->(2,0)->(3,0)\nAgent 1: (4,0)->(4,1)->(4,2)";
  EXPECT_THAT(importText(xFirst, "").run->imported->notes,
              Contains("Pairs are read as (x, y), which fits better."));
  EXPECT_THAT(importText(xFirst, "", {.axes = Axes::RowCol}).run->imported->warnings,
              Contains(HasSubstr("belongs to another map")));
  EXPECT_EQ(importText(sample("tracker.csv").content).reading.up, Up::Plus);
  EXPECT_FALSE(
      violationsOf(*importText(sample("tracker.csv").content, "hall.scen", {.up = Up::Minus}).run).empty());
  EXPECT_EQ(importText(sample("tracker.csv").content, "hall.scen", {.choice = 1}).run->plan.agentCount(), 1);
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
           {"0:(0,0)\n1:(0,1)\n2:(0,2)\n3:(0,3)\n4:(0,4)", "", "Only the walls speak"},
           {"connectivity=hex\n" + steps, "", "connectivity 'hex'"},
           {onGoals, "hall.scen", "begin on the scenario's first goals"},
           {falseClaim, "", "elsewhere, such as (1, 0) by agent 0 at step 1"}}) {
    EXPECT_THAT(importText(plan, agents).run->imported->warnings, Contains(HasSubstr(warning)));
  }
  EXPECT_EQ(importText("connectivity=8-connected\n" + steps, "").reading.connectivity, Connectivity::Eight);
  EXPECT_EQ(violationsOf(*importText(onGoals, "hall.scen", {.mode = Mode::Mapf}).run).front().kind,
            ViolationKind::Start);
}

TEST(Import, AnAgentOnAnothersPotentialGoalEarnsAWarning) {
  const Text instance{"i",
                      "note: first\nmap: {dimensions: [2, 1]}\nagents:\n- {start: [0, 0], potentialGoals: "
                      "[[1, 0]]}\n- {start: [1, 0], potentialGoals: [[0, 0]]}"};
  const Scenario scenario = parseAgents(instance);
  EXPECT_THAT(importPlan(parsePlan({"p", "0:(0,0),(1,0)"}), parseNamedMap(instance), &scenario, {})
                  .run->imported->warnings,
              Contains(HasSubstr("Agent 0 ends on a goal that is not among")));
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
  EXPECT_EQ(narrate(history, 0).plain(), "The file records “vertex conflict” for 1 and 0");
  EXPECT_EQ(narrate(history, 1).plain(), "The file records “<i>late</i>”");

  const auto ticks = importText(sample("league-2026.json").content, "").run;
  EXPECT_EQ(ticks->plan.paths[0],
            (Path{{0, 0}, {0, 0}, {0, 0}, {1, 0}, {1, 0}, {2, 0}, {2, 0}, {2, 0}, {2, 0}, {2, 1}}));
  EXPECT_THAT(ticks->imported->tasks, ElementsAre(Task{0, {2, 0}, 0, 5, true}, Task{0, {2, 1}, 5, 9, true}));
}

TEST(Import, ComesBackFromASession) {
  for (const std::string& plan :
       {sample("league-2023.json").content, std::string("0:(0,0),(1,1)\n1:(9,-4),(1,1)")}) {
    const auto run = importText(plan, "", {.vanishAtGoal = true}).run;
    std::ostringstream out;
    writeSession(out, Session::of(run));
    const auto back = parseSession({"s", out.str()}).shown().run;
    EXPECT_TRUE(back->plan == run->plan && back->events == run->events && back->imported == run->imported &&
                back->instance.vanishAtGoal);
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
