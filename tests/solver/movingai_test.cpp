#include <sstream>

#include <gmock/gmock.h>

#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string kSmallMap = "type octile\nheight 2\nwidth 3\nmap\n..@\n...\n";

Grid mapFrom(const std::string& bytes) { return parseMap(decodeText("m.map", bytes)); }
Scenario scenarioFrom(const std::string& bytes) { return parseAgents(decodeText("s.scen", bytes)); }
Instance instanceFrom(const std::string& rows, const antstick::Setup& setup = {}) {
  return makeInstance(parseNamedMap({"m.map", kSmallMap}), scenarioFrom("version 1\n" + rows), setup);
}

std::string asUtf16(const std::string& ascii, bool bigEndian) {
  std::string bytes;
  for (const char c : ascii) bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

TEST(MapFile, KnowsEveryTerrainLetterInEitherCase) {
  EXPECT_EQ(mapFrom("height 2\nwidth 7\nmap\n.GSEgse\n@OTWotw"), *drawn({".......", "#######"}).grid);
}

TEST(MapFile, ReadsTheSameHoweverItWasSaved) {
  for (const std::string& bytes :
       {"\xEF\xBB\xBF" + kSmallMap, "\xFF\xFE" + asUtf16(kSmallMap, false),
        "\xFE\xFF" + asUtf16(kSmallMap, true), asUtf16(kSmallMap, false),
        std::string("TYPE octile \r\nWidth\t3\r\nHeight 2\r\n\r\nMAP\r\n..@  \r\n...\r\n\r\n"),
        std::string("height 2\rwidth 3\rmap\r..@\r...")}) {
    EXPECT_EQ(mapFrom(bytes), mapFrom(kSmallMap));
  }
}

TEST(MapFile, AFaultNamesFileLineAndCause) {
  for (const auto& [bytes, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "m.map: the file is empty"},
           {"height 1\nmap\n.", "m.map, line 2: the header lacks a line such as 'width 32'"},
           {"height x\n", "line 1: the height must be one whole number"},
           {"height 1\r\nwidth 2\r\nmap\r\n.?", "line 4: unknown character '?' in column 2"},
           {"height 1\nwidth 2\nmap\n.5", "Digits need 'type weighted'"},
           {"height 3\nwidth 2\nmap\n...",
            "line 4: this row has 3 cells, but the header says width 2. Are width and height exchanged?"},
           {"height 2\nwidth 1\nmap\n.", "the file ends after 1 row"},
           {"height 1\nwidth 1\nmap\n.\n.", "line 5: the map has more rows"},
           {"height 99999\nwidth 99999\nmap\n", "line 3: a map of 99999 x 99999 is outside the limits"},
           {"version 1\n", "this is a scenario, where a map is expected"},
           {std::string("PK\3\4\0\0", 6), "not a text file"}}) {
    EXPECT_THAT(errorOf([&, &text = bytes] { mapFrom(text); }), HasSubstr(message));
  }
}

TEST(ScenarioFile, TakesTabsOrSpacesAndIgnoresTheLength) {
  for (const char* text : {"version 1\n0\tmy map.map\t3\t2\t0\t1\t2\t1\t2.0\n",
                           "version 1.0\n0 my map.map 3 2 0 1 2 1 2,5", "0  my map.map\t3 2 0 1 2 1 2"}) {
    const Scenario scenario = scenarioFrom(text);
    EXPECT_EQ(scenario.map, "my map.map");
    EXPECT_THAT(makeInstance(parseNamedMap({"m.map", kSmallMap}), scenario, {}).goals,
                ElementsAre(Cell{2, 1}));
  }
}

TEST(ScenarioFile, AFaultNamesFileLineAndCause) {
  for (const auto& [rows, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "the scenario has no rows"},
           {"0 m.map 3 2 0 0 1", "s.scen, line 2: this row has 7 fields"},
           {"0 m.map 3 2 0 0 1 1 1\n0 m.map 3 2 1 0 0 1", "line 3: this row has 8 fields, but needs 9"},
           {"0 m.map 3 2 0 0 1 1 1 7", "this row has 10 fields"},
           {"0 m.map 3 2 0 0.5 1 1 1", "the start y must be a whole number, but is '0.5'"},
           {"0 m.map 3 2 2 0 1 1 1", "line 2: the start (2, 0) is on a wall of m.map"},
           {"0 m.map 3 2 0 0 65536 0 1", "the goal (65536, 0) is off the 3 x 2 map"},
           {"0 m.map 3 2 0 0 1 2 1", "The whole file fits with x and y exchanged"},
           {"0 other.map 3 2 2 0 1 1 1", "written for 'other.map'"},
           {"0 m.map 3 2 0 0 1 1 1\n\n0 m.map 3 2 1 0 1 1 1",
            "line 4: the goal (1, 1) is also the goal on line 2"}}) {
    EXPECT_THAT(errorOf([&, &text = rows] { instanceFrom(text); }), HasSubstr(message));
  }
}

TEST(ScenarioFile, TheLeadingRowsOfASingleAgentScenarioAreUsable) {
  const std::string rows = "0 m.map 3 2 0 0 1 1 1\n0 m.map 3 2 1 1 0 0 1\n0 m.map 3 2 0 0 2 1 1\n";
  EXPECT_THAT(errorOf([&] { instanceFrom(rows); }), HasSubstr("Only the first 2 rows"));
  EXPECT_EQ(instanceFrom(rows, {.agents = 2}).agentCount(), 2);
  EXPECT_THAT(errorOf([&] { instanceFrom(rows, {.agents = 4}); }), HasSubstr("cannot give 4 agents"));
}

TEST(InstanceFiles, ComeBackAsTheyWereSaved) {
  const Scratch scratch;
  const Instance saved = generated(20, 12, 30);
  const Scenario scenario = parseAgents(readText(scratch.save("café x", saved)));
  const Instance read =
      makeInstance(parseNamedMap(readText(findMap(scenario.name, scenario, "Name it"))), scenario, {});
  EXPECT_EQ(*read.grid, *saved.grid);
  EXPECT_EQ(read.starts, saved.starts);
  EXPECT_EQ(read.goals, saved.goals);
}

TEST(FindFiles, AScenarioFindsItsMapAndAMapItsScenarios) {
  const Scratch scratch;
  const std::string row = "version 1\n0\tC:\\bench\\m.map\t3\t2\t0\t0\t1\t1\t1\n";
  const std::string tenth = scratch.write("scen/m-10.scen", row);
  const std::string second = scratch.write("scen/m-2.scen", row);
  scratch.write("scen/am-1.scen", "version 1\n0\tam.map\t3\t2\t0\t0\t1\t1\t1\n");
  EXPECT_THAT(errorOf([&] { findMap(tenth, scenarioFrom(row), "Name it"); }),
              HasSubstr("line 2: its map 'm.map' is not beside it"));
  const std::string map = scratch.write("mapf-map/m.map", kSmallMap);
  EXPECT_TRUE(std::filesystem::equivalent(findMap(tenth, scenarioFrom(row), "Name it"), map));
  EXPECT_THAT(findScenarios(map), ElementsAre(second, tenth));
}

}  // namespace
}  // namespace antstick::test
