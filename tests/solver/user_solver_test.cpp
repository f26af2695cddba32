#include <csignal>
#include <thread>

#include <gmock/gmock.h>

#include "solver/control/watch.hpp"
#include "solver/experiment/outside/command_line.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/planted.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Instance hallWithNiche() { return labelled(drawn({"aB...Ab", "###.###"})); }

TEST(CommandLine, SplitsOnceAndKnowsOnlyQuotes) {
  EXPECT_THAT(splitCommand(R"( a 'b c' "d \"e\"" f\ g ''  $HOME;|* )"),
              ElementsAre("a", "b c", "d \"e\"", "f g", "", "$HOME;|*"));
  for (const std::string word : {"it's", "a \"b\"", "", "back\\slash", "-x; y"})
    EXPECT_THAT(splitCommand(quotedWord(word)), ElementsAre(word));
  EXPECT_THAT(errorOf([] { splitCommand("a 'b"); }), HasSubstr("never closed"));
  EXPECT_THAT(errorOf([] { splitCommand("  "); }), HasSubstr("empty"));
  EXPECT_EQ(fillIn("{{map}}={plan}{x}", {{"map", "{plan}"}, {"plan", "a b"}}), "{{plan}}=a b{x}");
}

TEST(UserSolver, IsNotGivenAnAgentWithoutAGoal) {
  Instance instance = roads("A,B,1,0 B,C,1,0", "A,B C,A", Mode::Mapf);
  instance.goals.pop_back();
  EXPECT_EQ(errorOf([&] { runSolver({"true"}, instance, {}); }),
            "a solver cannot be given 2 agents with 1 goal");
}

TEST(UserSolver, EachWayToFailHasItsOwnWords) {
  const Scratch scratch;
  using Kind = Failure::Kind;
  for (const auto& [script, kind, words] : std::vector<std::tuple<std::string, Kind, std::string>>{
           {"kill -SEGV $$", Kind::Crash, "crashed with a segmentation fault"},
           {"exit 3", Kind::Crash, "exited with code 3"},
           {"true", Kind::NoPlan, "wrote no plan"},
           {R"(printf 'agents=2\nsolved=0\nsolution=\n' > "$3"; exit 1)", Kind::NoPlan, "found no plan"},
           {R"(printf '0:(0,0),(6,0),\n1:(1,0),(5' > "$3")", Kind::Unreadable, "line 2"},
           {R"(printf 'Agent 0: (0,0)->(0,1)->\n' > "$3")", Kind::Unreadable,
            "paths for 1 agent, and 2 were asked for"},
           {R"(printf '0:(0,0),(6,0),\n' > "$3")", Kind::Violation, "unfinished"},
           {R"(mkfifo "$3")", Kind::NoPlan, "wrote no plan"},
           {"yes >&2", Kind::Flood, "flooded its output"}}) {
    const Attempt attempt = runSolver(scriptSolver(scratch, "echo hello; " + script), hallWithNiche(), {});
    EXPECT_EQ(attempt.failure.value_or(Failure{Kind::Hang}).kind, kind) << script;
    EXPECT_THAT(attempt.reason, HasSubstr(words)) << script;
    EXPECT_THAT(attempt.output, HasSubstr(kind == Kind::Flood ? "y\ny" : "hello")) << script;
    EXPECT_LT(attempt.output.size(), 200'000U);
  }
  EXPECT_THAT(errorOf([] { runSolver({"no-such-solver"}, hallWithNiche(), {}); }),
              HasSubstr("'no-such-solver' cannot be started"));
}

TEST(UserSolver, ItsChildrenEndWithItHoweverItEnds) {
  for (const std::string ending : {"exit", "limit", "stop"}) {
    const Scratch scratch;
    const std::string list = quotedWord(scratch.path("pids"));
    const UserSolver solver =
        scriptSolver(scratch, "trap '' TERM; sleep 500 & a=$!; setsid sleep 500 & echo $$ $a $! > " + list +
                                  (ending == "exit" ? "" : "; wait"));
    std::stop_source stop;
    const std::jthread stopper([&](const std::stop_token& done) {
      while (!done.stop_requested() && !contentOf(scratch.path("pids")).ends_with('\n'))
        std::this_thread::yield();
      if (ending == "stop") stop.request_stop();
    });
    if (ending == "stop") {
      EXPECT_THROW(runSolver(solver, hallWithNiche(), {}, stop.get_token()), Interrupted);
    } else {
      EXPECT_EQ(runSolver(solver, hallWithNiche(), {.timeLimit = ending == "limit" ? 1 : 60}).status,
                ending == "limit" ? Status::TimedOut : Status::Failed);
    }
    std::istringstream pids(contentOf(scratch.path("pids")));
    int count = 0;
    for (int pid = 0; pids >> pid; ++count)
      EXPECT_FALSE(std::filesystem::exists("/proc/" + std::to_string(pid))) << ending;
    EXPECT_EQ(count, 3);
  }
}

TEST(UserSolver, WorksInAFreshFolderThatGoesAway) {
  const Scratch scratch;
  const UserSolver solver = scriptSolver(scratch, "ls; pwd; touch litter");
  runSolver(solver, hallWithNiche(), {});
  const std::string output = runSolver(solver, hallWithNiche(), {}).output;
  ASSERT_THAT(output, testing::StartsWith("instance.map\ninstance.scen\n/"));
  EXPECT_FALSE(
      std::filesystem::exists(output.substr(output.find('/'), output.size() - output.find('/') - 1)));
}

}  // namespace
}  // namespace antstick::test
