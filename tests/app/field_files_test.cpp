// Files that other tools wrote, or that were made up after them, with the results that they must give.

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "solver/formats/instances/instance_files.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

struct Expectation {
  /// Below the data's folder.
  std::string folder;
  /// A word with a dot is a file in that folder.
  std::string command;
  int code = 0;
  /// JSON pointers, and their values.
  std::map<std::string, nlohmann::json> values;
  std::string says;
};

void expectAll(const std::vector<Expectation>& rows) {
  for (const Expectation& row : rows) {
    SCOPED_TRACE(row.folder + ": " + row.command);
    std::vector<std::string> command{"antstick-cli"};
    for (const std::string_view word : split(row.command, " "))
      command.push_back(word.find('.') == std::string::npos ? std::string(word)
                                                            : dataFile(row.folder + "/" + std::string(word)));
    command.emplace_back("--json");
    const Finished run = runProgram(command);
    EXPECT_EQ(run.code, row.code) << run.err;
    EXPECT_THAT(run.out + run.err, testing::HasSubstr(row.says));
    for (const auto& [pointer, value] : row.values)
      EXPECT_EQ(nlohmann::json::parse(run.out).value(nlohmann::json::json_pointer(pointer), nlohmann::json()),
                value)
          << pointer;
  }
}

TEST(FieldFiles, GetTheirVerdicts) {
  SKIP_WITHOUT_DATA();
  const std::string league = "check hall.map out.json";
  expectAll(
      {{"cases/pibt-instance-as-amapf",
        "check hall.map pibt.txt --scen pibt-ins.txt",
        1,
        {{"/mode", "mapf"}}},
       {"cases/tracker-flip-ignored",
        "check hall.map false.csv --scen hall.scen",
        1,
        {{"/violations/0/agents", {1}}},
        "valid if up is read as y+1"},
       {"cases/tracker-flip-ignored",
        "check hall.map true.csv --scen hall.scen",
        1,
        {{"/violations/0/agents", {1}}},
        "valid if up is read as y-1"},
       {"cases/axes-flip-hides-wall",
        "check m.map paths.txt",
        1,
        {{"/violation_count", 3}, {"/violations/2/kind", "blocked"}, {"/violations/2/step", 3}}},
       {"cases/yaml-dynamic-obstacles",
        "check in.yaml out.yaml",
        1,
        {{"/violations/0/cell", {1, 0}}, {"/violations/0/step", 1}}},
       {"cases/yaml-agent-without-plan",
        "check in.yaml out.yaml",
        1,
        {{"/violation_count", 1}, {"/violations/0/cell", {0, 1}}},
        "unfinished"},
       {"cases/yaml-labelled-solved-as-anonymous", "solve in.yaml", 0, {{"/makespan", 0}}, "its own goal"},
       {"cases/league-deadlock-shown-as-done",
        league,
        0,
        {{"/stuck", {0, 1}}, {"/recorded_errors", 2}, {"/errors/1/cell", {2, 0}}},
        "AllValid"},
       {"cases/league-counts-dropped", league, 0, {{"/tasks_finished", 3}}, "timeout"},
       {"cases/league-schedule-errors", league, 0, {{"/recorded_errors", 1}}},
       {"cases/league-schedule-errors", "check hall.map screen2.json", 0, {}, "lists none"},
       {"cases/league-2026-late-first-plan", league, 0, {{"/warnings", nlohmann::json::array()}}, "tick 4"},
       {"cases/league-2026-small-agents", league, 0, {}, "smaller than a cell"},
       {"cases/summary-only-logs", "check hall.map short.txt", 2, {}, "summary"},
       {"cases/more-agents-than-goals", "solve in.yaml", 1, {}, "--mode cmapf"},
       {"cases/more-agents-than-goals", "solve in.yaml --mode cmapf", 0},
       {"cases/pathplanning-xml", "solve map.xml task.xml", 2, {}, "PathPlanning"},
       {"cases/pibt2-mapd-instance", "solve hall.map in.txt", 2, {}, "pibt2"}});
}

