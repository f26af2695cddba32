#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// From afar a heat map would be covered, so marks step back.
QColor overFloor(const Scene& scene, const QColor& colour);

void paintAgents(Surface& surface, const Scene& scene);
/// After everything else near an agent, so that nothing covers them.
void paintAgentNumbers(Surface& surface, const Scene& scene);
void paintSelection(Surface& surface, const Scene& scene);

/// Chooses a font in which the numbers of so many agents fit their discs. False if that would be too small to
/// read.
bool setNumberFont(QPainter& painter, const Scene& scene, int agents);
void paintNumber(QPainter& painter, const QFontMetricsF& metrics, QPointF place, AgentId agent,
                 const QColor& ink);

/// A tag is a small label with a ground of its own.
QRectF tagAround(QPointF centre, const QString& text, double height);
void paintTag(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour);

}  // namespace antstick::ui
