#pragma once

#include <QImage>
#include <QPainter>

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// The whole map in a corner of the view, with the visible part framed. It shows only while some of the map
/// does not.
class Minimap {
 public:
  /// Empty while hidden.
  static QRect placeIn(const Scene& scene);
  /// The point of the map under a pixel of the view.
  static QPointF pointAt(const Scene& scene, QPointF pixel);

  void paint(QPainter& painter, const Scene& scene, const QImage& terrain);

 private:
  QImage thumbnail_;
  qint64 terrainKey_ = 0;
};

}  // namespace antstick::ui
