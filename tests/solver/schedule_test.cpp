#include <gmock/gmock.h>

#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/plans/schedule_skim.hpp"
#include "solver/model/random.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// All that a schedule says, or the error.
std::string meaningOf(const std::string& yaml) {
  try {
    const PlanFile file = parsePlan({"s", yaml}, &kScheduleFormat);
    std::string meaning = std::to_string(file.makespan.value_or(-1));
    for (AgentId agent = 0; agent < file.plan.agentCount(); ++agent) {
      meaning.append(" ").append(file.agentNames[agent]);
      for (const Cell cell : file.plan.paths[agent]) meaning += toString(cell);
    }
    return meaning;
  } catch (const Error& error) {
    return error.what();
  }
}

int entriesSkimmed(const std::string& yaml) {
  int entries = 0;
  skimSchedule({"s", yaml}, [&](const std::string&, ScheduleStep) { ++entries; });
  return entries;
}

/// Nine entries, as libMultiRobotPlanning, PyYAML or a script writes them.
std::string someSchedule(Random& random) {
  const std::string end = random.below(4) == 0 ? "\r\n" : "\n";
  const std::string indent(random.below(2) == 0 ? 2 : 4, ' ');
  const bool inBraces = random.below(3) == 0;
  std::string yaml = "schedule:" + end;
  for (const char* agent : {"agent0", "7", "b"}) {
    yaml.append("  ").append(agent).append(":").append(end);
    for (const int t : {0, 1, 4}) {
      std::vector fields{"x: " + std::to_string(random.below(12)), "y: " + std::to_string(random.below(12)),
                         "t: " + std::to_string(t)};
      random.shuffle(fields);
      const std::string between = inBraces ? ", " : end + indent + "  ";
      yaml.append(indent).append(inBraces ? "- {" : "- ").append(fields[0]).append(between).append(fields[1]);
      yaml.append(between).append(fields[2]).append(inBraces ? "}" : "").append(end);
    }
  }
  return yaml + "statistics:" + end + "  makespan: 4" + end;
}

TEST(Schedule, AGapInTimeIsAWait) {
  const PlanFile file = parsePlan({"s",
                                   "schedule:\n a:\n - {x: 0, y: 0, t: 0}\n - {x: 1, y: 0, t: 2}\n - {x: "
                                   "2, y: 0, t: 3}\n - {x: 3, y: 0, t: 5}"});
  EXPECT_THAT(file.plan.paths, ElementsAre(Path{{0, 0}, {0, 0}, {1, 0}, {2, 0}, {2, 0}, {3, 0}}));
}

TEST(Schedule, AllButTheLastOfThePlainEntriesAreSkimmed) {
  Random random(1);
  for (int round = 0; round < 50; ++round) EXPECT_EQ(entriesSkimmed(someSchedule(random)), 8);
}

TEST(Schedule, SkimmingChangesNeitherThePlanNorTheLineOfAnError) {
  const std::vector<std::string> scraps{" ",      "  ",      "\n", "\t", "\r", "#",   "-",    ":",
                                        "0",      "{",       "}",  ",",  "'",  "&a ", "null", "\n      z: 1",
                                        "\n  c:", "\n---\n", ".5"};
  Random random(2);
  int refused = 0;
  for (int round = 0; round < 5000; ++round) {
    std::string yaml = someSchedule(random);
    for (int edits = random.below(3); edits > 0; --edits)
      yaml.replace(random.between(10, countOf(yaml) - 1), random.below(3),
                   scraps[random.below(countOf(scraps))]);
    // The quotes leave the whole text to yaml-cpp.
    ASSERT_EQ(entriesSkimmed("by: 'x'\n" + yaml), 0);
    const std::string expected = meaningOf("by: 'x'\n" + yaml);
    const std::string found = meaningOf("by: x\n" + yaml);
    if (expected.starts_with("s, line")) {
      ++refused;
      ASSERT_EQ(found.substr(0, found.find(':')), expected.substr(0, expected.find(':')))
          << yaml << found << '\n'
          << expected;
    } else {
      ASSERT_EQ(found, expected) << yaml;
    }
  }
  EXPECT_GT(refused, 500);
}

TEST(Schedule, ASkimmedEntryKeepsToTheLimits) {
  const auto withSecond = [](const std::string& entry) {
    return meaningOf("schedule:\n a:\n - {x: 0, y: 0, t: 0}\n - {" + entry + "}\n - {x: 0, y: 0, t: 9}");
  };
  EXPECT_THAT(withSecond("x: 0, y: 0, t: 2147483647"), HasSubstr("line 4: the plan passes the limit"));
  EXPECT_THAT(withSecond("x: 99999, y: 0, t: 1"), HasSubstr("line 4: (99999, 0) lies far off"));
}

}  // namespace
}  // namespace antstick::test
