#pragma once

#include "solver/explain/trace_picture.hpp"
#include "ui/scene/surface.hpp"
#include "ui/viewing/ground.hpp"

namespace antstick::ui {

/// Everything that one picture of a trace's frame depends on.
struct TraceScene {
  const TraceStudy& study;
  const TracePicture& picture;
  Camera camera;
  const Theme& theme;
  /// Along the paths.
  double time = 0;
  /// What the user has singled out, or -1.
  AgentId agent = kNoAgent;
  int goal = -1;
  int pane = 0;

  const Instance& instance() const { return study.trace().instance; }
  Ground ground() const { return Ground(instance().map(), camera); }
  int agentCount() const { return std::max(instance().agentCount(), countOf(picture.paths)); }
  /// In pixels, at this time.
  QPointF placeOn(std::span<const Cell> path) const;
  /// None for an agent that has neither a path nor a start.
  std::optional<QPointF> placeOf(AgentId which) const;
  /// Its numbers are what counts, so they take the middle of their places, and the agents give way.
  bool isWave() const;
  bool showsPrices() const;
  double agentRadius() const { return std::max(agentCount() > 100 ? 2.4 : 4.5, camera.scale * 0.36); }
};

/// Everything that lies on the terrain.
void paintTraceScene(Surface& surface, const TraceScene& scene);

}  // namespace antstick::ui
