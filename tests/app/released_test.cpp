#include <filesystem>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"

namespace antstick::test {

// What was stored with, or written against, each release. ANTSTICK_DATA has a folder for each under
// released/.
namespace {

namespace fs = std::filesystem;

class Released : public testing::Test {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_DATA();
    for (const auto& entry : fs::directory_iterator(dataFile("released"))) releases.push_back(entry.path());
    ASSERT_FALSE(releases.empty());
  }

  std::vector<fs::path> releases;
  std::string map = dataFile("movingai/maps/room-32-32-4.map");
  std::string scenario = dataFile("movingai/scen/room-32-32-4-even-2.scen");
  Scratch scratch;
};

TEST_F(Released, SessionsAreJudgedAsRecorded) {
  int sessions = 0;
  for (const fs::path& release : releases) {
    for (const auto& entry : fs::directory_iterator(release)) {
      if (entry.path().extension() != ".antstick") continue;
      ++sessions;
      const nlohmann::json now =
          nlohmann::json::parse(runProgram({"antstick-cli", "check", entry.path(), "--json"}).out);
      const nlohmann::json then =
          nlohmann::json::parse(contentOf(fs::path(entry.path()).replace_extension(".json")));
      for (const auto& [key, value] : then.items()) {
        ASSERT_TRUE(now.contains(key)) << entry.path() << " " << key;
        // Sentences may be reworded, and a run of tasks may get a mode of its own.
        if (key == "notes" || key == "warnings" || (key == "mode" && then.contains("tasks_finished")))
          continue;
        EXPECT_EQ(now[key], value) << entry.path() << " " << key;
      }
    }
  }
  EXPECT_GT(sessions, 0);
}

TEST_F(Released, FlagsStillGiveTheirKeys) {
  for (const fs::path& release : releases) {
    for (const nlohmann::json& promise : nlohmann::json::parse(contentOf(release / "keys.json"))) {
      std::vector<std::string> command{"antstick-cli", "solve", map, scenario, "--json"};
      for (const nlohmann::json& flag : promise["flags"]) command.push_back(flag);
      const Finished finished = runProgram(command);
      ASSERT_EQ(finished.code, 0) << promise["flags"] << finished.err;
      const nlohmann::json answer = nlohmann::json::parse(finished.out);
      for (const nlohmann::json& key : promise["keys"])
        EXPECT_TRUE(answer.contains(key.get<std::string>())) << promise["flags"] << key;
    }
  }
}

TEST_F(Released, CommandsStillGiveTheirKeysAndExitCodes) {
  int commands = 0;
  for (const fs::path& release : releases) {
    if (!fs::exists(release / "commands.json")) continue;
    for (const nlohmann::json& promise : nlohmann::json::parse(contentOf(release / "commands.json"))) {
      ++commands;
      std::vector<std::string> command{"antstick-cli"};
      for (const std::string word : promise["command"])
        command.push_back(fs::exists(release / word) ? (release / word).string() : word);
      command.emplace_back("--json");
      const Finished finished = runProgram(command);
      ASSERT_EQ(finished.code, promise["exit"]) << promise["command"] << finished.err;
      const nlohmann::json answer = nlohmann::json::parse(finished.out);
      for (const std::string key : promise["keys"])
        EXPECT_TRUE(answer.contains(key)) << promise["command"] << key;
    }
  }
  EXPECT_GT(commands, 0);
}

TEST_F(Released, SweepsAreResumed) {
  for (const fs::path& release : releases) {
    const std::string csv = scratch.write("sweep.csv", contentOf(release / "sweep.csv"));
    const auto before = csvRows(csv);
    std::vector<std::string> command{"antstick-cli", "bench", "--csv", csv, "--resume"};
    for (const auto& row : before)
      command.push_back(dataFile("movingai/scen/" + row.at("scenario") + ".scen"));
    command.push_back(dataFile("movingai/scen/empty-8-8-even-25.scen"));
    ASSERT_EQ(runProgram(command).code, 0);
    const auto after = csvRows(csv);
    ASSERT_EQ(after.size(), before.size() + 1);
    for (std::size_t row = 0; row < before.size(); ++row)
      EXPECT_THAT(after[row], testing::IsSupersetOf(before[row]));
  }
}

/// Needs the library as the test Package.Installs leaves it.
using ReleasedProgram = Released;

TEST_F(ReleasedProgram, BuildsAgainstTheInstalledLibraryAndPrintsTheSame) {
  const std::string prefix = ANTSTICK_BIN_DIR "/../tests/installed";
  for (const fs::path& release : releases) {
    const std::string name = release.filename();
    scratch.write(
        name + "/CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.25)\nproject(released CXX)\nfind_package(antstick REQUIRED)\n"
        "add_executable(program \"${PROGRAM}\")\ntarget_link_libraries(program antstick::solver)\n");
    const std::string folder = scratch.path(name);
    for (const std::vector<std::string>& command :
         {std::vector<std::string>{"cmake", "-G", "Ninja", "-S", folder, "-B", folder,
                                   "-DCMAKE_PREFIX_PATH=" + prefix,
                                   "-DPROGRAM=" + (release / "program.cpp").string()},
          {"cmake", "--build", folder}}) {
      const Finished finished = runProgram(command);
      ASSERT_EQ(finished.code, 0) << finished.out << finished.err;
    }
    EXPECT_EQ(runProgram({"cmake", "-E", "chdir", folder, folder + "/program", map, scenario}).out,
              contentOf(release / "program.txt"));
  }
}

}  // namespace
}  // namespace antstick::test
