#include <sstream>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/check/discs.hpp"
#include "solver/check/verdict.hpp"
#include "solver/explain/summary.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/instances/own_agents.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/formats/roadmaps/handing_over.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/random.hpp"
#include "solver/model/roadmap.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Text formatSample(const std::string& name) {
  return {name, contentOf(sourceFile("tests/samples/formats/" + name))};
}

Text editedSample(const std::string& name, const std::string& part, const std::string& replacement) {
  Text text = formatSample(name);
  text.content.replace(text.content.rfind(part), part.size(), replacement);
  return text;
}

std::vector<std::string> edgesOf(const NamedMap& map) {
  std::vector<std::string> edges;
  for (const int edge : numbersBelow(countOf(map.grid->roadmap()->network().edges)))
    edges.push_back(map.grid->roadmap()->describeEdge(edge));
  return edges;
}

std::string mapFaultOf(const Text& text, const MapReading& reading = {}) {
  return errorOf([&] { parseNamedMap(text, reading); });
}

TEST(RoadmapFormats, EachSampleIsTheSameTriangle) {
  for (const char* name :
       {"edge_table.csv", "graphml.graphml", "cbs_roadmap.yaml", "rmf.yaml", "opentcs.xml", "nav2.geojson"}) {
    for (const std::string& content : waysToSave(formatSample(name).content)) {
      const NamedMap map = parseNamedMap(decodeText(name, content), {.stepLength = 1});
      const Roadmap& roadmap = *map.grid->roadmap();
      EXPECT_EQ(std::tuple(roadmap.vertexCount(), roadmap.network().oneWayCount(), roadmap.placeCount()),
                std::tuple(3, 2, 12))
          << name;
      // Nav2 has numbers for names.
      const int yard = roadmap.vertexNamed("Yard").value_or(1);
      const int dock = roadmap.vertexNamed("Dock").value_or(2);
      const Instance round{
          .grid = map.grid, .starts = {Roadmap::cellOf(dock)}, .goals = {Roadmap::cellOf(yard)}};
      EXPECT_EQ(solved(round)->metrics.makespan, 8) << name;
      // On the screen, y is down.
      EXPECT_LT(roadmap.positionOf(dock).y, roadmap.positionOf(yard).y) << name;
    }
  }
  EXPECT_EQ(parseNamedMap(formatSample("rhcr_grid.grid")).grid->roadmap()->network().oneWayCount(), 4);
}

TEST(RoadmapFormats, AnUnknownVertexANegativeLengthAndARepeatedNameAreErrorsWithTheirLines) {
  const auto fault = [](const char* name, const char* part, const char* replacement) {
    return mapFaultOf(editedSample(name, part, replacement));
  };
  EXPECT_THAT(fault("graphml.graphml", "target=\"Dock\"", "target=\"Pier\""),
              HasSubstr("line 13: there is no vertex 'Pier'"));
  EXPECT_THAT(fault("graphml.graphml", ">5<", ">-5<"), HasSubstr("line 14: a length must lie between 0"));
  EXPECT_THAT(fault("graphml.graphml", "id=\"Dock\"", "id=\"Gate\""),
              HasSubstr("line 10: the name 'Gate' is also that of the vertex on line 8"));
  EXPECT_THAT(fault("edge_table.csv", "Dock,4", "Dock,-4"), HasSubstr("line 3: a length must"));
  EXPECT_THAT(fault("opentcs.xml", "sourcePoint=\"Dock\"", "sourcePoint=\"Pier\""),
              HasSubstr("line 8: there is no vertex 'Pier'"));
  EXPECT_THAT(fault("opentcs.xml", "\"4000\" max", "\"-4000\" max"), HasSubstr("line 7: a length must"));
  EXPECT_THAT(fault("opentcs.xml", "name=\"Dock\"", "name=\"Yard\""), HasSubstr("line 5: the name 'Yard'"));
  EXPECT_THAT(fault("nav2.geojson", "\"endid\": 2", "\"endid\": 9"),
              HasSubstr("line 7: there is no vertex '9'"));
  EXPECT_THAT(fault("nav2.geojson", "\"id\": 2", "\"id\": 1"), HasSubstr("line 5: the name '1'"));
  EXPECT_THAT(fault("cbs_roadmap.yaml", "[Yard, Dock]", "[Yard, Pier]"),
              HasSubstr("line 11: there is no vertex 'Pier'"));
  EXPECT_THAT(fault("cbs_roadmap.yaml", "Dock: [", "Yard: ["),
              HasSubstr("line 7: the key 'Yard' is there twice"));
  EXPECT_THAT(fault("rmf.yaml", "[1, 2, {", "[1, 3, {"), HasSubstr("line 12: there is no vertex 3"));
  EXPECT_THAT(fault("rhcr_grid.grid", "1,1,inf,inf,1,inf", "1,1,1,inf,1,inf"),
              HasSubstr("line 7: there is no vertex '4'"));
  EXPECT_THAT(errorOf([] { roads("A,B,1,0", "A,B C,A"); }), HasSubstr("line 3: roads.csv has no vertex 'C'"));
}

