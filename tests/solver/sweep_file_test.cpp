#include "solver/study/sweep_file.hpp"

#include <gmock/gmock.h>

#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/input.hpp"
#include "tests/support/drawn.hpp"

namespace antstick::test {
namespace {

TEST(SweepFile, ARowGivesItsJobBackAndItsTextIsNoFormula) {
  const SweepJob job{"/x/=1+1,\"a\".scen",
                     {},
                     {Mode::Cmapf, Connectivity::Eight, 3, 7, true},
                     {.router = Router::Nrpa, .level = 1, .seed = 5, .timeLimit = 2.5}};
  const std::string line = sweepLine(Sweeper().rowOf(job));
  EXPECT_TRUE(line.starts_with(R"("'=1+1,""a""",)")) << line;
  std::vector<std::string> doubts;
  const SweepRow row = parseSweep({"s", sweepHeader() + line + sweepHeader()}, doubts).at(0);
  EXPECT_TRUE(isRowOf(row, job));
  EXPECT_EQ(jobOf(row).setup, job.setup);
  EXPECT_EQ(jobOf(row).options, job.options);
}

TEST(SweepFile, AMapThatTheSystemWillNotLookForIsOnlyMissing) {
  const SweepJob job = jobOf({{"map_file", "/maps/" + std::string(5000, 'x')}, {"tasks_finished", "3"}});
  EXPECT_EQ(job.maps, "/maps");
}

TEST(Csv, ReadsWhatSpreadsheetsSave) {
  const Text saved{"t", "My results\r\n\r\n\"Key\"; Text \r\n;\r\n1,5;\"two\r\n\"\"lines\"\"\"\r\n"};
  Input input(saved);
  const CsvTable table(input, {"key"});
  ASSERT_EQ(table.rows().size(), 1U);
  EXPECT_EQ(parseDecimal(table.cell(table.rows()[0], "key")), 1.5);
  EXPECT_EQ(table.cell(table.rows()[0], "text"), "two\r\n\"lines\"");
  EXPECT_EQ(errorOf([] {
              const Text text{"t", "key\n\"open"};
              Input open(text);
              CsvTable(open, {"key"});
            }),
            "t, line 2: a quoted cell begins here, and never ends");
}

}  // namespace
}  // namespace antstick::test
