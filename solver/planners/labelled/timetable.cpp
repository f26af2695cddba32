#include "solver/planners/labelled/timetable.hpp"

namespace antstick {
namespace {

/// Ends early when `visit` returns false, and tells whether it got through.
template <class Visit>
bool forEachStay(AgentId agent, const Walk& walk, Visit visit) {
  for (Step from = 0, step = 0; step < countOf(walk); ++step) {
    const bool isLast = step + 1 == countOf(walk);
    if (!isLast && walk[step + 1] == walk[step]) continue;
    if (!visit(walk[step], Timetable::Stay{from, isLast ? Timetable::kForever : step,
                                           isLast ? kNoNode : walk[step + 1], agent}))
      return false;
    from = step + 1;
  }
  return true;
}

}  // namespace

void Timetable::add(AgentId agent, const Walk& walk) {
  forEachStay(agent, walk, [&](Node node, Stay stay) {
    stays_[node].insert(stays_[node].begin() + firstStay(node, stay.from), stay);
    return true;
  });
}

void Timetable::remove(const Walk& walk) {
  forEachStay(kNoAgent, walk, [&](Node node, Stay stay) {
    stays_[node].erase(stays_[node].begin() + firstStay(node, stay.from));
    return true;
  });
}

bool Timetable::admits(const Walk& walk) const {
  return forEachStay(kNoAgent, walk, [&](Node node, Stay stay) {
    const int first = firstStay(node, stay.from);
    if (first < countOf(stays_[node]) && stays_[node][first].from <= stay.until) return false;
    return stay.next == kNoNode ||
           !(moves(stay.next, node, stay.until) || crosses(node, stay.next, stay.until));
  });
}

AgentId Timetable::occupantOf(Node node, Step step) const {
  const int first = firstStay(node, step);
  return first < countOf(stays_[node]) && stays_[node][first].from <= step ? stays_[node][first].agent
                                                                           : kNoAgent;
}

bool Timetable::moves(Node from, Node to, Step step) const {
  const int first = firstStay(from, step);
  return first < countOf(stays_[from]) && stays_[from][first].until == step && stays_[from][first].next == to;
}

}  // namespace antstick
