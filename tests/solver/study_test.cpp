#include <fstream>

#include <gmock/gmock.h>

#include "solver/experiment/generate/placement.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/study/findings.hpp"
#include "solver/study/sweep_file.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Estimate, AgreesWithTheTables) {
  // Student's t for 4 degrees of freedom is 2.776.
  const Estimate mean = estimateOf(std::array{1.0, 2.0, 3.0, 4.0, 5.0});
  EXPECT_NEAR(mean.high, 3 + 2.776 * std::sqrt(0.5), 0.001);
  EXPECT_TRUE(mean.isClear());
  EXPECT_FALSE(estimateOf(std::array{7.0}).isClear());
  EXPECT_FALSE(estimateOf(std::array{0.0, 0.0}).isClear());
  const Estimate share = estimateOfShare(std::vector<double>(10, 100));
  EXPECT_NEAR(share.low, 72.25, 0.01);
  EXPECT_DOUBLE_EQ(share.high, 100);
}

/// Four agents in lanes of their own, under delays. Its lanes can be listed in either order, which gives each
/// other delays and changes nothing else.
class Lanes : public testing::Test {
 protected:
  SweepJob lanes(const std::string& name, int length, bool isReversed) {
    std::vector<std::string> rows;
    for (int lane = 0; lane < 4; ++lane) {
      const int agent = isReversed ? 3 - lane : lane;
      rows.push_back(static_cast<char>('a' + agent) + std::string(length - lane - 1, '.') +
                     static_cast<char>('A' + agent) + std::string(lane, '#'));
      rows.emplace_back(length + 1, '#');
    }
    const std::string path = scratch.path(name + ".antstick");
    std::ofstream out(path);
    writeSession(out, Session::of(solved(drawn(rows))));
    return {.scenario = path, .maps = path, .variant = name, .delays = 0.2, .keepsPlan = true};
  }

  Results study(std::vector<SweepJob> variants, int number, int seeds) {
    std::vector<SweepRow> rows;
    for (SweepJob& job : variants) job.options.seed = 1000 * number;
    for (const SweepJob& job : withSeeds(variants, seeds)) rows.push_back(sweeper.rowOf(job));
    return Results(rows);
  }

  static Results::Difference differenceIn(const Results& results) {
    const std::vector<Results::Curve> curves = results.curves(Axis::None);
    return results.differenceOf(curves.at(1), curves.at(0), measureNamed("makespan"));
  }

  Scratch scratch;
  Sweeper sweeper;
};

TEST_F(Lanes, EqualVariantsDifferClearlyInAboutOneStudyOfTwenty) {
  const std::vector variants{lanes("one", 20, false), lanes("other", 20, true)};
  int clear = 0;
  for (int number = 0; number < 400; ++number)
    clear += static_cast<int>(differenceIn(study(variants, number, 10)).estimate.isClear());
  // Three standard deviations around 20.
  EXPECT_THAT(clear, testing::AllOf(testing::Ge(7), testing::Le(33)));
}

TEST_F(Lanes, APlantedGainOfFivePercentIsFound) {
  const Results results = study({lanes("long", 200, false), lanes("short", 190, true)}, 0, 20);
  const auto [estimate, base, unpaired] = differenceIn(results);
  EXPECT_LT(estimate.high, 0);
  EXPECT_THAT(-0.05 * base, testing::AllOf(testing::Gt(estimate.low), testing::Lt(estimate.high)));
  EXPECT_THAT(
      findingsOf(results, Axis::None, results.mainMeasure()),
      ElementsAre(testing::MatchesRegex(
          R"(“short” is better than “long”: [0-9.]+% fewer steps \([0-9.]+ to [0-9.]+, 20 seeds\)\.)")));
}

SweepRow madeUpRow(const std::string& scenario, int agents, const std::string& status, int tasks = 0) {
  return {{"scenario", scenario},
          {"method", "m"},
          {"options", "agents=" + std::to_string(agents)},
          {"status", status},
          {"tasks_finished", std::to_string(tasks)}};
}

TEST(Study, ACurveDoesNotRiseBecauseShortScenariosDropOut) {
  const Results results({madeUpRow("long", 10, "solved"), madeUpRow("long", 20, "solved"),
                         madeUpRow("short", 10, "circling"), madeUpRow("short", 20, "error")});
  const auto means = results.meansAlong(results.curves(Axis::Agents).at(0), measureNamed("success"));
  ASSERT_EQ(means.size(), 2U);
  for (const Results::Mean& mean : means)
    EXPECT_EQ(std::pair(mean.estimate.count, mean.estimate.mean), std::pair(1, 100.0));
}

TEST(Study, SeedsThatOnlyRepeatARunNarrowNoInterval) {
  const auto countFor = [](const std::vector<std::string>& files, const std::string& mode) {
    std::vector<SweepRow> rows;
    for (const std::string& file : files) {
      for (const char* seed : {"seed=1700000000000000001", "seed=1700000000000000002", "seed=3"})
        rows.push_back({{"scenario", "s"},
                        {"scenario_file", file},
                        {"mode", mode},
                        {"options", seed},
                        {"status", "solved"},
                        {"makespan", "9"}});
    }
    const Results results(rows);
    return results.meansAlong(results.curves(Axis::None).at(0), measureNamed("makespan"))
        .at(0)
        .estimate.count;
  };
  EXPECT_EQ(countFor({"a/s.scen"}, "amapf"), 1);
  EXPECT_EQ(countFor({"a/s.scen"}, "cmapf"), 3);
  EXPECT_EQ(countFor({"a/s.scen", "b/s.scen"}, "cmapf"), 2);
}

