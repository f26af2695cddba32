#include <gmock/gmock.h>

#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

TEST(GenerateCommand, ReproducesTheShippedCity) {
  const Scratch scratch;
  ASSERT_EQ(runProgram({"antstick-cli", "generate", "city", "--width", "300", "--height", "180", "--agents",
                        "1000", "--seed", "1", "--out", scratch.path("city")})
                .code,
            0);
  for (const std::string name : {"city.map", "city.scen"})
    EXPECT_TRUE(contentOf(scratch.path(name)) == contentOf(sourceFile("maps/" + name))) << name;
}

TEST(GenerateCommand, KeepsTheLastVersionOfAFileThatItChanges) {
  const Scratch scratch;
  scratch.write("mine.map", "drawn by hand");
  const std::vector<std::string> command{"antstick-cli", "generate", "maze", "--out", scratch.path("mine")};
  EXPECT_THAT(runProgram(command).err, HasSubstr("mine.map.bak"));
  EXPECT_EQ(runProgram(command).err, "");
  EXPECT_EQ(contentOf(scratch.path("mine.map.bak")), "drawn by hand");
}

}  // namespace
}  // namespace antstick::test
