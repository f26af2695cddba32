#include <csignal>
#include <filesystem>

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

TEST_F(CourseSolver, LearnsWhetherItsPlanIsTheBest) {
  const std::string slow =
      "print([[(0, 0), (0, 0), (0, 1), (0, 2)], [(0, 2), (1, 2), (1, 1), (1, 0), (0, 0)]])";
  EXPECT_THAT(with("print(" + best + ")", {"solve", hall, "--expect", "optimal"}).out,
              HasSubstr("is 6, which is proven optimal"));
  const Finished lenient = with(slow, {"solve", hall, "--plan", "slow.txt"});
  EXPECT_EQ(lenient.code, 0);
  EXPECT_THAT(lenient.out, HasSubstr("is 7, where 6 is optimal"));
  const Finished strict = with(slow, {"solve", hall, "--expect", "optimal", "--json"});
  EXPECT_EQ(strict.code, 1);
  EXPECT_EQ(nlohmann::json::parse(strict.out)["failure"], "suboptimal");
  const auto checked = nlohmann::json::parse(
      runProgram({"antstick-cli", "check", hall, scratch.path("slow.txt"), "--optimum", "--json"}).out);
  EXPECT_EQ(checked["optimum"], 6);
  EXPECT_EQ(checked["lower_bound"], 6);
}

TEST_F(CourseSolver, ThatIsValidButSlowShrinksToOneAgentBesideTheBestPlan) {
  // antstick's own plan, after a wait.
  const std::string script =
      "import subprocess, re\n"
      "text = subprocess.run(['" ANTSTICK_BIN_DIR
      "/antstick-cli', 'solve', sys.argv[1], '--mode', 'mapf', '--plan', '/dev/stdout'], "
      "capture_output=True, text=True).stdout\n"
      "steps = re.findall(r'^\\d+:(.*)$', text, re.M)\n"
      "for step, cells in enumerate(steps[:1] + steps): print(f'{step}:{cells}')";
  const Finished shrink = with(
      script, {"shrink", hall, "--solver-input", "course", "--expect", "optimal", "--out", "case", "--json"});
  const auto found = nlohmann::json::parse(shrink.out);
  EXPECT_EQ(found["failure"], "suboptimal");
  EXPECT_EQ(found["agents"], 1);
  const auto costOf = [&](const char* index) {
    return nlohmann::json::parse(
        runProgram({"antstick-cli", "check", scratch.path("case.antstick"), "--index", index, "--json"})
            .out)["sum_of_costs"];
  };
  EXPECT_EQ(costOf("0"), 2);
  EXPECT_EQ(costOf("1"), 1);
}

TEST_F(CourseSolver, MayBeHeldToAGapAndIsToldHowManyArrived) {
  const std::string close = "print([[(0, 0), (0, 1), (0, 2)], [(0, 2), (1, 2), (1, 1), (0, 1), (0, 0)]])";
  EXPECT_EQ(with(close, {"solve", hall, "--gap", "1"}).code, 0);
  const auto wide = nlohmann::json::parse(with(close, {"solve", hall, "--gap", "2", "--json"}).out);
  EXPECT_EQ(wide["failure"], "following");
  EXPECT_EQ(wide["violation_count"], 2);
  const Finished halfway =
      runProgram({"antstick-cli", "check", hall,
                  scratch.write("p.txt", "[[(0, 0), (0, 1), (0, 2)], [(0, 2), (1, 2)]]")});
  EXPECT_EQ(halfway.code, 1);
  EXPECT_THAT(halfway.out, HasSubstr("no collision; 1 of 2 arrived"));
}

TEST_F(CourseSolver, LeavesNoFolderBehindWhenAntstickIsTerminated) {
  const std::string folder = scratch.path("tmp");
  std::filesystem::create_directory(folder);
  scratch.write("solver.py", "import time\nopen('" + scratch.path("begun") + "', 'w')\ntime.sleep(60)");
  const Finished run =
      runProgram({"sh", "-c", R"(cd "$1"; TMPDIR="$2" "$0" solve hall.txt --solver 'python3 solver.py' &
   until [ -e begun ] || ! kill -0 $!; do sleep 0.05; done; kill $!; wait $!)",
                  std::string(ANTSTICK_BIN_DIR) + "/antstick-cli", scratch.path(), folder});
  EXPECT_EQ(run.code, 128 + SIGTERM);
  EXPECT_TRUE(std::filesystem::is_empty(folder));
}

TEST_F(CourseSolver, ItsPlanIsWrittenAsATableOnRequest) {
  const std::string table = scratch.path("plan.csv");
  EXPECT_THAT(with("print(" + best + ")", {"solve", hall, "--plan", table}).err, HasSubstr("--plan-format"));
  EXPECT_EQ(with("print(" + best + ")", {"solve", hall, "--plan", table, "--plan-format", "table"}).err, "");
  EXPECT_THAT(contentOf(table), testing::StartsWith("agent,step,x,y\n0,0,0,0\n0,1,1,0\n"));
  EXPECT_EQ(runProgram({"antstick-cli", "check", hall, table}).code, 0);
}

TEST_F(CourseSolver, IsNotBlamedForFindingNoPlanWhereTheGapAllowsNone) {
  const std::string ring =
      scratch.write("ring.txt", "2 2\n. .\n. .\n4\n0 0 0 1\n0 1 1 1\n1 1 1 0\n1 0 0 0\n");
  const std::string script = "raise BaseException('No solutions')";
  EXPECT_EQ(with(script, {"shrink", ring, "--out", "case"}).code, 0);
  EXPECT_EQ(with(script, {"shrink", ring, "--out", "case", "--gap", "1"}).code, 1);
}

}  // namespace
}  // namespace antstick::test
