#include "solver/planners/tours/local_moves.hpp"

#include <cassert>

namespace antstick {

template <class Apply>
bool LocalMoves::decide(Prediction one, Prediction other, Apply apply) {
  const auto rise = [&](Prediction prediction) {
    return cost_(prediction.length) - cost_(set_.lengths()[prediction.tour]);
  };
  if (rise(one) + (other.tour == one.tour ? 0 : rise(other)) >= allowance_) return false;
  apply();
  assert(set_.lengths()[one.tour] == one.length && set_.lengths()[other.tour] == other.length);
  return true;
}

bool LocalMoves::attempt(double allowance) {
  allowance_ = allowance;
  const Site goal = sites_.agentCount() + random_.below(sites_.goalCount());
  const std::uint64_t bits = random_.next();
  const auto draw = [&](unsigned shift, unsigned width) {
    return static_cast<int>((bits >> shift) & ((1U << width) - 1));
  };
  // The product of two draws favours the nearest neighbours.
  const auto neighbours = sites_.neighbours(goal);
  const Site neighbour =
      neighbours[(draw(0, 8) * draw(8, 8) * std::min(countOf(neighbours), draw(16, 2) == 0 ? 32 : 12)) >> 16];
  const bool sameTour = set_[goal].tour == set_[neighbour].tour;
  const bool neighbourIsGoal = neighbour >= sites_.agentCount();
  switch (draw(18, 3)) {
    case 0: return sameTour ? reverse(goal, neighbour) : joinHeads(goal, neighbour);
    case 1:
      if (!neighbourIsGoal) return false;
      return sameTour ? reverse(set_[goal].before, set_[neighbour].before)
                      : joinHeads(set_[goal].before, set_[neighbour].before);
    case 2:
      if (sameTour) return moveSegment(goal, neighbour, sites_.count(), true, true);
      return exchangeTails(set_[goal].before, neighbour);
    case 3: return moveSegment(goal, neighbour, 1 + draw(21, 5), draw(26, 1) == 0, draw(27, 1) == 0);
    case 4: return moveSegment(goal, neighbour, sites_.count(), draw(26, 1) == 0, draw(27, 1) == 0);
    default:
      return moveSegment(goal, neighbour, 1 + (draw(21, 2) * draw(23, 2)) / 2, draw(26, 1) == 0,
                         draw(27, 1) == 0);
  }
}

/// 2-opt: links `a` to `b`, and what followed each to each other.
bool LocalMoves::reverse(Site a, Site b) {
  if (set_[a].position > set_[b].position) std::swap(a, b);
  if (set_[a].after == b) return false;
  const Prediction result{set_[a].tour, lengthOf(a) - legAfter(a) - legAfter(b) + sites_.distance(a, b) +
                                            sites_.distance(set_[a].after, set_[b].after) +
                                            set_.turningCost(set_[a].after, b)};
  return decide(result, result, [&] {
    const int first = set_[a].position + 1;
    set_.change(result.tour, first, [&](std::vector<Site>& tour) {
      std::reverse(tour.begin() + first, tour.begin() + set_[b].position + 1);
    });
  });
}

/// Two tours trade what follows `a` and what follows `b`.
bool LocalMoves::exchangeTails(Site a, Site b) {
  const TourSet::Place atA = set_[a];
  const TourSet::Place atB = set_[b];
  return decide(
      {atA.tour, atA.reached + sites_.distance(a, atB.after) + restFrom(atB.after)},
      {atB.tour, atB.reached + sites_.distance(b, atA.after) + restFrom(atA.after)}, [&] {
        one_.assign(set_.tours()[atA.tour].begin() + atA.position + 1, set_.tours()[atA.tour].end());
        other_.assign(set_.tours()[atB.tour].begin() + atB.position + 1, set_.tours()[atB.tour].end());
        set_.replaceTail(atA.tour, atA.position + 1, other_);
        set_.replaceTail(atB.tour, atB.position + 1, one_);
      });
}

/// The tour of `a` goes on to `b`, and backwards through the goals before it. The other agent takes what
/// followed `a`, backwards, and then what followed `b`.
bool LocalMoves::joinHeads(Site a, Site b) {
  const TourSet::Place atA = set_[a];
  const TourSet::Place atB = set_[b];
  if (atB.position == 0 || atA.after == kNoSite) return false;
  const std::vector<Site>& tourA = set_.tours()[atA.tour];
  const std::vector<Site>& tourB = set_.tours()[atB.tour];
  return decide({atA.tour, atA.reached + sites_.distance(a, b) + atB.reached - set_[tourB[1]].reached +
                               set_.turningCost(tourB[1], b)},
                {atB.tour, sites_.distance(tourB[0], tourA.back()) + restFrom(atA.after) +
                               set_.turningCost(atA.after, tourA.back()) +
                               sites_.distance(atA.after, atB.after) + restFrom(atB.after)},
                [&] {
                  one_.assign(tourB.rend() - atB.position - 1, tourB.rend() - 1);
                  other_.assign(tourA.rbegin(), tourA.rend() - atA.position - 1);
                  other_.insert(other_.end(), tourB.begin() + atB.position + 1, tourB.end());
                  set_.replaceTail(atA.tour, atA.position + 1, one_);
                  set_.replaceTail(atB.tour, 1, other_);
                });
}

/// Or-opt: takes up to `size` goals from `goal` on, `forwards` or backwards, and puts them `behind` or before
/// `neighbour`, turned so that `goal` lies next to it.
bool LocalMoves::moveSegment(Site goal, Site neighbour, int size, bool forwards, bool behind) {
  const AgentId source = set_[goal].tour;
  const AgentId target = set_[neighbour].tour;
  const std::vector<Site>& tour = set_.tours()[source];
  const int first = forwards ? set_[goal].position : std::max(1, set_[goal].position - size + 1);
  const int last = forwards ? std::min(countOf(tour), first + size) - 1 : set_[goal].position;
  const Site anchor = behind ? neighbour : set_[neighbour].before;
  if (anchor == kNoSite ||
      (source == target && set_[anchor].position >= first - 1 && set_[anchor].position <= last))
    return false;

  const bool turned = forwards != behind;
  const Total inner = set_[tour[last]].reached - set_[tour[first]].reached;
  const Total saved = legAfter(tour[first - 1]) + inner + legAfter(tour[last]) -
                      sites_.distance(tour[first - 1], set_[tour[last]].after);
  const Total added = sites_.distance(anchor, tour[turned ? last : first]) + inner +
                      (turned ? set_.turningCost(tour[first], tour[last]) : 0) +
                      sites_.distance(tour[turned ? first : last], set_[anchor].after) - legAfter(anchor);
  const Prediction gaining{target, set_.lengths()[target] + added - (source == target ? saved : 0)};
  return decide(source == target ? gaining : Prediction{source, set_.lengths()[source] - saved}, gaining,
                [&] {
                  one_.assign(tour.begin() + first, tour.begin() + last + 1);
                  if (turned) std::ranges::reverse(one_);
                  set_.change(source, first, [&](std::vector<Site>& sites) {
                    sites.erase(sites.begin() + first, sites.begin() + last + 1);
                  });
                  const int place = set_[anchor].position + 1;
                  set_.change(target, place, [&](std::vector<Site>& sites) {
                    sites.insert(sites.begin() + place, one_.begin(), one_.end());
                  });
                });
}

}  // namespace antstick
