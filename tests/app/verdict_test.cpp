#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

/// Runs `check` on a yard of 4 x 4 with a wall on (2, 1). The agents go from (0, 0) to (2, 0), and from (3,
/// 1) to (3, 3).
class Verdicts : public testing::Test {
 protected:
  struct Result {
    int code;
    nlohmann::json report;
    std::string err;

    std::string violations() const {
      std::string text;
      for (const nlohmann::json& each : report.at("violations"))
        text.append(each.at("kind").get<std::string>())
            .append(each.at("cell").dump())
            .append("@")
            .append(each.at("step").dump())
            .append(" ");
      return text;
    }
    std::string warnings() const { return report.at("warnings").dump(); }
  };

  Result check(const std::string& plan, const std::vector<std::string>& flags = {}) const {
    std::vector<std::string> command{"antstick-cli", "check", map, scratch.write("plan", plan), "--json"};
    command.insert(command.end(), flags.begin(), flags.end());
    const Finished run = runProgram(command);
    return {run.code, nlohmann::json::parse(run.out, nullptr, false), run.err};
  }

  Scratch scratch;
  std::string map =
      scratch.write("yard.map", "type octile\nheight 4\nwidth 4\nmap\n....\n..@.\n....\n....\n");
  std::string scenario =
      scratch.write("rows.scen", "version 1\n0 yard.map 4 4 0 0 2 0 2\n0 yard.map 4 4 3 1 3 3 2\n");
};

TEST_F(Verdicts, TheLayoutOfAnInstanceImpliesNoMode) {
  const std::string exchanged = scratch.write("ins.txt", "map_file=yard.map\nagents=2\n0,0,3,3\n3,1,2,0\n");
  const std::string steps = "solution=\n0:(0,0),(3,1)\n1:(1,0),(3,2)\n2:(2,0),(3,3)\n";
  const Result labelled = check("solver=PIBT\n" + steps, {"--scen", exchanged});
  EXPECT_EQ(labelled.code, 1);
  EXPECT_THAT(labelled.warnings(), HasSubstr("would be valid as AMAPF"));
  EXPECT_EQ(check("solver=TSWAP\n" + steps, {"--scen", exchanged}).code, 0);
}

TEST_F(Verdicts, TheScenarioThatAPlanNamesIsUsedOrMissed) {
  const std::string steps = "solution=\n0:(0,0),(3,1)\n1:(1,0),(3,2)\n";
  EXPECT_EQ(check("instance=../rows.scen\n" + steps).violations(), "unfinished[2,0]@1 unfinished[3,3]@1 ");
  EXPECT_THAT(check("instance=lost.scen\n" + steps).warnings(),
              HasSubstr("'lost.scen', which was not found"));
}

TEST_F(Verdicts, TheSenseOfUpThatAFileStatesHolds) {
  for (const auto& [plan, cure] : {std::pair{"flip_up_down,path\nFALSE,\"rr\nuu\"", "y+1"},
                                   {"flipUpDown,path\nFALSE,\"rr\nuu\"", "y+1"},
                                   {"flip_up_down,path\ntrue,\"2r\n2d\"", "y-1"},
                                   {R"([{"flip_up_down": false, "solution_plan": ["rr", "uu"]}])", "y+1"},
                                   {"- flip_up_down: true\n  solution_plan:\n  - rr\n  - dd\n", "y-1"}}) {
    const Result result = check(plan, {"--scen", scenario});
    EXPECT_THAT(result.violations(), HasSubstr("blocked[3,-1]@2")) << plan;
    EXPECT_THAT(result.warnings(), HasSubstr(std::string("would be valid if up is read as ") + cure));
    EXPECT_EQ(check(plan, {"--scen", scenario, "--up", cure}).code, 0);
  }
}

