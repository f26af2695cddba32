#include "solver/formats/format.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/cursor.hpp"

namespace antstick {
namespace {

Path readAgentLine(std::string_view line, AgentId expected, PlanBudget& budget) {
  Cursor cursor(line);
  if (lowercase(cursor.word()) != "agent")
    throw Error("expected a line such as 'Agent 0: (1,2)->(1,3)->', but found " + excerpt(line));
  if (const int agent = cursor.integer(); agent != expected) {
    throw Error("expected agent " + std::to_string(expected) + ", but found agent " + std::to_string(agent));
  }
  cursor.expect(':');
  Path path;
  path.reserve(std::ranges::count(line, '('));
  do {
    budget.spend(1, path.size());
    cursor.expect('(');
    path.push_back(cursor.cell());
    cursor.expect(')');
    if (cursor.skip('-')) cursor.expect('>');
  } while (!cursor.atEnd());
  return path;
}

PlanFile parsePaths(const Text& text, int /*choice*/) {
  PlanFile file{.details = {.format = "paths.txt"}, .usualAxes = Axes::RowCol};
  PlanBudget budget;
  Lines lines(text);
  while (const auto line = lines.next()) {
    try {
      if (!line->starts_with('#'))
        file.plan.paths.push_back(readAgentLine(*line, file.plan.agentCount(), budget));
    } catch (const Error& error) {
      lines.fail(error.what());
    }
  }
  return file;
}

}  // namespace

const Format kPathsFormat{.name = "paths",
                          .title = "paths.txt",
                          .patterns = "*.txt",
                          .kind = FileKind::Plan,
                          .recognise =
                              [](const Head& head) {
                                return head.find([](const Head::Line& line) {
                                  return line.text.starts_with("agent") && line.has("(") &&
                                         line.text.find(':') < line.text.find('(');
                                });
                              },
                          .readPlan = parsePaths};

}  // namespace antstick
