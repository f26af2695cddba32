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

TEST(Tolerance, PythonPrintsPathsInManyWays) {
  for (const char* content : {
           "[[[0, 0], [0, 1]], [[2, 5], [2, 4]]]",
           "(((0, 0), (0, 1)), ((2, 5), (2, 4)))",
           "{1: [(2, 5), (2, 4)], 0: [(0, 0), (0, 1)]}",
           "{'agent0': [(0, 0), (0, 1)],\n 'agent1': [(2, 5), (2, 4)]}",
           "defaultdict(<class 'list'>, {0: [(0, 0), (0, 1)], 1: [(2, 5), (2, 4)]})",
           "{'cost': 2, 'paths': [[(0, 0), (0, 1)], [(2, 5), (2, 4)]], 'collisions': []}",
           "[(0, 0), (0, 1)]\n[(2, 5), (2, 4)]",
           "Path of agent 2: [(2, 5), (2, 4)]\ncost 1\nPath of agent 1: [(0, 0), (0, 1)]",
           "0: [(0, 0), (0, 1)]\n1: [(2, 5), (2, 4)]",
           "agent 0 cost 1: [(0, 0), (0, 1)]\nagent 1 cost 1: [(2, 5), (2, 4)]",
           "[[(np.int64(0), np.int64(0)), (0, 1.0)], deque([(2, 5), Cell(row=2, col=4)])]",
           "[array([[0, 0],\n       [0, 1]], dtype=int32), array([[2, 5],\n       [2, 4]])]",
           "[[[0 0]\n  [0 1]]\n\n [[2 5]\n  [2 4]]]",
           "Agent 0: done (so far\n{'agent': 1}\nat [(0, 0), (2, 5)]\n[[(0,0), (0,1)], [(2,5), (2,4)]]",
       }) {
    SCOPED_TRACE(content);
    EXPECT_NO_THROW(EXPECT_EQ(planIn(content), kTwoSteps));
  }
  EXPECT_THAT(parsePlan({"p", "[None, [(1, 1)], []]"}).pathless, testing::ElementsAre(0, 2));
}

TEST(Tolerance, APrintedPlanThatIsBrokenIsNeverPassedOver) {
  EXPECT_THAT(faultIn("[[(0, 0), (0, 1)],\n [(2, 5), (2, x)]]"),
              HasSubstr("line 2: expected a pair such as (1, 2), but found 'x'"));
  EXPECT_THAT(faultIn("[[(0, 0), (0, 1)], [(2, 5), (2,"), HasSubstr("the end of the file"));
  EXPECT_THAT(faultIn("[[(0, 0), (0, 1, 1)]]"), HasSubstr("more than two numbers"));
  EXPECT_THAT(faultIn("[(0, 0), (0, 1)]\n[(2, 5), (2, 4.5)]"), HasSubstr("line 2"));
  EXPECT_THAT(faultIn("[[[0 0]\n  ...\n  [0 1]]]"), HasSubstr("'...'"));
  EXPECT_THAT(faultIn("{0: [(0, 0), (0, 1)], 1: [(2, 5), (2, 4.5)]}"), HasSubstr("'4.5'"));
  for (const std::string last : {"[[(0, 0), (0, 1)], [(2,", "[[(0, 0, 0), (0, 1, 1)]]", "[[], []]"})
    EXPECT_EQ(parsePlan({"p", "[[(0, 0)]]\n" + last}).choices.size(), 2U) << last;
}

}  // namespace
}  // namespace antstick::test
