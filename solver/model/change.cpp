#include "solver/model/change.hpp"

#include "solver/model/random.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

std::string wordsFor(const Hold& hold, const Map&) {
  return "hold agent " + std::to_string(hold.agent) + " for " + counted(hold.steps, "step");
}

std::string wordsFor(const Blockade& block, const Map& map) {
  const std::string what = block.closesEdge ? "close the edge " + map.nameOf(block.region.first) + "–" +
                                                  map.nameOf(block.region.last)
                                            : "block " + map.nameOf(block.region);
  return what + (block.steps ? " for " + counted(*block.steps, "step") : "");
}

std::string wordsFor(const PlaceGoal& goal, const Map& map) {
  if (goal.taker) return "give the goal " + map.nameOf(goal.to) + " to agent " + std::to_string(*goal.taker);
  return goal.from ? "move the goal " + map.nameOf(*goal.from) + " to " + map.nameOf(goal.to)
                   : "add the goal " + map.nameOf(goal.to);
}

std::string wordsFor(const UrgentTask& task, const Map& map) {
  return "add an urgent task from " + map.nameOf(task.from) + " to " + map.nameOf(task.to);
}

std::string wordsFor(const Flip& flip, const Map&) {
  return "let agent " + std::to_string(flip.agent) + " win";
}

std::string wordsFor(const Delays& delays, const Map&) {
  const double percent = 100 * delays.probability;
  return decimal(percent, decimal(percent, 1).ends_with('0') ? 0 : 1) + "% delays with seed " +
         std::to_string(delays.seed);
}

}  // namespace

std::array<PlaceMove, 2> Blockade::entrances(const Map& map) const {
  return {{{region.first, map.firstPlaceToward(region.first, region.last)},
           {region.last, map.firstPlaceToward(region.last, region.first)}}};
}

bool Blockade::bars(const Map& map, Cell from, Cell to) const {
  if (!closesEdge) return map.holds(region, to);
  return (from == region.first || from == region.last) &&
         std::ranges::count(entrances(map), PlaceMove(from, to)) > 0;
}

Step stepOf(const Change& change) {
  return std::visit([](const auto& each) { return each.step; }, change);
}

std::optional<Step> endOf(const Change& change) {
  if (const auto* hold = std::get_if<Hold>(&change)) return hold->step + hold->steps;
  if (const auto* block = std::get_if<Blockade>(&change))
    return block->steps ? std::optional(block->step + *block->steps) : std::nullopt;
  return std::holds_alternative<Delays>(change) ? std::nullopt : std::optional(stepOf(change));
}

bool breaksRoutes(const Change& change) {
  return std::holds_alternative<Blockade>(change) || std::holds_alternative<PlaceGoal>(change);
}

std::vector<Blockade> blocksAt(std::span<const Change> changes, Step step) {
  std::vector<Blockade> blocks;
  for (const Change& change : changes) {
    if (const auto* block = std::get_if<Blockade>(&change); block != nullptr && block->isActiveAt(step))
      blocks.push_back(*block);
  }
  return blocks;
}

std::string describe(const Change& change, const Map& map) {
  return std::visit([&](const auto& each) { return wordsFor(each, map); }, change) +
         (std::holds_alternative<Delays>(change) ? " from step " : " at step ") +
         std::to_string(stepOf(change));
}

Interference::Interference(std::span<const Change> changes) {
  for (const Change& change : changes) {
    if (const auto* hold = std::get_if<Hold>(&change)) holds_.push_back(*hold);
    if (const auto* block = std::get_if<Blockade>(&change))
      blocks_.insert(block->steps ? blocks_.end() : blocks_.begin(), *block);
    if (const auto* flip = std::get_if<Flip>(&change)) flips_.push_back(*flip);
    if (const auto* delays = std::get_if<Delays>(&change)) delays_.push_back(*delays);
  }
  std::ranges::stable_sort(holds_, {}, &Hold::agent);
}

bool Interference::findsHold(AgentId agent, Step step) const {
  const auto holdsNow = [&](const Hold& hold) { return step >= hold.step && step - hold.step < hold.steps; };
  return std::ranges::any_of(std::ranges::equal_range(holds_, agent, {}, &Hold::agent), holdsNow);
}

bool Interference::strikes(const Delays& delays, AgentId agent, Step step) {
  const std::uint64_t moment = static_cast<std::uint64_t>(agent) << 32U | static_cast<std::uint32_t>(step);
  return step >= delays.step &&
         Random(Random(delays.seed).next() ^ Random(moment).next()).unit() < delays.probability;
}

const Blockade* Interference::blockOn(const Map& map, PlaceMove move, Step step) const {
  const auto found = std::ranges::find_if(blocks_, [&](const Blockade& block) {
    return block.isActiveAt(step) && block.bars(map, move.first, move.second);
  });
  return found == blocks_.end() ? nullptr : &*found;
}

int Interference::favourOf(AgentId agent, Step step) const {
  for (int favour = countOf(flips_); favour > 0; --favour) {
    if (flips_[favour - 1] == Flip{step, agent}) return favour;
  }
  return 0;
}

}  // namespace antstick
