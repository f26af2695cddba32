#include <exception>
#include <iostream>

#include "app/cli/commands.hpp"
#include "app/usage/arguments.hpp"
#include "solver/control/failure.hpp"
#include "solver/formats/text/text.hpp"

namespace antstick::app {
namespace {

int dispatch(int argc, char** argv) {
  CLI::App app("Multi-agent path finding by ants on a stick.", "antstick-cli");
  app.require_subcommand(1);
  const std::array commands{addSolve(app),  addCheck(app), addExplain(app), addWhatIf(app),
                            addAdvise(app), addPage(app),  addDiff(app),    addBench(app),
                            addShrink(app), addHunt(app),  addTrace(app),   addGenerate(app)};
  if (const auto code = parseArguments(app, argc, argv)) return *code;
  return static_cast<int>(std::ranges::find_if(commands, &CLI::App::parsed, &Command::flags)->run());
}

}  // namespace
}  // namespace antstick::app

int main(int argc, char** argv) {
  try {
    const int code = antstick::app::dispatch(argc, argv);
    if (!std::cout.flush()) throw antstick::Error("standard output cannot be written");
    return code;
  } catch (const std::exception&) {
    std::cerr << "error: " << antstick::printable(antstick::messageOf(std::current_exception())) << '\n';
    return static_cast<int>(antstick::app::ExitCode::BadInput);
  }
}
