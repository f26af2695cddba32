#pragma once

#include <optional>
#include <string>

#include <CLI/CLI.hpp>

#include "solver/formats/instances/setup.hpp"
#include "solver/model/options.hpp"

namespace antstick::app {

inline constexpr const char* kSolverGroup = "Solver options";

/// Adds the solver options that both programs share. `stepsFlag` sets the length of a fleet's run.
void addSolverFlags(CLI::App& command, Setup& setup, Options& options,
                    const std::string& stepsFlag = "--steps");

/// Those of them that any solver takes: moves, seed, threads and time limit.
void addSearchFlags(CLI::App& command, Setup& setup, Options& options);

/// Adds an option that takes a number above 0, with a decimal point in any locale.
CLI::Option* addPositive(CLI::App& command, const std::string& flag, const std::string& unit,
                         std::function<void(double)> store, const std::string& help);
void addSeed(CLI::App& command, std::uint64_t& seed, const std::string& help);
void addThreads(CLI::App& command, int& threads, const std::string& help);

void addScatter(CLI::App& command, MapReading& reading);
CLI::Option* addRadius(CLI::App& command, std::function<void(double)> store);

/// Adds the options for roadmaps, and for maps that come as an image, or several to a file.
void addMapFlags(CLI::App& command, MapReading& reading);

/// Adds an option that takes one of an enum's names. `target` is the enum, or an optional one.
template <class Enum, class Target>
CLI::Option* addChoice(CLI::App& command, const std::string& flag, Target& target, const std::string& help) {
  const std::vector<std::string> names(kNames<Enum>.begin(), kNames<Enum>.end());
  const auto store = [&target](const std::string& name) { target = named<Enum>(name).value_or(Enum{}); };
  return command.add_option_function<std::string>(flag, store, help)
      ->check(CLI::IsMember(names))
      ->type_name("NAME");
}

/// Accepts a whole number from `least` to `most`, written in decimal.
CLI::Validator wholeNumber(std::int64_t least, std::int64_t most);

/// Adds an option that takes such a number. The help shows it as `form`.
template <class Target>
CLI::Option* addWhole(CLI::App& command, const std::string& flag, const std::string& form, Target& target,
                      std::int64_t least, std::int64_t most, const std::string& help) {
  return command.add_option(flag, target, help)->transform(wholeNumber(least, most))->type_name(form);
}
/// The same for a path, or any other text.
template <class Target>
CLI::Option* addText(CLI::App& command, const std::string& flag, const std::string& form, Target& target,
                     const std::string& help) {
  return command.add_option(flag, target, help)->type_name(form);
}
template <class Target>
void addConnectivity(CLI::App& command, Target& target, const std::string& help) {
  command.add_option("--connectivity", target, help)->check(CLI::IsMember({"4", "8"}))->type_name("N");
}

}  // namespace antstick::app
