#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

TEST(ExplainCommand, GivesOneProfileForASessionAndForItsPlan) {
  const Scratch scratch;
  const std::string scenario =
      scratch.save("cross", drawn({"#b####", "#a####", "c....C", "#B####", "#A####"}));
  const std::string map = scratch.path("cross.map");
  ASSERT_EQ(runProgram({"antstick-cli", "solve", map, scenario, "--assign", "given", "--session",
                        scratch.path("s"), "--plan", scratch.path("p")})
                .code,
            0);
  nlohmann::json recorded =
      nlohmann::json::parse(runProgram({"antstick-cli", "explain", scratch.path("s"), "--json"}).out);
  EXPECT_EQ(recorded["last_agents"][0],
            nlohmann::json::parse(R"({"agent": 2, "arrival": 5, "moves": 5, "waits": 0})"));
  EXPECT_EQ(recorded["critical_path"],
            nlohmann::json::parse(R"([{"from": 0, "to": 5, "agent": 2, "what": "moving"}])"));
  EXPECT_EQ(recorded["hot_cells"][0], nlohmann::json::parse(R"({"cell": [1, 0], "waits": 1})"));
  EXPECT_EQ(recorded["queues"], nlohmann::json::parse(R"([{"step": 0, "length": 2, "head": 0}])"));
  EXPECT_EQ(recorded["stuck"], nlohmann::json::array());
  EXPECT_EQ(recorded["proof"]["makespan_at_least"], 5);
  EXPECT_EQ(recorded["causes"], "recorded");

  recorded["causes"] = "observed";
  EXPECT_EQ(
      nlohmann::json::parse(
          runProgram({"antstick-cli", "explain", map, scratch.path("p"), "--scen", scenario, "--json"}).out),
      recorded);
  EXPECT_THAT(runProgram({"antstick-cli", "explain", scratch.path("s")}).out, HasSubstr("Why 5 steps?"));
}

TEST(ExplainCommand, ExplainsABrokenPlanAndRefusesABareMap) {
  const std::string map = planSample("hall.map");
  const Finished broken = runProgram({"antstick-cli", "explain", map, planSample("collision.txt")});
  EXPECT_EQ(broken.code, 0);
  EXPECT_THAT(broken.out, HasSubstr("What goes wrong"));
  const Finished bare = runProgram({"antstick-cli", "explain", map});
  EXPECT_EQ(bare.code, 2);
  EXPECT_THAT(bare.err, HasSubstr("explain takes a map and then a plan"));
}

TEST(ExplainCommand, GivesTheProfileThoughTheProofRunsOutOfTime) {
  const Finished cut =
      runProgram({"antstick-cli", "explain", planSample("hall.map"), planSample("collision.txt"), "--scen",
                  planSample("hall.scen"), "--time-limit", "0.000000001"});
  EXPECT_THAT(cut.out, HasSubstr("What goes wrong"));
  EXPECT_THAT(cut.err, HasSubstr("The search for a proof was given up"));
}

TEST(ExplainCommand, NamesTheStuckAgentsOfARealDeadlockAndTheirFirstError) {
  SKIP_WITHOUT_DATA();
  const std::vector<std::string> command{"antstick-cli", "explain", dataFile("plans/warehouse_small.map"),
                                         dataFile("plans/lorr-2023.json")};
  EXPECT_THAT(runProgram(command).out,
              testing::AllOf(HasSubstr("freezes at step 80"), HasSubstr("for 22 and 19")));
}

}  // namespace
}  // namespace antstick::test
