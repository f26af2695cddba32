#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

/// Agent 0 loses the crossing to agent 1 at step 0, which is event 0.
class WhatIfCommand : public testing::Test {
 protected:
  WhatIfCommand() {
    runProgram(
        {"antstick-cli", "solve", map, scenario, "--assign", "given", "--session", session, "--plan", plan});
  }

  static Finished whatIf(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"antstick-cli", "whatif", "--json"});
    return runProgram(arguments);
  }

  Scratch scratch;
  std::string scenario = scratch.save("cross", drawn({"#a####", "b....B", "#A####"}));
  std::string map = scratch.path("cross.map");
  std::string session = scratch.path("run.antstick");
  std::string plan = scratch.path("run.txt");
};

TEST_F(WhatIfCommand, CombinesChangesAndWritesAForkThatCanBeForked) {
  const std::string fork = scratch.path("fork.antstick");
  const nlohmann::json report =
      nlohmann::json::parse(whatIf({"--hold", "1@2+2", "--hold", "1@5+1", session, "--session", fork,
                                    "--plan", scratch.path("fork.txt")})
                                .out);
  EXPECT_EQ(report["before"]["makespan"], 5);
  EXPECT_EQ(report["makespan"], 8);
  EXPECT_EQ(report["affected"], nlohmann::json{1});
  EXPECT_EQ(runProgram({"antstick-cli", "check", map, scratch.path("fork.txt"), "--scen", scenario}).code, 0);
  const nlohmann::json again =
      nlohmann::json::parse(whatIf({fork, "--move-goal", "5,1:4,1@1", "--flip", "0"}).out);
  EXPECT_EQ(again["changes"],
            nlohmann::json({"hold 1@2+2", "hold 1@5+1", "move-goal 5,1:4,1@1", "favour 0@0"}));
  EXPECT_EQ(again["before"]["makespan"], 8);
}

TEST_F(WhatIfCommand, ExecutesAnotherSolversPlanInOrder) {
  const nlohmann::json report = nlohmann::json::parse(whatIf({map, plan, "--hold", "1@0+3"}).out);
  EXPECT_EQ(report["affected"], nlohmann::json({0, 1})) << "agent 0 keeps its place in the order";
  EXPECT_EQ(nlohmann::json::parse(whatIf({session, "--hold", "1@0+3"}).out)["sum_of_costs"], 2 + 8)
      << "the step rule lets it go first";
}

TEST_F(WhatIfCommand, ListsTheMakespanOfEachTrial) {
  const nlohmann::json trials =
      nlohmann::json::parse(whatIf({session, "--delays", "0.3", "--trials", "6", "--seed", "10"}).out);
  ASSERT_EQ(trials["makespans"].size(), 6);
  EXPECT_EQ(trials["makespans"][4],
            nlohmann::json::parse(whatIf({session, "--delays", "0.3", "--seed", "14"}).out)["makespan"]);
  EXPECT_EQ(trials["costliest"][0]["agent"], 1);
}

TEST_F(WhatIfCommand, TellsNoPlanFromBadInput) {
  const Finished walled = whatIf({session, "--block", "3,1@0"});
  EXPECT_EQ(walled.code, 1);
  EXPECT_EQ(nlohmann::json::parse(walled.out)["status"], "unsolvable");
  for (const auto& [flag, value, cause] : {std::tuple{"--hold", "1", "such as 7@12+5"},
                                           {"--hold", "0@-1+2", "steps go from 0"},
                                           {"--block", "9,9@0", "off the map"},
                                           {"--flip", "7", "no node conflict"},
                                           {"--delays", "1", "between 0 and 0.95"},
                                           {"--delays", "nan", "between 0 and 0.95"},
                                           {"--trials", "3", "--delays"}}) {
    const Finished refused = whatIf({session, flag, value});
    EXPECT_EQ(refused.code, 2) << flag;
    EXPECT_THAT(refused.err, HasSubstr(cause));
  }
}

TEST(WhatIfFlags, ThoseThatDoNothingEarnAWarning) {
  EXPECT_THAT(
      runProgram({"antstick-cli", "whatif", sourceFile("tests/samples/session-v1.antstick"), "--seed", "3"})
          .err,
      testing::AllOf(HasSubstr("no change is given"), HasSubstr("--seed is used only with --delays")));
}

}  // namespace
}  // namespace antstick::test
