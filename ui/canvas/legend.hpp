#pragma once

#include <vector>

#include <QWidget>

#include "ui/state/workspace.hpp"
#include "ui/theme/shapes.hpp"

namespace antstick::ui {

/// One line that names every mark on the map. Hovering over an entry explains it.
class Legend : public QWidget {
 public:
  explicit Legend(Workspace& workspace);
  QSize sizeHint() const override;

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  struct Entry {
    Shape shape;
    QColor colour;
    QString name;
    QString meaning;
    QRectF place;
  };
  std::vector<Entry> entries() const;

  Workspace& workspace_;
  bool weighted_ = false;
};

}  // namespace antstick::ui
