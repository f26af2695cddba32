#include <fstream>

#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/file.h>
#include <unistd.h>

#include "solver/formats/text/csv.hpp"
#include "solver/study/sweep_file.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class BenchCommand : public testing::Test {
 protected:
  BenchCommand() {
    scratch.save("s-1", drawn({"a.A"}));
    scratch.write("s-2.scen", "version 1\nbroken");
    scratch.save("s-10", drawn({"a..A"}));
  }
  Finished bench(std::vector<std::string> flags = {}) const {
    flags.insert(flags.begin(), {"antstick-cli", "bench", scratch.path(), "--csv", csv});
    return runProgram(flags);
  }
  std::vector<std::string> column(const std::string& name) const {
    const std::vector<SweepRow> rows = parseSweepToResume(readText(csv));
    std::vector<std::string> cells(rows.size());
    std::ranges::transform(rows, cells.begin(), [&](const SweepRow& row) { return row.at(name); });
    return cells;
  }

  Scratch scratch;
  std::string csv = scratch.path("out.csv");
};

TEST_F(BenchCommand, OneBadScenarioDoesNotEndTheSweep) {
  const Finished run = bench();
  EXPECT_EQ(run.code, 1);
  EXPECT_THAT(run.err, HasSubstr("[2/3] s-2: error"));
  EXPECT_THAT(column("scenario"), ElementsAre("s-1", "s-2", "s-10"));
  EXPECT_THAT(column("makespan"), ElementsAre("2", "", "3"));
}

TEST_F(BenchCommand, ResumeKeepsWholeRowsAndRetriesErrors) {
  bench();
  const std::string seconds = column("seconds")[0];
  std::filesystem::resize_file(csv, std::filesystem::file_size(csv) - 9);
  scratch.save("s-2", drawn({"aA"}));
  EXPECT_EQ(bench({"--resume"}).code, 0);
  EXPECT_THAT(column("makespan"), ElementsAre("2", "1", "3"));
  EXPECT_EQ(column("seconds")[0], seconds);
  bench({"--resume", "--assign", "given"});
  EXPECT_THAT(column("method"), ElementsAre("sum", "sum", "sum", "given", "given", "given"));
}

TEST_F(BenchCommand, ResumeTellsScenariosOfOneNameApartButFollowsAMovedFolder) {
  for (const char* folder : {"a", "b"}) std::filesystem::create_directory(scratch.path(folder));
  const std::string first = scratch.save("a/x", drawn({"aA"}));
  const std::string second = scratch.save("b/x", drawn({"a...A"}));
  runProgram({"antstick-cli", "bench", first, "--csv", csv});
  runProgram({"antstick-cli", "bench", second, first, "--csv", csv, "--resume"});
  EXPECT_THAT(column("makespan"), ElementsAre("1", "4"));
  std::filesystem::rename(scratch.path("a"), scratch.path("moved"));
  EXPECT_THAT(runProgram({"antstick-cli", "bench", scratch.path("moved"), "--csv", csv, "--resume"}).out,
              HasSubstr("1 kept"));
}

TEST_F(BenchCommand, ASlipLeavesTheEarlierSweepWhole) {
  bench();
  const std::string before = contentOf(csv);
  EXPECT_EQ(runProgram({"antstick-cli", "bench", scratch.path("typo"), "--csv", csv}).code, 2);
  EXPECT_EQ(bench({"--mode", "livelong"}).code, 2);
  EXPECT_EQ(contentOf(csv), before);

  const std::string annotated = std::string(before).insert(before.find('\n'), ",note");
  scratch.write("out.csv", annotated);
  EXPECT_THAT(bench({"--resume"}).err, HasSubstr("the column 'note' is not antstick's"));
  EXPECT_EQ(contentOf(csv), annotated);
}

TEST_F(BenchCommand, ResumeKeepsAWholeLastRowWithoutItsLineEnd) {
  bench();
  std::filesystem::resize_file(csv, std::filesystem::file_size(csv) - 1);
  EXPECT_THAT(bench({"--resume"}).out, HasSubstr("2 kept"));
}

TEST_F(BenchCommand, ASecondWriterOfOneFileIsRefused) {
  const int other = ::open(csv.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
  ASSERT_EQ(::flock(other, LOCK_EX), 0);
  EXPECT_THAT(bench({"--resume"}).err, HasSubstr("another sweep is writing"));
  ::close(other);
  EXPECT_EQ(contentOf(csv), "");
}

TEST_F(BenchCommand, StandardOutputGetsTheRowsAlone) {
  csv = "/dev/stdout";
  EXPECT_EQ(parseSweepToResume({"out", bench().out}).size(), 3U);
}

TEST_F(BenchCommand, WarningsGoIntoTheRow) {
  scratch.write("s-2.scen", "0 s-1.map 3 1 0 0 2 0 2\n0 other.map 9 9 1 0 1 0 0");
  EXPECT_THAT(bench().err, HasSubstr("warning: s-2.scen names another map on line 2"));
  EXPECT_THAT(column("warnings"), ElementsAre("", HasSubstr("another map"), ""));
}

TEST_F(BenchCommand, ShardsCoverEachScenarioOnceCountedFromZeroOrOne) {
  bench({"--shard", "1/2"});
  EXPECT_THAT(column("scenario"), ElementsAre("s-1", "s-10"));
  for (const char* other : {"0/2", "2/2"}) {
    bench({"--shard", other});
    EXPECT_THAT(column("scenario"), ElementsAre("s-2"));
  }
  EXPECT_EQ(bench({"--shard", "3/2"}).code, 2);
}

TEST_F(BenchCommand, NeverReplacesAFileOfAnotherKind) {
  csv = scratch.path("s-1.map");
  EXPECT_EQ(bench().code, 2);
  EXPECT_THAT(contentOf(csv), HasSubstr("type octile"));
}

}  // namespace
}  // namespace antstick::test
