#include "solver/formats/plans/headings.hpp"

#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// For each heading, the moves that begin with it, by their direction.
Per<Heading, Per<Heading, Total>> movesByHeading(const PlanFile& file) {
  Per<Heading, Per<Heading, Total>> moves;
  for (AgentId agent = 0; agent < file.plan.agentCount(); ++agent) {
    const Path& path = file.plan.paths[agent];
    for (Step step = 1; step < countOf(path); ++step) {
      for (const Heading way : valuesOf<Heading>()) {
        // An agent may turn as it sets off, so the heading on arrival counts.
        if (aheadOf(path[step - 1], way) == path[step]) ++moves[file.plan.headings[agent][step]][way];
      }
    }
  }
  return moves;
}

/// In quarter turns from east, or as the column numbers it.
std::optional<int> headingIn(const Quantity& column, double value) {
  constexpr std::array<std::array<std::string_view, 4>, 4> kSpellings{{{"e", "east", "r", "right"},
                                                                       {"s", "south", "d", "down"},
                                                                       {"w", "west", "l", "left"},
                                                                       {"n", "north", "u", "up"}}};
  if (!column.words.empty()) {
    const std::string word = lowercase(column.text(value));
    const auto* found = std::ranges::find_if(
        kSpellings, [&](const auto& each) { return std::ranges::count(each, word) > 0; });
    return found == kSpellings.end() ? std::nullopt
                                     : std::optional(static_cast<int>(found - kSpellings.begin()));
  }
  const bool isQuarters = column.least >= 0 && column.most < 4;
  if (std::abs(value) > 1e6 || std::fmod(value, isQuarters ? 1 : 90) != 0) return std::nullopt;
  return static_cast<int>(value);
}

}  // namespace

void takeNumberedHeadings(PlanFile& file, const std::vector<std::vector<int>>& numbers) {
  const auto all = [&](auto fits) {
    return std::ranges::all_of(numbers,
                               [&](const std::vector<int>& each) { return std::ranges::all_of(each, fits); });
  };
  const int unit = all([](int number) { return number >= 0 && number < 4; }) ? 1 : 90;
  if (!all([&](int number) { return number % unit == 0; })) {
    file.details.warnings.emplace_back(
        "The third number of each cell is no heading from 0 to 3 or in quarter turns, and is not used.");
    return;
  }
  for (const std::vector<int>& each : numbers) {
    std::vector<Heading>& headings = file.plan.headings.emplace_back();
    for (const int number : each) headings.push_back(static_cast<Heading>((number / unit % 4 + 4) % 4));
    if (headings.empty()) headings.emplace_back();
  }
  file.headingsInDoubt = true;
}

bool takeHeadings(PlanFile& file, const Quantity& column) {
  std::vector<std::vector<int>> numbers;
  for (const std::vector<double>& values : column.values) {
    std::vector<int>& row = numbers.emplace_back();
    for (const double value : values) {
      const std::optional<int> heading = !std::isnan(value) ? headingIn(column, value)
                                         : row.empty()      ? 0
                                                            : row.back();
      if (!heading) {
        file.details.warnings.push_back("The column 'heading' has " + excerpt(column.text(value)) +
                                        ", which is not E, S, W or N, 0 to 3, or a quarter turn in degrees. "
                                        "It is kept as a plain value.");
        return false;
      }
      row.push_back(*heading);
    }
  }
  takeNumberedHeadings(file, numbers);
  file.headingsInDoubt = column.words.empty();
  return true;
}

void settleHeadings(PlanFile& file) {
  if (file.plan.headings.empty()) return;
  const auto moves = movesByHeading(file);
  const auto meaning = [](int reading, Heading number) {
    return static_cast<Heading>((reading + (reading < 4 ? 1 : 3) * static_cast<int>(number)) % 4);
  };
  const auto misfits = [&](int reading) {
    Total count = 0;
    for (const Heading number : valuesOf<Heading>()) {
      for (const Heading way : valuesOf<Heading>())
        count += way != meaning(reading, number) ? moves[number][way] : 0;
    }
    return count;
  };
  int best = 0;
  for (int reading = 1; reading < 8 && file.headingsInDoubt; ++reading)
    best = misfits(reading) < misfits(best) ? reading : best;
  for (std::vector<Heading>& headings : file.plan.headings) {
    for (Heading& heading : headings) heading = meaning(best, heading);
  }
  if (file.headingsInDoubt)
    file.details.notes.push_back(std::string("Heading 0 is read as ") +
                                 std::array{"east", "south", "west", "north"}.at(best % 4) +
                                 ", and higher ones turn " + (best < 4 ? "clockwise" : "anticlockwise") +
                                 ", since that fits the moves best.");
  if (misfits(best) > 0)
    file.details.warnings.push_back("In " + counted(misfits(best), "move") +
                                    " an agent does not face the way it goes. The verdict allows that.");
}

}  // namespace antstick
