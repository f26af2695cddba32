#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

class FleetCommand : public testing::Test {
 protected:
  static Finished solve(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"antstick-cli", "solve", "--mode", "lifelong", "--json"});
    return runProgram(arguments);
  }

  static nlohmann::json figures(const std::vector<std::string>& arguments) {
    const Finished finished = solve(arguments);
    EXPECT_EQ(finished.code, 0) << finished.err;
    return nlohmann::json::parse(finished.out);
  }

  std::string league(const std::string& rules, const std::string& tasks) const {
    scratch.write("team.agents", "2\n0\n11\n");
    scratch.write("team.tasks", tasks);
    return scratch.write(
        "problem.json",
        R"({"mapFile": "yard.map", "agentFile": "team.agents", "teamSize": 2, "taskFile": "team.tasks", )" +
            rules + "}");
  }

  Scratch scratch;
  std::string map = scratch.write("yard.map", "type octile\nheight 3\nwidth 4\nmap\n....\n.@..\n....\n");
  std::string plan = scratch.path("plan.out");
  std::string log = scratch.path("log.csv");
};

TEST_F(FleetCommand, ALeagueProblemGivesItsYearsResultWhichReadsBack) {
  for (const auto& [rules, tasks, key] :
       {std::tuple{R"("numTasksReveal": 1.5)", "3\n3,8\n1,10,2\n9,7\n", "actualSchedule"},
        {R"("numTasksReveal": 2, "taskAssignmentStrategy": "roundrobin")", "3\n3\n8\n6\n", "\"assigned\""},
        {R"("numTasksReveal": 1, "taskAssignmentStrategy": "greedy")", "4\n3\n8\n6\n1\n", "\"finished\""}}) {
    const std::string problem = league(rules, tasks);
    const auto solved = figures({problem, "--steps", "40", "--plan", plan});
    EXPECT_GT(solved.at("tasks_finished"), 3);
    EXPECT_THAT(contentOf(plan), HasSubstr(key));
    const Finished checked = runProgram({"antstick-cli", "check", problem, plan, "--json"});
    EXPECT_EQ(checked.err, "");
    EXPECT_EQ(nlohmann::json::parse(checked.out).at("tasks_finished"), solved.at("tasks_finished"));
  }
}

TEST_F(FleetCommand, TheTimeLimitEndsALongStepAndKeepsTheRun) {
  // In a full yard some agent always loses, so each step would search for all its time.
  const Finished finished = solve({map, "--scatter", "9", "--step-time", "50", "--time-limit", "0.5"});
  EXPECT_THAT(finished.err, HasSubstr("because the time limit ran out"));
  EXPECT_LT(nlohmann::json::parse(finished.out).at("steps"), 1000);
}

TEST_F(FleetCommand, ARunWithHandoverIsNeverALeagueResult) {
  const std::string problem = league(R"("numTasksReveal": 1)", "1\n3,8\n");
  EXPECT_THAT(solve({problem, "--steps", "5", "--handover", "0", "--plan", plan}).err,
              HasSubstr("allows no handover, so the plan is a table"));
  EXPECT_THAT(contentOf(plan), testing::StartsWith("agent,step,x,y,heading\n0,0,0,0,E\n"));
  EXPECT_EQ(solve({problem, "--handover", "0", "--plan", plan, "--plan-format", "league"}).code, 2);
}

TEST_F(FleetCommand, WithoutTheModeALeagueProblemIsOneWaveAndSaysSo) {
  EXPECT_THAT(runProgram({"antstick-cli", "solve", league(R"("numTasksReveal": 1)", "2\n3\n8\n")}).err,
              HasSubstr("The mode lifelong runs it as a fleet"));
}

TEST_F(FleetCommand, MasFilesRunToTheirEndAndLogEachTask) {
  const auto solved = figures({scratch.write("kiva.map", "2,4\n3\n1\n100\nre.e\n...e\n"),
                               sourceFile("tests/samples/formats/mapd_tasks.task"), "--task-log", log});
  EXPECT_EQ(solved.at("tasks_left"), 0);
  EXPECT_THAT(contentOf(log),
              testing::MatchesRegex("task,agent,released,opened,finished\n0,0,0,.*\n1,0,0,.*\n2,0,4,.*\n"));
}

