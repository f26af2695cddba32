#include <sstream>

#include <gmock/gmock.h>

#include "solver/explain/breakpoints.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "solver/formats/plans/own_columns.hpp"
#include "solver/formats/session/session.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::shared_ptr<const antstick::Run> runOfTable(const std::string& table) {
  return importPlan(parsePlan({"p.csv", table}), {"m.map", drawn({"....", "...."}).grid}, nullptr, {}).run;
}

const std::string kPolicy =
    "agent,step,x,y,value,action\n"
    "1,1,3,1,-2e3,stay\n1,0,3,1,nan,stay\n0,0,0,0,0.5,go\n0,1,1,0,4,go\n0,2,2,0,0.25,stay\n";

TEST(Quantity, FurtherColumnsAreKeptByAgentAndStep) {
  const auto run = runOfTable(kPolicy);
  const Quantity& value = *run->quantityNamed("value");
  EXPECT_EQ(value.of(run->plan, 0, 1), 4);
  EXPECT_EQ(value.of(run->plan, 1, 0), std::nullopt);
  EXPECT_EQ(std::pair(value.least, value.most), std::pair(-2000.0, 4.0));
  const Quantity& action = *run->quantityNamed("action");
  EXPECT_EQ(action.text(action.of(run->plan, 0, 2).value()), "stay");
  EXPECT_THAT(run->details().warnings, testing::IsEmpty());
}

TEST(Quantity, AWordAmongNumbersIsNamedInAWarning) {
  EXPECT_THAT(runOfTable("agent,step,x,y,v\n0,0,0,0,1\n0,1,0,0,oops\n0,2,1,0,2\n")->details().warnings,
              ElementsAre(HasSubstr("'oops' on line 3")));
}

TEST(Quantity, APlanOutlivesColumnsThatPassTheLimit) {
  std::string header = "agent,step,x,y";
  for (int column = 0; column < 32; ++column) header += ",c" + std::to_string(column);
  std::string rows;
  for (int agent = 0; agent < 4; ++agent) {
    for (const char* step : {",0,", ",800000,"})
      rows += "\n" + std::to_string(agent) + step + std::to_string(agent) + ",0,1" + std::string(31, ',');
  }
  const PlanFile file = parsePlan({"p.csv", header + rows});
  EXPECT_EQ(file.plan.agentCount(), 4);
  EXPECT_THAT(file.details.warnings, testing::Contains(HasSubstr("further columns are not used")));
}

TEST(Quantity, AHeadingIsAHeading) {
  const auto run = runOfTable("agent,step,x,y,heading\n0,0,0,0,E\n0,1,1,0,E\n0,2,1,0,S\n0,3,1,1,S\n");
  EXPECT_THAT(run->quantities, testing::IsEmpty());
  ASSERT_EQ(run->plan.headings.size(), 1U);
  EXPECT_EQ(run->plan.headings[0][0], run->plan.headings[0][1]);
  EXPECT_NE(run->plan.headings[0][1], run->plan.headings[0][2]);
}

TEST(Quantity, ABreakpointStopsWhereAValueCrossesItsThreshold) {
  const History history(runOfTable(kPolicy));
  const auto hits = [&](const char* name, Breakpoint::Side side, const char* threshold) {
    return hitsOf(
        history,
        {.trigger = Breakpoint::Trigger::Value, .quantity = name, .side = side, .threshold = threshold});
  };
  EXPECT_THAT(hits("value", Breakpoint::Side::Above, "1"), ElementsAre(Hit{.step = 1, .agent = 0}));
  EXPECT_THAT(hits("value", Breakpoint::Side::Below, "0"), ElementsAre(Hit{.step = 1, .agent = 1}));
  EXPECT_THAT(hits("action", Breakpoint::Side::At, "stay"),
              ElementsAre(Hit{.step = 0, .agent = 1}, Hit{.step = 2, .agent = 0}));
}

TEST(Quantity, ATableOfPlacesGivesEachAgentTheValueUnderIt) {
  antstick::Run run = *runOfTable(kPolicy);
  std::vector<std::string> warnings;
  const auto add = [&](const std::string& table) {
    return addValueTables(run, std::array{Text{"v.csv", table}}, warnings);
  };
  EXPECT_EQ(add("y,x,value\n0,1,7\n1,0,9\n"), "value of the place");
  EXPECT_EQ(add("x,y,value\n1,0,8\n"), "value of the place");
  ASSERT_EQ(run.quantities.size(), 3U);
  EXPECT_EQ(run.quantities[2].of(run.plan, 0, 1), 8);
  EXPECT_EQ(run.quantities[2].of(run.plan, 0, 0), std::nullopt);
  EXPECT_THAT(errorOf([&] { add("x,y,v\n0,0,1\n9,0,1\n"); }), HasSubstr("line 3: (9, 0) is off the map"));
  EXPECT_THAT(errorOf([&] { add("x,y,v\n0,0,1\n0,0,2\n"); }), HasSubstr("line 3: (0, 0) has a row already"));
}

TEST(Quantity, TheSampleOfSessionVersionFiveOpensWholeAndIsWrittenAlike) {
  const Session sample = parseSession(readText(sourceFile("tests/samples/session-v5.antstick")));
  std::ostringstream written;
  writeSession(written, sample);
  for (const Session& session : {sample, parseSession({"again", written.str()})}) {
    const antstick::Run& run = *session.shown().run;
    ASSERT_EQ(run.quantities.size(), 3U);
    EXPECT_EQ(run.quantityNamed("value")->of(run.plan, 0, 1), 0.75);
    EXPECT_EQ(run.quantityNamed("value")->of(run.plan, 1, 0), std::nullopt);
    EXPECT_THAT(run.quantityNamed("action")->words, ElementsAre("go", "wait"));
    EXPECT_EQ(run.quantityNamed("risk")->at({1, 0}), 3);
    EXPECT_EQ(describe(session.shown().notes.breakpoints.at(0), run.instance.map()),
              "“value” rises above 0.6");
    EXPECT_EQ(session.view.colouring, "value:value");
  }
}

}  // namespace
}  // namespace antstick::test
