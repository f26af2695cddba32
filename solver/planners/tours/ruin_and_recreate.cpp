#include "solver/planners/tours/ruin_and_recreate.hpp"

#include <cassert>
#include <limits>

namespace antstick {

RuinAndRecreate::RuinAndRecreate(const Sites& sites, TourSet& set, const LengthCost& cost, Random& random)
    : sites_(sites),
      set_(set),
      cost_(cost),
      random_(random),
      links_(sites.count()),
      growth_(sites.agentCount()) {}

bool RuinAndRecreate::attempt(double allowance) {
  ++attempt_;
  rise_ = 0;
  out_.clear();
  ruin();
  random_.shuffle(out_);
  // Putting a goal back never lowers the cost, so an attempt can be given up halfway.
  for (std::size_t i = 0; i < out_.size() && rise_ < allowance; ++i) putBack(out_[i]);
  const bool changed = rise_ < allowance && commit();
  for (const AgentId tour : touched_) growth_[tour] = 0;
  touched_.clear();
  return changed;
}

void RuinAndRecreate::ruin() {
  constexpr int kMostStrings = 3;
  constexpr int kLongestString = 8;
  const Site seed = sites_.agentCount() + random_.below(sites_.goalCount());
  const auto neighbours = sites_.neighbours(seed);
  int strings = random_.between(1, kMostStrings);
  for (int i = -1; i < countOf(neighbours) && strings > 0; ++i) {
    const Site site = i < 0 ? seed : neighbours[i];
    if (site < sites_.agentCount() || linkOf(site).tour == kNoAgent) continue;
    const std::vector<Site>& tour = set_.tours()[set_[site].tour];
    const int size = random_.between(1, kLongestString);
    const int first = std::max(1, set_[site].position - random_.below(size));
    for (int position = first; position < std::min(first + size, countOf(tour)); ++position) {
      if (linkOf(tour[position]).tour != kNoAgent) takeOut(tour[position]);
    }
    --strings;
  }
}

void RuinAndRecreate::grow(AgentId tour, Total by) {
  if (std::ranges::find(touched_, tour) == touched_.end()) touched_.push_back(tour);
  rise_ += cost_(lengthOf(tour) + by) - cost_(lengthOf(tour));
  growth_[tour] += by;
}

void RuinAndRecreate::takeOut(Site goal) {
  const Link link = linkOf(goal);
  grow(link.tour, Total{sites_.distance(link.before, link.after)} - sites_.distanceInto(goal, link.before) -
                      sites_.distance(goal, link.after));
  edit(link.before).after = link.after;
  if (link.after != kNoSite) edit(link.after).before = link.before;
  edit(goal).tour = kNoAgent;
  out_.push_back(goal);
}

void RuinAndRecreate::putBack(Site goal) {
  constexpr int kPlacesTried = 8;
  double least = std::numeric_limits<double>::max();
  Site bestAnchor = kNoSite;
  Total bestDetour = 0;
  const auto consider = [&](Site anchor, Site after, AgentId tour) {
    const Total detour = Total{sites_.distanceInto(goal, anchor)} + sites_.distance(goal, after) -
                         sites_.distance(anchor, after);
    if (static_cast<double>(detour) >= least) return;
    const double rise = cost_(lengthOf(tour) + detour) - cost_(lengthOf(tour));
    // Overlooking a place now and then keeps the same goals from always going back the same way.
    if (rise >= least || (bestAnchor != kNoSite && random_.below(64) == 0)) return;
    least = rise;
    bestAnchor = anchor;
    bestDetour = detour;
  };
  int tried = 0;
  for (const Site neighbour : sites_.neighbours(goal)) {
    const Link link = linkOf(neighbour);
    if (link.tour == kNoAgent) continue;
    consider(neighbour, link.after, link.tour);
    if (link.before != kNoSite) consider(link.before, neighbour, link.tour);
    if (++tried == kPlacesTried) break;
  }
  if (bestAnchor == kNoSite) consider(set_[goal].tour, linkOf(set_[goal].tour).after, set_[goal].tour);

  const Link anchor = linkOf(bestAnchor);
  grow(anchor.tour, bestDetour);
  edit(goal) = {bestAnchor, anchor.after, anchor.tour, attempt_};
  edit(bestAnchor).after = goal;
  if (anchor.after != kNoSite) edit(anchor.after).before = goal;
}

bool RuinAndRecreate::commit() {
  const auto unmoved = [&](Site goal) {
    return linkOf(goal).before == set_[goal].before && linkOf(goal).after == set_[goal].after;
  };
  if (std::ranges::all_of(out_, unmoved)) return false;
  // All tours are read off the draft before any is stored, because the draft falls back on the stored ones.
  tail_.clear();
  for (const AgentId tour : touched_) {
    for (Site site = linkOf(tour).after; site != kNoSite; site = linkOf(site).after) tail_.push_back(site);
    tail_.push_back(kNoSite);
  }
  auto first = tail_.begin();
  for (const AgentId tour : touched_) {
    [[maybe_unused]] const Total predicted = lengthOf(tour);
    const auto last = std::find(first, tail_.end(), kNoSite);
    set_.replaceTail(tour, 1, {first, last});
    assert(set_.lengths()[tour] == predicted);
    first = last + 1;
  }
  return true;
}

}  // namespace antstick