TEST(RoadmapFormats, AStepLengthPastTheLimitIsRefusedWithOneThatFits) {
  const Text text{"f", "from,to,length\nA,B,1e9\n"};
  const std::string fault = mapFaultOf(text, {.stepLength = 0.5});
  EXPECT_THAT(fault, HasSubstr("A step length of 200 would fit"));
}

TEST(RoadmapFormats, XmlEntitiesAreNotExpandedAndNestingIsLimited) {
  EXPECT_THAT(
      mapFaultOf(editedSample("graphml.graphml", "<graphml", "<!DOCTYPE g [<!ENTITY a \"aaaa\">]><graphml")),
      HasSubstr("line 2: the file declares entities"));
  std::string nested;
  for (int level = 0; level < 100; ++level) nested.insert(0, "<a>").append("</a>");
  EXPECT_THAT(mapFaultOf(editedSample("graphml.graphml", "</graph>", nested + "</graph>")),
              HasSubstr("64 levels of nesting"));
}

TEST(RoadmapFormats, WhatIsMergedOrNotModelledIsNamed) {
  const NamedMap merged =
      parseNamedMap({"f", "from,to,length,one_way\nA,B,2,1\nB,A,3,1\nB,C,5,1\nB,C,4,1\nC,C,1,0\n"});
  EXPECT_THAT(edgesOf(merged), ElementsAre("A ↔ B: 3, 3 steps", "B → C: 4, 4 steps"));
  EXPECT_THAT(merged.doubts, ElementsAre(HasSubstr("1 loop"), HasSubstr("parallel arcs on 1 edge"),
                                         HasSubstr("unequal length")));
  EXPECT_THAT(parseNamedMap(editedSample("rmf.yaml", "\"\"", "gate")).doubts, Contains(HasSubstr("'mutex'")));
  EXPECT_THAT(
      parseNamedMap(editedSample("opentcs.xml", "maxReverseVelocity=\"500\"", "maxReverseVelocity=\"100\""))
          .doubts,
      Contains(HasSubstr("speed limits")));
  EXPECT_THAT(parseNamedMap({"f", "from,to,from_x,from_y,to_x,to_y\nA,B,0,0,2,2\nC,D,0,2,2,0\n"}).doubts,
              Contains(HasSubstr("cross without a vertex")));
}

TEST(RoadmapFormats, TheUsualStepIsOneForSmallWholeLengthsAndElseAQuarterOfTheMedian) {
  const auto stepOf = [](const std::string& rows) {
    return parseNamedMap({"f", "from,to,length\n" + rows}).grid->roadmap()->network().stepLength;
  };
  EXPECT_EQ(stepOf("A,B,2\nB,C,7\n"), 1);
  EXPECT_EQ(stepOf("A,B,1.5\nB,C,10\nC,D,90\n"), 2.5);
  EXPECT_EQ(
      parseNamedMap({"f", "from,to,length\nA,B,5\nB,C,0\n"}, {.stepLength = 2}).grid->roadmap()->placeCount(),
      5);
}

