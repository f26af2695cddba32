#include "solver/explain/breakpoints.hpp"

#include "solver/explain/narrate.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

using Trigger = Breakpoint::Trigger;

bool triggers(const Map& map, const Breakpoint& breakpoint, const Event& event) {
  switch (breakpoint.trigger) {
    case Trigger::Kind: return event.kind == breakpoint.kind;
    case Trigger::Agent: return event.agent == breakpoint.agent || event.other == breakpoint.agent;
    case Trigger::Region: return map.holds(breakpoint.region, event.cell);
    case Trigger::LongWait:
    case Trigger::Value: break;
  }
  return false;
}

template <class Note>
void findEntries(const History& history, Region region, Note note) {
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    const Path& path = history.run().plan.paths[agent];
    for (Step step = 1; step < countOf(path); ++step) {
      if (history.map().holds(region, path[step]) && !history.map().holds(region, path[step - 1]))
        note({.step = step, .agent = agent});
    }
  }
}

template <class Note>
void findLongWaits(const History& history, Step longest, Note note) {
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    for (Step step = 0, waited = 0; step <= history.busyUntil(agent); ++step) {
      waited = isStalled(history.activityOf(agent, step)) ? waited + 1 : 0;
      if (waited - 1 == longest) note({.step = step, .agent = agent});
    }
  }
}

template <class Note>
void findValues(const History& history, const Breakpoint& breakpoint, Note note) {
  const Quantity* quantity = history.run().quantityNamed(breakpoint.quantity);
  if (quantity == nullptr) return;
  const std::vector<std::string>& words = quantity->words;
  const double threshold =
      words.empty() ? parseDecimal(breakpoint.threshold).value_or(std::nan(""))
                    : static_cast<double>(std::ranges::find(words, breakpoint.threshold) - words.begin());
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    bool held = false;
    for (Step step = 0; step < countOf(history.run().plan.paths[agent]); ++step) {
      const double value = quantity->of(history.run().plan, agent, step).value_or(std::nan(""));
      const bool holds = breakpoint.side == Breakpoint::Side::Below ? value < threshold
                         : breakpoint.side == Breakpoint::Side::At  ? value == threshold
                                                                    : value > threshold;
      if (!std::exchange(held, holds) && holds) note({.step = step, .agent = agent});
    }
  }
}

}  // namespace

std::vector<Hit> hitsOf(const History& history, const Breakpoint& breakpoint) {
  std::vector<Hit> hits(history.lastStep() + 1);
  const auto isNone = [](const Hit& hit) { return hit.event == kNoEvent && hit.agent == kNoAgent; };
  const auto note = [&](const Hit& hit) {
    if (isNone(hits[hit.step])) hits[hit.step] = hit;
  };
  for (EventId id = 0; id < countOf(history.events()); ++id) {
    if (triggers(history.map(), breakpoint, history.event(id)))
      note({.step = history.event(id).step, .event = id});
  }
  if (breakpoint.trigger == Trigger::Region) findEntries(history, breakpoint.region, note);
  if (breakpoint.trigger == Trigger::LongWait) findLongWaits(history, breakpoint.steps, note);
  if (breakpoint.trigger == Trigger::Value) findValues(history, breakpoint, note);
  std::erase_if(hits, isNone);
  return hits;
}

std::string describe(const Breakpoint& breakpoint, const Map& map) {
  switch (breakpoint.trigger) {
    case Trigger::Kind: return "Any " + lowercase(titleOf(breakpoint.kind));
    case Trigger::Agent: return "Any event of agent " + std::to_string(breakpoint.agent);
    case Trigger::Region: return "An entry or event in " + map.nameOf(breakpoint.region);
    case Trigger::LongWait: return "A wait longer than " + counted(breakpoint.steps, "step");
    case Trigger::Value: {
      constexpr Per<Breakpoint::Side, const char*> kVerbs{{"” falls below ", "” becomes ", "” rises above "}};
      return "“" + breakpoint.quantity + kVerbs[breakpoint.side] + breakpoint.threshold;
    }
  }
  return {};
}

}  // namespace antstick
