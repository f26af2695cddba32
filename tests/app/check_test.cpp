#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

TEST(CheckCommand, ListsViolationsAndExitsWithOne) {
  const Scratch scratch;
  const Finished run = runProgram({"antstick-cli", "check", planSample("hall.map"),
                                   scratch.write("é x.txt", "0:(0,0),(1,0)\n1:(1,0),(0,0)"), "--json"});
  EXPECT_EQ(run.code, 1);
  EXPECT_EQ(
      nlohmann::json::parse(run.out).at("violations"),
      nlohmann::json::parse(
          R"x([{"kind": "edge", "step": 1, "agents": [0, 1], "cell": [1, 0], "line": 2, "file_cell": "(1,0)"}])x"));
  EXPECT_EQ(runProgram({"antstick-cli", "check", planSample("hall.map"),
                        scratch.write("none.txt", "solved=0\nsolution=")})
                .code,
            1);
}

TEST(CheckCommand, AFileOfManyPlansNeedsAChoice) {
  std::vector<std::string> command{
      "antstick-cli",         "check", planSample("hall.map"), planSample("tracker.csv"), "--scen",
      planSample("hall.scen")};
  EXPECT_THAT(runProgram(command).err, HasSubstr("holds 2 plans. Choose one with --index"));
  command.insert(command.end(), {"--index", "0"});
  EXPECT_THAT(runProgram(command).out, HasSubstr("Up is read as y+1, which fits better."));
}

TEST(CheckCommand, AcceptsOurOwnPlansWithoutBeingToldHowTheyWereMade) {
  const Scratch scratch;
  const std::string map = sourceFile("maps/demo.map");
  const std::string scenario = sourceFile("maps/demo.scen");
  for (std::vector<std::string> flags :
       {std::vector<std::string>{"--connectivity", "8"},
        {"--mode", "cmapf", "--agents", "2", "--goals", "7", "--start-on-goals"}}) {
    flags.insert(flags.begin(), {"antstick-cli", "solve", map, scenario, "--plan", scratch.path("p.txt")});
    ASSERT_EQ(runProgram(flags).code, 0);
    EXPECT_EQ(runProgram({"antstick-cli", "check", map, scratch.path("p.txt"), "--scen", scenario}).code, 0);
  }
  EXPECT_EQ(runProgram({"antstick-cli", "solve", planSample("instance.yaml")}).code, 0);
}

TEST(CheckCommand, ExplainAndWhatIfAnswerAPlanWithoutStepsAlike) {
  const Scratch scratch;
  const std::string plan = scratch.write("p.txt", "agents=2\nsolved=0\nsolution=\n");
  for (const char* command : {"check", "explain", "whatif"}) {
    const Finished run = runProgram({"antstick-cli", command, planSample("hall.map"), plan, "--json"});
    EXPECT_EQ(run.code, 1);
    EXPECT_EQ(nlohmann::json::parse(run.out).at("valid"), false);
  }
}

}  // namespace
}  // namespace antstick::test
