#include "app/cli/page_command.hpp"

#include <iostream>

#include "app/cli/outputs.hpp"
#include "solver/experiment/diff.hpp"
#include "solver/page/page.hpp"

namespace antstick::app {

ExitCode PageCommand::run() const {
  requireSafeOutputs({input.first, input.plan, input.scenario, rival}, {out});
  const Source source = input.source("page");
  Session session;
  if (const auto* saved = std::get_if<SessionSource>(&source); saved != nullptr && !input.reading.choice) {
    session = parseSession(*saved->file.text);
    for (const std::string& doubt : session.doubts) std::cerr << "warning: " << printable(doubt) << '\n';
  } else {
    const Product read = judge(source, "--index");
    printWarnings(read);
    session = Session::of(read.run);
  }
  if (!rival.empty()) {
    const Session other = parseSession(readText(pathFromUtf8(rival)));
    if (!isSameMapOrCopy(session.shown().run->instance, other.shown().run->instance))
      throw Error(rival, "this run is on another map, so the two cannot be compared");
    session.b = countOf(session.runs);
    session.runs.push_back({.run = other.shown().run, .name = other.shown().name});
  }
  writeOutput(out, [&](std::ostream& stream) { writePage(stream, session, steps); });
  return ExitCode::Success;
}

}  // namespace antstick::app
