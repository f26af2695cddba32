#include <set>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/verdict.hpp"
#include "solver/experiment/fork.hpp"
#include "tests/support/changes.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;

/// Execution in order as its rule is worded, with no thought for speed.
class NaiveExecutor {
 public:
  NaiveExecutor(const Map& map, const Plan& planned, const std::vector<Change>& changes)
      : map_(map), planned_(planned), changes_(changes) {
    for (AgentId agent = 0; agent < planned.agentCount(); ++agent) {
      actual_.paths.push_back({planned.at(agent, 0)});
      for (Step step = 0; step < planned.lastStep(); ++step) {
        if (planned.at(agent, step) != planned.at(agent, step + 1)) left_.insert({step, agent});
      }
    }
  }

  Plan run() {
    for (Step now = 0; !left_.empty(); ++now) {
      // The moves of one planned step depend only on each other, and on earlier ones.
      std::set<Move> going;
      for (Step planned = 0; planned <= now; ++planned) {
        for (const Move& move : left_) {
          if (move.first == planned && !isForbidden(changes_, map_, actual_, move.second, to(move), now))
            going.insert(move);
        }
        while (std::erase_if(going, [&](const Move& move) { return mustWait(move, going); }) > 0) continue;
      }
      for (const Move& move : going) {
        Path& path = actual_.paths[move.second];
        path.resize(now + 1, path.back());
        path.push_back(to(move));
        left_.erase(move);
      }
    }
    return actual_;
  }

 private:
  using Move = std::pair<Step, AgentId>;

  Cell from(const Move& move) const { return planned_.at(move.second, move.first); }
  Cell to(const Move& move) const { return planned_.at(move.second, move.first + 1); }

  bool mustWait(const Move& move, const std::set<Move>& going) const {
    return std::ranges::any_of(left_, [&](const Move& other) {
      const bool earlier = other.first < move.first;
      const bool sameSquare = !map_.isRoadmap() && from(other).x + to(other).x == from(move).x + to(move).x &&
                              from(other).y + to(other).y == from(move).y + to(move).y;
      return (earlier && (other.second == move.second || to(other) == to(move))) ||
             (other.first <= move.first && from(other) == to(move) && !going.contains(other)) ||
             (earlier && sameSquare && going.contains(other));
    });
  }

  Map map_;
  const Plan& planned_;
  const std::vector<Change>& changes_;
  std::set<Move> left_;
  Plan actual_;
};

TEST(Execution, AgreesWithANaiveExecutor) {
  forAll(1500, [] {
    const auto made = anyOf(0, 1) == 0
                          ? solved(anyOf(0, 2) == 2 ? anySolvableDirectedInstance() : anyInstance(6),
                                   {.planner = anyOf<Planner>()})
                          : solved(anyCmapfInstance(6, 1000, 10), {.router = Router::Greedy});
    const auto parent = asImported(made->instance, made->plan);
    const std::vector changes{anyChange(*parent), anyChange(*parent)};
    RC_ASSERT(forkRun(*parent, changes).run->plan ==
              NaiveExecutor(parent->instance.map(), parent->plan, changes).run());
  });
}

TEST(Execution, TwoDiagonalsThatADelayBringsTogetherDoNotCross) {
  const auto parent =
      asImported(drawn({"ab", "BA"}, Connectivity::Eight), {{{{0, 0}, {1, 1}}, {{1, 0}, {1, 0}, {0, 1}}}});
  const auto fork = forkRun(*parent, std::vector<Change>{Hold{0, 0, 1}}).run;
  EXPECT_THAT(fork->plan.paths,
              ElementsAre(Path{{0, 0}, {0, 0}, {1, 1}}, Path{{1, 0}, {1, 0}, {1, 0}, {0, 1}}));
}

TEST(Execution, AnAgentWhoseRecordEndsOnTimeIsNotStuck) {
  Instance instance = drawn({"a..", "b.."});
  instance.mode = Mode::Lifelong;
  antstick::Run parent{.instance = instance,
                       .plan = {{{{0, 0}, {1, 0}}, {{0, 1}, {1, 1}}}},
                       .imported = Import(),
                       .taskLog = {{0, {2, 0}}, {1, {2, 1}}}};
  judgeImported(parent, [](Step) {});
  EXPECT_THAT(forkRun(parent, std::vector<Change>{Hold{0, 0, 9}}).run->stuck(), ElementsAre());
}

TEST(Execution, KeepsTurnsAndTasksAndLetsAnAgentFollowOneThatVanishes) {
  using enum Heading;
  Instance instance = drawn({"ba.."});
  instance.mode = Mode::Lifelong;
  instance.vanishAtGoal = instance.turns = true;
  antstick::Run parent{.instance = instance,
                       .plan = {{{{1, 0}, {1, 0}, {2, 0}}, {{0, 0}, {0, 0}, {1, 0}, {2, 0}}},
                                {{North, East, East}, {East, East, East, East}}},
                       .imported = Import(),
                       .taskLog = {{1, {2, 0}, 0, 3, true}}};
  judgeImported(parent, [](Step) {});
  const auto fork = forkRun(parent, std::vector<Change>{Hold{0, 0, 2}}).run;
  EXPECT_THAT(fork->plan.headings[0], ElementsAre(North, North, North, East, East));
  EXPECT_EQ(fork->plan.paths[1], (Path{{0, 0}, {0, 0}, {0, 0}, {0, 0}, {1, 0}, {2, 0}}));
  EXPECT_EQ(fork->taskLog[0].until, 5);
}

}  // namespace
}  // namespace antstick::test
