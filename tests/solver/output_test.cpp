#include <csignal>
#include <sstream>

#include <gmock/gmock.h>
#include <sys/resource.h>

#include "solver/formats/reports/events_csv.hpp"
#include "solver/formats/reports/result_file.hpp"
#include "solver/formats/reports/tallies_csv.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/history/history.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

TEST(ResultFile, ListsEveryAgentAtEveryStep) {
  antstick::Run run = *solved(drawn({"Bab.A"}));
  run.seconds = {};
  std::ostringstream out;
  writeResult(out, run);
  EXPECT_EQ(
      out.str(),
      "agents=2\nmap_file=drawn.map\nsolver=antstick\nsolved=1\nsoc=3\nmakespan=2\ncomp_time=0\nmode=amapf\n"
      "connectivity=4\nstarts=(1,0),(2,0),\ngoals=(0,0),(4,0),\nsolution=\n0:(1,0),(2,0),\n1:(0,0),(3,0),\n2:"
      "(0,0),(4,0),\n");
}

TEST(EventsCsv, GivesOrderAndCause) {
  std::ostringstream out;
  writeEventsCsv(out, *solved(drawn({"a.12A"})));
  EXPECT_EQ(
      out.str(),
      "id,step,order,kind,agent,other,x,y,cause,verdict\n0,1,0,cuckoo,0,1,2,0,,\n1,1,1,cuckoo,1,2,3,0,0,\n");
}

TEST(AtomicWrite, AFullDiskLeavesTheOldFileWholeAndNoDraft) {
  const Scratch scratch;
  const std::string path = scratch.write("plan.txt", "old");
  // A limit on file size makes writes fail as a full disk does.
  rlimit before{};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit tight{100, before.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &tight);
  const std::string message =
      errorOf([&] { writeAtomically(path, [](std::ostream& out) { out << std::string(200, 'x'); }); });
  setrlimit(RLIMIT_FSIZE, &before);

  EXPECT_THAT(message, HasSubstr("plan.txt: cannot be written: File too large. The old file is unchanged"));
  EXPECT_EQ(contentOf(path), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch.path()), {}), 1);
}

TEST(AtomicWrite, RefusesAReadOnlyFileAndAMissingFolder) {
  const Scratch scratch;
  const std::string path = scratch.write("plan.txt", "old");
  fs::permissions(path, fs::perms::owner_read);
  const auto write = [](std::ostream& out) { out << "new"; };
  EXPECT_THAT(errorOf([&] { writeAtomically(path, write); }), HasSubstr("Permission denied"));
  EXPECT_EQ(contentOf(path), "old");
  EXPECT_THAT(errorOf([&] { writeAtomically(scratch.path("no/plan.txt"), write); }),
              HasSubstr("No such file or directory"));
}

TEST(AtomicWrite, GoesThroughALinkAndKeepsPermissions) {
  const Scratch scratch;
  const std::string target = scratch.write("target", "old");
  fs::permissions(target, fs::perms::owner_all);
  fs::create_symlink(target, scratch.path("link"));
  writeAtomically(scratch.path("link"), [](std::ostream& out) { out << "new"; });
  EXPECT_EQ(contentOf(target), "new");
  EXPECT_EQ(fs::status(target).permissions(), fs::perms::owner_all);
}

TEST(AtomicWrite, GoesThroughALinkWhoseTargetIsStillToBeMade) {
  const Scratch scratch;
  std::filesystem::create_symlink("second", scratch.path("first"));
  std::filesystem::create_symlink("target.txt", scratch.path("second"));
  writeAtomically(scratch.path("first"), [](std::ostream& out) { out << "new"; });
  EXPECT_TRUE(std::filesystem::is_symlink(scratch.path("first")));
  EXPECT_EQ(contentOf(scratch.path("target.txt")), "new");
  std::filesystem::create_symlink("loop", scratch.path("loop"));
  EXPECT_THROW(writeAtomically(scratch.path("loop"), [](std::ostream&) {}), Error);
}

TEST(AtomicWrite, AStopLeavesTheOldFile) {
  const Scratch scratch;
  const std::string path = scratch.write("s.antstick", "old");
  std::stop_source stop;
  stop.request_stop();
  EXPECT_THAT(
      errorOf([&] { writeAtomically(path, [](std::ostream& out) { out << "new"; }, stop.get_token()); }),
      HasSubstr("unchanged"));
  EXPECT_EQ(contentOf(path), "old");
}

TEST(TalliesCsv, HasARowPerStep) {
  std::ostringstream out;
  writeTalliesCsv(out, History(solved(drawn({"a1A"}))).tallies());
  const Scratch scratch;
  const auto rows = csvRows(scratch.write("t.csv", out.str()));
  ASSERT_EQ(rows.size(), 2U);
  EXPECT_EQ(rows[0].at("cuckoos") + rows[0].at("moving") + rows[0].at("goals_left"), "122");
  EXPECT_EQ(rows[1].at("distance") + rows[1].at("done") + rows[1].at("goals_left"), "220");
}

}  // namespace
}  // namespace antstick::test
