#include "solver/formats/plans/headings.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/plans/timed_paths.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

class PathsReader {
 public:
  PlanFile read(Input& input) {
    Lines lines = input.lines();
    while (const auto line = lines.next()) {
      lines.atThisLine([&] {
        Cursor cursor(*line);
        if (lowercase(cursor.word()) == "agent" && cursor.atDigit()) {
          readAgent(cursor, lines.number());
          lines.take();
        } else if (line->find("->") != std::string_view::npos && !line->starts_with('#')) {
          throw Error("expected a line such as 'Agent 0: (1,2)->(1,3)->', but found " + excerpt(*line));
        }
      });
    }
    file_.indexed = numbersPerCell_ == 1;
    file_.spell = file_.indexed ? spellIndex : spellPair;
    if (!file_.indexed) file_.usualAxes = Axes::RowCol;
    if (numbersPerCell_ == 3)
      thirdNumbersAreSteps() ? spreadOverSteps(input.name()) : takeNumberedHeadings(file_, thirds_);
    return std::move(file_);
  }

 private:
  /// As SMART writes them: from 0, and rising along every path. Headings in degrees may do that too.
  bool thirdNumbersAreSteps() const {
    const auto rises = [](const std::vector<int>& numbers) {
      return numbers.empty() ||
             (numbers[0] == 0 && std::ranges::adjacent_find(numbers, std::greater_equal()) == numbers.end());
    };
    const auto isNoAngle = [](const std::vector<int>& numbers) {
      return numbers.size() > 1 && (numbers[1] % 90 != 0 || numbers.back() > 360);
    };
    return std::ranges::all_of(thirds_, rises) && std::ranges::any_of(thirds_, isNoAngle);
  }

  void spreadOverSteps(const std::string& name) {
    PlanFile timed{.details = file_.details, .usualAxes = Axes::Xy, .spell = spellPair};
    timed.details.notes.emplace_back("The third number of each cell is read as its step.");
    TimedPaths paths(timed);
    for (AgentId agent = 0; agent < file_.plan.agentCount(); ++agent) {
      paths.addAgent("agent " + std::to_string(agent));
      const int line = file_.lines.lineOf(agent, 0);
      atLine(name, line, [&] {
        for (std::size_t i = 0; i < thirds_[agent].size(); ++i)
          paths.add(agent, thirds_[agent][i], file_.plan.paths[agent][i], line);
      });
    }
    paths.finish();
    timed.agentNames.clear();
    file_ = std::move(timed);
  }

  void readAgent(Cursor& cursor, int line) {
    if (const int agent = cursor.integer(); agent != file_.plan.agentCount())
      throw Error("expected agent " + std::to_string(file_.plan.agentCount()) + ", but found agent " +
                  std::to_string(agent));
    if (cursor.skip('(')) readEndpoints(cursor);
    cursor.expect(':');
    Path path;
    thirds_.emplace_back();
    if (cursor.atEnd()) budget_.spend(1, 0);
    while (!cursor.atEnd()) {
      budget_.spend(1, path.size());
      path.push_back(readCell(cursor));
      if (cursor.skip('-')) cursor.expect('>');
    }
    file_.addPath(std::move(path), line);
  }

  /// "(5 -->7)", as the solvers print it.
  void readEndpoints(Cursor& cursor) {
    expectNumbers(1);
    file_.starts.push_back(packedIndex(cursor.integer()));
    while (cursor.skip('-')) continue;
    cursor.expect('>');
    if (!file_.goals) file_.goals.emplace();
    file_.goals->push_back(packedIndex(cursor.integer()));
    cursor.expect(')');
  }

  Cell readCell(Cursor& cursor) {
    if (cursor.atDigit()) {
      expectNumbers(1);
      return packedIndex(cursor.integer());
    }
    cursor.expect('(');
    const Cell cell = cursor.cell();
    const bool hasHeading = cursor.skip(',');
    expectNumbers(hasHeading ? 3 : 2);
    if (hasHeading) thirds_.back().push_back(cursor.integer());
    cursor.expect(')');
    return cell;
  }

  void expectNumbers(int count) {
    if (numbersPerCell_ != 0 && numbersPerCell_ != count)
      throw Error("this cell has " + counted(count, "number") + ", but those before it have " +
                  grouped(numbersPerCell_));
    numbersPerCell_ = count;
  }

  PlanFile file_{.details = {.format = "paths.txt"}};
  PlanBudget budget_;
  std::vector<std::vector<int>> thirds_;
  int numbersPerCell_ = 0;
};

}  // namespace

const Format kPathsFormat{.name = "paths",
                          .title = "paths.txt",
                          .patterns = "*.txt",
                          .kind = FileKind::Plan,
                          .recognise =
                              [](const Head& head) {
                                return head.find([](const Head::Line& line) {
                                  return line.text.starts_with("agent") && line.has(":") &&
                                         (line.has("->") || line.hasCellAfterItsColon());
                                });
                              },
                          .readPlan = [](Input& input, int) { return PathsReader().read(input); }};

}  // namespace antstick
