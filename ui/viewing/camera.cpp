#include "ui/viewing/camera.hpp"

#include <algorithm>
#include <cmath>

namespace antstick::ui {

Camera Camera::fitting(const QRectF& area, double margin) const {
  constexpr double kLargestFit = 128;
  double fit = std::min({std::max(viewport.width() - margin, 1.0) / area.width(),
                         std::max(viewport.height() - margin, 1.0) / area.height(), kLargestFit});
  // Whole pixels make every cell the same size. With small cells that would cost much of the view.
  if (fit > 32) fit = std::floor(fit);
  return {area.center(), fit, viewport};
}

Camera Camera::zoomedAt(QPointF pixel, double newScale) const {
  Camera zoomed{centre, newScale, viewport};
  zoomed.centre += toMap(pixel) - zoomed.toMap(pixel);
  return zoomed;
}

}  // namespace antstick::ui
