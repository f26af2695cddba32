#include "app/usage/manual_page.hpp"

#include "app/usage/vocabulary.hpp"

namespace antstick::app {
namespace {

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char letter : text)
    escaped += letter == '-' ? "\\-" : letter == '\\' ? "\\e" : std::string(1, letter);
  return escaped;
}

std::string valueNameOf(const CLI::Option& option) {
  if (const std::vector<std::string> choices = choicesOf(option); !choices.empty())
    return CLI::detail::join(choices, " | ");
  const std::string type = option.get_type_name();
  return type.substr(0, type.find(':'));
}

void writeUsage(std::ostream& out, const std::string& name, const CLI::App& command) {
  out << "\\fB" << roff(name) << "\\fR [OPTIONS]";
  for (const CLI::Option* option : command.get_options()) {
    if (option->get_positional())
      out << ' ' << roff(option->get_required() ? valueNameOf(*option) : '[' + valueNameOf(*option) + ']');
  }
  out << '\n';
}

void writeOptions(std::ostream& out, const CLI::App& command) {
  for (const CLI::Option* option : command.get_options()) {
    if (command.get_parent() != nullptr && option == command.get_help_ptr()) continue;
    out << ".TP\n";
    if (option->nonpositional()) out << "\\fB" << roff(option->get_name()) << "\\fR ";
    if (option->get_items_expected_max() > 0) out << "\\fI" << roff(valueNameOf(*option)) << "\\fR";
    out << '\n' << roff(option->get_description()) << '\n';
  }
}

}  // namespace

void writeManualPage(std::ostream& out, const CLI::App& app) {
  const std::string& name = app.get_name();
  const std::vector<const CLI::App*> commands = app.get_subcommands({});
  out << ".TH " << roff(name) << " 1 \"\" \"antstick " ANTSTICK_VERSION "\"\n.nh\n.ad l\n.SH NAME\n"
      << name << " \\- " << app.get_description() << "\n.SH SYNOPSIS\n";
  writeUsage(out, commands.empty() ? name : name + " COMMAND", app);
  out << ".SH OPTIONS\n";
  writeOptions(out, app);
  if (!commands.empty()) out << ".SH COMMANDS\n";
  for (const CLI::App* command : commands) {
    out << ".SS " << command->get_name() << '\n' << roff(command->get_description()) << ".\n.PP\n";
    writeUsage(out, name + ' ' + command->get_name(), *command);
    writeOptions(out, *command);
  }
  out << ".SH EXIT STATUS\n0 means yes: a plan was found, or is valid, or two runs are the same. 1 means no. "
         "2 means that the input or the command line is bad.\n"
      << ".SH SEE ALSO\n.BR " << (commands.empty() ? "antstick\\-cli" : "antstick")
      << " (1).\nThe full manual is in the folder share/doc/antstick.\n";
}

}  // namespace antstick::app