TEST_F(Verdicts, AKeyThatMayBearOnTheVerdictIsNamed) {
  const std::string league = R"({"start": [[0, 0, "E"]], )";
  for (const auto& [plan, warning] : std::vector<std::pair<std::string, std::string>>{
           {"valid=0\nsolution=\n0:(0,0)\n1:(1,0)", "has line 1 ('valid=0')"},
           {league + R"("actualPaths": ["F"], "collisions": [[0, 1]]})", "has 'collisions'"},
           {league + R"("actualPaths": ["T,F"]})", "has a timeout"},
           {league + R"("actualPaths": ["W"], "plannerPaths": ["F"]})", "did not do what plannerPaths asked"},
           {"statistics: {success: false}\nschedule:\n  a:\n  - {x: 0, y: 0, t: 0}\n", "had no success"},
           {"statistics: {conflicts: 2}\nschedule:\n  a:\n  - {x: 0, y: 0, t: 0}\n",
            "has 'conflicts' as '2'"}}) {
    EXPECT_THAT(check(plan).warnings(), HasSubstr(warning)) << plan;
  }
  EXPECT_THAT(check("path,is_valid\nrr,no", {"--scen", scenario}).warnings(), HasSubstr("has 'is_valid'"));
  const std::string hurried = scratch.write("ins.txt", "map_file=yard.map\nmax_timestep=1\n0,0,2,0\n");
  EXPECT_THAT(check("0:(0,0)\n1:(1,0)\n2:(2,0)", {"--scen", hurried}).warnings(), HasSubstr("allows 1 step"));
}

TEST_F(Verdicts, AnAgentThatATrackerRowCountsButLacksIsUnfinished) {
  EXPECT_EQ(check("agents,solution_plan\n2,rr", {"--scen", scenario}).violations(), "unfinished[3,3]@2 ");
}

TEST_F(Verdicts, AFileThatIsNotUnderstoodIsNoMissingPlan) {
  for (const auto& [plan, cause] :
       {std::pair{"solution=\nt0:(0,0),\n", "line 2: expected step 0"},
        {"statistics: {cost: 2}\nschedule:\n", "summary of a run"},
        {"solution_plan:\n- k\x8d: 1\n", "plan, line 1"},
        {R"json({"start": [[0, 0, "E"]], "actualPaths": ["[(0,1,1,0,0):(F 1)]"]})json",
         "not the agent's 'start'"}}) {
    EXPECT_EQ(check(plan).code, 2) << plan;
    EXPECT_THAT(check(plan).err, HasSubstr(cause));
  }
  map = scratch.write("in.yaml", "map: {dimensions: [3, 2]}\nobstacles: [[1, 0]]\n");
  EXPECT_THAT(check("0:(0,0)\n1:(1,0)").err, HasSubstr("these walls would be lost"));
}

TEST_F(Verdicts, AWallIsNotExplainedAwayAndIsCitedAsWritten) {
  for (const auto& [plan, line, cell] : {std::tuple{"\nAgent 0: (1,1)->(1,2)->(1,3)->", 2, "(1,2)"},
                                         {"0:(1,1),\n1:(2,1),\n2:(3,1),", 2, "(2,1)"},
                                         {"Paths:\n[[(1, 1), (1, 2), (1, 3)]]", 2, "(1, 2)"},
                                         {"1\n5,-1,0;6,-1,1;7,-1,2;", 2, "6"},
                                         {"Agent 0 (5 -->7): 5->6->7->", 1, "6"}}) {
    const Result result = check(plan);
    ASSERT_EQ(result.violations(), "blocked[2,1]@1 ") << plan;
    EXPECT_EQ(result.code, 1);
    EXPECT_EQ(result.report["violations"][0]["line"], line) << plan;
    EXPECT_EQ(result.report["violations"][0]["file_cell"], cell);
  }
}

