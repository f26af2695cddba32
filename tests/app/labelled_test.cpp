#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

TEST(LabelledCommand, SolvesWhatCheckThenAcceptsAsLabelled) {
  const Scratch scratch;
  const std::string scenario = scratch.save("niche", drawn({"aB...Ab", "###.###"}));
  const std::string map = scratch.path("niche.map");
  const nlohmann::json figures =
      nlohmann::json::parse(runProgram({"antstick-cli", "solve", map, scenario, "--mode", "mapf", "--json",
                                        "--plan", scratch.path("p"), "--session", scratch.path("s")})
                                .out);
  EXPECT_EQ(figures["cost_lower_bound"], figures["sum_of_costs"]);
  EXPECT_EQ(figures["cost_optimal"], true);
  EXPECT_GT(figures["first_seconds"], 0);
  EXPECT_EQ(
      runProgram({"antstick-cli", "check", map, scratch.path("p"), "--scen", scenario, "--mode", "mapf"})
          .code,
      0);
  EXPECT_THAT(runProgram({"antstick-cli", "check", scratch.path("s")}).out,
              HasSubstr("sum of costs is proven optimal"));
  const nlohmann::json late = nlohmann::json::parse(
      runProgram({"antstick-cli", "whatif", scratch.path("s"), "--hold", "0@0+2", "--json"}).out);
  EXPECT_EQ(late["cost_optimal"], false);

  EXPECT_EQ(
      runProgram({"antstick-cli", "bench", scenario, "--mode", "mapf", "--csv", scratch.path("b.csv")}).code,
      0);
  EXPECT_EQ(csvRows(scratch.path("b.csv")).at(0).at("cost_optimal"), "true");
}

TEST(LabelledCommand, ARunThatCirclesFailsEverywhere) {
  const Scratch scratch;
  const std::string scenario = scratch.save("lane", drawn({"Bab..A"}));
  const Finished solve =
      runProgram({"antstick-cli", "solve", scratch.path("lane.map"), scenario, "--mode", "mapf", "--method",
                  "pibt", "--json", "--plan", scratch.path("p"), "--session", scratch.path("s")});
  EXPECT_EQ(solve.code, 1);
  EXPECT_EQ(nlohmann::json::parse(solve.out)["status"], "circling");
  EXPECT_FALSE(nlohmann::json::parse(solve.out).contains("sum_of_costs"));
  EXPECT_THAT(contentOf(scratch.path("p")), HasSubstr("solved=0"));
  const Finished check = runProgram({"antstick-cli", "check", scratch.path("s")});
  EXPECT_EQ(check.code, 1);
  EXPECT_THAT(check.out, HasSubstr("UNFINISHED (no collision; 0 of 2 arrived)"));
}

TEST(LabelledCommand, ALabelledFileKeepsTheDefaultModeWithAWarning) {
  const Scratch scratch;
  const std::string file = scratch.write("niche.txt", "2 3\n. . .\n@ . @\n2\n0 0 0 2\n0 2 0 0\n");
  EXPECT_THAT(runProgram({"antstick-cli", "solve", file}).err, HasSubstr("gives each agent its own goal"));
  EXPECT_EQ(runProgram({"antstick-cli", "solve", file, "--mode", "mapf"}).err, "");
}

TEST(LabelledCommand, TheSampleSessionOpens) {
  const std::string file = sourceFile("tests/samples/session-v2-labelled.antstick");
  EXPECT_THAT(runProgram({"antstick-cli", "check", file}).out,
              HasSubstr("PIBT stands still for ever from step 9"));
}

}  // namespace
}  // namespace antstick::test
