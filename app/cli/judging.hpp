#pragma once

#include <CLI/CLI.hpp>
#include <nlohmann/json.hpp>

#include "solver/planners/optimum.hpp"
#include "solver/sources/produce.hpp"

namespace antstick::app {

// What the commands that take plans and sessions share.

/// The arguments that name one run: a session, or a map and a plan.
struct RunArguments {
  /// A map, with or without its agents; or a session, which needs no `plan`.
  std::string first;
  std::string plan;
  std::string scenario;
  Reading reading;
  MapReading mapReading;

  /// Throws `Error`, which names `command`.
  Source source(const std::string& command) const;
};

/// Adds a subcommand that names one run. Without `json` it has no such flag.
CLI::App* addRunCommand(CLI::App& app, const std::string& word, const std::string& purpose,
                        RunArguments& input, bool* json);

InputFile preloaded(const std::string& path);

/// Without a `scenario` file, a map that holds agents serves as one.
PlanSource planSource(InputFile plan, const Text& map, const MapReading& mapReading,
                      const std::string& scenario, const Reading& reading);
SessionSource sessionSource(InputFile session, std::optional<int> index);

/// Produces the run. Its errors name the flags that would help: `indexFlag` chooses among a file's plans.
Product judge(const Source& source, std::string_view indexFlag = "--index");

/// The same for a command's one run. None for a plan without steps, which it reports, under `json` as an
/// object too.
std::optional<Product> judgeOrReport(const Source& source, bool json);

/// The errors that a plan's file records, each with its event.
std::vector<std::pair<Event, const Report*>> reportsOf(const Run& run);

/// The object of `check --json`.
nlohmann::ordered_json verdictJson(const Product& product);

/// On standard error, each after `prefix`.
void printWarnings(const Product& product, const std::string& prefix = {});

nlohmann::ordered_json optimumJson(const Optimum& optimum);
void printOptimum(const Optimum& optimum);

}  // namespace antstick::app
