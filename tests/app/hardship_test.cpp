#include <filesystem>

#include <gmock/gmock.h>

#include "tests/support/files.hpp"

namespace antstick::test {

// Every kind of output against a full disk, and against too little memory. The shell's limits stand in for
// both.
namespace {

using testing::HasSubstr;

/// The exit code of `timeout`.
constexpr int kTimedOut = 124;

struct Output {
  std::string file;
  std::vector<std::string> command;
};

class Hardship : public testing::Test {
 protected:
  Hardship() {
    const std::string map = sourceFile("maps/city.map");
    const std::string scenario = sourceFile("maps/city.scen");
    for (const auto& [flag, file] :
         {std::pair{"--plan", "plan.txt"}, {"--events", "events.csv"}, {"--session", "run.antstick"}})
      outputs.push_back(
          {file, {"antstick-cli", "solve", map, scenario, "--assign", "given", flag, scratch.path(file)}});
    for (const char* file : {"made.map", "made.scen"})
      outputs.push_back({file,
                         {"antstick-cli", "generate", "rooms", "--width", "900", "--height", "900", "--out",
                          scratch.path("made")}});
    if (!std::filesystem::exists(ANTSTICK_BIN_DIR "/antstick")) return;
    outputs.push_back({"shot.png", {"antstick", "--screenshot", scratch.path("shot.png")}});
    for (const char* file : {"map.png", "map.svg", "map.pdf", "film.gif"})
      outputs.push_back(
          {file, {"antstick", "--step", "22", "--size", "900x600", "--export", scratch.path(file)}});
  }

  Finished runUnder(const std::string& limit, const Output& output) const {
    scratch.write(output.file, "old");
    std::vector<std::string> command{"sh", "-c",
                                     "ulimit -c 0; ulimit " + limit + R"(; exec timeout 60 "$0" "$@")",
                                     ANTSTICK_BIN_DIR "/" + output.command.front()};
    command.insert(command.end(), output.command.begin() + 1, output.command.end());
    return runProgram(command);
  }
  bool isOld(const Output& output) const { return contentOf(scratch.path(output.file)) == "old"; }

  Scratch scratch;
  std::vector<Output> outputs;
};

TEST_F(Hardship, AFullDiskLeavesTheOldFileAndNoDraft) {
  for (const Output& output : outputs) {
    const Finished finished = runUnder("-f 2", output);
    EXPECT_EQ(finished.code, 2) << output.file;
    EXPECT_THAT(finished.err, HasSubstr("cannot be written")) << output.file;
    EXPECT_TRUE(isOld(output)) << output.file;
  }
  for (const auto& entry : std::filesystem::directory_iterator(scratch.path()))
    EXPECT_NE(entry.path().extension(), ".tmp");
}

TEST_F(Hardship, AFullDiskEndsASweepWithItsRowsKept) {
  const std::string csv = scratch.path("sweep.csv");
  std::vector<std::string> command{"antstick-cli", "bench", "--csv", csv};
  command.insert(command.end(), 8, sourceFile("maps/demo.scen"));
  EXPECT_THAT(runUnder("-f 2", {"unused", command}).err, HasSubstr("Its complete rows are kept"));
  command.emplace_back("--resume");
  EXPECT_EQ(runProgram(command).code, 0);
  EXPECT_EQ(csvRows(csv).size(), 8U);
}

TEST_F(Hardship, WithTooLittleMemoryAFileIsWholeOrOld) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  GTEST_SKIP() << "A sanitizer needs more address space than any such limit leaves";
#endif
  for (const Output& output : outputs) {
    ASSERT_EQ(runUnder("-v unlimited", output).code, 0) << output.file;
    const auto whole = static_cast<double>(std::filesystem::file_size(scratch.path(output.file)));
    // Bisection closes in on the limit at which the last allocations fail, which are those of the write.
    int tooLittle = 0;
    for (int enough = 1 << 20; enough - tooLittle > 4096;) {
      const int kilobytes = (tooLittle + enough) / 2;
      const int code = runUnder("-v " + std::to_string(kilobytes), output).code;
      ASSERT_NE(code, kTimedOut) << output.file << " in " << kilobytes;
      const bool succeeded = code == 0;
      (succeeded ? enough : tooLittle) = kilobytes;
      if (!succeeded && isOld(output)) continue;
      EXPECT_NEAR(static_cast<double>(std::filesystem::file_size(scratch.path(output.file))), whole,
                  whole / 20)
          << output.file << " in " << kilobytes;
    }
    EXPECT_GT(tooLittle, 0) << output.file;
  }
}

TEST_F(Hardship, RunningOutOfMemoryIsSaidInASentence) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  GTEST_SKIP() << "A sanitizer needs more address space than any such limit leaves";
#endif
  std::vector<std::pair<std::string, Output>> cases{{"-v 60000",
                                                     {"big.map",
                                                      {"antstick-cli", "generate", "rooms", "--width", "5000",
                                                       "--height", "5000", "--out", scratch.path("big")}}}};
  if (std::filesystem::exists(ANTSTICK_BIN_DIR "/antstick"))
    cases.push_back({"-v 1200000",
                     {"old.png", {"antstick", "--size", "8000x8000", "--export", scratch.path("old.png")}}});
  for (const auto& [limit, output] : cases) {
    const Finished finished = runUnder(limit, output);
    EXPECT_EQ(finished.code, 2) << output.file;
    EXPECT_THAT(finished.err, HasSubstr("the memory ran out"));
    EXPECT_TRUE(isOld(output));
  }
}

}  // namespace
}  // namespace antstick::test
