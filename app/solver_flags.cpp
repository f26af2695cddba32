#include "app/solver_flags.hpp"

#include <charconv>
#include <limits>

#include "solver/model/limits.hpp"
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

void addSolverFlags(CLI::App& command, Setup& setup, Options& options) {
  const std::size_t before = command.get_options().size();
  addChoice<Mode>(command, "--mode", setup.mode, "The kind of problem (default: amapf)");
  command.add_option("--agents", setup.agents, "Take the scenario's first N rows (default: all)")
      ->transform(wholeNumber(1, limits::kAgents))
      ->type_name("N");
  command.add_option("--connectivity", setup.connectivity, "Neighbours per cell (default: 4)")
      ->check(CLI::IsMember({"4", "8"}))
      ->type_name("N");
  addChoice<Assignment>(command, "--assign", options.assignment, "How agents get their goals (default: sum)");
  command.add_option("--seed", options.seed, "Seed for methods that draw random numbers (default: 0)")
      ->transform(wholeNumber(0, std::numeric_limits<std::int64_t>::max()))
      ->type_name("N");
  command.add_option("--threads", options.threads, "Threads to use (default: every core)")
      ->transform(wholeNumber(0, 1024))
      ->type_name("N");
  const auto storeLimit = [&options](const std::string& text) {
    options.timeLimit = parseNumber<double>(text);
    if (!(options.timeLimit > 0)) {
      throw CLI::ValidationError("--time-limit",
                                 "expected seconds above 0, such as 2.5, not " + excerpt(text));
    }
  };
  command.add_option_function<std::string>("--time-limit", storeLimit, "End the search after this long")
      ->type_name("SECONDS");

  const std::vector<CLI::Option*> all = command.get_options();
  for (std::size_t i = before; i < all.size(); ++i) all[i]->group(kSolverGroup);
}

std::optional<int> parseArguments(CLI::App& app, int argc, char** argv) {
  app.set_version_flag("--version", "antstick " ANTSTICK_VERSION);
  try {
    app.parse(argc, argv);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
}

}  // namespace antstick::app
