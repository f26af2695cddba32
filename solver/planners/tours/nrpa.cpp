#include "solver/planners/tours/nrpa.hpp"

#include <cmath>
#include <utility>

#include "solver/planners/tours/deal.hpp"

namespace antstick {

Nrpa::Nrpa(const Sites& sites, const Settings& settings, double typicalLeg, std::uint64_t seed)
    : sites_(sites), settings_(settings), typicalLeg_(std::max(1.0, typicalLeg)), random_(seed) {}

ScoredTours Nrpa::search(const Observer& observer, Listener listener) {
  listener_ = std::move(listener);
  Policy policy(static_cast<std::size_t>(sites_.count()) * kSlots);
  for (Site site = 0; site < sites_.count(); ++site) {
    for (int slot = 0; slot < countOf(sites_.neighbours(site)); ++slot) {
      policy[site * kSlots + slot] = static_cast<float>(
          -settings_.sharpness * sites_.distance(site, sites_.neighbours(site)[slot]) / typicalLeg_);
    }
  }
  ended_ = false;
  return nest(settings_.level, std::move(policy), observer);
}

std::vector<double> Nrpa::oddsFrom(Site site, const Policy& policy) const {
  const auto neighbours = sites_.neighbours(site);
  std::vector<double> odds(neighbours.size());
  double sum = 0;
  for (int slot = 0; slot < countOf(neighbours); ++slot) {
    if (neighbours[slot] >= sites_.agentCount())
      sum += odds[slot] = std::exp(double{policy[site * kSlots + slot]});
  }
  for (double& chance : odds) chance = sum > 0 ? chance / sum : 0;
  return odds;
}

ScoredTours Nrpa::nest(int level, Policy policy, const Observer& observer) {
  ScoredTours best;
  for (int iteration = 0; iteration < (level == 0 ? 1 : settings_.iterations) && !ended_; ++iteration) {
    ScoredTours result = level > 1 ? nest(level - 1, policy, observer) : rollout(policy);
    if (level <= 1) ended_ = !observer(result);
    if (result.objective <= best.objective) best = result;
    adapt(policy, best.tours);
    if (listener_) listener_({level, result, best, [&](Site site) { return oddsFrom(site, policy); }});
  }
  return best;
}

template <class Choose>
Tours Nrpa::walk(const Policy& policy, Choose choose) const {
  std::vector<Choice> choices;
  return dealGoals(sites_, [&](const std::vector<Site>& tour, Site nearest, const OpenGoals& open) {
    choices.clear();
    const Site here = tour.back();
    const auto neighbours = sites_.neighbours(here);
    for (int slot = 0; slot < countOf(neighbours) && countOf(choices) < kChoices; ++slot) {
      if (open.contains(neighbours[slot]))
        choices.push_back({here * kSlots + slot, neighbours[slot], policy[here * kSlots + slot]});
    }
    if (choices.size() < 2) return nearest;
    const double top = std::ranges::max(choices, {}, &Choice::weight).weight;
    double sum = 0;
    for (Choice& choice : choices) sum += choice.weight = std::exp(static_cast<float>(choice.weight - top));
    for (Choice& choice : choices) choice.weight /= sum;
    return choose(tour, choices);
  });
}

ScoredTours Nrpa::rollout(const Policy& policy) {
  Tours tours = walk(policy, [&](const std::vector<Site>&, const std::vector<Choice>& choices) {
    double dart = random_.unit();
    for (const Choice& choice : choices) {
      dart -= choice.weight;
      if (dart < 0) return choice.next;
    }
    return choices.front().next;
  });
  const double objective = sites_.objectiveOf(tours);
  return {std::move(tours), objective};
}

/// Replays the best tours, and shifts weight from every choice to the one that they made.
/// A walk passes each site once, so changing the policy on the way does not affect the rest of it.
void Nrpa::adapt(Policy& policy, const Tours& best) const {
  walk(policy, [&](const std::vector<Site>& tour, const std::vector<Choice>& choices) {
    const Site next = best[tour.front()][tour.size()];
    for (const Choice& choice : choices) {
      policy[choice.slot] +=
          static_cast<float>(settings_.learningRate * ((choice.next == next ? 1 : 0) - choice.weight));
    }
    return next;
  });
}

}  // namespace antstick
