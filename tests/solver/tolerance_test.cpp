#include <gmock/gmock.h>

#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "tests/support/drawn.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

const Plan kTwoSteps{{{{0, 0}, {0, 1}}, {{2, 5}, {2, 4}}}};

Plan planIn(const std::string& content) { return parsePlan({"p", content}).plan; }

std::string faultIn(const std::string& content) {
  return errorOf([&] { planIn(content); });
}

TEST(Tolerance, AWholeNumberMayHaveAPointAndPunctuationItsLookAlikes) {
  for (const char* content : {"Agent 0: (0.0,0.0)->(0.,+1.0)\nAgent 1: (2,5)->(2,4)",
                              "Agent\u00A00\uFF1A\uFF080\uFF0C0\uFF09\u2192(0,1)\nAgent 1: (2,5)\u2013>(2,4)",
                              "0:(0.0,0),(2,5)\n1:(0,1),(2,4.00)",
                              "schedule:\n a: [{x: 0.0, y: 0, t: 0}, {x: 0, y: 1.0, t: 1.0}]\n b: [{x: 2, y: "
                              "5, t: 0}, {x: 2, y: 4, t: 1}]"})
    EXPECT_EQ(planIn(content), kTwoSteps) << content;
  EXPECT_THAT(faultIn("Agent 0: (0,0)->\nAgent 1: (0,0.5)->"),
              HasSubstr("line 2: expected a whole number, but found '0.5'"));
  EXPECT_EQ(parseNamedMap({"m", "type octile\nheight 1.0\nwidth 2.0\nmap\n.."}).grid->width(), 2);
}

TEST(Tolerance, AScenarioMayQuoteItsFieldsAndLeaveTheLengthEmpty) {
  for (const char* first : {"\"0\"\t\"my map.map\"\t\"6\"\t\"3\"\t\"1\"\t\"2\"\t\"3\"\t\"0\"\t\"4\"",
                            "0\tmy map.map\t6\t3\t1\t2\t3\t0\t", "0;my map.map;6;3;1.0;2;3;0;",
                            "0,my map.map,6,3,1,2,3,0,\"\""}) {
    const Scenario scenario =
        parseAgents({"s", std::string("version 1\n") + first + "\n0\tmy map.map\t6\t3\t4\t0\t5\t0\t1"});
    EXPECT_EQ(scenario.map, "my map.map") << first;
    EXPECT_EQ(
        std::tuple(scenario.starts[0].x, scenario.starts[0].y, scenario.goals[0].x, scenario.goals[1].x),
        std::tuple(1, 2, 3, 5))
        << first;
  }
  EXPECT_THAT(
      errorOf([] { parseAgents({"s", "version 1\n0\tm\t6\t3\t1\t2\t3\t0\t4\n0\tm\t6\t3\t\t2\t3\t0\t4"}); }),
      HasSubstr("line 3: this row has 8 fields"));
}

TEST(Tolerance, AnErrorNamesTheLineAtFaultAndNotTheWrongFormat) {
  EXPECT_THAT(faultIn("agent,t,x,y\n0,0,0,0\n1,0,1,1\n?,1,0,1\n1,1,1,2\n0,2,0,2"),
              HasSubstr("line 4: the other agents have numbers"));
  EXPECT_THAT(faultIn("version 1\nmakespan 1\n0 m.map 0 0 1 0 (0,0) (1,0)"),
              HasSubstr("no format that antstick knows"));
}

}  // namespace
}  // namespace antstick::test
