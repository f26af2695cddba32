#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "solver/model/instance.hpp"

namespace antstick::test {

/// A temporary folder that goes away with its contents.
class Scratch {
 public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::string path(const std::string& name = {}) const { return (folder_ / name).string(); }
  /// Returns the path.
  std::string write(const std::string& name, const std::string& content) const;
  /// Writes STEM.map and STEM.scen, and returns the scenario's path.
  std::string save(const std::string& stem, const Instance& instance) const;

 private:
  std::filesystem::path folder_;
};

std::string contentOf(const std::string& path);
/// A file of the project, such as "maps/demo.map".
std::string sourceFile(const std::string& name);
inline std::string planSample(const std::string& name) { return sourceFile("tests/samples/plans/" + name); }
/// The text as it is, and as editors on other systems would save it.
std::vector<std::string> waysToSave(const std::string& clean);
/// A file below ANTSTICK_DATA, or empty if that is not set.
std::string dataFile(const std::string& name);
/// The rows of a CSV file without quotes, by column name.
std::vector<std::map<std::string, std::string>> csvRows(const std::string& path);

struct Finished {
  int code = -1;
  std::string out;
  std::string err;
};
/// Runs a program to its end, without a shell. A name that begins with "antstick" is one of ours.
Finished runProgram(std::vector<std::string> arguments);

}  // namespace antstick::test

#define SKIP_WITHOUT_DATA()                           \
  if (::antstick::test::dataFile("movingai").empty()) \
  GTEST_SKIP() << "Set ANTSTICK_DATA to the folder with the benchmark data"
