#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

class DiffCommand : public testing::Test {
 protected:
  static Finished run(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"antstick-cli", "diff"});
    return runProgram(arguments);
  }
  std::string sessionOf(const std::string& stem, const Instance& instance) const {
    const std::string agents = scratch.save(stem, instance);
    runProgram({"antstick-cli", "solve", scratch.path(stem + ".map"), agents, "--session",
                scratch.path(stem + ".antstick")});
    return scratch.path(stem + ".antstick");
  }

  Scratch scratch;
  std::string scenario = scratch.save("hall", drawn({"a..A", "b.B."}));
  std::string direct = scratch.write(
      "direct.txt",
      "map_file=hall.map\nsolution=\n0:(0,0),(0,1)\n1:(1,0),(1,1)\n2:(2,0),(2,1)\n3:(3,0),(2,1)");
  std::string late = scratch.write(
      "late.txt",
      "Agent 0: (0,0)->(0,1)->(0,1)->(0,2)->(0,3)\nAgent 1: (1,0)->(1,1)->(1,1)->(1,1)->(1,1)->(1,2)");
};

TEST_F(DiffCommand, NamesTheFirstDifferenceAndTheLargestChangeFirst) {
  const Finished finished = run({direct, late, "--scen", scenario, "--json"});
  EXPECT_EQ(finished.code, 1);
  const nlohmann::json answer = nlohmann::json::parse(finished.out);
  EXPECT_EQ(answer["first_difference"], 2);
  EXPECT_EQ(answer["agents_differing"], 2);
  EXPECT_EQ(answer["by_agent"][0],
            nlohmann::json::parse(R"({"agent": 1, "arrival_a": 2, "arrival_b": 5, "first_difference": 2})"));
  EXPECT_EQ(answer["b"], nlohmann::json::parse(runProgram({"antstick-cli", "check", scratch.path("hall.map"),
                                                           late, "--scen", scenario, "--json"})
                                                   .out));
  EXPECT_THAT(
      run({late, direct}).out,
      HasSubstr("In A, 0 agents arrive earlier and 2 later. The first to part is agent 0, at step 2."));
}

TEST_F(DiffCommand, WaitsAtTheEndMakeNoDifference) {
  const Finished finished =
      run({direct, scratch.write("padded.txt", contentOf(direct) + "\n4:(3,0),(2,1)"), "--json"});
  EXPECT_EQ(finished.code, 0);
  EXPECT_TRUE(nlohmann::json::parse(finished.out).at("first_difference").is_null());
}

TEST_F(DiffCommand, AnAgentThatOnePlanLacksDiffersFromTheStart) {
  const Finished finished =
      run({direct, scratch.write("one.txt", "Agent 0: (0,0)->(0,1)->(0,2)->(0,3)"), "--json"});
  EXPECT_EQ(
      nlohmann::json::parse(finished.out)["by_agent"],
      nlohmann::json::parse(R"([{"agent": 1, "arrival_a": 2, "arrival_b": null, "first_difference": 0}])"));
  EXPECT_THAT(finished.err, HasSubstr("A has 2 agents, and B has 1"));
}

TEST_F(DiffCommand, ASessionLendsItsMapAndMayLieOnAnEditedCopy) {
  const std::string open = sessionOf("open", drawn({"a..A", "b.B."}));
  EXPECT_EQ(run({late, open}).code, 1);
  const Finished walled = run({open, sessionOf("walled", drawn({"a#.A", "b.B."}))});
  EXPECT_EQ(walled.code, 1);
  EXPECT_THAT(walled.err, HasSubstr("The maps differ in 1 cell."));
}

TEST_F(DiffCommand, NamesTheStepsOfRoadmapsThatDifferInThem) {
  const std::string map = scratch.write("line.csv", "from,to,length\nA,B,10\nB,C,10\n");
  const std::string agents = scratch.write("line.agents.csv", "start,goal\nA,C\n");
  const auto inStepsOf = [&](const std::string& length) {
    std::string session = scratch.path(length + ".antstick");
    runProgram({"antstick-cli", "solve", map, agents, "--step-length", length, "--session", session});
    return session;
  };
  for (const auto& [length, code] : {std::pair<std::string, int>{"50", 0}, {"5", 2}}) {
    const Finished finished = run({inStepsOf("10"), inStepsOf(length)});
    EXPECT_EQ(finished.code, code);
    EXPECT_THAT(finished.err, HasSubstr("A takes steps of 10, and B steps of " + length));
  }
}

TEST_F(DiffCommand, BadInputExitsWithTwo) {
  for (const auto& [arguments, message] : std::vector<std::pair<std::vector<std::string>, std::string>>{
           {{late, late}, "Name it with --map"},
           {{direct, scenario}, "this is a scenario, where a plan is expected"},
           {{direct, sessionOf("other", drawn({"a.A"}))}, "lie on different maps"},
           {{direct, scratch.write("none.txt", "solved=0\nsolution=\n")}, "no steps"}}) {
    const Finished finished = run(arguments);
    EXPECT_EQ(finished.code, 2) << message;
    EXPECT_THAT(finished.err, HasSubstr(message));
  }
}

}  // namespace
}  // namespace antstick::test
