#include "solver/explain/proof.hpp"

#include <set>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

std::optional<Proof> proven(const Instance& instance) {
  Watch watch;
  return proofFor(instance, 1, watch);
}

/// A plain search, which shares only the rule for one move with the product's.
std::set<Cell> cellsWithin(const Instance& instance, const std::vector<AgentId>& agents, int moves) {
  std::set<Cell> reached;
  for (const AgentId agent : moves < 0 ? std::vector<AgentId>() : agents)
    reached.insert(instance.starts[agent]);
  for (int move = 0; move < moves; ++move) {
    for (const Cell from : std::set(reached)) {
      for (const Cell to : instance.grid->freeCells()) {
        if (instance.map().allows(from, to)) reached.insert(to);
      }
    }
  }
  return reached;
}

std::set<Cell> goalsWithin(const Instance& instance, const std::vector<AgentId>& agents, int moves) {
  std::set<Cell> cells = cellsWithin(instance, agents, moves);
  std::erase_if(cells, [&](Cell cell) { return std::ranges::count(instance.goals, cell) == 0; });
  return cells;
}

TEST(Proof, HoldsByAPlainSearchAndIsTheBestOfItsKind) {
  forAll(1000, [] {
    const int kind = anyOf(0, 4);
    const Instance plain = kind == 4 ? anySolvableDirectedInstance() : anyInstance();
    const Instance instance = kind == 0 ? withAnyWeights(plain) : plain;
    const Proof proof = proven(instance).value();
    const int moves = proof.makespanAtLeast - 1;
    RC_ASSERT(goalsWithin(instance, proof.agents, moves) == std::set(proof.goals.begin(), proof.goals.end()));
    RC_ASSERT(proof.goals.size() < proof.agents.size());
    RC_ASSERT(proof.makespanAtLeast == solved(plain, Assignment::Makespan)->metrics.assignedLongest);

    std::vector<AgentId> fewer = proof.agents;
    fewer.erase(fewer.begin() + anyOf(0, countOf(fewer) - 1));
    RC_ASSERT(goalsWithin(instance, fewer, moves).size() >= fewer.size());

    const std::set<Cell> reached = cellsWithin(instance, proof.agents, moves);
    const Field field = reachField(instance, proof);
    for (int index = 0; index < countOf(field); ++index)
      RC_ASSERT((field[index] != kNoValue) == reached.contains(instance.grid->cellAt(index)));
  });
}

TEST(Proof, NamesTheAgentsThatShareTooFewGoals) {
  const Proof proof = proven(drawn({"aAb...B", "#######", "cC#####"})).value();
  EXPECT_EQ(proof.makespanAtLeast, 4);
  EXPECT_THAT(proof.agents, testing::ElementsAre(0, 1));
  EXPECT_THAT(proof.goals, testing::ElementsAre(Cell{1, 0}));
}

TEST(Proof, InLabelledMapfIsTheFarthestOwnGoal) {
  Instance instance = drawn({"aB..bA"});
  instance.mode = Mode::Mapf;
  EXPECT_EQ(proven(instance).value().makespanAtLeast, 5);
  EXPECT_THAT(proven(instance).value().agents, testing::ElementsAre(0));
}

TEST(Proof, IsNotOfferedWhereThereIsNoPlanToBound) {
  EXPECT_FALSE(proven(drawn({"a#A"})));
  Instance instance = drawn({"ab#", "AB."});
  for (const Cell start : {Cell{0, 0}, Cell{2, 0}, Cell{9, 9}}) {
    instance.starts[1] = start;
    EXPECT_FALSE(proven(instance)) << toString(start);
  }
}

}  // namespace
}  // namespace antstick::test
