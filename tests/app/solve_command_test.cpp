#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

class SolveCommand : public testing::Test {
 protected:
  Finished solveDrawn(const std::vector<std::string>& rows, const std::vector<std::string>& flags) {
    std::vector<std::string> arguments{"antstick-cli", "solve", scratch.path("x.map"),
                                       scratch.save("x", drawn(rows))};
    arguments.insert(arguments.end(), flags.begin(), flags.end());
    return runProgram(arguments);
  }

  Scratch scratch;
};

TEST_F(SolveCommand, AnOutputNeverReplacesAMapOrAScenario) {
  const std::string scenario = scratch.save("other", drawn({"aA"}));
  for (const std::string& path : {scenario, scratch.path("other.map")}) {
    const std::string before = contentOf(path);
    EXPECT_THAT(solveDrawn({"a.A"}, {"--plan", path}).err, HasSubstr("would be overwritten"));
    EXPECT_EQ(contentOf(path), before);
  }
  const std::vector<std::string> own{"--plan",          scratch.path("p"), "--events",
                                     scratch.path("e"), "--session",       scratch.path("s")};
  for (int round = 0; round < 2; ++round) EXPECT_EQ(solveDrawn({"a.A"}, own).code, 0);
  EXPECT_THAT(solveDrawn({"a.A"}, {"--plan", scratch.path("none/p")}).err, HasSubstr("no such folder"));
}

TEST_F(SolveCommand, APlanOnStandardOutputComesBeforeTheSummary) {
  EXPECT_THAT(solveDrawn({"a.A"}, {"--plan", "/dev/stdout", "--json"}).out, HasSubstr("2:(2,0),\n{"));
}

TEST_F(SolveCommand, ATimeLimitMustBeFinite) {
  for (const char* limit : {"inf", "nan", "0"})
    EXPECT_EQ(solveDrawn({"a.A"}, {"--time-limit", limit}).code, 2) << limit;
}

TEST_F(SolveCommand, PrintsOneJsonObjectWithTheAgreedKeys) {
  const Finished run = solveDrawn({"B.ab.A"}, {"--assign", "given", "--json"});
  EXPECT_EQ(run.code, 0);
  EXPECT_EQ(run.err, "");
  const auto json = nlohmann::json::parse(run.out);
  const nlohmann::json expected{{"status", "solved"},
                                {"agents", 2},
                                {"goals", 2},
                                {"assigned_distance", 6},
                                {"assigned_longest", 3},
                                {"distance", 4},
                                {"sum_of_costs", 4},
                                {"makespan", 2},
                                {"swaps", 1},
                                {"cuckoos", 0},
                                {"crossings", 0},
                                {"node_conflicts", 0},
                                {"potential_conflicts", 1},
                                {"waits", 0}};
  for (const auto& item : expected.items()) EXPECT_EQ(json.at(item.key()), item.value()) << item.key();
  EXPECT_GT(json.at("seconds").at("total"), 0);
}

TEST_F(SolveCommand, PrintsASummaryAndWritesTheFilesAskedFor) {
  const Finished run = solveDrawn(
      {"a1.A"}, {"--assign", "given", "--plan", scratch.path("p.txt"), "--events", scratch.path("e.csv")});
  EXPECT_THAT(run.out, HasSubstr("x.scen: 2 agents, 2 goals, 4-connected, assignment given"));
  EXPECT_THAT(contentOf(scratch.path("p.txt")), HasSubstr("2:(1,0),(3,0),"));
  EXPECT_EQ(csvRows(scratch.path("e.csv")).at(0).at("kind"), "cuckoo");
}

TEST_F(SolveCommand, AnUnsolvableInstanceExitsWithOneAndWritesNoPlan) {
  const Finished run = solveDrawn({"a#A"}, {"--json", "--plan", scratch.path("p.txt")});
  EXPECT_EQ(run.code, 1);
  EXPECT_EQ(nlohmann::json::parse(run.out).at("status"), "unsolvable");
  EXPECT_THAT(run.err, HasSubstr("holds 1 agent and 0 goals"));
  EXPECT_FALSE(std::filesystem::exists(scratch.path("p.txt")));
}

