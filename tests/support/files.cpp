#include "tests/support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <random>
#include <sstream>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "solver/formats/instances/instance_files.hpp"

namespace antstick::test {

namespace fs = std::filesystem;

namespace {

// The manual's example solvers import the package. No thread runs yet.
const int kPackageFound =
    setenv("PYTHONPATH", ANTSTICK_SOURCE_DIR "/app/python", 1);  // NOLINT(concurrency-mt-unsafe)

}  // namespace

Scratch::Scratch()
    : folder_(fs::canonical(fs::temp_directory_path()) /
              ("antstick-test-" + std::to_string(std::random_device()()))) {
  fs::create_directories(folder_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& content) const {
  fs::create_directories((folder_ / name).parent_path());
  std::ofstream(folder_ / name, std::ios::binary) << content;
  return path(name);
}

std::string Scratch::save(const std::string& stem, const Instance& instance) const {
  saveInstance(instance, path(stem + ".map"), path(stem + ".scen"));
  return path(stem + ".scen");
}

std::string contentOf(const std::string& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  return content.str();
}

std::string sourceFile(const std::string& name) { return ANTSTICK_SOURCE_DIR "/" + name; }

std::string dataFile(const std::string& name) {
  const char* folder = std::getenv("ANTSTICK_DATA");  // NOLINT(concurrency-mt-unsafe): nothing sets it.
  return folder == nullptr || *folder == 0 ? "" : std::string(folder) + "/" + name;
}

std::vector<std::map<std::string, std::string>> csvRows(const std::string& path) {
  std::vector<std::map<std::string, std::string>> rows;
  std::vector<std::string> names;
  std::ifstream in(path);
  if (!in) throw std::runtime_error("cannot read " + path);
  for (std::string line; std::getline(in, line);) {
    if (line.ends_with('\r')) line.pop_back();
    std::istringstream fields(line + ',');
    const bool isHeader = names.empty();
    if (!isHeader) rows.emplace_back();
    for (std::string field; std::getline(fields, field, ',');) {
      if (isHeader) {
        names.push_back(field);
      } else if (rows.back().size() < names.size()) {
        rows.back().emplace(names[rows.back().size()], field);
      }
    }
  }
  return rows;
}

Finished runProgram(std::vector<std::string> arguments) {
  if (arguments[0].starts_with("antstick")) arguments[0].insert(0, ANTSTICK_BIN_DIR "/");
  std::vector<char*> argv(arguments.size() + 1);
  std::ranges::transform(arguments, argv.begin(), [](std::string& argument) { return argument.data(); });

  const Scratch scratch;
  posix_spawn_file_actions_t redirections;
  posix_spawn_file_actions_init(&redirections);
  posix_spawn_file_actions_addopen(&redirections, 1, scratch.path("out").c_str(), O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_addopen(&redirections, 2, scratch.path("err").c_str(), O_WRONLY | O_CREAT, 0600);
  pid_t child = 0;
  int status = 0;
  const bool started = posix_spawnp(&child, argv[0], &redirections, nullptr, argv.data(), environ) == 0;
  posix_spawn_file_actions_destroy(&redirections);
  if (!started || waitpid(child, &status, 0) != child) return {.err = "could not run " + arguments[0]};
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contentOf(scratch.path("out")),
          contentOf(scratch.path("err"))};
}

std::vector<std::string> waysToSave(const std::string& clean) {
  std::string windows = "\xEF\xBB\xBF";
  std::string utf16 = "\xFF\xFE";
  std::string padded;
  for (const char c : clean) {
    windows += c == '\n' ? "\r\n" : std::string(1, c);
    padded += c == '\n' ? " \n" : std::string(1, c);
    utf16 += {c, '\0'};
  }
  return {clean, windows, windows.substr(3), utf16, padded + "\n\n", clean.substr(0, clean.size() - 1)};
}

}  // namespace antstick::test
