#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "solver/formats/session/session.hpp"
#include "solver/planners/optimum.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

std::string roadmapFile(const std::string& name) { return dataFile("roadmaps/" + name); }

nlohmann::json jsonOfCommand(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), "antstick-cli");
  arguments.emplace_back("--json");
  const Finished finished = runProgram(arguments);
  EXPECT_FALSE(finished.out.empty()) << finished.err;
  return nlohmann::json::parse(finished.out);
}

TEST(RealRoadmaps, HaveTheirVerticesAndEdges) {
  SKIP_WITHOUT_DATA();
  const std::vector<std::tuple<const char*, int, int, int>> files{{"sparse.xml", 170, 349, 0},
                                                                  {"dense.xml", 878, 7341, 0},
                                                                  {"nyc_graph.graphml", 46, 73, 0},
                                                                  {"office.building.yaml", 29, 30, 0},
                                                                  {"campus.building.yaml", 145, 154, 127},
                                                                  {"hotel.building.yaml", 55, 52 + 4, 0},
                                                                  {"office_nav.yaml", 24, 27, 0},
                                                                  {"Demo-01.xml", 59, 75, 75},
                                                                  {"Demo-01-old.xml", 55, 68, 68},
                                                                  {"warehouse.geojson", 96, 104, 36},
                                                                  {"depot.geojson", 34, 39, 0},
                                                                  {"aws.geojson", 40, 58, 33},
                                                                  {"sorting_map.grid", 2570, 3792, 3792},
                                                                  {"sparse10.yaml", 170, 349, 0}};
  for (const auto& [name, vertices, edges, oneWays] : files) {
    const auto json = jsonOfCommand({"solve", roadmapFile(name), "--scatter", "10", "--mode", "amapf"});
    EXPECT_EQ(json.at("status"), "solved") << name;
    EXPECT_EQ(nlohmann::json({json.at("vertices"), json.at("edges"), json.at("one_way_edges")}),
              nlohmann::json({vertices, edges, oneWays}))
        << name;
  }
}

TEST(RealRoadmaps, GiveTheKnownOptimaAndTheRefereeAcceptsEveryMode) {
  SKIP_WITHOUT_DATA();
  const Scratch scratch;
  const std::string plan = scratch.path("plan.csv");
  for (const auto& row : csvRows(roadmapFile("solved/answers.csv"))) {
    const std::string stem = roadmapFile("solved/" + row.at("name"));
    const auto refereed = [&](const std::vector<std::string>& both, const std::vector<std::string>& ours) {
      std::vector<std::string> solve{"solve",
                                     roadmapFile(row.at("file")),
                                     stem + ".agents.csv",
                                     "--step-length",
                                     row.at("step_length"),
                                     "--plan",
                                     plan};
      std::vector<std::string> referee{"python3", dataFile("tools/check_roadmap_plan.py"),
                                       stem + ".edges.csv", stem + ".agents.csv", plan};
      for (auto* command : {&solve, &referee}) command->insert(command->end(), both.begin(), both.end());
      solve.insert(solve.end(), ours.begin(), ours.end());
      auto json = jsonOfCommand(solve);
      const Finished verdict = runProgram(referee);
      EXPECT_EQ(verdict.code, 0) << stem << verdict.out;
      return json;
    };
    const auto least = refereed({}, {});
    EXPECT_EQ(least.at("places"), std::stoi(row.at("places"))) << stem;
    EXPECT_EQ(least.at("assigned_distance"), std::stoi(row.at("least_total"))) << stem;
    EXPECT_EQ(refereed({}, {"--assign", "makespan"}).at("assigned_longest"), std::stoi(row.at("bottleneck")))
        << stem;
    EXPECT_EQ(refereed({}, {"--planner", "optimal"}).at("makespan"), std::stoi(row.at("least_makespan")))
        << stem;
    refereed({"--mode", "cmapf", "--agents", "5"}, {"--router", "nrpa", "--level", "1"});
    refereed({"--mode", "mapf", "--agents", "8"}, {});
  }
}