TEST_F(SolveCommand, BadUsageExitsWithTwoAndNamesTheFlag) {
  for (const auto& flags : std::vector<std::vector<std::string>>{{"--assign", "best"},
                                                                 {"--agents", "0"},
                                                                 {"--connectivity", "6"},
                                                                 {"--time-limit", "nan"},
                                                                 {"--threads", "-1"},
                                                                 {"--goals", "1"},
                                                                 {"--start-on-goals"},
                                                                 {"--assign", "sum", "--mode", "cmapf"},
                                                                 {"--frobnicate"}}) {
    const Finished run = solveDrawn({"aA"}, flags);
    EXPECT_EQ(run.code, 2);
    EXPECT_THAT(run.err, HasSubstr(flags[0]));
  }
}

TEST_F(SolveCommand, BadFilesExitWithTwoAndNameTheCause) {
  const std::string map = scratch.write("m.map", "height 1\nwidth 2\nmap\n.@\n");
  for (const auto& [scenario, message] :
       {std::pair{scratch.path("none.scen"), "none.scen: cannot be opened: No such file"},
        {scratch.write("wall.scen", "version 1\n0 m.map 2 1 1 0 0 0 1"),
         "wall.scen, line 2: the start (1, 0) is on a wall"},
        {map, "this is a map, where a scenario is expected"}}) {
    const Finished run = runProgram({"antstick-cli", "solve", map, scenario});
    EXPECT_EQ(run.code, 2);
    EXPECT_THAT(run.err, HasSubstr(message));
  }
}

TEST_F(SolveCommand, CmapfTakesItsOwnCountsAndReportsABound) {
  const auto json = nlohmann::json::parse(
      solveDrawn({"abc.ABC"}, {"--goals", "2", "--agents", "1", "--mode", "cmapf", "--json"}).out);
  EXPECT_EQ(json.at("goals"), 2);
  EXPECT_EQ(json.at("objective"), 10);
  EXPECT_EQ(json.at("lower_bound"), 10);
  EXPECT_THAT(solveDrawn({"aA#bB"}, {"--mode", "cmapf", "--agents", "1"}).err,
              HasSubstr("--skip-unreachable"));
}

TEST_F(SolveCommand, NeverOverwritesItsInput) {
  EXPECT_EQ(solveDrawn({"aA"}, {"--plan", scratch.path("./x.map")}).code, 2);
  EXPECT_THAT(contentOf(scratch.path("x.map")), HasSubstr("type octile"));
}

TEST_F(SolveCommand, WritesASessionThatCheckOpensAlone) {
  const Scratch elsewhere;
  solveDrawn({"a1.A"}, {"--session", elsewhere.path("s.antstick")});
  const Finished check = runProgram({"antstick-cli", "check", elsewhere.path("s.antstick"), "--json"});
  EXPECT_EQ(check.code, 0);
  EXPECT_EQ(nlohmann::json::parse(check.out).at("distance"), 3);

  const Finished cut =
      runProgram({"antstick-cli", "check",
                  elsewhere.write("cut.antstick", contentOf(elsewhere.path("s.antstick")).substr(0, 99))});
  EXPECT_EQ(cut.code, 2);
  EXPECT_THAT(cut.err, HasSubstr("cut off"));
}

TEST_F(SolveCommand, AScenarioAloneFindsItsMapOrSaysWhereItLooked) {
  const std::string scenario = scratch.save("x", drawn({"a.A"}));
  EXPECT_THAT(runProgram({"antstick-cli", "solve", scenario, "--json"}).out, HasSubstr(R"("solved")"));
  std::filesystem::remove(scratch.path("x.map"));
  const Finished lost = runProgram({"antstick-cli", "solve", scenario});
  EXPECT_EQ(lost.code, 2);
  EXPECT_THAT(lost.err, HasSubstr("is not beside it"));
}

TEST_F(SolveCommand, OnlyASessionReplacesASession) {
  const std::string session = scratch.path("s.antstick");
  ASSERT_EQ(solveDrawn({"a.A"}, {"--session", session}).code, 0);
  const std::string before = contentOf(session);
  for (const char* flag : {"--plan", "--events"})
    EXPECT_THAT(solveDrawn({"a.A"}, {flag, session}).err,
                HasSubstr("this is a session, and would be overwritten"));
  EXPECT_EQ(contentOf(session), before);
}

}  // namespace
}  // namespace antstick::test