TEST(Study, ScenariosPairByTheirFilesAndByTheirNamesOnceThoseAreGone) {
  const Scratch scratch;
  const auto pairsOf = [](const std::string& first, const std::string& second) {
    std::vector rows(2, madeUpRow("s", 10, "solved", 5));
    rows[0]["scenario_file"] = first;
    rows[1]["scenario_file"] = second;
    rows[1]["method"] = "other";
    const Results results(rows);
    const std::vector<Results::Curve> curves = results.curves(Axis::None);
    return results.differenceOf(curves.at(1), curves.at(0), measureNamed("tasks_finished")).estimate.count;
  };
  const std::string one = scratch.write("a/s.scen", "");
  EXPECT_EQ(pairsOf(one, scratch.write("b/s.scen", "")), 0);
  EXPECT_EQ(pairsOf(one, scratch.path("moved/s.scen")), 1);
}

TEST(Study, AVariantThatIsAddedLaterPairsWithTheEarlierRows) {
  std::vector<SweepRow> rows;
  for (const char* variant : {"", "edited"}) {
    for (const char* scenario : {"s", "t"}) {
      rows.push_back(madeUpRow(scenario, 10, "solved", 5));
      rows.back().insert({{"variant", variant}, {"map_file", variant + std::string("x.map")}});
    }
  }
  EXPECT_THAT(findingsOf(Results(rows), Axis::None, measureNamed("tasks_finished")),
              ElementsAre(HasSubstr("2 scenarios")));
}

TEST(Study, MarksTheFleetSizeFromWhichMoreStopHelping) {
  const auto findings = [](const std::vector<int>& tasks) {
    std::vector<SweepRow> rows(tasks.size());
    for (int index = 0; index < countOf(tasks); ++index)
      rows[index] = madeUpRow("s", 10 * (index + 1), "solved", tasks[index]);
    return findingsOf(Results(rows), Axis::Agents, measureNamed("tasks_finished"));
  };
  EXPECT_THAT(findings({50, 99, 100, 80}), ElementsAre(HasSubstr("a fleet of 20 is enough")));
  EXPECT_THAT(findings({50, 80, 100}), ElementsAre(HasSubstr("still help at 30")));
}

TEST(Study, ASeedPlacesAgentsAlikeOnMapsThatDifferALittle) {
  const Instance plain = generated(30, 30, 40);
  Instance walled = plain;
  const Instance one = scatteredAnew(plain, 3);
  Grid grid = *plain.grid;
  grid.set(one.starts[5], kWall);
  walled.grid = std::make_shared<const Grid>(grid);
  const Instance other = scatteredAnew(walled, 3);
  requireWellFormed(other);
  EXPECT_GE(std::transform_reduce(one.starts.begin(), one.starts.end(), other.starts.begin(), 0, std::plus(),
                                  std::equal_to()),
            37);
  EXPECT_NE(scatteredAnew(plain, 4).starts, one.starts);
  EXPECT_THAT(errorOf([&] { withAgents(plain, 900); }), HasSubstr("cannot place 900 agents"));
}

TEST(Study, BenchComparesMapsOverSeedsAndResumesEachRowOnce) {
  const Scratch scratch;
  const std::string scenario = scratch.save("ring", drawn({"a.......A", ".#######.", "b.......B"}));
  scratch.save("cross", drawn({"a.......A", ".###.###.", "#........"}));
  const std::string csv = scratch.path("rows.csv");
  const std::vector<std::string> command{"antstick-cli",
                                         "bench",
                                         scenario,
                                         "--mode",
                                         "lifelong",
                                         "--steps",
                                         "60",
                                         "--seeds",
                                         "4",
                                         "--variant",
                                         scratch.path("cross.map"),
                                         "--csv",
                                         csv,
                                         "--summary",
                                         scratch.path("summary.csv"),
                                         "--resume"};
  const Finished first = runProgram(command);
  EXPECT_THAT(first.out, HasSubstr("4 seeds)"));
  EXPECT_THAT(first.err, HasSubstr("moved off this variant's walls: 1"));
  const std::string summary = contentOf(scratch.path("summary.csv"));
  double sum = 0;
  for (const SweepRow& row : parseSweepToResume(readText(csv)))
    sum += (row.at("variant") == "cross" ? 1 : -1) * std::stod(row.at("tasks_finished"));
  const auto isWanted = [](const auto& row) {
    return row.at("variant") == "cross" && row.at("figure") == "tasks_finished";
  };
  const auto rows = csvRows(scratch.path("summary.csv"));
  ASSERT_EQ(std::ranges::count_if(rows, isWanted), 1);
  EXPECT_EQ(rows.front().at("variant"), "ring");
  EXPECT_DOUBLE_EQ(std::stod(std::ranges::find_if(rows, isWanted)->at("difference")), sum / 4);

  std::filesystem::resize_file(csv, std::filesystem::file_size(csv) * 2 / 3);
  EXPECT_THAT(runProgram(command).out, HasSubstr("kept from before"));
  EXPECT_EQ(parseSweepToResume(readText(csv)).size(), 8U);
  EXPECT_THAT(contentOf(scratch.path("summary.csv")),
              HasSubstr(summary.substr(0, summary.find("ring,seconds"))));
}

}  // namespace
}  // namespace antstick::test
