#include <gmock/gmock.h>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

/// `./run` for a user who is not root, on a system whose tools are stand-ins and that has nothing installed.
class RunScript : public testing::Test {
 protected:
  void SetUp() override {
    if (!std::filesystem::exists("/usr/bin/dpkg")) GTEST_SKIP() << "it compares versions with dpkg";
  }

  /// `versions` are the cases of a shell's `case`, for the packages that apt does not offer in version 9:9.
  std::string runWith(const std::string& versions, const std::string& command) {
    for (const auto& [name, body] : std::vector<std::pair<std::string, std::string>>{
             {"id", "echo 1000"},
             {"dpkg-query", "exit 1"},
             {"apt-get", "exit 0"},
             {"apt-cache",
              "for p; do :; done; v=9:9; case $p in " + versions + " esac; echo \"  Candidate: $v\""},
             {"sudo", "echo \"sudo $*\"; exit 1"}})
      std::filesystem::permissions(scratch.write(name, "#!/bin/sh\n" + body),
                                   std::filesystem::perms::owner_all);
    const Finished finished =
        runProgram({"/usr/bin/env", "PATH=" + scratch.path() + ":/usr/bin:/bin", sourceFile("run"), command});
    EXPECT_NE(finished.code, 0);
    return finished.err;
  }

  Scratch scratch;
};

TEST_F(RunScript, KnowsAPackageByItsOtherName) {
  EXPECT_THAT(runWith("qt6-svg-dev) v='(none)';;", "build"),
              testing::AllOf(HasSubstr(" libqt6svg6-dev "), HasSubstr("sudo apt-get")));
}

TEST_F(RunScript, TakesAVersionBelowZeroWhereAnyWillDo) {
  EXPECT_THAT(runWith("librapidcheck-dev) v=0~1033;;", "test"), HasSubstr("sudo apt-get"));
}

TEST_F(RunScript, SaysWhatIsMissingAndWhatStillBuildsBeforeItAsksForSudo) {
  const std::string oldQt = "qt6-base-dev) v=6.2.4;;";
  EXPECT_THAT(runWith(oldQt, "build"),
              testing::AllOf(HasSubstr("qt6-base-dev 6.4 or later"), HasSubstr("./run cli"),
                             testing::Not(HasSubstr("sudo"))));
  EXPECT_THAT(runWith(oldQt, "cli"), HasSubstr("sudo apt-get"));
  EXPECT_THAT(runWith("cmake) v=3.22;;", "cli"), HasSubstr("Nothing builds"));
}

}  // namespace
}  // namespace antstick::test
