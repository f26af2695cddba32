#pragma once

#include "solver/planners/tours/nrpa.hpp"
#include "solver/planners/trace/tracer.hpp"

namespace antstick {

/// Turns a search for tours into frames.
class TourFrames {
 public:
  TourFrames(Tracer& tracer, const Graph& graph, const Sites& sites)
      : tracer_(tracer), graph_(graph), sites_(sites) {}

  /// Until `endRollouts`, the frames are NRPA's.
  Nrpa::Listener listenerFor(const Nrpa::Settings& settings);
  void endRollouts();
  /// The search has better tours than before.
  void addBest(const Tours& tours, double objective);
  void addResult(std::span<const Route> routes);

 private:
  void addAdaptation(const Nrpa::Adaptation& step);
  std::string describe(const Nrpa::Adaptation& step) const;
  void addTours(const Tours& tours, std::uint8_t pane);
  void addOdds(const Nrpa::Adaptation& step, std::uint8_t pane);
  Cell cellOf(Site site) const { return graph_.cellOf(sites_.nodeOf(site)); }

  Tracer& tracer_;
  const Graph& graph_;
  const Sites& sites_;
  /// Set while NRPA runs.
  std::optional<Nrpa::Settings> settings_;
  Total rollouts_ = 0;
  Total rounds_ = 0;
  /// Of the round at hand, before its latest rollout.
  double roundBest_ = 0;
  ScoredTours best_;
};

/// NRPA alone, without a map's routes, for a handful of goals.
Trace traceRollouts(const Instance& instance, const Nrpa::Settings& settings);

}  // namespace antstick
