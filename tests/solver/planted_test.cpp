#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/verdict.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/spelled.hpp"

namespace antstick::test {
namespace {

std::vector<const Format*> gridPlanFormats() {
  std::vector<const Format*> all = formatsOf(FileKind::Plan);
  std::erase(all, &kCcbsLogFormat);
  return all;
}

/// None if the format cannot hold the plan, or needs the scenario.
std::optional<std::vector<Violation>> violationsAs(const Format& format, const Plan& plan,
                                                   const Instance& instance, bool withScenario) {
  const auto text = spelled(plan, format, *instance.grid);
  if (!text || (&format == &kTrackerFormat &&
                (!withScenario || !std::ranges::equal(plan.paths, instance.starts, {},
                                                      [](const Path& path) { return path.front(); }))))
    return std::nullopt;
  const Scenario scenario = scenarioOf(instance);
  const PlanFile file = parsePlan({"p", *text});
  if (file.format != &format)
    throw std::logic_error(*text + " is taken for " + std::string(file.format->name));
  return violationsOf(*importPlan(file, {instance.mapName, instance.grid}, withScenario ? &scenario : nullptr,
                                  {.connectivity = instance.connectivity})
                           .run);
}

TEST(Planted, EachViolationIsFoundInEachFormatThatCanHoldIt) {
  Instance hall = drawn({"a..Ab", ".#...", "....B"});
  const Path first{{0, 0}, {1, 0}, {2, 0}, {3, 0}};
  const Path second{{4, 0}, {4, 1}, {4, 2}};
  const std::vector<std::pair<std::vector<Path>, Violation>> planted{
      {{first, {{4, 0}, {3, 0}, {2, 0}, {2, 1}, {2, 2}, {3, 2}, {4, 2}}},
       {ViolationKind::Vertex, 2, {0, 1}, {2, 0}}},
      {{first, {{4, 0}, {4, 0}, {3, 0}, {2, 0}, {2, 1}, {2, 2}, {3, 2}, {4, 2}}},
       {ViolationKind::Edge, 3, {0, 1}, {3, 0}}},
      {{{{0, 0}, {1, 0}, {2, 0}, {3, 1}, {3, 0}}, {{4, 0}, {4, 0}, {3, 0}, {2, 1}, {3, 2}, {4, 2}}},
       {ViolationKind::Crossing, 3, {0, 1}, {3, 1}}},
      {{first, {{4, 0}, {4, 2}}}, {ViolationKind::Jump, 1, {1}, {4, 2}}},
      {{{{0, 0}, {0, 1}, {1, 1}, {2, 1}, {2, 0}, {3, 0}}, second}, {ViolationKind::Blocked, 2, {0}, {1, 1}}},
      {{{{1, 0}, {2, 0}, {3, 0}}, second}, {ViolationKind::Start, 0, {0}, {1, 0}}},
      {{first, {{4, 0}, {4, 1}}}, {ViolationKind::Unfinished, 3, {1}, {4, 2}}}};
  for (const Format* format : gridPlanFormats()) {
    int held = 0;
    for (auto [paths, violation] : planted) {
      hall.connectivity =
          violation.kind == ViolationKind::Crossing ? Connectivity::Eight : Connectivity::Four;
      const auto found = violationsAs(*format, {paths}, hall, true);
      if (!found) continue;
      ++held;
      if (format == &kLeagueFormat && violation.step > 0) violation.step = 3 * violation.step + 1;
      // Agents that share a cell go on doing so while they turn.
      ASSERT_THAT(*found, testing::Each(testing::Field(&Violation::kind, violation.kind))) << format->name;
      EXPECT_THAT(*found, testing::Contains(violation)) << format->name << " " << nameOf(violation.kind);
    }
    EXPECT_GE(held, 4) << format->name;
  }
}

/// Half of the maps are made square, where a plan read with its axes exchanged still lies on the map.
Instance anyLabelledInstance(Plan& plan) {
  Instance instance = anyInstance(6, 5);
  RC_PRE(instance.agentCount() > 0);
  if (anyOf(0, 1) == 1) {
    const int side = std::max(instance.grid->width(), instance.grid->height());
    Grid square(side, side, 1);
    for (int y = 0; y < instance.grid->height(); ++y) {
      for (int x = 0; x < instance.grid->width(); ++x) {
        if (!instance.grid->isFree({x, y})) square.set({x, y}, kWall);
      }
    }
    instance.grid = std::make_shared<const Grid>(square);
  }
  plan = solved(instance)->plan;
  instance.mode = Mode::Mapf;
  std::ranges::transform(plan.paths, instance.goals.begin(), [](const Path& path) { return path.back(); });
  return instance;
}

/// Sends an agent out and back, lets it jump, holds it up, or cuts off either end of its path.
void spoil(Plan& plan) {
  Path& path = plan.paths[anyOf(0, plan.agentCount() - 1)];
  const int at = anyOf(0, countOf(path) - 1);
  Path detour;
  switch (anyOf(0, 5)) {
    case 0: detour = {Cell(anyOf(0, 5), anyOf(0, 5)), path[at]}; break;
    case 1: detour.assign(anyOf(1, 3), path[at]); break;
    case 2: path.resize(at + 1); return;
    case 3: path.erase(path.begin(), path.begin() + at); return;
    default:
      detour = {path[at]};
      for (int moves = anyOf(1, 3); moves > 0; --moves)
        detour.push_back(aheadOf(detour.back(), static_cast<Heading>(anyOf(0, 3))));
      const Path back(detour.rbegin() + 1, detour.rend());
      detour.insert(detour.end(), back.begin(), back.end());
  }
  path.insert(path.begin() + at + 1, detour.begin(), detour.end());
}

TEST(Planted, ARandomViolationIsNeverCalledValid) {
  std::map<std::pair<const Format*, bool>, int> caught;
  forAll(1500, [&] {
    Plan valid;
    const Instance instance = anyLabelledInstance(valid);
    Plan broken = valid;
    spoil(broken);
    const std::vector<Violation> truth = checkPlan(instance, broken);
    const bool showsInMoves = std::ranges::any_of(truth, [](const Violation& violation) {
      return violation.kind != ViolationKind::Start && violation.kind != ViolationKind::Unfinished;
    });
    for (const Format* format : gridPlanFormats()) {
      for (const bool withScenario : {false, true}) {
        RC_LOG() << format->name << (withScenario ? " with" : " without") << " the scenario\n";
        if (const auto found = violationsAs(*format, valid, instance, withScenario))
          RC_ASSERT(found->empty());
        const auto found = violationsAs(*format, broken, instance, withScenario);
        if (!found) continue;
        RC_ASSERT(found->empty() == (withScenario ? truth.empty() : !showsInMoves));
        caught[{format, withScenario}] += found->empty() ? 0 : 1;
      }
    }
  });
  EXPECT_EQ(caught.size(), 2 * gridPlanFormats().size() - 1);
  for (const auto& [reading, count] : caught) EXPECT_GT(count, leastOf(100)) << reading.first->name;
}

TEST(Planted, EachViolationIsToldInItsOwnWords) {
  const Instance hall = labelled(drawn({"a.Ab", ".#.B"}, Connectivity::Eight));
  const Path first{{0, 0}, {1, 0}, {2, 0}};
  const Path second{{3, 0}, {3, 1}};
  for (const auto& [paths, words] : std::vector<std::pair<std::vector<Path>, std::string>>{
           {{first, {{3, 0}, {3, 0}, {2, 0}, {3, 1}}}, "are both on (2, 0)"},
           {{first, {{3, 0}, {2, 0}, {1, 0}, {1, 0}}}, "pass through each other between"},
           {{{{0, 0}, {1, 0}, {2, 0}, {3, 1}}, {{3, 0}, {3, 0}, {3, 0}, {2, 1}}}, "cross on diagonals"},
           {{{{0, 0}, {2, 0}}, second}, "jumps from (0, 0) to (2, 0)"},
           {{{{0, 0}, {1, 0}, {1, 1}}, second}, "is on the wall (1, 1)"},
           {{{{0, 0}, {1, 0}, {2, 1}}, second}, "cuts a corner to (2, 1)"},
           {{first, {{3, 0}, {4, 0}}}, "is off the map, on (4, 0)"},
           {{{{1, 0}, {2, 0}}, second}, "begins on (1, 0), not on its start (0, 0)"},
           {{first, {{3, 0}}}, "ends on (3, 0)"}}) {
    const History history(asImported(hall, {paths}));
    ASSERT_GT(history.eventCount(EventKind::Violation), 0) << words;
    EXPECT_THAT(narrate(history, history.firstEventOf(EventKind::Violation)).plain(),
                testing::HasSubstr(words));
  }
}

}  // namespace
}  // namespace antstick::test
