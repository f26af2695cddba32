#include <gmock/gmock.h>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

Finished cliWith(std::vector<std::string> words) {
  words.insert(words.begin(), "antstick-cli");
  return runProgram(words);
}

TEST(Usage, AMistypedCommandOptionOrValueGetsASuggestion) {
  for (const auto& [words, meant] : std::vector<std::pair<std::vector<std::string>, std::string>>{
           {{"sovle", "x.map"}, "solve"},
           {{"solve", "x.map", "--asign", "sum"}, "--assign"},
           {{"solve", "x.map", "-json"}, "--json"},
           {{"solve", "x.map", "--time=3"}, "--time-limit"},
           {{"solve", "x.map", "--json", "--mode=CMAPF"}, "cmapf"},
           {{"generate", "mase", "--out", "x"}, "maze"}}) {
    const Finished finished = cliWith(words);
    EXPECT_EQ(finished.code, 2);
    EXPECT_THAT(finished.err, HasSubstr("Did you mean '" + meant + "'?"));
  }
  EXPECT_THAT(cliWith({"solve", "x.map", "--elephant"}).err, testing::Not(HasSubstr("Did you mean")));
  EXPECT_THAT(cliWith({"compare", "a", "b"}).err,
              testing::AllOf(testing::StartsWith("There is no command 'compare'"), HasSubstr(" diff ")));
}

TEST(Usage, CompletionOffersCommandsOptionsAndValuesAndLeavesFilesToTheShell) {
  EXPECT_EQ(cliWith({"--complete", "s"}).out, "solve\nshrink\n");
  EXPECT_EQ(cliWith({"--complete", "diff", "--ind"}).out, "--index-a\n--index-b\n");
  EXPECT_EQ(cliWith({"--complete", "solve", "--planner", ""}).out, "ants\noptimal\n");
  EXPECT_EQ(cliWith({"--complete", "solve", "--plan", ""}).out, "");
  EXPECT_EQ(cliWith({"--complete", "solve", "--json", ""}).out, "");
}

TEST(Usage, TheManualPageHasEachCommandWithItsOptions) {
  const std::string page = cliWith({"--manual"}).out;
  EXPECT_THAT(page, testing::StartsWith(".TH"));
  EXPECT_THAT(page.substr(page.find(".SS whatif")), HasSubstr(R"(\-\-hold\fR \fI\&A@T+N\fR)"));
}

}  // namespace
}  // namespace antstick::test