TEST_F(Verdicts, AYamlInstanceIsJudgedWhole) {
  const std::string agents =
      "map: {dimensions: [3, 2], obstacles: []}\nagents:\n- {name: a, start: [0, 0], goal: [1, 0]}\n";
  const std::string plan = "schedule:\n  a:\n  - {x: 0, y: 0, t: 0}\n  - {x: 1, y: 0, t: 1}\n";
  map = scratch.write("in.yaml", agents);
  EXPECT_EQ(check(plan).code, 0);
  EXPECT_THAT(runProgram({"antstick-cli", "solve", map}).err, HasSubstr("gives each agent its own goal"));

  scratch.write("in.yaml",
                agents + "dynamic_obstacles:\n  cart:\n  - {x: 2, y: 0, t: 0}\n  - {x: 1, y: 0, t: 1}\n");
  EXPECT_EQ(check(plan).violations(), "blocked[1,0]@1 ");
  EXPECT_THAT(runProgram({"antstick-cli", "solve", map}).err,
              HasSubstr("does not avoid the 1 moving obstacle"));
  scratch.write("in.yaml",
                agents + "dynamic_obstacles:\n  cart:\n  - {x: 1, y: 0, t: 0}\n  - {x: 0, y: 0, t: 1}\n");
  EXPECT_EQ(check(plan).code, 1) << "they pass through each other";

  scratch.write("in.yaml", agents + "- {name: b, start: [2, 1], goal: [0, 1]}\n");
  EXPECT_EQ(check(plan).violations(), "unfinished[0,1]@1 ");
}

TEST_F(Verdicts, ADeadlockIsStuckAndItsErrorsLieOnTheContestedCell) {
  const Result result =
      check(R"({"actionModel": "MAPF_T", "AllValid": "No", "start": [[3, 0, "E"], [3, 3, "W"]],
    "actualPaths": ["F,W,W,W", "W,W,W,W"], "plannerPaths": ["F,F,F,W", "W,F,F,W"],
    "errors": [[0, 1, 2, "vertex conflict"], [0, 1, 3, "vertex conflict"]],
    "tasks": [[0, 3, 3], [1, 3, 0]], "events": [[[0, 0, "assigned"]], [[1, 0, "assigned"]]]})");
  EXPECT_EQ(result.report["stuck"], nlohmann::json({0, 1}));
  EXPECT_EQ(result.report["frozen_at"], 1);
  EXPECT_EQ(result.report["mode"], "lifelong");
  EXPECT_THAT(result.warnings(), HasSubstr("AllValid"));
  ASSERT_EQ(result.report["errors"].size(), 2U);
  EXPECT_EQ(result.report["errors"][1]["cell"], nlohmann::json({2, 3}));
}

TEST_F(Verdicts, LeagueCountsAreUsedOrNamed) {
  const std::string head = R"({"version": "2024 LoRR", "start": [[0, 0, "E"]], "actualPaths": ["F,F,W,W"], )";
  const Result counted =
      check(head + R"("numTaskFinished": 2, "numPlannerErrors": 4, "numEntryTimeouts": 1})");
  EXPECT_EQ(counted.report["tasks_finished"], 2);
  EXPECT_EQ(counted.report["throughput"], 0.5);
  EXPECT_THAT(counted.warnings(), testing::AllOf(HasSubstr("4 planner errors"), HasSubstr("1 timeout")));
  EXPECT_EQ(check(head + R"("scheduleErrors": [[7, 0, -1, 2, "no such task"]]})").report["recorded_errors"],
            1);
  EXPECT_THAT(check(head + R"("numScheduleErrors": 3})").warnings(), HasSubstr("3 schedule errors"));
}

