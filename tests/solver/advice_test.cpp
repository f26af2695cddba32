#include "solver/study/advice.hpp"

#include <fstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "solver/experiment/fork.hpp"
#include "solver/experiment/generate/placement.hpp"
#include "solver/experiment/generate/terrain.hpp"
#include "solver/explain/summary.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/text/change_text.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

/// So long that the list of changes ends first, on any machine.
const Consultation kUnhurried{.seconds = 3000};

/// The door is in a corner, and all agents cross.
Instance twoRooms() {
  Grid grid(21, 16);
  grid.fill({{10, 1}, {10, 15}}, kWall);
  Random random(1);
  return placeAgents(std::make_shared<const Grid>(grid), 30, Placement::Across, random);
}

Instance withOpened(Instance instance, const std::vector<Cell>& cells, std::optional<Heading> way = {}) {
  Grid grid = *instance.grid;
  for (const Cell cell : cells) way ? grid.setArrow(cell, *way) : grid.set(cell, 1);
  instance.grid = std::make_shared<const Grid>(grid);
  return instance;
}

std::string summaryText(const std::shared_ptr<const antstick::Run>& run) {
  const History history(run);
  std::string text;
  for (const Section& section : summaryOf(history, profileOf(history), {})) {
    for (const Phrase& line : section.lines) text += line.plain() + ' ';
  }
  return text;
}

TEST(Advice, FindsTheBestSecondDoor) {
  const Instance rooms = twoRooms();
  const Counsel counsel = advise(*solved(rooms, Options{}), kUnhurried);
  Step best = counsel.base->metrics.makespan;
  for (int y = 1; y < 16; ++y)
    best = std::min(best, solved(withOpened(rooms, {{10, y}}), Options{})->metrics.makespan);
  const auto door = std::ranges::find(counsel.advice, Proposal::Kind::Open,
                                      [](const Advice& each) { return each.proposal.kind; });
  ASSERT_NE(door, counsel.advice.end());
  EXPECT_EQ(door->after.number(), best);
  EXPECT_LT(best, counsel.before.number());
}

TEST(Advice, AppliedByHandGivesItsFigure) {
  const Scratch scratch;
  std::set<std::string> kinds;
  Instance fleet = withAgents(drawn({"a.......", ".##.###.", "........", ".#####..", "........"}), 4);
  fleet.mode = Mode::Lifelong;
  fleet.goals.clear();
  fleet.supply.rule = Supply::Rule::Drawn;
  Random random(3);
  const auto aisles = std::make_shared<const Grid>(generateMap(Terrain::Warehouse, 18, 14, random));
  for (const auto& run :
       {solved(generated(14, 14, 45, 2)), solved(placeAgents(aisles, 40, Placement::Scattered, random)),
        solved(fleet, Options{.steps = 80})}) {
    {
      std::ofstream out(scratch.path("s.antstick"));
      writeSession(out, Session::of(run));
    }
    const auto json = nlohmann::json::parse(
        runProgram({"antstick-cli", "advise", scratch.path("s.antstick"), "--time-limit", "3000", "--json"})
            .out);
    const auto figureOf = [&](const antstick::Run& made) {
      return made.plansOn() ? *made.tasksFinished() : made.metrics.makespan;
    };
    EXPECT_EQ(json["before"], figureOf(*run));
    for (const auto& advice : json["advice"]) {
      const std::string kind = advice["kind"];
      kinds.insert(kind);
      std::vector<Cell> cells;
      for (const auto& cell : advice["cells"]) cells.emplace_back(cell[0].get<int>(), cell[1].get<int>());
      Instance instance = run->plansOn() ? fleet : run->instance;
      Options options = run->options;
      if (kind == "open" || kind == "one_way")
        instance = withOpened(instance, cells, named<Heading>(advice.value("heading", "")));
      if (kind == "agents") {
        instance.starts.insert(instance.starts.end(), cells.begin(), cells.end());
        instance.starts.resize(advice["agents"].get<std::size_t>());
      }
      for (const Method& method : methods()) {
        if (method.mode == instance.mode && method.name() == advice.value("method", ""))
          options = method.applyTo(options);
      }
      const auto made = kind == "detour"
                            ? forkRun(*run, std::array{decodeChange(advice["change"].get<std::string>())}).run
                            : solved(instance, options);
      EXPECT_EQ(advice["after"], figureOf(*made)) << advice;
      EXPECT_EQ(advice.contains("other_seeds"), run->plansOn());
    }
  }
  EXPECT_THAT(kinds, testing::ElementsAre("agents", "detour", "method", "one_way", "open"));
}

