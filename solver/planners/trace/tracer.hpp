#pragma once

#include <set>

#include "solver/model/run.hpp"
#include "solver/model/trace.hpp"

namespace antstick {

/// Writes the trace of one of our own planners while that runs: a chain of frames, in chapters. One thread
/// at a time may use it.
class Tracer {
 public:
  explicit Tracer(const Instance& instance);

  const Instance& instance() const { return trace_.instance; }
  /// For the marks of the latest frame, and for the table.
  Trace& trace() { return trace_; }

  /// Does nothing if that is the chapter at hand.
  void beginChapter(const std::string& title);
  /// Whether a move of the planner gets a frame. At first each does, and the longer a stage goes on, the
  /// fewer. So a trace grows with the logarithm of the work.
  bool isDue();
  /// From here on each move is due again.
  void beginStage();
  /// Notes that something is left out.
  void coarsen();
  void addFrame(const std::string& sentence, std::optional<double> cost = {});

  /// A frame with each route as a path.
  void addRoutes(const std::string& sentence, std::span<const Route> routes);
  /// A frame with the paths that have changed.
  void addPlan(const std::string& chapter, const std::string& sentence, const Plan& plan);
  /// These agents get these paths.
  void revise(std::span<const AgentId> agents, std::vector<Path> paths);
  void endRevisions();
  /// So many agents find no room in a plan of so many steps.
  void ruleOut(Step horizon, int agents, std::span<const Strait> straits);

  Trace finish() && { return std::move(trace_); }

 private:
  void setPath(AgentId agent, Path path);
  void showPaths();
  Total weight() const;

  Trace trace_;
  std::string chapter_;
  /// The trace's weight when the stage began, and the moves since the last frame.
  Total weightBefore_ = 0;
  Total skipped_ = 0;
  bool isCoarse_ = false;

  std::vector<Path> paths_;
  /// Those whose paths no frame shows yet.
  std::set<AgentId> changed_;
  Total cost_ = 0;
  /// Since the last frame.
  int revisions_ = 0;
  Total saved_ = 0;
};

}  // namespace antstick
