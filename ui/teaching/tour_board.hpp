#pragma once

#include <memory>

#include "solver/planners/tours/sites.hpp"

namespace antstick::ui {

/// A handful of goals on an open floor, on which the learner makes tours by hand.
class TourBoard {
 public:
  /// What a set of tours can be chosen for.
  enum class Aim : std::uint8_t { Total, Longest, Both };

  explicit TourBoard(const Instance& instance) : floor_(new Floor{instance}), tours_(sites().emptyTours()) {}

  const Instance& instance() const { return floor_->instance; }
  const Sites& sites() const { return floor_->sites; }
  Cell cellOf(Site site) const { return floor_->graph.cellOf(sites().nodeOf(site)); }

  const Tours& tours() const { return tours_; }
  AgentId chosen() const { return chosen_; }
  int openGoals() const;
  /// A start chooses its agent. A goal goes to the end of that agent's tour, or out of it if it is there
  /// already.
  void click(Site site);
  void setTours(Tours tours) { tours_ = std::move(tours); }
  void clear() { tours_ = sites().emptyTours(); }
  /// The best tours for this aim, out of all there are. Among equals it takes those that walk furthest.
  void aimFor(Aim aim);

 private:
  struct Floor {
    Instance instance;
    Graph graph{instance.map()};
    Watch watch = Watch();
    Sites sites{graph, instance, findComponents(graph, instance), 1, watch};
  };

  std::unique_ptr<Floor> floor_;
  Tours tours_;
  AgentId chosen_ = 0;
};

}  // namespace antstick::ui
