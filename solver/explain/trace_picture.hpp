#pragma once

#include "solver/explain/trace_study.hpp"

namespace antstick {

/// All that holds at one frame: what it says itself, and what it inherits. It points into the trace.
struct TracePicture {
  struct Constraint {
    Mark mark;
    FrameId frame = 0;
  };
  struct Number {
    Cell cell;
    /// It may be no number.
    double value = 0;
    FrameId frame = 0;
  };

  FrameId frame = kNoFrame;
  /// Per agent, and empty for one that has none.
  std::vector<std::span<const Cell>> paths;
  /// The same in the node's parent, for the agents that the node gives another path.
  std::vector<std::pair<AgentId, std::span<const Cell>>> formerPaths;
  /// The latest first.
  std::vector<Constraint> constraints;
  /// Of a wave, or of a low-level search so far. A place has one at most.
  std::vector<Number> numbers;
  /// Those of the search's places that it has found, and not expanded yet.
  std::vector<Cell> open;
  /// Where that search is to end, if it says so.
  std::optional<Cell> target;
  /// The way by which the search has come to this frame, backwards.
  std::vector<Cell> way;

  /// Per agent, or -1; and the same a frame before.
  std::vector<int> goalOf;
  std::vector<int> formerGoalOf;
  std::vector<double> agentPrices;
  std::vector<double> goalPrices;
  /// Per goal, whether its row of the table is filled.
  std::vector<bool> rows;
  /// The goal or the agent that the frame works on, or -1.
  int goal = -1;
  AgentId agent = kNoAgent;
  bool hasPrices = false;

  /// Of the longest path.
  Step lastStep = 0;
  /// Where its fault, its conflict or its constraint lies in time.
  std::optional<Step> keyStep;

  bool hasPaths() const { return !paths.empty(); }
  /// Whether the two prices add up to the pair's distance.
  bool isTight(const Trace& trace, int ofGoal, AgentId ofAgent) const {
    return hasPrices && rows[ofGoal] &&
           goalPrices[ofGoal] + agentPrices[ofAgent] == trace.distance(ofGoal, ofAgent);
  }
};

TracePicture pictureOf(const TraceStudy& study, FrameId frame);

}  // namespace antstick