TEST_F(FleetCommand, ATableServesGridsAndRoadmaps) {
  EXPECT_EQ(figures({map, sourceFile("tests/samples/formats/task_table.csv"), "--scatter", "2"})
                .at("tasks_finished"),
            2);
  EXPECT_EQ(figures({scratch.write("roads.csv", "from,to\nA,B\nB,C\nC,A\n"),
                     scratch.write("agents.csv", "start,goal\nA,B\n"), "--tasks",
                     scratch.write("tasks.csv", "task,vertex\n7,C\n7,B\n")})
                .at("service_time"),
            2);
}

TEST_F(FleetCommand, ABadTaskIsAnErrorWithItsLine) {
  for (const auto& [rows, cause] :
       {std::pair{"0,0,0,1\n0,1,1,1\n", "line 3: task 0 has an errand on (1, 1), which is a wall"},
        {"0,0,0,1\n1,2,0,2\n", "line 3: task 1 has a load of 2, but the capacity of an agent is 1"},
        {"0,0,0,1\n0,9,0,\n", "line 3: task 0 has an errand on (9, 0), which is off the map"},
        {"0,0,0,1\nn/a,2,0,1\n1,2,0,1\n", "line 3: the other tasks have numbers"},
        {"0,0,0,1\n0,2,0,0\n", "line 3: task '0' has another 'load'"}}) {
    const Finished finished =
        solve({map, scratch.write("tasks.csv", std::string("task,x,y,load\n") + rows), "--scatter", "1"});
    EXPECT_EQ(finished.code, 2);
    EXPECT_THAT(finished.err, HasSubstr(cause));
  }
  EXPECT_THAT(solve({league(R"("numTasksReveal": 1)", "3\n3\n8\n2,5\n")}).err,
              HasSubstr("team.tasks, line 4: task 2 has an errand on (1, 1)"));
}

TEST_F(FleetCommand, AStreamComesAtItsRateAndASweepRecordsIt) {
  const auto solved = figures({map, "--scatter", "2", "--rate", "0.1", "--steps", "100"});
  EXPECT_EQ(solved.at("tasks_finished").get<int>() + solved.at("tasks_left").get<int>(), 10);
  const std::vector<std::string> bench{
      "antstick-cli", "bench",    league(R"("numTasksReveal": 1)", "1\n3,8\n"),
      "--mode",       "lifelong", "--steps",
      "30",           "--csv",    log,
      "--resume"};
  ASSERT_EQ(runProgram(bench).code, 0);
  EXPECT_NE(csvRows(log).at(0).at("throughput"), "");
  EXPECT_THAT(runProgram(bench).out, HasSubstr("1 kept from before"));
}

TEST_F(FleetCommand, TheLeaguesRefereeAndMasAgree) {
  SKIP_WITHOUT_DATA();
  const auto referee = [](std::vector<std::string> files) {
    files.insert(files.begin(), {"python3", dataFile("tools/check_fleet.py")});
    return nlohmann::json::parse(runProgram(files).out);
  };
  for (const char* name : {"fleets/league2024/RANDOM-01.json", "fleets/league2023/MR23-I-04.json"}) {
    const auto solved = figures({dataFile(name), "--steps", "150", "--plan", plan});
    EXPECT_EQ(referee({dataFile(name), plan}).value("tasks_finished", -1), solved.at("tasks_finished"))
        << name;
  }
  const std::string kiva = dataFile("fleets/mapd/kiva-50-500-5.map");
  const std::string tasks = dataFile("fleets/mapd/kiva-10.task");
  const auto solved = figures({kiva, tasks, "--capacity", "3", "--plan", plan, "--task-log", log});
  EXPECT_EQ(referee({kiva, tasks, plan, log, "3"}).value("service_time", 0.0), solved.at("service_time"));
  EXPECT_LT(solved.at("service_time"), 52.3 * 1.03);
}

}  // namespace
}  // namespace antstick::test
