#include "app/usage/arguments.hpp"

#include <csignal>
#include <iostream>
#include <utility>

#include "app/usage/manual_page.hpp"
#include "app/usage/vocabulary.hpp"
#include "solver/formats/text/text.hpp"

namespace antstick::app {

std::optional<int> parseArguments(CLI::App& app, int argc, char** argv) {
#ifdef SIGXFSZ
  // Past a limit on file sizes, a write should fail and be reported, and not kill the program.
  std::signal(SIGXFSZ, SIG_IGN);
#endif
  app.set_version_flag("--version", "antstick " ANTSTICK_VERSION);
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (!words.empty() && words.front() == "--complete") {
    for (const std::string& word : completionsOf(app, std::span(words).subspan(1))) std::cout << word << '\n';
    return 0;
  }
  if (!words.empty() && words.front() == "--manual") {
    writeManualPage(std::cout, app);
    return 0;
  }
  try {
    app.parse(argc, argv);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    const bool lacksCommand = error.get_exit_code() != 0 && app.get_require_subcommand_min() > 0 &&
                              app.get_subcommands().empty() && !words.empty() &&
                              !words.front().starts_with('-');
    if (lacksCommand) {
      std::cerr << "There is no command " << excerpt(words.front()) << ". The commands are:";
      for (const CLI::App* command : std::as_const(app).get_subcommands({}))
        std::cerr << ' ' << command->get_name();
      std::cerr << '\n';
    } else if (app.exit(error) == 0) {
      return 0;
    }
    if (const std::string suggestion = suggestionFor(app, words); !suggestion.empty())
      std::cerr << suggestion << '\n';
    return 2;
  }
}

}  // namespace antstick::app
