#include "solver/explain/jam.hpp"

#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// Up to four free cells on either side of a move. None on a roadmap, and for a diagonal.
std::optional<std::vector<Cell>> cellsBeside(const Map& map, Cell from, Cell to) {
  constexpr auto kAll = valuesOf<Heading>();
  const auto heading = std::ranges::find(kAll, to, [&](Heading each) { return aheadOf(from, each); });
  if (map.isRoadmap() || heading == kAll.end()) return std::nullopt;
  std::vector<Cell> cells;
  for (const int quarters : {1, 3}) {
    const Heading side = kAll.at((ordinal(*heading) + quarters) % kAll.size());
    Cell cell = aheadOf(to, side);
    for (int count = 0; count < 4 && map.isFree(cell); ++count, cell = aheadOf(cell, side))
      cells.push_back(cell);
  }
  return cells;
}

/// The steps at which agents enter each of some places, rising.
void listEntries(std::map<Cell, std::vector<Step>>& entries, const History& history, const Watch& watch) {
  std::vector<bool> isWanted(history.map().placeCount());
  for (const auto& [place, steps] : entries) isWanted[history.map().indexOf(place)] = true;
  for (const Path& path : history.run().plan.paths) {
    watch.check();
    for (Step step = 1; step < countOf(path); ++step) {
      if (path[step] != path[step - 1] && history.map().contains(path[step]) &&
          isWanted[history.map().indexOf(path[step])])
        entries[path[step]].push_back(step);
    }
  }
  for (auto& [place, steps] : entries) std::ranges::sort(steps);
}

}  // namespace

std::optional<Jam> jamOf(const History& history, const Queue& queue, const Watch& watch) {
  constexpr int kAhead = 12;
  constexpr Step kBreak = 6;
  const Path& path = history.run().plan.paths[queue.head];
  std::vector<Step> moves;
  std::map<Cell, std::vector<Step>> entries;
  for (Step step = queue.step + 1; step < countOf(path) && countOf(moves) < kAhead; ++step) {
    if (path[step] == path[step - 1] || !history.map().isFree(path[step])) continue;
    moves.push_back(step);
    entries[path[step]];
    for (const Cell cell :
         cellsBeside(history.map(), path[step - 1], path[step]).value_or(std::vector<Cell>()))
      entries[cell];
  }
  if (moves.empty()) return std::nullopt;
  listEntries(entries, history, watch);
  std::vector<Jam> jams;
  for (const Step move : moves) {
    const std::vector<Step>& steps = entries[path[move]];
    auto first = std::ranges::lower_bound(steps, move);
    auto last = first;
    while (first != steps.begin() && first[0] - first[-1] <= kBreak) --first;
    while (last + 1 != steps.end() && last[1] - last[0] <= kBreak) ++last;
    Jam& jam = jams.emplace_back(Jam{path[move], {*first, *last}, static_cast<int>(last - first) + 1});
    const auto beside = cellsBeside(history.map(), path[move - 1], path[move]);
    if (!beside) continue;
    jam.beside = countOf(*beside);
    for (const Cell cell : *beside)
      jam.passesBeside += static_cast<int>(std::ranges::upper_bound(entries[cell], *last) -
                                           std::ranges::lower_bound(entries[cell], *first));
  }
  // The narrowest of those that most of the crowd passes.
  const int most = std::ranges::max(jams, {}, &Jam::passes).passes;
  std::erase_if(jams, [&](const Jam& jam) { return 5 * jam.passes < 4 * most; });
  return std::ranges::min(
      jams, {}, [](const Jam& jam) { return std::pair(jam.beside.value_or(int{kAhead}), -jam.passes); });
}

Phrase narrate(const History& history, const Jam& jam) {
  Phrase words = "The longest has to get through " + cellLink(history.map(), jam.place) + ", which " +
                 counted(jam.passes, "route") + (jam.passes == 1 ? " passes in " : " pass in ") +
                 counted(jam.steps.last - jam.steps.first + 1, "step") + ".";
  if (!jam.beside) return words;
  if (jam.beside == 0) return words + " There is no room beside it.";
  const std::string others = counted(*jam.beside, "free cell");
  if (2 * jam.passesBeside >= jam.passes * *jam.beside)
    return words + " The room beside it is in use too: " + grouped(jam.passesBeside) + " pass its " + others +
           ".";
  return words + " There is room beside it, where only " + grouped(jam.passesBeside) + " pass its " + others +
         (history.run().followsStepRule() ? ": shortest routes merge into one file." : ".");
}

}  // namespace antstick
