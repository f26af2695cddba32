#include "app/solver_flags.hpp"

#include <charconv>
#include <cmath>
#include <limits>

#include "solver/model/limits.hpp"
#include "solver/model/network.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {
namespace {

/// `std::from_chars`, because the C library would follow a locale with a decimal comma.
template <class Number>
std::optional<Number> parseNumber(const std::string& text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return number;
}

double parsePositive(const std::string& flag, const std::string& unit, const std::string& text) {
  const auto number = parseNumber<double>(text);
  if (!number || !std::isfinite(*number) || *number <= 0)
    throw CLI::ValidationError(flag, "expected " + unit + " above 0, such as 2.5, not " + excerpt(text));
  return *number;
}

std::vector<CLI::Option*> optionsAfter(CLI::App& command, std::size_t count) {
  const std::vector<CLI::Option*> all = command.get_options();
  return {all.begin() + static_cast<std::ptrdiff_t>(count), all.end()};
}

void addAmapfFlags(CLI::App& command, Options& options) {
  addChoice<Assignment>(command, "--assign", options.assignment, "How agents get their goals (default: sum)");
  addChoice<Planner>(command, "--planner", options.planner,
                     "optimal finds the least makespan, and ignores --assign (default: ants)");
  command.add_flag("--allow-spares", options.allowSpares, "Let spare agents stay, or spare goals stay empty");
  addWhole(command, "--range", "R", options.range, limits::kLeastRange, limits::kRange,
           "No central planner: agents hear only those within R cells or moves")
      ->excludes("--assign", "--planner", "--allow-spares");
}

void addFleetFlags(CLI::App& command, Setup& setup, Options& options, const std::string& stepsFlag) {
  addWhole(command, stepsFlag, "N", options.steps, 1, limits::kSteps,
           "The length (default: to the end of the tasks, or 1,000 if they have none)");
  addPositive(
      command, "--step-time", "seconds", [&options](double seconds) { options.stepTime = seconds; },
      "Search this long in each step (default: a fixed effort, which a seed repeats)");
  command
      .add_option_function<std::string>(
          "--turns", [&setup](const std::string& word) { setup.turns = word == "on"; },
          "Whether a quarter turn takes a step (default: on for the League's problems)")
      ->check(CLI::IsMember({"on", "off"}))
      ->type_name("NAME");
  addWhole(command, "--capacity", "C", setup.capacity, 1, limits::kLoad,
           "The load that an agent can carry (default: 1)");
  addWhole(command, "--handover", "K", setup.handover, 0, limits::kHandoverSteps,
           "Agents that meet head on may exchange their tasks, by standing for K steps");
  addPositive(
      command, "--rate", "tasks", [&setup](double rate) { setup.rate = rate; },
      "New tasks in a step, where no file gives any (default: enough to keep all busy)");
}

void addCmapfFlags(CLI::App& command, Setup& setup, Options& options) {
  addWhole(command, "--goals", "M", setup.goals, 1, limits::kAgents,
           "Take the goals of the first M rows (default: all)");
  addChoice<Router>(command, "--router", options.router, "How goals are dealt into tours (default: hybrid)");
  addWhole(command, "--level", "L", options.level, 0, limits::kNrpaLevel,
           "NRPA's depth of nesting (default: 2)");
  addWhole(command, "--iterations", "I", options.iterations, 1, limits::kNrpaIterations,
           "NRPA's rollouts per level (default: 100 in nrpa, 10 in hybrid)");
  command.add_flag("--start-on-goals", setup.startOnGoals,
                   "Put the agents on the first N goals, as the paper does");
  command.add_flag("--skip-unreachable", options.skipUnreachable, "Leave out goals that no agent can reach");
}

}  // namespace

CLI::Validator wholeNumber(std::int64_t least, std::int64_t most) {
  const auto check = [=](std::string& text) -> std::string {
    const auto number = parseNumber<std::int64_t>(text);
    if (!number || *number < least || *number > most) {
      return "expected a whole number from " + grouped(least) + " to " + grouped(most) + ", not " +
             excerpt(text);
    }
    text = std::to_string(*number);  // CLI11 would read a leading zero as octal.
    return {};
  };
  return {check, ""};
}