TEST(RoadmapFormats, AGraphWithoutPositionsIsLaidOutAlongItsLengths) {
  const Instance line = roads("A,B,4,0 B,C,4,0 C,D,8,0", "A,D");
  const auto apart = [&](int one, int other) {
    return distanceBetween(line.grid->roadmap()->positionOf(one), line.grid->roadmap()->positionOf(other));
  };
  EXPECT_NEAR(apart(2, 3) / apart(0, 1), 2, 0.2);
  EXPECT_NEAR(apart(0, 3) / apart(0, 1), 4, 0.4);
}

TEST(RoadmapFormats, NumberedNodesTakeTheirNamesIfEachHasItsOwn) {
  const auto edgeWith = [](const std::string& second) {
    return edgesOf(parseNamedMap({"f",
                                  "<graphml><key id='k' for='node' attr.name='name'/><graph><node "
                                  "id='n0'><data key='k'>Home</data></node><node id='n1'><data key='k'>" +
                                      second +
                                      "</data></node><edge source='n0' target='n1'/></graph></graphml>"}))
        .at(0);
  };
  EXPECT_THAT(edgeWith("Work"), HasSubstr("Home ↔ Work"));
  EXPECT_THAT(edgeWith("Home"), HasSubstr("n0 ↔ n1"));
}

TEST(RoadmapFormats, ALiftJoinsTheVerticesInItsCabin) {
  const std::string floor =
      "vertices: [[0, 0, 0, ''], [6, 0, 0, '']], lanes: [[0, 1, {bidirectional: [4, true]}]]}\n";
  const NamedMap map = parseNamedMap(
      {"f", "coordinate_system: cartesian_meters\nlevels:\n  A: {elevation: 0, " + floor +
                "  B: {elevation: 3, " + floor + "lifts:\n  L: {x: 6, y: 0.2, width: 1, depth: 1}\n"},
      {.stepLength = 1});
  const Map places(*map.grid);
  EXPECT_EQ(
      solved({.grid = map.grid, .starts = {*places.placeNamed("A.0")}, .goals = {*places.placeNamed("B.0")}})
          ->metrics.makespan,
      15);
  EXPECT_THAT(map.doubts, Contains(HasSubstr("nobody waits for the cabin")));
}

TEST(RoadmapFormats, AMarkedRobotBecomesAnAgentWithAStationForItsGoal) {
  const NamedMap map = parseNamedMap(formatSample("rmf.yaml"));
  const Instance instance = makeInstance(map, agentsFor(map, {}).value(), {});
  ASSERT_EQ(instance.agentCount(), 1);
  EXPECT_EQ(instance.map().nameOf(instance.starts[0]), "Gate");
  EXPECT_NE(instance.goals[0], instance.starts[0]);
}

TEST(RoadmapFormats, WhatIsWrittenReadsBackTheSame) {
  forAll(300, [] {
    const Instance instance = anyDirectedInstance(12, 1);
    std::ostringstream out;
    writeKeptMap(out, *instance.grid);
    RC_ASSERT(*parseNamedMap({"f", out.str()}).grid == *instance.grid);
  });
}

TEST(RoadmapFormats, NamesStayTextInEveryFile) {
  const Instance instance =
      makeInstance(parseNamedMap({"f", "from,to,length\n\"=A1, <b>&\"\"x\"\"\\\",Zürich,3\n"}),
                   parseAgents({"f", "start,goal\nZürich,\"=A1, <b>&\"\"x\"\"\\\"\n"}), {});
  const Scratch scratch;
  saveInstance(instance, scratch.path("a.graphml"), scratch.path("a.agents.csv"));
  EXPECT_THAT(contentOf(scratch.path("a.agents.csv")), HasSubstr("\"'=A1"));
  std::ostringstream session;
  writeSession(session,
               Session::of(solved(loadInstance(scratch.path("a.graphml"), scratch.path("a.agents.csv")))));
  const auto back = parseSession({"s", session.str()}).shown().run;
  EXPECT_EQ(back->instance.map().nameOf(back->instance.goals[0]), "=A1, <b>&\"x\"\\");
}

