#pragma once

#include <QImage>
#include <QObject>
#include <QPainter>

#include "solver/explain/fields.hpp"
#include "ui/state/appearance.hpp"
#include "ui/state/selection.hpp"
#include "ui/state/solving.hpp"

namespace antstick::ui {

struct TintedTerrain {
  /// A pixel per cell.
  QImage image;
  /// The value at the far end of the scale.
  std::int32_t greatest = 0;
};
/// `goal` is the source of the distance field.
TintedTerrain tintedTerrain(const History& history, Overlay overlay, std::optional<Cell> goal,
                            const Theme& theme);

/// The source of the distance field: the first selected agent's goal, or else the selected cell.
std::optional<Cell> fieldSource(const History& history, const Focus& focus, Step step);

/// The picture of the terrain, tinted by a heat map or a distance field. Large ones are made off the window's
/// thread.
class FloorTint : public QObject {
  Q_OBJECT

 public:
  /// Does nothing if that is what it shows already. `goal` is the source of the distance field.
  void request(const SharedHistory& history, Overlay overlay, std::optional<Cell> goal, const Theme& theme);

  /// Null while the first picture of a new map is being made.
  const QImage& image() const { return image_; }
  /// The scale of the tint, in the bottom left corner.
  void paintKey(QPainter& painter, const QRect& view, const Theme& theme) const;

 signals:
  void changed();

 private:
  struct Request {
    std::weak_ptr<const History> history;
    Overlay overlay = Overlay::None;
    std::optional<Cell> goal;
    Shade shade = Shade::Light;
  };

  Request shown_;
  QImage image_;
  std::int32_t greatest_ = 0;
  Worker worker_;
};

}  // namespace antstick::ui
