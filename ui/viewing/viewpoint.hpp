#pragma once

#include <QObject>

#include "ui/viewing/camera.hpp"
#include "ui/viewing/screen.hpp"

namespace antstick::ui {

/// The one camera of the window. It shows the whole map until the user moves it, and never loses the map.
class Viewpoint : public QObject {
  Q_OBJECT

 public:
  /// The pixels that the rulers take at the top and on the left.
  static constexpr QSize kRulers{26, 14};

  explicit Viewpoint(Screen& screen) : screen_(screen) {}

  const Camera& camera() const { return camera_; }
  bool isFitted() const { return fitted_; }

  QSize mapSize() const { return mapSize_; }
  void setMapSize(QSize size);
  void setViewport(QSizeF size);

  void fit();
  void zoom(double factor);
  void zoomAt(QPointF pixel, double factor);
  void panBy(QPointF pixels);
  void lookAt(QPointF centre, double scale);
  /// Brings an area into view, large enough to read, unless it already is.
  void reveal(const QRectF& area);

 signals:
  void changed();

 private:
  Camera whole() const;
  double allowedScale(double scale) const;

  Screen& screen_;
  Camera camera_;
  QSize mapSize_{1, 1};
  bool fitted_ = true;
};

}  // namespace antstick::ui
