#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "solver/experiment/outside/command_line.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

std::string cbsFile(const std::string& ending) { return sourceFile("docs/example/cbs." + ending); }

Finished solveByCbs(const std::string& script, const std::string& trace) {
  return runProgram({"antstick-cli", "solve", cbsFile("map"), cbsFile("scen"), "--trace", trace, "--solver",
                     "python3 -B " + quotedWord(script) + " {map} {scen} {agents} {plan} {trace}"});
}

Finished checkTraceFile(const std::string& trace) {
  return runProgram({"antstick-cli", "trace", cbsFile("map"), trace, "--scen", cbsFile("scen"), "--json"});
}

TEST(TraceCommand, TheExampleGivesUpAndItsTraceNamesTheFirstFaultyNode) {
  const Scratch scratch;
  const Finished solve = solveByCbs(cbsFile("py"), scratch.path("t.jsonl"));
  EXPECT_EQ(solve.code, 1);
  EXPECT_THAT(solve.err, HasSubstr("gave up"));
  EXPECT_EQ(contentOf(scratch.path("t.jsonl")), contentOf(cbsFile("jsonl")));
  const Finished check = checkTraceFile(cbsFile("jsonl"));
  EXPECT_EQ(check.code, 1);
  const auto json = nlohmann::json::parse(check.out);
  EXPECT_EQ(json["frames"], 259);
  EXPECT_EQ(json["faults"][0], (nlohmann::json{{"id", 4}, {"kind", "constraint"}}));
}

TEST(TraceCommand, WithTheManualsMendTheExampleSolvesAndHasNoFault) {
  const Scratch scratch;
  const std::string manual = contentOf(sourceFile("docs/traces.md"));
  const std::string bug = "if (x, y) == goal:";
  const std::size_t mend = manual.find("if (x, y) == goal and");
  ASSERT_NE(mend, std::string::npos);
  std::string script = contentOf(cbsFile("py"));
  script.replace(script.find(bug), bug.size(), manual.substr(mend, manual.find('\n', mend) - mend));
  scratch.write("solver.py", contentOf(sourceFile("docs/example/solver.py")));
  EXPECT_EQ(solveByCbs(scratch.write("cbs.py", script), scratch.path("t.jsonl")).code, 0);
  const Finished check = checkTraceFile(scratch.path("t.jsonl"));
  EXPECT_EQ(check.code, 0);
  EXPECT_EQ(nlohmann::json::parse(check.out)["faults"], nlohmann::json::array());
}

TEST(TraceCommand, ASecondRunReplacesItsTrace) {
  const Scratch scratch;
  const std::string trace = scratch.write("t.jsonl", "{\"id\": 1}\n{\"id\": 2, \"pId\": 1}\n");
  EXPECT_EQ(solveByCbs(cbsFile("py"), trace).code, 1);
  EXPECT_EQ(contentOf(trace), contentOf(cbsFile("jsonl")));
}

TEST(TraceCommand, BadInputIsExitCodeTwo) {
  const Scratch scratch;
  const Finished orphan = checkTraceFile(scratch.write("t.jsonl", "{\"id\": 1}\n{\"id\": 2, \"pId\": 3}\n"));
  EXPECT_EQ(orphan.code, 2);
  EXPECT_THAT(orphan.err, HasSubstr("t.jsonl, line 2"));
  EXPECT_THAT(checkTraceFile(cbsFile("scen")).err, HasSubstr("scenario"));
  EXPECT_EQ(runProgram({"antstick-cli", "solve", cbsFile("map"), cbsFile("scen"), "--trace",
                        scratch.path("u"), "--solver", "true {plan}"})
                .code,
            2);
}

TEST(TraceCommand, WithoutJsonItListsTheFirstFaultsWithTheirLines) {
  const Finished check =
      runProgram({"antstick-cli", "trace", cbsFile("map"), cbsFile("jsonl"), "--scen", cbsFile("scen")});
  EXPECT_EQ(check.code, 1);
  EXPECT_THAT(check.out, testing::AllOf(HasSubstr("26 faults"), HasSubstr("node 4, line 48: Agent 2 rests"),
                                        HasSubstr("16 more")));
}

}  // namespace
}  // namespace antstick::test