TEST(RealRoadmaps, OtherSolversPlansGetTheirKnownVerdicts) {
  SKIP_WITHOUT_DATA();
  const Scratch scratch;
  const std::string session = scratch.path("best.antstick");
  ASSERT_EQ(runProgram({"antstick-cli", "check", roadmapFile("sparse10.yaml"),
                        roadmapFile("sparse10.plan.yaml"), "--session", session})
                .code,
            0);
  // The search ends with its proof, however slow the machine is.
  const Optimum best = seekOptimum(*parseSession({"best", contentOf(session)}).shown().run, 3600).value();
  EXPECT_EQ(best.value, 72);
  EXPECT_EQ(best.proven(), 72);
  std::vector<std::string> check{"antstick-cli", "check", roadmapFile("sparse.xml"),
                                 roadmapFile("example_task_log.xml")};
  const Finished overlap = runProgram(check);
  EXPECT_EQ(overlap.code, 1);
  EXPECT_THAT(overlap.out, testing::AllOf(HasSubstr("76.83"), HasSubstr("0.641"), HasSubstr("282.4")));
  check.insert(check.end(), {"--radius", "0.3"});
  EXPECT_EQ(runProgram(check).code, 0);
}

TEST(RoadmapCommands, AGeneratedRoadmapIsSolvedAndItsPlanChecks) {
  const Scratch scratch;
  ASSERT_EQ(runProgram({"antstick-cli", "generate", "roadmap", "--vertices", "200", "--agents", "30", "--out",
                        scratch.path("r")})
                .code,
            0);
  const std::string map = scratch.path("r.graphml");
  const std::string agents = scratch.path("r.agents.csv");
  const auto solved =
      jsonOfCommand({"solve", map, agents, "--assign", "given", "--plan", scratch.path("plan.csv")});
  EXPECT_EQ(solved.at("vertices"), 200);
  EXPECT_GT(solved.at("one_way_edges"), 0);
  const auto checked =
      jsonOfCommand({"check", map, "--mode", "amapf", "--scen", agents, scratch.path("plan.csv")});
  EXPECT_EQ(checked.at("valid"), true);
  for (const char* key : {"makespan", "sum_of_costs", "places", "step_length"})
    EXPECT_EQ(checked.at(key), solved.at(key)) << key;
}

TEST(RoadmapCommands, AForkClosesAnEdgeByItsNames) {
  const Scratch scratch;
  const std::string map = scratch.write("m.csv", "from,to,length\nHome,Work,2\nHome,Park,3\nPark,Work,3\n");
  const std::string agents = scratch.write("a.csv", "start,goal\nHome,Work\n");
  const std::string session = scratch.path("run.antstick");
  jsonOfCommand({"solve", map, agents, "--session", session});
  const auto json = jsonOfCommand({"whatif", session, "--close", "Home:Work@0"});
  EXPECT_EQ(json.at("changes"), nlohmann::json::array({"close Home:Work@0"}));
  EXPECT_EQ(json.at("makespan"), 6);
  EXPECT_THAT(runProgram({"antstick-cli", "whatif", session, "--close", "Home:Shop@0"}).err,
              HasSubstr("Shop"));
}

TEST(RoadmapCommands, AUsersSolverGetsTablesAndItsFaultShrinks) {
  const Scratch scratch;
  // It walks shortest routes, and heeds no other agent.
  const std::string program = scratch.write("blind.py", R"(import csv, sys
links = {}
for row in csv.DictReader(open(sys.argv[1])):
    links.setdefault(row["from"], []).append((row["to"], int(row["length"])))
    if row["one_way"] == "0":
        links.setdefault(row["to"], []).append((row["from"], int(row["length"])))
print("agent,step,vertex,toward,along")
for agent, row in enumerate(csv.DictReader(open(sys.argv[2]))):
    ways, queue = {row["start"]: [row["start"] + ",,"]}, [row["start"]]
    for here in queue:
        for there, steps in links.get(here, []):
            if there not in ways:
                ways[there] = ways[here] + [f"{here},{there},{n}" for n in range(1, steps)] + [there + ",,"]
                queue.append(there)
    for step, place in enumerate(ways[row["goal"]]):
        print(agent, step, place, sep=",")
)");
  const Finished shrunk =
      runProgram({"antstick-cli", "shrink", sourceFile("maps/town.graphml"),
                  sourceFile("maps/town.agents.csv"), "--solver", "python3 " + program + " {map} {scen}",
                  "--solver-input", "table", "--out", scratch.path("small")});
  ASSERT_EQ(shrunk.code, 0) << shrunk.err;
  const auto small =
      jsonOfCommand({"solve", scratch.path("small.graphml"), scratch.path("small.agents.csv")});
  EXPECT_EQ(small.at("agents"), 2);
  EXPECT_LE(small.at("vertices"), 8);
}

}  // namespace
}  // namespace antstick::test
