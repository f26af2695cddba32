#pragma once

#include <span>

#include "solver/history/snapshot.hpp"
#include "ui/scene/surface.hpp"
#include "ui/viewing/appearance.hpp"
#include "ui/viewing/camera.hpp"
#include "ui/viewing/focus.hpp"
#include "ui/viewing/ground.hpp"
#include "ui/viewing/highlights.hpp"

namespace antstick::ui {

/// Everything that one picture of the map depends on. It knows no widget, so exports paint it too.
struct Scene {
  /// From this many pixels per cell, events are drawn in full and agents get headings; from the next,
  /// numbers.
  static constexpr double kDetailScale = 12;
  static constexpr double kNumberScale = 20;
  /// A heading that the plan states is drawn from here on.
  static constexpr double kHeadingScale = 6;

  const History& history;
  const Snapshot& snapshot;
  /// How far the agents are on their way to the next step, from 0 to 1.
  double progress;
  Camera camera;
  const Theme& theme;
  const Look& look;
  const Focus& focus;
  bool playing = false;
  /// Set while the step is unfolded, and `snapshot` is taken within it.
  std::optional<int> decision;
  /// Another run to draw over this one, and the clock, which may be past this run's end.
  const History* ghosts = nullptr;
  double ghostTime = 0;
  Highlights highlights;

  Ground ground() const { return Ground(history.map(), camera); }
  /// This step's events, as far as they have been decided.
  EventRange decidedEvents() const;
  /// Where an agent is drawn, in pixels.
  QPointF placeOf(AgentId agent) const;
  /// The run must have a motion.
  QPointF placeInMotion(AgentId agent, double time) const;
  double agentRadius() const;
  /// Whether agents are drawn large enough for their numbers, however far out the view is.
  bool hasFewTours() const { return history.hasTours() && history.agentCount() <= 100; }
  /// Short steps make places small, but these few can stay large enough for their numbers.
  bool hasFewOnRoads() const { return history.map().isRoadmap() && history.agentCount() <= 20; }
  /// A share of a cell, but at least so many pixels. For a projector that is more, except where single cells
  /// can be told apart, and their marks would cover each other.
  double sized(double least, double share) const {
    return std::max(least * (look.large ? std::clamp(13 / camera.scale, 1.0, 1.7) : 1), camera.scale * share);
  }
  bool isDetailed() const { return camera.scale >= kDetailScale; }
  bool hasHeatMap() const { return look.overlay != Overlay::None || focus.finding == Finding::HotCells; }
  bool isInView(QPointF pixel) const { return camera.sees(pixel); }
  /// How far this step's routes have changed hands, from 0 to 1.
  double handedOver() const;
  /// The route that an agent holds at this moment.
  Carry carryOf(AgentId agent) const;
  QColor colourOf(AgentId agent) const;
  /// A route that is planned again keeps its colour.
  QColor colourOfRoute(RouteId route) const { return theme.identity(history.originOf(route)); }
};

/// Everything that lies on the terrain.
void paintScene(Surface& surface, const Scene& scene);

}  // namespace antstick::ui
