#include <regex>

#include <gmock/gmock.h>

#include "solver/model/mode.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

Finished compile(const std::string& code) {
  Scratch scratch;
  return runProgram({ANTSTICK_COMPILER, "-std=c++20", "-fsyntax-only", "-I", ANTSTICK_SOURCE_DIR,
                     scratch.write("trial.cpp", code)});
}

TEST(Rules, ANewModeOrKindOfEventDoesNotCompileWithoutItsRow) {
  for (const char* header : {"solver/model/mode.hpp", "solver/model/event_kind.hpp"}) {
    const std::string code = contentOf(sourceFile(header));
    EXPECT_EQ(compile(code).code, 0) << header;
    const Finished grown =
        compile(std::regex_replace(code, std::regex(R"((enum class (Mode|EventKind) [^}]*))"), "$1 Novel"));
    EXPECT_NE(grown.code, 0) << header;
    EXPECT_THAT(grown.err, testing::ContainsRegex("Novel.* not handled")) << header;
  }
}

TEST(Rules, ATableThatLeavesOutAValueDoesNotCompile) {
  const auto tableOf = [](std::size_t entries) {
    std::string code = "#include <solver/model/mode.hpp>\nantstick::Per<antstick::Mode, int> table{{";
    for (std::size_t i = 0; i < entries; ++i) code += "1, ";
    return code + "}};";
  };
  EXPECT_EQ(compile(tableOf(kModeRules.size())).code, 0);
  EXPECT_THAT(compile(tableOf(kModeRules.size() - 1)).err, testing::HasSubstr("needs one entry"));
}

}  // namespace
}  // namespace antstick::test