TEST(Advice, SaysWhatItTriedIfNothingHelpsAndWhatItCannotTake) {
  const auto run = solved(drawn({"a...A", "#####", "....."}));
  EXPECT_THAT(advise(*run, kUnhurried).section().lines.at(0).plain(),
              HasSubstr("Nothing helped. Tried: 7 other methods, 5 openings"));
  EXPECT_THAT(errorOf([&] { advise(*asImported(run->instance, run->plan), {}); }),
              HasSubstr("another solver's"));
  std::stop_source stop;
  stop.request_stop();
  EXPECT_THROW(advise(*run, {.stop = stop.get_token()}), Interrupted);
}

TEST(Advice, AGainByChanceIsLeftOut) {
  // No way leads through the wall's far side, so its openings change the draws of the tasks and little else.
  Instance fleet = drawn({"a.b.c.d.", "........", "........", "########", "........"});
  fleet.mode = Mode::Lifelong;
  fleet.supply = {.rule = Supply::Rule::Drawn, .stations = {{0, 0}, {7, 2}, {0, 2}, {7, 0}}};
  int refuted = 0;
  for (const std::uint64_t seed : {1, 2, 3}) {
    const Counsel counsel =
        advise(*solved(withAgents(fleet, 14), Options{.seed = seed, .steps = 40}), kUnhurried);
    refuted += counsel.refuted;
    for (const Advice& advice : counsel.advice) EXPECT_GT(advice.onOtherSeeds.value().estimate.low, 0);
  }
  EXPECT_GT(refuted, 0);
}

TEST(Jam, IsToldByItsNarrowestPlaceAndTheRoomBesideIt) {
  EXPECT_THAT(summaryText(solved(twoRooms())),
              testing::ContainsRegex(
                  R"(through \(10, 0\), which 30 routes pass in [0-9]+ steps\. There is no room beside it)"));
}

TEST(DearGoal, IsNamedAndCanBeGivenToAnotherAgent) {
  Instance instance = drawn({"a.A...C", ".......", "b.....B"});
  instance.mode = Mode::Cmapf;
  const auto run = solved(instance, Options{.router = Router::Given});
  EXPECT_THAT(summaryText(run), HasSubstr("agent 0. It would be 4 shorter without the goal (6, 0)"));
  const Change give = parseChange("give-goal 6,0:1@0", instance.map());
  const auto fork = forkRun(*run, std::array{give}).run;
  EXPECT_EQ(fork->plan.paths[0].back(), Cell(2, 0));
  EXPECT_THAT(fork->plan.paths[1], testing::Contains(Cell(6, 0)));
  const Session sample = parseSession(readText(sourceFile("tests/samples/session-v7.antstick")));
  EXPECT_EQ(sample.shown().run->changes().front(), give);
  EXPECT_EQ(sample.shown().run->plan, fork->plan);
  EXPECT_THAT(errorOf([&] { forkRun(*run, std::array{parseChange("give-goal 6,0:2@0", instance.map())}); }),
              HasSubstr("has 2 agents"));
  EXPECT_THAT(
      errorOf([&] { forkRun(*solved(drawn({"a.A"})), std::array{decodeChange("give-goal 2,0:0@0")}); }),
      HasSubstr("only in tours"));
}

}  // namespace
}  // namespace antstick::test
