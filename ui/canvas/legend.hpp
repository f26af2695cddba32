#pragma once

#include <vector>

#include <QWidget>

#include "ui/scene/legend_entries.hpp"
#include "ui/state/workspace.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {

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
  /// The widget's own, or a smaller one in which all entries fit.
  QFont fittingFont() const;
  std::vector<LegendEntry> entriesIn(const QFont& font) const;

  Workspace& workspace_;
  bool weighted_ = false;
};

}  // namespace antstick::ui
