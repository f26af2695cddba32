#pragma once

#include <QImage>
#include <QWidget>

#include "ui/scene/raster.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Takes the map's place during a search, and shows its best result so far.
class DraftView : public QWidget {
 public:
  explicit DraftView(Workspace& workspace);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  Workspace& workspace_;
  QWidget* bar_;
  std::shared_ptr<const Grid> grid_;
  QImage terrain_;
  Raster raster_;
};

}  // namespace antstick::ui
