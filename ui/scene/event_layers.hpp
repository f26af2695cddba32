#pragma once

#include <vector>

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// Draws the events in view: as plain marks from afar, and acted out from close by.
class EventLayers {
 public:
  explicit EventLayers(const Scene& scene);

  void paintBelowAgents(Surface& surface) const;
  void paintAboveAgents(Surface& surface) const;
  /// What has numbers or words of its own.
  void paintOnTop(Surface& surface) const;
  /// The event whose mark or label lies there, or `kNoEvent`. `font` is that of the view.
  EventId eventAt(QPointF pixel, const QFont& font) const;

 private:
  struct Shown : Event {
    EventId id;
  };

  struct Label {
    Shown event;
    QString text;
    QRectF box;
  };

  bool isUncrowded() const;
  double radiusOf(const Event& event) const;
  QFont labelFont(QFont font) const;
  std::vector<QRectF> numbersAndMarks() const;
  std::vector<Label> labels(const QFont& font) const;
  QPointF anchorOf(const Event& event) const;
  void paintBadge(Surface& surface, const Event& event, double opacity) const;
  void paintAfterglow(Surface& surface) const;
  void paintTrade(Surface& surface, const Event& event) const;
  void paintPush(Surface& surface, const Event& event) const;
  void paintShove(Surface& surface, const Event& event) const;
  void paintArrivals(Surface& surface, const Event& event) const;
  void paintOverlap(Surface& surface, const Event& event) const;
  void paintRejection(Surface& surface, EventId id) const;
  void paintSharing(Surface& surface, const Event& event) const;
  void paintLabels(QPainter& painter) const;

  const Scene& scene_;
  std::vector<Shown> events_;
  /// Within an unfolded step, the decisions before the one at hand.
  std::vector<Shown> settled_;
};

}  // namespace antstick::ui
