#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "solver/experiment/outside/command_line.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/planted.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

std::string ourProgram() { return quotedWord(ANTSTICK_BIN_DIR "/antstick-cli"); }

TEST(SolverOption, EveryInputFormatAndModeReachesTheSolverWhole) {
  const Scratch scratch;
  const std::string scenario = scratch.save("rooms", generated(14, 9, 6));
  for (const auto& [input, mode] : {std::pair{"movingai", "mapf"},
                                    {"movingai", "amapf"},
                                    {"movingai", "cmapf"},
                                    {"yaml", "mapf"},
                                    {"yaml", "amapf"},
                                    {"course", "mapf"},
                                    {"tswap", "amapf"}}) {
    const Finished solve = runProgram(
        {"antstick-cli", "solve", scratch.path("rooms.map"), scenario, "--mode", mode, "--agents", "4",
         "--json", "--solver-input", input, "--solver",
         ourProgram() + " solve {map} {scen} --agents {agents} --plan {plan} --seed={seed} --mode " + mode});
    ASSERT_EQ(solve.code, 0) << input << solve.err;
    EXPECT_EQ(nlohmann::json::parse(solve.out)["valid"], true);
    EXPECT_EQ(nlohmann::json::parse(solve.out)["goals"], std::string(mode) == "cmapf" ? 6 : 4);
  }
}

