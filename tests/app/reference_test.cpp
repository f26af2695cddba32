#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

std::string benchmarkMap(const std::string& scenario) {
  return dataFile("movingai/maps/" + scenario.substr(0, scenario.rfind('-', scenario.rfind('-') - 1)) +
                  ".map");
}
std::string benchmarkScenario(const std::string& scenario) {
  return dataFile("movingai/scen/" + scenario + ".scen");
}

/// Solves with `both` and `ours`, has the outside referee judge the plan with `both`, and returns our
/// figures.
nlohmann::json solveAndReferee(const std::string& scenario, const std::vector<std::string>& both,
                               const std::vector<std::string>& ours = {}) {
  const Scratch scratch;
  const std::string plan = scratch.path("plan.txt");
  std::vector<std::string> solve{
      "antstick-cli", "solve", benchmarkMap(scenario), benchmarkScenario(scenario), "--json", "--plan", plan};
  std::vector<std::string> referee{"python3", dataFile("tools/check_plan.py"), benchmarkMap(scenario),
                                   benchmarkScenario(scenario), plan};
  for (auto* command : {&solve, &referee}) command->insert(command->end(), both.begin(), both.end());
  solve.insert(solve.end(), ours.begin(), ours.end());
  auto figures = nlohmann::json::parse(runProgram(solve).out);
  const auto verdict = nlohmann::json::parse(runProgram(referee).out);
  EXPECT_EQ(verdict.at("valid"), true) << scenario << ": " << verdict;
  for (const char* key : {"agents", "makespan", "distance", "sum_of_costs"})
    EXPECT_EQ(verdict.at(key), figures.at(key)) << scenario << ": " << key;
  return figures;
}

TEST(Reference, BostonGivesThePapersTableOne) {
  SKIP_WITHOUT_DATA();
  for (const auto& [assignment, distance] :
       {std::pair{"given", 226'523}, {"sum", 18'317}, {"jv", 18'317}, {"hungarian", 18'317}}) {
    EXPECT_EQ(solveAndReferee("Boston_0_256-even-1", {}, {"--assign", assignment}).at("assigned_distance"),
              distance)
        << assignment;
  }
}

TEST(Reference, AntsAloneCostNoMoreThanTpSwap) {
  SKIP_WITHOUT_DATA();
  int ours = 0;
  int theirs = 0;
  for (const auto& row : csvRows(dataFile("reference/range.csv"))) {
    const Finished solved = runProgram({"antstick-cli", "solve", dataFile("movingai/maps/maze-32-32-4.map"),
                                        dataFile("range/" + row.at("scenario") + ".scen"), "--json",
                                        "--agents", row.at("agents"), "--range", row.at("range")});
    ours += nlohmann::json::parse(solved.out).at("sum_of_costs").get<int>();
    theirs += std::stoi(row.at("sum_of_costs"));
  }
  EXPECT_GT(ours, 0);
  EXPECT_LE(ours, theirs);
}

TEST(Reference, TheRefereeAcceptsTours) {
  SKIP_WITHOUT_DATA();
  for (const auto& row : csvRows(dataFile("reference/cmapf.csv"))) {
    const auto figures =
        solveAndReferee(row.at("scenario"), {"--mode", "cmapf", "--agents", row.at("agents")},
                        {"--router", "nrpa", "--level", "1", "--iterations", "5"});
    EXPECT_GE(figures.at("lower_bound"), std::stod(row.at("lower_bound")) - 0.05);
    EXPECT_LE(figures.at("lower_bound"), std::stod(row.at("objective")));
  }
  const auto hybrid = solveAndReferee(
      "room-32-32-4-even-1",
      {"--mode", "cmapf", "--agents", "30", "--goals", "90", "--start-on-goals", "--connectivity", "8"});
  EXPECT_EQ(hybrid.at("goals"), 90);
}

TEST(Reference, BottlenecksAndOptimalMakespansAgree) {
  SKIP_WITHOUT_DATA();
  for (const auto& row : csvRows(dataFile("reference/amapf.csv"))) {
    const std::string& name = row.at("scenario");
    const auto figures = nlohmann::json::parse(
        runProgram({"antstick-cli", "solve", benchmarkMap(name), benchmarkScenario(name), "--json",
                    "--assign", "makespan", "--connectivity", row.at("connectivity")})
            .out);
    EXPECT_EQ(figures.at("assigned_longest"), std::stoi(row.at("bottleneck"))) << name;
    EXPECT_EQ(figures.at("assigned_distance"), std::stoi(row.at("sum_at_bottleneck"))) << name;
    if (row.at("optimal_makespan").empty()) continue;
    EXPECT_EQ(solveAndReferee(name, {}, {"--planner", "optimal"}).at("makespan"),
              std::stoi(row.at("optimal_makespan")))
        << name;
  }
}

TEST(Reference, LabelledPlansBeatThePeersOnTheSmallRowsAndTheRefereeAgrees) {
  SKIP_WITHOUT_DATA();
  for (const auto& row : csvRows(dataFile("reference/labelled.csv"))) {
    if (std::stoi(row.at("agents")) > 200) continue;
    const auto figures =
        solveAndReferee(row.at("scenario"), {"--mode", "mapf", "--agents", row.at("agents")});
    EXPECT_EQ(figures.at("cost_lower_bound"), std::stoi(row.at("lower_bound")));
    EXPECT_LE(figures.at("sum_of_costs"), std::min(std::stoi(row.at("lacam3")), std::stoi(row.at("lns2"))));
  }
}

TEST(Reference, AllEvenScenariosHaveTheLeastSum) {
  SKIP_WITHOUT_DATA();
  const Scratch scratch;
  const auto expected = csvRows(dataFile("reference/amapf-all.csv"));
  std::vector<std::string> command{"antstick-cli", "bench", "--csv", scratch.path("all.csv")};
  for (const auto& row : expected) command.push_back(benchmarkScenario(row.at("scenario")));
  EXPECT_EQ(runProgram(command).code, 0);
  const auto rows = csvRows(scratch.path("all.csv"));
  ASSERT_EQ(rows.size(), 825U);
  for (std::size_t i = 0; i < rows.size(); ++i)
    EXPECT_EQ(rows[i].at("assigned_distance"), expected[i].at("optimal_sum")) << rows[i].at("scenario");
}

TEST(Reference, SumIsOptimalOnEveryMapAndTheRefereeAgrees) {
  SKIP_WITHOUT_DATA();
  const auto rows = csvRows(dataFile("reference/amapf.csv"));
  ASSERT_EQ(rows.size(), 66U);
  for (const auto& row : rows) {
    const auto figures = solveAndReferee(row.at("scenario"), {"--connectivity", row.at("connectivity")});
    EXPECT_EQ(figures.at("assigned_distance"), std::stoi(row.at("optimal_sum"))) << row.at("scenario");
    EXPECT_EQ(figures.at("swaps"), 0);
  }
}

}  // namespace
}  // namespace antstick::test
