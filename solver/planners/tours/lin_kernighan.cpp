#include "solver/planners/tours/lin_kernighan.hpp"

#include <algorithm>
#include <cassert>

namespace antstick {

LinKernighan::LinKernighan(const Sites& sites, Random& random)
    : sites_(sites), random_(random), end_(sites.count()), isAwake_(sites.count() + 1) {
  ring_.position.assign(sites.count() + 1, -1);
}

void LinKernighan::begin(const std::vector<Site>& tour, const Watch& watch) {
  for (const Site site : ring_.order) ring_.position[site] = -1;
  start_ = tour.front();
  ring_.order = tour;
  ring_.order.push_back(end_);
  ring_.length = sites_.lengthOf(tour);
  for (int position = 0; position < size(); ++position) {
    ring_.position[ring_.order[position]] = position;
    wake(ring_.order[position]);
  }
  descend([&] { watch.check(); });
}

std::vector<Site> LinKernighan::tour() const {
  const int direction = beside(start_, 1) == end_ ? -1 : 1;
  std::vector<Site> tour;
  for (Site site = start_; site != end_; site = beside(site, direction)) tour.push_back(site);
  assert(sites_.lengthOf(tour) == length());
  return tour;
}

void LinKernighan::kick(double allowance) {
  const Site first = ring_.order[random_.below(size())];
  std::array<int, 4> cuts{};
  for (int& cut : cuts) cut = ring_.position[wanderFrom(first)];
  std::ranges::sort(cuts);
  const auto isTied = [&](int cut) { return distance(ring_.order[cut], ring_.order[wrap(cut + 1)]) < 0; };
  if (std::ranges::adjacent_find(cuts) != cuts.end() || std::ranges::any_of(cuts, isTied)) return;

  kept_ = ring_;
  for (std::size_t i = 0; i < cuts.size(); ++i) {
    const Site before = ring_.order[cuts.at(i)];
    const Site after = beside(before, 1);
    ring_.length += distance(before, ring_.order[wrap(cuts.at((i + 2) % 4) + 1)]) - distance(before, after);
    wake(before);
    wake(after);
  }
  // Turning each of the four pieces round gives the same ring as putting them in the opposite order.
  for (std::size_t i = 0; i < cuts.size(); ++i) reverse(wrap(cuts.at(i) + 1), cuts.at((i + 1) % 4));
  descend([] {});
  if (static_cast<double>(ring_.length - kept_.length) > allowance) std::swap(ring_, kept_);
}

/// A random walk from neighbour to neighbour within the tour.
Site LinKernighan::wanderFrom(Site site) {
  constexpr int kMostSteps = 12;
  if (site == end_) return ring_.order[random_.below(size())];

  for (int steps = random_.between(1, kMostSteps); steps > 0; --steps) {
    const auto neighbours = sites_.neighbours(site);
    if (neighbours.empty()) break;
    if (const Site next = neighbours[random_.below(countOf(neighbours))]; ring_.position[next] >= 0)
      site = next;
  }
  return site;
}

void LinKernighan::wake(Site site) {
  if (!isAwake_[site]) awake_.push_back(site);
  isAwake_[site] = true;
}

template <class Poll>
void LinKernighan::descend(Poll poll) {
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (std::size_t i = 0; i < awake_.size(); ++i) {
    poll();
    const Site site = awake_[i];
    isAwake_[site] = false;
    if (!improveFrom(site, 1)) improveFrom(site, -1);
  }
  awake_.clear();
}

bool LinKernighan::improveFrom(Site anchor, int direction) {
  const Site open = beside(anchor, direction);
  anchor_ = anchor;
  direction_ = direction;
  origin_ = ring_.position[open];
  bestGain_ = 0;
  bestDepth_ = 0;
  extend(0, open, distance(anchor, open));
  for (const Link& link : std::span(chain_).first(bestDepth_)) {
    const bool forwards = beside(anchor, 1) == link.from;
    const int first = ring_.position[forwards ? link.from : link.freed];
    const int last = ring_.position[forwards ? link.freed : link.from];
    // Turning the rest of the ring round comes to the same.
    if (2 * link.turned <= size()) {
      reverse(first, last);
    } else {
      reverse(wrap(last + 1), wrap(first - 1));
    }
    for (const Site site : {anchor, link.from, link.to, link.freed}) wake(site);
  }
  ring_.length -= bestGain_;
  return bestDepth_ > 0;
}

/// `gain` is what the chain has saved so far, with the ring still open between `open` and the anchor.
void LinKernighan::extend(int depth, Site open, Total gain) {
  if (open == end_ || depth == kDeepest || gain <= bestGain_) return;
  Choices choices;
  for (const Link& link : choose(depth, open, gain, choices)) {
    chain_[depth] = link;
    if (const Total closed = link.gain - distance(anchor_, link.freed); closed > bestGain_) {
      bestGain_ = closed;
      bestDepth_ = depth + 1;
    }
    extend(depth + 1, link.freed, link.gain);
    if (bestDepth_ > 0) return;
  }
}

/// The most promising next links, best first. Only the first two links of a chain get alternatives.
std::span<const LinKernighan::Link> LinKernighan::choose(int depth, Site open, Total gain,
                                                         Choices& best) const {
  constexpr int kTriedDeeperDown = 8;
  const int breadth = depth == 0 ? countOf(best) : depth == 1 ? 2 : 1;
  int count = 0;
  const auto consider = [&](Site to) {
    const int rank = rankOf(to, depth);
    if (rank < 2 || to == anchor_) return;
    const Site freed = siteAt(rank - 1, depth);
    const Link link{open, to, freed, rank, gain - distance(open, to) + distance(to, freed)};
    if (count == breadth && link.gain <= best[count - 1].gain) return;
    if (std::ranges::any_of(std::span(chain_).first(depth),
                            [&](const Link& made) { return link.undoes(made); }))
      return;
    int place = std::min(count, breadth - 1);
    count = place + 1;
    for (; place > 0 && best[place - 1].gain < link.gain; --place) best[place] = best[place - 1];
    best[place] = link;
  };
  int tried = 0;
  for (const Site to : sites_.neighbours(open)) {
    if (gain - distance(open, to) <= bestGain_ || (depth > 0 && tried == kTriedDeeperDown)) break;
    if (ring_.position[to] < 0) continue;
    consider(to);
    ++tried;
  }
  if (depth == 0) consider(end_);
  return std::span(best).first(count);
}

/// How far a site would be from the open end after the first `depth` links.
int LinKernighan::rankOf(Site site, int depth) const {
  int rank = wrap((ring_.position[site] - origin_) * direction_);
  for (const Link& link : std::span(chain_).first(depth))
    rank = rank < link.turned ? link.turned - 1 - rank : rank;
  return rank;
}

Site LinKernighan::siteAt(int rank, int depth) const {
  while (depth-- > 0) rank = rank < chain_[depth].turned ? chain_[depth].turned - 1 - rank : rank;
  return ring_.order[wrap(origin_ + rank * direction_)];
}

/// The stretch may run over the end of the array.
void LinKernighan::reverse(int first, int last) {
  for (int swaps = (wrap(last - first) + 1) / 2; swaps > 0; --swaps) {
    std::swap(ring_.order[first], ring_.order[last]);
    ring_.position[ring_.order[first]] = first;
    ring_.position[ring_.order[last]] = last;
    first = first + 1 == size() ? 0 : first + 1;
    last = (last == 0 ? size() : last) - 1;
  }
}

}  // namespace antstick