TEST(FieldFiles, GiveTheHallAndItsPlan) {
  SKIP_WITHOUT_DATA();
  const std::map<std::string, nlohmann::json> hall{{"/distance", 6}, {"/makespan", 4}};
  const std::map<std::string, nlohmann::json> plan{{"/distance", 8}, {"/makespan", 5}};
  expectAll({{"cases/course-instance", "solve hall.txt", 0, hall},
             {"cases/pogema-map", "solve hall.txt", 0, hall},
             {"cases/eecbs-own-instance", "solve hall.map hall.scen", 0, hall},
             {"cases/scenario-eight-fields", "solve hall.map hall.scen", 0, hall},
             {"cases/map-without-map-line", "solve nomap.map hall.scen", 0, hall},
             {"cases/league-problem", "solve hall.json", 0, hall, "first tasks"},
             {"cases/ros-map", "solve hall.yaml hall.scen", 0, hall},
             {"cases/course-python-paths", "check hall.map paths.txt --scen hall.scen", 0, plan},
             {"cases/paths-with-heading", "check hall.map paths.txt --scen hall.scen", 0, plan},
             {"cases/rhcr-kiva", "check hall.map paths.txt", 0, plan},
             {"cases/tracker-json-yaml", "check hall.map list.json --scen hall.scen"},
             {"cases/tracker-json-yaml", "check hall.map one.json --scen hall.scen"},
             {"cases/tracker-json-yaml", "check hall.map plan.yaml --scen hall.scen"}});
}

TEST(FieldFiles, GiveTheFiguresOfTheirSolvers) {
  SKIP_WITHOUT_DATA();
  const std::string map = "check ../movingai/maps/random-32-32-20.map ";
  const std::string rows = " --scen ../movingai/scen/random-32-32-20-random-1.scen";
  const auto figures = [](int agents, int makespan, int cost, int distance) {
    return std::map<std::string, nlohmann::json>{
        {"/agents", agents}, {"/makespan", makespan}, {"/sum_of_costs", cost}, {"/distance", distance}};
  };
  expectAll({{"plans", map + "lacam3.txt" + rows, 0, figures(100, 54, 2588, 2407)},
             {"plans", map + "lacam3.txt" + rows, 0, {{"/warnings", nlohmann::json::array()}}},
             {"plans", map + "lns2.txt" + rows, 0, figures(100, 49, 2425, 2337), "(row, column)"},
             {"plans", map + "tswap.txt" + rows, 0, figures(100, 11, 589, 573)},
             {"plans", map + "tswap.txt --scen tswap-instance.txt", 0, {{"/mode", "amapf"}}},
             {"plans", map + "tswap.txt --mode mapf" + rows, 1, {}, "would be valid as AMAPF"},
             {"plans", map + "eecbs.txt" + rows, 0, figures(30, 48, 639, 638), "rowcol"},
             {"plans", map + "tracker-single.csv" + rows, 0, figures(300, 59, 9647, 8310), "y+1"},
             {"plans", map + "tracker-bulk.csv", 2, {}, "10 plans"},
             {"plans", map + "planviz-udlr.json", 0, figures(300, 59, 9647, 8310), "y-1"},
             {"plans",
              "check warehouse_small.map lorr-2023.json",
              0,
              {{"/tasks_finished", 100}, {"/recorded_errors", 24}, {"/stuck_count", 60}, {"/frozen_at", 80}}},
             {"plans",
              "check warehouse_small.map lorr-2024.json",
              0,
              {{"/agents", 20}, {"/tasks_finished", 33}, {"/stuck_count", 0}}},
             {"plans",
              "check warehouse_small.map lorr-2026.json",
              0,
              {{"/agents", 200}, {"/steps", 1000}, {"/tasks_finished", 387}}},
             {"plans",
              "check tunnel.map no-header.txt",
              0,
              {{"/agents", 4}, {"/makespan", 15}, {"/sum_of_costs", 53}, {"/goals_known", false}}},
             {"plans", "check 2x2.map headings.txt", 0, {{"/agents", 1}, {"/steps", 5}}},
             {"plans",
              "check cbs-ta-instance.yaml cbs-ta-schedule.yaml",
              0,
              {{"/makespan", 3}, {"/sum_of_costs", 5}},
              "agent1"},
             {"instances", "solve test_1.txt", 0, {{"/agents", 5}}},
             {"instances", "solve league/maze-example_40.json", 0, {{"/agents", 40}}}});
  for (int index = 0; index < 10; ++index)
    expectAll({{"plans",
                map + "tracker-bulk.csv --index " + std::to_string(index),
                0,
                {{"/agents", index % 5 + 1}, {"/up", "y+1"}}}});
}

