#pragma once

#include <vector>

#include <QFontMetrics>

#include "solver/history/history.hpp"
#include "ui/theme/shapes.hpp"
#include "ui/viewing/appearance.hpp"

namespace antstick::ui {

struct LegendEntry {
  Shape shape;
  QColor colour;
  QString name;
  QString meaning;
  QRectF place;
};

/// What the map shows beside the runs.
struct MapMarks {
  bool weights = false;
  bool proof = false;
  /// Frames where two maps side by side differ.
  bool edits = false;
};

/// Every mark that the map may show, laid out in one line across `area`.
std::vector<LegendEntry> legendEntries(const History* history, const History* rival, MapMarks marks,
                                       const Look& look, const Theme& theme, const QFontMetrics& metrics,
                                       const QRectF& area);
std::vector<LegendEntry> laidOut(std::vector<LegendEntry> entries, const QFontMetrics& metrics,
                                 const QRectF& area);
void paintLegend(QPainter& painter, const std::vector<LegendEntry>& entries, const Theme& theme);

}  // namespace antstick::ui
