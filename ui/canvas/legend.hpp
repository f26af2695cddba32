#pragma once

#include <vector>

#include <QWidget>

#include "ui/state/workspace.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {

struct LegendEntry {
  Shape shape;
  QColor colour;
  QString name;
  QString meaning;
  QRectF place;
};

/// Every mark that the map may show, laid out in one line across `area`.
std::vector<LegendEntry> legendEntries(const History* history, bool weighted, const Look& look,
                                       const Theme& theme, const QFontMetrics& metrics, const QRectF& area);
void paintLegend(QPainter& painter, const std::vector<LegendEntry>& entries, const Theme& theme);

/// The legend under the map. Hovering over an entry explains it.
class Legend : public QWidget {
 public:
  explicit Legend(Workspace& workspace);
  QSize sizeHint() const override;

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  std::vector<LegendEntry> entries() const;

  Workspace& workspace_;
  bool weighted_ = false;
};

}  // namespace antstick::ui
