#pragma once

#include <functional>

#include "solver/model/random.hpp"
#include "solver/planners/tours/sites.hpp"

namespace antstick {

/// Rosin's nested rollout policy adaptation (2011). The policy holds a weight for going from each
/// site to each of its neighbours, so a rollout costs little more than a step per goal.
class Nrpa {
 public:
  struct Settings {
    int level = 2;
    int iterations = 100;
    /// How far each adaptation moves the policy. At 0 the rollouts learn nothing.
    double learningRate = 1;
    /// How strongly the first policy prefers near goals. A tour makes hundreds of choices, so it must be
    /// sharp for a rollout to get most of them right.
    double sharpness = 14;
  };
  /// Sees each rollout, and returns false to end the search.
  using Observer = std::function<bool(const ScoredTours&)>;

  /// `typicalLeg` is the usual distance from one goal to the next, and sets the scale of the preset policy.
  Nrpa(const Sites& sites, const Settings& settings, double typicalLeg, std::uint64_t seed);

  /// One level has had a result, and has adapted its policy to its best.
  struct Adaptation {
    int level;
    const ScoredTours& result;
    const ScoredTours& best;
    /// The chance of going from a site to each of its neighbours next, if all goals were still open.
    std::function<std::vector<double>(Site)> oddsFrom;
  };
  using Listener = std::function<void(const Adaptation&)>;

  ScoredTours search(const Observer& observer, Listener listener = {});

 private:
  static constexpr int kChoices = 8;
  static constexpr int kSlots = Sites::kNeighbours;
  using Policy = std::vector<float>;

  struct Choice {
    /// A place in the policy.
    int slot = 0;
    Site next = kNoSite;
    double weight = 0;
  };

  ScoredTours nest(int level, Policy policy, const Observer& observer);
  std::vector<double> oddsFrom(Site site, const Policy& policy) const;
  ScoredTours rollout(const Policy& policy);
  void adapt(Policy& policy, const Tours& best) const;
  /// Builds tours by asking `choose(tour, choices)` wherever there is a choice.
  template <class Choose>
  Tours walk(const Policy& policy, Choose choose) const;

  const Sites& sites_;
  Settings settings_;
  double typicalLeg_;
  Random random_;

  bool ended_ = false;
  Listener listener_;
};

}  // namespace antstick