CLI::Option* addPositive(CLI::App& command, const std::string& flag, const std::string& unit,
                         std::function<void(double)> store, const std::string& help) {
  const auto parse = [=, store = std::move(store)](const std::string& text) {
    store(parsePositive(flag, unit, text));
  };
  std::string shown = unit;
  for (char& letter : shown) letter = static_cast<char>(std::toupper(letter));
  return command.add_option_function<std::string>(flag, parse, help)->type_name(shown);
}

void addSeed(CLI::App& command, std::uint64_t& seed, const std::string& help) {
  addWhole(command, "--seed", "N", seed, 0, std::numeric_limits<std::int64_t>::max(), help + " (default: 0)");
}

void addThreads(CLI::App& command, int& threads, const std::string& help) {
  constexpr int kMost = 1024;
  addWhole(command, "--threads", "N", threads, 0, kMost, help + " (default: every core)");
}

void addSearchFlags(CLI::App& command, Setup& setup, Options& options) {
  addConnectivity(command, setup.connectivity, "Neighbours per cell (default: 4)");

  addSeed(command, options.seed, "Seed for methods that draw random numbers");
  addThreads(command, options.threads, "Threads to use");
  addPositive(
      command, "--time-limit", "seconds", [&options](double seconds) { options.timeLimit = seconds; },
      "End the search after this long");
}

void addSolverFlags(CLI::App& command, Setup& setup, Options& options, const std::string& stepsFlag) {
  const std::size_t before = command.get_options().size();
  addChoice<Mode>(command, "--mode", setup.mode,
                  "The kind of problem (default: amapf). mapf is labelled, and lifelong runs a fleet");
  addWhole(command, "--agents", "N", setup.agents, 1, limits::kAgents,
           "Take the scenario's first N rows (default: all, but 10 in cmapf)");
  addSearchFlags(command, setup, options);
  for (CLI::Option* option : optionsAfter(command, before)) option->group(kSolverGroup);

  const auto onlyFor = [&](Mode mode, const auto& addFlags) {
    const std::size_t first = command.get_options().size();
    addFlags();
    for (CLI::Option* option : optionsAfter(command, first)) {
      // CLI11 handles options in the order of their definition, so the mode is known by then.
      const auto fitsMode = [&setup, mode](const std::string&) {
        return setup.mode == mode ? "" : "needs --mode " + std::string(nameOf(mode));
      };
      option->group(std::string(kSolverGroup) + " for " + std::string(nameOf(mode)))->check(fitsMode);
    }
  };
  onlyFor(Mode::Amapf, [&] { addAmapfFlags(command, options); });
  onlyFor(Mode::Cmapf, [&] { addCmapfFlags(command, setup, options); });
  onlyFor(Mode::Mapf, [&] {
    addChoice<Coordinator>(command, "--method", options.coordinator,
                           "pibt only looks one step ahead, and records its decisions (default: lacam)");
  });
  onlyFor(Mode::Lifelong, [&] { addFleetFlags(command, setup, options, stepsFlag); });
}

void addScatter(CLI::App& command, MapReading& reading) {
  addWhole(command, "--scatter", "N", reading.scatter, 1, limits::kAgents,
           "Place N agents and goals by --seed, for a map that comes without a scenario");
}

CLI::Option* addRadius(CLI::App& command, std::function<void(double)> store) {
  return addPositive(command, "--radius", "a length", std::move(store),
                     "Of the discs in a plan in continuous time (default: 0.353553)")
      ->type_name("R");
}

void addMapFlags(CLI::App& command, MapReading& reading) {
  const auto storeStep = [&reading](const std::string& text) {
    reading.stepLength =
        text == "edge" ? Network::kStepPerEdge : parsePositive("--step-length", "'edge' or a length", text);
  };
  command
      .add_option_function<std::string>(
          "--step-length", storeStep,
          "On a roadmap: how far an agent gets in a step, or a step for each edge (default: by the file)")
      ->type_name("L|edge");
  addWhole(command, "--graph", "N", reading.choice, 0, limits::kPlaces,
           "Which graph of a file that holds several (default: the first)");
  addText(command, "--map-name", "NAME", reading.choice,
          "Which map of a file that holds several (default: the first)");
  addPositive(
      command, "--cell-size", "metres", [&reading](double side) { reading.cellSize = side; },
      "The side of a cell, for a ROS map (default: that of a pixel)");
}

}  // namespace antstick::app
