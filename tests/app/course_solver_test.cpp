#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

/// Programs as students write them, on two agents that have to pass each other.
class CourseSolver : public testing::Test {
 protected:
  /// Runs in the scratch folder, with `script` as solver.py.
  Finished with(const std::string& script, std::vector<std::string> words) {
    scratch.write("solver.py", "import sys\n" + script);
    words.insert(words.begin(), {"env", "-C", scratch.path(), ANTSTICK_BIN_DIR "/antstick-cli"});
    words.insert(words.end(), {"--solver", "python3 solver.py {map}"});
    return runProgram(words);
  }

  Scratch scratch;
  std::string hall = scratch.write("hall.txt", "2 3\n. . .\n. . .\n2\n0 0 0 2\n0 2 0 0\n");
  std::string best = "[[(0, 0), (0, 1), (0, 2)], [(0, 2), (1, 2), (1, 1), (1, 0), (0, 0)]]";
  std::string headOn = "[[(0, 0), (0, 1), (0, 2)], [(0, 2), (0, 1), (0, 0)]]";
};

TEST_F(CourseSolver, IsJudgedByTheLastPlanThatItPrints) {
  const Finished good = with("print(" + headOn + ")\nprint(" + best + ")", {"solve", hall});
  EXPECT_EQ(good.code, 0);
  EXPECT_THAT(good.err, HasSubstr("the last is judged"));
  EXPECT_EQ(with("print(" + best + ")\nprint(" + headOn + ")", {"solve", hall}).code, 1);
  EXPECT_THAT(with("print('Sum of costs: 6')", {"solve", hall}).err, HasSubstr("print(paths) would do"));
}

TEST_F(CourseSolver, RunsInTheFolderThatItIsGiven) {
  scratch.write("data/answer", best);
  const std::string script = "print(open('data/answer').read())";
  EXPECT_THAT(with(script, {"solve", hall}).err, HasSubstr("--solver-folder"));
  EXPECT_EQ(with(script, {"solve", hall, "--solver-folder", "."}).code, 0);
  EXPECT_THAT(with(script, {"solve", hall, "--solver-folder", "nowhere"}).err, HasSubstr("no such folder"));
}

TEST_F(CourseSolver, GetsTheUsersOwnFileOrOneInItsDialect) {
  const std::string yaml =
      "# mine\nspeed: 2\nagents:\n- {name: r1, start: [0, 0], goal: [1, 0]}\n- {name: r2, start: [0, 1], "
      "goal: [1, 1]}\n"
      "map:\n  dimensions: [3, 2]\n  obstacles:\n  - !!python/tuple [2, 0]\n";
  scratch.write("in.yaml", yaml);
  const std::string copy = "open('seen', 'w').write(open(sys.argv[1]).read())";
  with(copy, {"solve", "in.yaml", "--solver-input", "yaml", "--solver-folder", "."});
  EXPECT_EQ(contentOf(scratch.path("seen")), yaml);
  with(copy, {"solve", "in.yaml", "--solver-input", "yaml", "--solver-folder", ".", "--agents", "1"});
  EXPECT_THAT(contentOf(scratch.path("seen")),
              testing::AllOf(HasSubstr("!!python/tuple [2, 0]"), HasSubstr("speed: 2\n"),
                             testing::Not(HasSubstr("[1, 1]"))));
}

TEST_F(CourseSolver, ThatRaisesToGiveUpHasNotCrashed) {
  const auto failureOf = [&](const std::string& script) {
    return nlohmann::json::parse(with(script, {"solve", hall, "--json"}).out);
  };
  EXPECT_EQ(failureOf("raise BaseException('No solutions')")["failure"], "no_plan");
  const nlohmann::json crash = failureOf("[][1]");
  EXPECT_EQ(crash["failure"], "crash");
  EXPECT_THAT(crash["reason"].get<std::string>(), HasSubstr("IndexError"));
}

TEST_F(CourseSolver, IsHuntedPastACrashAndGetsItsCaseInItsOwnFormat) {
  // It crashes on one agent, and otherwise stays where it is.
  const std::string script =
      "rows = open(sys.argv[1]).read().splitlines()\n"
      "agents = [list(map(int, row.split())) for row in rows[int(rows[0].split()[0]) + 2:]]\n"
      "agents[1]\nprint([[tuple(agent[:2])] for agent in agents])";
  const Finished hunt = with(script, {"hunt", "--solver-input", "course", "--out", "case", "--json"});
  EXPECT_EQ(nlohmann::json::parse(hunt.out)["failure"], "unfinished");
  EXPECT_EQ(runProgram({"python3", scratch.path("solver.py"), scratch.path("case-course.txt")}).code, 0);
}

}  // namespace
}  // namespace antstick::test