TEST(FieldFiles, GiveTheirMaps) {
  SKIP_WITHOUT_DATA();
  const auto mapIn = [](const std::string& name) { return parseNamedMap(readText(dataFile(name))); };
  for (const auto& [name, width, height] : {std::tuple{"test_1.txt", 8, 8},
                                            {"league/maze-example_40.json", 32, 32},
                                            {"pogema-maps.yaml", 5, 5},
                                            {"kiva.map", 46, 33},
                                            {"rglab_0302_low_reso.yaml", 9, 13}}) {
    const auto grid = mapIn(std::string("instances/") + name).grid;
    EXPECT_EQ(std::pair(grid->width(), grid->height()), std::pair(width, height)) << name;
  }
  const auto wallsIn = [&](const std::string& name) {
    const auto grid = mapIn(name).grid;
    int walls = 0;
    for (int at = 0; at < grid->cellCount(); ++at)
      walls += grid->isFree({at % grid->width(), at / grid->width()}) ? 0 : 1;
    return walls;
  };
  EXPECT_EQ(wallsIn("instances/test_1.txt"), 6);
  EXPECT_EQ(wallsIn("cases/pogema-map/maps.yaml"), 4);
  const Instance course = loadInstance(dataFile("instances/test_1.txt"), dataFile("instances/test_1.txt"));
  EXPECT_EQ(std::pair(course.starts[0], course.goals[0]), std::pair(Cell(1, 1), Cell(0, 3)));
}

TEST(FieldFiles, LoseNothingInSilence) {
  SKIP_WITHOUT_DATA();
  const std::map<std::string, nlohmann::json> yard{{"/makespan", 5}, {"/sum_of_costs", 8}};
  expectAll(
      {{"cases/tracker-multi-document", "check yard.map batch.yaml", 2, {}, "2 plans"},
       {"cases/tracker-multi-document",
        "check yard.map batch.yaml --index 1",
        1,
        {{"/violations/0/kind", "edge"}}},
       {"cases/tracker-default-flip", "check yard.map sub.json", 1},
       {"cases/paths-third-number-is-time",
        "check cross.map timed.txt --scen cross.scen",
        1,
        {{"/violations/0/cell", {1, 1}}, {"/violations/0/step", 2}}},
       {"cases/league-tasks-not-the-problems", "check problem.json out.json", 1, {{"/violation_count", 2}}},
       {"cases/ros-unknown-is-free", "solve lab.yaml trip.scen", 0, {}, "205"},
       {"cases/ros-png-gamma", "solve lab.yaml trip.scen", 1},
       {"cases/spares-plan-invalid", "check i.map p.txt --scen i.scen"},
       {"cases/map-header-variants", "solve float.map hall.scen", 0, {{"/distance", 6}, {"/makespan", 4}}},
       {"cases/scen-quoted-tabs", "solve hall.map q.scen"},
       {"cases/table-agent-typo", "solve demo.map empty-length.scen"},
       {"cases/table-agent-typo", "check demo.map t.csv", 2, {}, "line 2"},
       {"cases/solution-called-scenario", "check hall.map hall.solution", 2, {}, "no format"},
       {"cases/league-map-twice", "solve problem.json", 0, {{"/makespan", 3}}, "also has lines 9 to 15"},
       {"cases/league-through-trees", "check wood.map out.json", 1, {}, "is a 'T'"},
       {"cases/python-paths-per-agent", "check yard.txt named.txt", 0, yard},
       {"cases/python-paths-per-agent", "check yard.txt bare.txt", 0, yard},
       {"cases/python-paths-per-agent", "check yard.txt dict.txt", 0, yard},
       {"cases/python-paths-among-other-lines", "check yard.txt after_dict.txt", 0, yard},
       {"cases/python-paths-among-other-lines", "check yard.txt after_agent.txt", 0, yard},
       {"cases/pogema-variants", "solve dumped.yaml yard.scen --mode mapf", 0, {{"/sum_of_costs", 8}}},
       {"cases/pogema-variants", "solve letters.yaml --mode mapf", 0, {{"/sum_of_costs", 3}}},
       {"cases/pogema-variants", "solve full.txt --mode mapf", 0, {{"/sum_of_costs", 4}}},
       {"cases/ros-bmp-and-raw", "solve bmp.yaml trip.scen", 0, {{"/makespan", 4}}},
       {"cases/ros-bmp-and-raw", "solve raw.yaml trip.scen", 0, {{"/makespan", 4}}},
       {"cases/cobra-paths", "check kiva.map run.task_tp_path", 0, {{"/agents", 2}, {"/distance", 4}}},
       {"cases/goal-sequences", "solve yard.map goals.txt", 2, {}, "MAPF-PC"}});
}

}  // namespace
}  // namespace antstick::test
