#include "solver/formats/instances/rows.hpp"
#include "solver/formats/plans/headings.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/plans/timed_paths.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// RHCR's paths: the number of agents, and then a line of "cell,orientation,step;" for each.
namespace {

std::vector<std::vector<int>> withGapsFilled(const std::vector<std::vector<std::pair<Step, int>>>& stated) {
  std::vector<std::vector<int>> orientations;
  for (const auto& entries : stated) {
    std::vector<int>& own = orientations.emplace_back();
    for (const auto& [step, orientation] : entries) {
      if (!own.empty()) own.resize(step, int{own.back()});
      own.push_back(orientation);
    }
  }
  return orientations;
}

PlanFile parseRhcrPaths(Input& input, int /*choice*/) {
  PlanFile file{.details = {.format = "RHCR paths"}, .indexed = true, .spell = spellIndex};
  Lines lines = input.lines();
  const int count = readNumbers(lines, 1, "the number of agents").front();
  if (count < 1) lines.fail("the number of agents must be above 0");
  TimedPaths paths(file);
  // By step, so that a long gap costs nothing until the whole plan is known to fit.
  std::vector<std::vector<std::pair<Step, int>>> stated;
  bool turns = false;
  while (const auto line = nextDataLine(lines)) {
    lines.take();
    lines.atThisLine([&] {
      const AgentId agent = paths.addAgent("agent " + std::to_string(file.plan.agentCount()));
      auto& own = stated.emplace_back();
      for (Cursor cursor(*line); !cursor.atEnd(); cursor.skip(';')) {
        const Cell cell = packedIndex(cursor.integer());
        cursor.expect(',');
        const int orientation = cursor.integer();
        cursor.expect(',');
        const Step step = cursor.integer();
        paths.add(agent, step, cell, lines.number());
        turns = turns || orientation != -1;
        own.emplace_back(step, orientation);
      }
    });
  }
  if (count != file.plan.agentCount())
    lines.fail("the first line counts " + counted(count, "agent") + ", but the file has " +
               counted(file.plan.agentCount(), "path"));
  paths.finish();
  file.agentNames.clear();
  if (turns) takeNumberedHeadings(file, withGapsFilled(stated));
  return file;
}

}  // namespace

const Format kRhcrFormat{.name = "rhcr",
                         .title = "RHCR paths",
                         .patterns = "*.txt",
                         .kind = FileKind::Plan,
                         .recognise =
                             [](const Head& head) {
                               const Head::Line& path = head.line(1);
                               const std::string first = path.text.substr(0, path.text.find(';'));
                               return Head::atOnce(head.first().isNumbers(1) &&
                                                   std::ranges::count(first, ',') == 2 &&
                                                   path.words.size() >= 3 && parseInteger(path.words[0]));
                             },
                         .readPlan = parseRhcrPaths};

}  // namespace antstick