std::shared_ptr<const antstick::Run> judgedOnTheTriangle(const Text& plan, const Reading& reading = {}) {
  return importPlan(parsePlan(plan), parseNamedMap(formatSample("edge_table.csv")), nullptr, reading).run;
}

std::vector<std::string> violationsOnTheTriangle(const Text& plan, const Reading& reading = {}) {
  const auto run = judgedOnTheTriangle(plan, reading);
  std::vector<std::string> all;
  for (const Violation& violation : violationsOf(*run))
    all.push_back(describe(violation, run->instance.map()));
  return all;
}

TEST(RoadmapPlans, APlaceInsideAnEdgeMayBeCountedFromEitherEnd) {
  const std::string header = "agent,step,vertex,toward,along\n0,0,Gate,,\n";
  EXPECT_THAT(violationsOnTheTriangle({"p", header + "0,1,Gate,Yard,1\n0,2,Yard,Gate,1\n0,3,Yard,,\n"}),
              testing::IsEmpty());
  EXPECT_THAT(violationsOnTheTriangle({"p", header + "0,1,Yard,,\n"}),
              ElementsAre(HasSubstr("jump violation at Yard")));
  EXPECT_THAT(errorOf([&] { judgedOnTheTriangle({"p", header + "0,1,Gate,Yard,4\n"}); }),
              HasSubstr("line 3: 'along' is 4, but that edge takes 3 steps"));
  EXPECT_THAT(errorOf([&] { judgedOnTheTriangle({"p", header + "0,1,Pier,,\n"}); }),
              HasSubstr("line 3: the map has no vertex 'Pier'"));
}

TEST(Discs, ALogIsJudgedByItsRadiusAndNotByItsSteps) {
  const Text log = formatSample("ccbs_log.xml");
  EXPECT_THAT(violationsOnTheTriangle(log), testing::IsEmpty());
  // They come within 2.236 at time 2.5, and within 2.214 at time 3.5.
  EXPECT_THAT(violationsOnTheTriangle(log, {.radius = 1.10}), testing::IsEmpty());
  EXPECT_THAT(violationsOnTheTriangle(log, {.radius = 1.11}), testing::SizeIs(1));
  EXPECT_THAT(violationsOnTheTriangle(log, {.radius = 1.12}), testing::SizeIs(2));
  EXPECT_THAT(violationsOnTheTriangle(editedSample("ccbs_log.xml", "duration=\"4\"", "duration=\"3\"")),
              ElementsAre(HasSubstr("jump")));

  std::ostringstream session;
  const auto run = judgedOnTheTriangle(log, {.radius = 1.12});
  writeSession(session, Session::of(run));
  const auto back = parseSession({"s", session.str()}).shown().run;
  EXPECT_EQ(back->details().motion, run->details().motion);
  EXPECT_EQ(eventsIn(*back), eventsIn(*run));
}

TEST(Discs, WaitsAndArrivalsAreThoseOfTheLogAndNotOfItsSnapshots) {
  // Agent 1 waits for 1.5, and then takes its time.
  const History history(judgedOnTheTriangle(editedSample(
      "ccbs_log.xml", R"(<section number="0" start_i="3" start_j="4" goal_i="0" goal_j="0" duration="5"/>)",
      "<section start_i='3' start_j='4' goal_i='3' goal_j='4' duration='1.5'/><section start_i='3' "
      "start_j='4' goal_i='0' goal_j='0' duration='15'/>")));
  for (Step step = 0; step < 14; ++step)
    EXPECT_EQ(history.activityOf(1, step), step == 0 ? Activity::Waiting : Activity::Moving) << step;
  const Dossier summary = summaryOf(history, profileOf(history), {});
  EXPECT_THAT(summary.end()[-2].lines.at(0).plain(), HasSubstr("Agent 1 arrives last, at time 16.50"));
  EXPECT_EQ(summary.back().lines.at(0).plain(), "Agent 1 waits for 1.50, from time 0.00.");
}

