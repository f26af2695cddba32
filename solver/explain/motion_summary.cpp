#include "solver/explain/motion_summary.hpp"

#include <ranges>

#include "solver/model/words.hpp"

namespace antstick {

Dossier motionSummaryOf(const History& history) {
  const Motion& motion = history.run().details().motion.value();
  if (motion.tracks.empty()) return {};
  const auto timeLink = [&](double time) {
    const auto step = static_cast<Step>(std::lround(time / motion.timePerStep));
    return linkTo(Subject::Kind::Time, "time " + decimal(time, 2), std::min(history.lastStep(), step));
  };
  const AgentId last = std::ranges::max(numbersBelow(history.agentCount()), {},
                                        [&](AgentId agent) { return motion.arrivalOf(agent); });
  const Section length{"Who is last?",
                       {"Agent " + agentLink(last) + " arrives last, at " + timeLink(motion.makespan()) +
                        ". A step of the playback takes " + rounded(motion.timePerStep) + "."}};

  std::vector<std::tuple<double, AgentId, double>> waits;
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    for (const auto& [from, until] : motion.waitsOf(agent)) waits.emplace_back(until - from, agent, from);
  }
  std::ranges::sort(waits, std::greater());
  constexpr int kMostTold = 3;
  Section waiting{countOf(waits) > kMostTold ? "The longest of " + counted(countOf(waits), "wait")
                                             : "Waiting"};
  for (const auto& [duration, agent, from] : waits | std::views::take(kMostTold))
    waiting.lines.push_back("Agent " + agentLink(agent) + " waits for " + decimal(duration, 2) + ", from " +
                            timeLink(from) + ".");
  if (waits.empty()) waiting.lines.emplace_back("No agent ever waits.");
  return {length, waiting};
}

}  // namespace antstick
