#include "app/cli/user_solver_flags.hpp"

#include "app/solver_flags.hpp"
#include "solver/experiment/outside/command_line.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/limits.hpp"

namespace antstick::app {

CLI::Option* addGap(CLI::App& command, const std::function<void(Step)>& store) {
  return command
      .add_option_function<Step>("--gap", store,
                                 "A cell must stay empty for K steps after an agent has left it (default: 0)")
      ->transform(wholeNumber(0, limits::kSteps))
      ->type_name("K");
}

void addUserSolverFlags(CLI::App& command, std::optional<UserSolver>& solver, Mode& mode) {
  constexpr const char* kGroup = "Your own solver";
  const auto store = [&](const std::string& text) {
    splitCommand(text);
    solver = {.command = text, .mayBeAnonymous = command.count("--mode") == 0};
    if (solver->mayBeAnonymous) mode = kTheirMode;
  };
  CLI::Option* option =
      command
          .add_option_function<std::string>(
              "--solver", store,
              "Run this program, and check its plan. {map}, {scen}, {agents}, {plan}, {trace}, "
              "{seed}, {time_limit} and {whole_seconds} are filled in. The default mode is then mapf")
          ->type_name("COMMAND")
          ->group(kGroup);
  for (const char* ours : {"--assign", "--planner", "--allow-spares", "--range", "--router", "--level",
                           "--iterations", "--skip-unreachable", "--method"}) {
    if (CLI::Option* other = command.get_option_no_throw(ours)) option->excludes(other);
  }
  const auto dependent = [&](CLI::Option* other) { return other->needs(option)->group(kGroup); };
  const auto addDependent = [&](const char* flag, const char* form, const char* help,
                                const std::function<void(const std::string&)>& take) {
    return dependent(command.add_option_function<std::string>(flag, take, help))->type_name(form);
  };
  addDependent("--solver-input", "NAME",
               "The format that it reads (default: movingai, and on a roadmap that of your files)",
               [&](const std::string& name) {
                 if (solver) solver->input = named<InputFormat>(name).value_or(InputFormat::MovingAi);
               })
      ->check(
          CLI::IsMember(std::vector<std::string>(kNames<InputFormat>.begin(), kNames<InputFormat>.end())));
  addDependent("--solver-folder", "DIR", "The folder that it runs in (default: a fresh one)",
               [&](const std::string& path) {
                 if (solver) solver->folder = pathFromUtf8(path);
               });
  addDependent("--expect", "NAME", "optimal: a valid plan fails if it is above a proven optimum",
               [&](const std::string&) {
                 if (solver) solver->expectsOptimal = true;
               })
      ->check(CLI::IsMember({"optimal"}));
  dependent(addRadius(command, [&](double radius) {
    if (solver) solver->radius = radius;
  }));
  dependent(addGap(command, [&](Step gap) {
    if (solver) solver->gap = gap;
  }));
}

}  // namespace antstick::app
