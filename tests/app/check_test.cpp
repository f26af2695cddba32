#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

std::string planSample(const std::string& name) { return sourceFile("tests/samples/plans/" + name); }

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

TEST(Reference, OtherSolversPlansReadAsStated) {
  SKIP_WITHOUT_DATA();
  const auto shared = [](const char* name) { return dataFile(std::string("plans/") + name); };
  const std::string map = dataFile("movingai/maps/random-32-32-20.map");
  const std::string scenario = dataFile("movingai/scen/random-32-32-20-random-1.scen");
  const std::string warehouse = shared("warehouse_small.map");
  for (
      const auto& [arguments, expected] : std::vector<std::pair<std::vector<std::string>, const char*>>{
          {{map, shared("lacam3.txt"), "--scen", scenario},
           R"({"valid": true, "agents": 100, "makespan": 54, "sum_of_costs": 2588, "distance": 2407, "warnings": []})"},
          {{map, shared("tswap.txt"), "--scen", shared("tswap-instance.txt")},
           R"({"valid": true, "mode": "amapf", "agents": 100, "makespan": 11, "sum_of_costs": 589, "distance": 573})"},
          {{map, shared("tswap.txt"), "--scen", scenario, "--mode", "mapf"},
           R"({"valid": false, "warnings": ["The plan would be valid as AMAPF."]})"},
          {{map, shared("eecbs.txt"), "--scen", scenario},
           R"({"valid": true, "axes": "rowcol", "agents": 30, "makespan": 48, "sum_of_costs": 639, "distance": 638})"},
          {{map, shared("tracker-single.csv"), "--scen", scenario},
           R"({"valid": true, "up": "y+1", "agents": 300, "makespan": 59, "sum_of_costs": 9647, "distance": 8310})"},
          {{map, shared("planviz-udlr.json")},
           R"({"valid": true, "up": "y-1", "agents": 300, "makespan": 59, "sum_of_costs": 9647})"},
          {{warehouse, shared("lorr-2023.json")},
           R"({"valid": true, "agents": 60, "tasks_finished": 100, "recorded_errors": 24})"},
          {{warehouse, shared("lorr-2024.json")}, R"({"valid": true, "agents": 20, "tasks_finished": 33})"},
          {{warehouse, shared("lorr-2026.json")},
           R"({"valid": true, "agents": 200, "steps": 1000, "tasks_finished": 387})"},
          {{shared("tunnel.map"), shared("no-header.txt")},
           R"({"valid": true, "goals_known": false, "agents": 4, "makespan": 15, "sum_of_costs": 53})"},
          {{shared("2x2.map"), shared("headings.txt")}, R"({"valid": true, "agents": 1, "steps": 5})"},
          {{shared("cbs-ta-instance.yaml"), shared("cbs-ta-schedule.yaml")},
           R"({"valid": true, "makespan": 3, "sum_of_costs": 5, "warnings": ["'agent1' repeats t: 2. Repeats are read as one step."]})"}}) {
    std::vector<std::string> command{"antstick-cli", "check", "--json"};
    command.insert(command.end(), arguments.begin(), arguments.end());
    const auto verdict = nlohmann::json::parse(runProgram(command).out);
    const auto wanted = nlohmann::json::parse(expected);
    for (const auto& item : wanted.items())
      EXPECT_EQ(verdict.at(item.key()), item.value()) << arguments[1] << ": " << item.key();
  }
  for (int index = 0; index < 10; ++index) {
    const auto verdict =
        nlohmann::json::parse(runProgram({"antstick-cli", "check", map, shared("tracker-bulk.csv"), "--index",
                                          std::to_string(index), "--json"})
                                  .out);
    EXPECT_EQ(std::tuple(verdict.at("valid"), verdict.at("agents"), verdict.at("up")),
              std::tuple(true, index % 5 + 1, "y+1"))
        << index;
  }
}

}  // namespace
}  // namespace antstick::test