TEST_F(Verdicts, DroppedTicksShiftAPathOnlyIfItsErrandsThenFit) {
  const auto run = [&](int doneAt, int makespan) {
    return check(
        R"({"version": "2026 LoRR", "agentMaxCounter": 2, "start": [[0, 0, "E"]], "actualPaths": ["[(0,0,0,0,0):(F 6)]"],
      "tasks": [[0, 0, [0, 2]]], "makespan": )" +
        std::to_string(makespan) + R"(, "events": [[)" + std::to_string(doneAt) + ", 0, 0, 1]]}");
  };
  EXPECT_EQ(run(7, 9).report["steps"], 9);
  EXPECT_THAT(run(7, 9).report["notes"].dump(), HasSubstr("begin at tick 3"));
  EXPECT_THAT(run(1, 9).warnings(), HasSubstr("an agent that is elsewhere"));
  EXPECT_THAT(run(1, 9).report["notes"].dump(), testing::Not(HasSubstr("begin at tick")));
}

TEST_F(Verdicts, BodiesOfUnknownSizeCollideOnlyWhenEvenSmallOnesWould) {
  const auto run = [&](const std::string& leader) {
    return check(R"({"version": "2026 LoRR", "agentMaxCounter": 10, "start": [[0, 0, "E"], [0, 1, "E"]],
      "actualPaths": ["[(0,0,0,0,0):(F 10,W 9)]", "[(0,0,1,0,0):()" +
                 leader + R"x()]"]})x");
  };
  EXPECT_EQ(run("F 10,W 9").warnings(), "[]");
  EXPECT_EQ(run("W 4,F 10,W 5").code, 0);
  EXPECT_THAT(run("W 4,F 10,W 5").warnings(), HasSubstr("nearer than a cell"));
  EXPECT_EQ(run("W 9,F 10").code, 1);
}

TEST_F(Verdicts, ExitOneIsForAWrongOrMissingPlanAlone) {
  EXPECT_EQ(check("agents=2\nsolved=0\nsolution=\n").code, 1);
  for (const auto& [text, cause] :
       {std::pair{"agents=2\nsolver=LaCAM\nsolved=1\nsoc=4\nmakespan=2\n", "without its paths"},
        {R"({"actionModel": "MAPF_T", "teamSize": 2, "numTaskFinished": 9})", "without paths"},
        {"Dear reader,\nthis is no plan.", "plain table"},
        {"agent,step,x,y\n0,0,0,0\n0,one,1,0", "line 3"}}) {
    const Result result = check(text);
    EXPECT_EQ(result.code, 2) << text;
    EXPECT_THAT(result.err, HasSubstr(cause));
  }
}

TEST_F(Verdicts, ForksAndTablesGiveTheSamePlan) {
  for (const char* plan :
       {"Agent 0: (0,0,90) -> (0,1,90) -> (0,2,90) ->\nAgent 1: (1,3,180) -> (2,3,180) -> (3,3,180) ->",
        "Agent 0 (0 -->2): 0->1->2->\nAgent 1 (7 -->15): 7->11->15->",
        "CPU time (s): 0.1\n[[[0, 0], [0, 1], [0, 2]], [[1, 3], [2, 3], [3, 3]]]\nbye",
        "2\n0,0,0;1,0,1;2,0,2;\n7,1,0;11,1,1;15,1,2;\n",
        "Y;X;\"Time\";Agent\r\n0;0;0;0\r\n1;3;0;1\r\n0;1;1;0\r\n2;3;1;1\r\n3;3;2;1\r\n0;2;2;0\r\n;;;\r\n",
        "agent\tstep\trow\tcol\n0\t0\t0.0\t0.0\n0\t1\t0\t1\n0\t2\t0\t2\n1\t0\t1\t3\n1\t1\t2\t3\n1\t2\t3\t3",
        R"({"solution_plan": "2r\n2d"})"}) {
    const Result result = check(plan, {"--scen", scenario});
    ASSERT_EQ(result.code, 0) << plan << result.err;
    EXPECT_EQ(
        nlohmann::json({result.report["goals_known"], result.report["makespan"], result.report["distance"]}),
        nlohmann::json({true, 2, 4}))
        << plan;
  }
}

}  // namespace
}  // namespace antstick::test
