#pragma once

#include "solver/paths/components.hpp"
#include "solver/planners/assign/matrix_assignment.hpp"
#include "solver/planners/trace/tracer.hpp"

namespace antstick {

/// Turns the moves of an assignment into frames.
class AssignmentFrames {
 public:
  AssignmentFrames(Tracer& tracer, const Graph& graph);

  /// For the waves and the matching of one part of the map. They refer to it.
  std::pair<RowObserver, MatchingObserver> observersFor(const Component& part, Assignment method);
  /// An agent has taken the nearest free goal. Its search has come at least so far.
  void addChoice(AgentId agent, int goal, std::span<const Distance> distances);
  void addFlow(std::span<const Distance> potential);
  void addResult(std::span<const Route> routes, Assignment method);

 private:
  /// The distance of a node, and the node.
  using Reached = std::vector<std::pair<Distance, Node>>;

  /// Nearest first.
  Reached reachedWithin(std::span<const Distance> distances, Distance reach);
  void addNumbers(std::span<const std::pair<Distance, Node>> reached);
  void addWave(const Component& part, int row, std::span<const Distance> distances);
  void addMove(const Component& part, const MatchingMove& move);
  std::string describe(const Component& part, const MatchingMove& move) const;
  std::string describeRepricing(const Component& part, const MatchingMove& move) const;
  void setPair(AgentId agent, int goal);
  /// Gives the latest frame the marks that have been waiting for one.
  void addWaiting();

  Tracer& tracer_;
  const Graph& graph_;
  const Instance& instance_;
  /// As the frames have them.
  std::vector<int> goalOf_;
  std::vector<Total> agentPrices_;
  std::vector<Total> goalPrices_;
  std::vector<Mark> waiting_;
  /// Whether each move since the last frame has had one.
  bool isUnbroken_ = true;
  bool hasRings_ = false;
};

}  // namespace antstick