TEST(Discs, TwoVerticesOnOnePointAreJoinedOnlyByAnEdge) {
  const Text log{"l",
                 "<root><agent start_id='0' goal_id='3'/><log><agent number='0'><path><section start_i='0' "
                 "start_j='0' goal_i='1' goal_j='0' duration='1'/><section start_i='1' start_j='0' "
                 "goal_i='2' goal_j='0' duration='1'/></path></agent></log></root>"};
  const std::string apart = "from,to,from_x,from_y,to_x,to_y\nA,B,0,0,1,0\nC,D,1,0,2,0\n";
  const auto judged = [&](const std::string& edges) {
    return importPlan(parsePlan(log), parseNamedMap({"m", edges}), nullptr, {}).run;
  };
  EXPECT_EQ(violationsOf(*judged(apart)).size(), 1);
  const auto joined = judged(apart + "B,C,1,0,1,0\n");
  EXPECT_EQ(violationsOf(*joined).size(), 0);

  // Nor does a stored path count that its track does not follow.
  antstick::Run cut = *joined;
  cut.imported->motion->tracks[0].resize(1);
  EXPECT_EQ(checkMotion(cut, {}).size(), 1);
}

TEST(Discs, OverlapsAgreeWithFineSampling) {
  forAll(300, [] {
    Random random(anyOf(0, 1'000'000));
    Motion motion{.tracks = {{}, {}}, .radius = anyOf(1, 10) / 10.0};
    for (std::vector<Waypoint>& track : motion.tracks) {
      for (int point = anyOf(1, 4); point > 0; --point) {
        const Position position{1.0 * random.below(6), 1.0 * random.below(6)};
        track.push_back(
            {track.empty()
                 ? 0
                 : track.back().time + distanceBetween(track.back().position, position) + random.below(2),
             position});
      }
    }
    double nearest = 1e9;
    for (int tick = 0; tick <= 100 * motion.makespan() + 1; ++tick)
      nearest = std::min(
          nearest, distanceBetween(motion.positionOf(0, tick / 100.0), motion.positionOf(1, tick / 100.0)));
    const std::vector<Approach> overlaps = overlapsOf(motion, 0, 1);
    if (overlaps.empty()) {
      RC_ASSERT(nearest > 2 * motion.radius - 1e-3);
    } else {
      const double exact = std::ranges::min(overlaps, {}, &Approach::distance).distance;
      RC_ASSERT(exact < 2 * motion.radius && exact <= nearest + 1e-9 && nearest < exact + 0.02);
    }
  });
}

TEST(RoadmapFormats, WhatIsHandedToASolverIsReadBackAsTheSameProblem) {
  const Instance given = roads("a,b,1,0 b,c,1,1 c,d,1,0 d,a,1,1", "a,d c,b", Mode::Mapf);
  for (const InputFormat format :
       {InputFormat::Yaml, InputFormat::Ccbs, InputFormat::GraphMl, InputFormat::Table}) {
    SCOPED_TRACE(nameOf(format));
    const Scratch scratch;
    const InstanceFiles files = writeRoadmapInto(scratch.path(), "ring", given, format, {}, false);
    const Instance read = makeInstance(parseNamedMap(readText(files.map)),
                                       parseAgents(readText(files.scenario)), {.mode = Mode::Mapf});
    // A table keeps the vertices' names, and Continuous-CBS only their numbers.
    const auto same = [&](Cell ours, Cell theirs) {
      return format == InputFormat::Ccbs ? ours == theirs
                                         : given.map().nameOf(ours) == read.map().nameOf(theirs);
    };
    EXPECT_TRUE(std::ranges::equal(given.starts, read.starts, same));
    EXPECT_TRUE(std::ranges::equal(given.goals, read.goals, same));
    const Network& network = read.grid->roadmap()->network();
    EXPECT_EQ(std::pair(countOf(network.edges), network.oneWayCount()), std::pair(4, 2));
  }
}

}  // namespace
}  // namespace antstick::test
