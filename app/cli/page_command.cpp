
#include "app/cli/commands.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/outputs.hpp"
#include "solver/experiment/diff.hpp"
#include "solver/page/page.hpp"

namespace antstick::app {
namespace {

struct PageCommand {
  RunArguments input;
  std::string out;
  /// A session whose run is to be B.
  std::string rival;
  StepRange steps{0, kNever};

  ExitCode run() const;
};

}  // namespace

ExitCode PageCommand::run() const {
  requireSafeOutputs({input.first, input.plan, input.scenario, rival}, {out});
  const Source source = input.source("page");
  Session session;
  if (const auto* saved = std::get_if<SessionSource>(&source); saved != nullptr && !input.reading.choice) {
    session = parseSession(*saved->file.text);
    for (const std::string& doubt : session.doubts) warn(doubt);
  } else {
    const Product read = judge(source);
    printWarnings(read);
    session = Session::of(read.run);
  }
  if (!rival.empty()) {
    const Session other = parseSession(readText(pathFromUtf8(rival)));
    const Instance& a = session.shown().run->instance;
    const Instance& b = other.shown().run->instance;
    if (!isMapOrVariant(a, b))
      throw Error(rival, differentSteps(a, b).value_or("this run is on another map") +
                             ", so the two cannot be compared");
    session.b = countOf(session.runs);
    session.runs.push_back({.run = other.shown().run, .name = other.shown().name});
  }
  writeOutput(out, [&](std::ostream& stream) { writePage(stream, session, steps); });
  return ExitCode::Success;
}

Command addPage(CLI::App& app) {
  const auto state = std::make_shared<PageCommand>();
  PageCommand& page = *state;
  CLI::App* command =
      addRunCommand(app, "page", "Write a run, a comparison or slides as one web page", page.input, nullptr);
  addText(*command, "--out", "OUT.html", page.out, "The file to write")->required();
  addText(*command, "--compare", "SESSION", page.rival, "Show this session's run as B");
  const auto storeSteps = [&page](const std::string& text) {
    const auto parts = split(text, ":");
    if (parts.size() != 2 || !parseInteger(parts[0]) || !parseInteger(parts[1]))
      throw CLI::ValidationError("--steps", "write it as FIRST:LAST, such as 0:500");
    page.steps = {*parseInteger(parts[0]), *parseInteger(parts[1])};
  };
  command->add_option_function<std::string>("--steps", storeSteps, "Only these steps")
      ->type_name("FIRST:LAST");
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