TEST(SolverOption, OddPathsArriveAsSingleWordsAndRelativeOnesStillWork) {
  const Scratch scratch;
  const std::string odd = "-a b;'c' \"d\" {plan} $(e)";
  scratch.write(
      odd + "/-my solver.sh",
      R"(test $# = 3 && test -f "$1" && test -f "${2#--scen=}" && test "$3" = 'x; y' && printf '0:(0,0),\n1:(1,0),\n')");
  scratch.save(odd + "/-one", drawn({"aA"}));
  const Finished solve =
      runProgram({"env", "-C", scratch.path(odd), "TMPDIR=" + scratch.path(odd),
                  std::string(ANTSTICK_BIN_DIR) + "/antstick-cli", "solve", "./-one.map", "./-one.scen",
                  "--solver", "sh '-my solver.sh' {map} --scen={scen} 'x; y'"});
  EXPECT_EQ(solve.code, 0) << solve.err;
  EXPECT_THAT(solve.out, HasSubstr("your solver, as labelled MAPF"));
}

TEST(SolverOption, AFailureIsToldWithTheOutputInSolveAndBench) {
  const Scratch scratch;
  const std::string scenario = scratch.save("hall", drawn({"aB...Ab", "###.###"}));
  const std::string map = scratch.path("hall.map");
  const Finished crash = runProgram({"antstick-cli", "solve", map, scenario, "--json", "--solver",
                                     scriptSolver(scratch, "echo out of luck >&2; exit 7").command});
  EXPECT_EQ(crash.code, 1);
  EXPECT_THAT(crash.err, testing::AllOf(HasSubstr("exited with code 7"), HasSubstr("out of luck")));
  EXPECT_EQ(nlohmann::json::parse(crash.out)["failure"], "crash");

  const std::string command = plantedSolver(scratch, Bug::ForgetsEdges).command;
  const Finished invalid = runProgram({"antstick-cli", "solve", map, scenario, "--json", "--solver", command,
                                       "--session", scratch.path("s")});
  EXPECT_EQ(invalid.code, 1);
  EXPECT_EQ(nlohmann::json::parse(invalid.out)["status"], "invalid");
  EXPECT_EQ(nlohmann::json::parse(invalid.out)["violations"][0]["kind"], "edge");
  EXPECT_EQ(runProgram({"antstick-cli", "check", scratch.path("s")}).code, 1);
  EXPECT_EQ(runProgram({"antstick-cli", "solve", map, scenario, "--solver", command, "--assign", "sum"}).code,
            2);

  EXPECT_EQ(runProgram({"antstick-cli", "bench", "--agents", "1,2", scenario, "--solver", command, "--csv",
                        scratch.path("b.csv")})
                .code,
            1);
  const auto rows = csvRows(scratch.path("b.csv"));
  ASSERT_EQ(rows.size(), 2U);
  EXPECT_EQ(rows[0].at("cost_lower_bound"), "5");
  EXPECT_EQ(rows[1].at("status"), "invalid");
}

TEST(ShrinkCommand, WritesACaseThatCheckRejectsAlike) {
  const Scratch scratch;
  const std::string stem = scratch.path("case");
  const Finished hunt =
      runProgram({"antstick-cli", "hunt", "--solver", plantedSolver(scratch, Bug::ForgetsEdges).command,
                  "--out", stem, "--json", "--time-limit", "600"});
  ASSERT_EQ(hunt.code, 0) << hunt.err;
  EXPECT_EQ(nlohmann::json::parse(hunt.out)["failure"], "edge");
  const nlohmann::json check = nlohmann::json::parse(
      runProgram({"antstick-cli", "check", stem + ".map", stem + ".txt", "--scen", stem + ".scen", "--json"})
          .out);
  EXPECT_EQ(check["violations"][0]["kind"], "edge");
  EXPECT_THAT(check["warnings"].dump(), testing::Not(HasSubstr("was made for")));

  const std::string sound = ourProgram() + " solve {map} {scen} --mode mapf --plan {plan}";
  EXPECT_EQ(
      runProgram({"antstick-cli", "shrink", stem + ".map", stem + ".scen", "--solver", sound, "--out", stem})
          .code,
      2);
  EXPECT_EQ(runProgram({"antstick-cli", "shrink", stem + ".map", stem + ".scen", "--solver", sound, "--out",
                        stem + "2"})
                .code,
            1);
  EXPECT_EQ(runProgram({"antstick-cli", "hunt", "--trials", "12", "--solver", sound, "--out", stem + "2",
                        "--time-limit", "600"})
                .code,
            1);
  EXPECT_FALSE(std::filesystem::exists(stem + "2.map"));
}

TEST(ShrinkCommand, TakesAnEventOfASession) {
  const Scratch scratch;
  runProgram({"antstick-cli", "solve", sourceFile("maps/rooms.map"), sourceFile("maps/rooms.scen"),
              "--assign", "given", "--session", scratch.path("s"), "--events", scratch.path("e")});
  const nlohmann::json found =
      nlohmann::json::parse(runProgram({"antstick-cli", "shrink", scratch.path("s"), "--event", "5", "--out",
                                        scratch.path("case"), "--json"})
                                .out);
  EXPECT_EQ(found["failure"], csvRows(scratch.path("e"))[5].at("kind"));
  EXPECT_LE(found["agents"], 5);
  EXPECT_THAT(runProgram({"antstick-cli", "shrink", scratch.path("s"), "--event", "99999", "--out",
                          scratch.path("case")})
                  .err,
              HasSubstr("there is no event 99999"));
}

TEST(ShrinkOutputs, KeepTheLastVersionOfWhatTheyReplace) {
  const Scratch scratch;
  scratch.write("k.txt", "my notes");
  runProgram({"antstick-cli", "shrink", scratch.save("x", drawn({"a..A"})), "--solver", "false", "--out",
              scratch.path("k")});
  EXPECT_EQ(contentOf(scratch.path("k.txt.bak")), "my notes");

  scratch.write("k-solver.csv", "my table");
  runProgram({"antstick-cli", "shrink", scratch.write("roads.csv", "from,to\nA,B\nB,C\n"),
              scratch.write("roads.agents.csv", "start,goal\nA,C\n"), "--solver", "false", "--out",
              scratch.path("k")});
  EXPECT_EQ(contentOf(scratch.path("k-solver.csv.bak")), "my table");
}

}  // namespace
}  // namespace antstick::test
