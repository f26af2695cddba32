#pragma once

#include <QImage>
#include <QObject>
#include <QPainter>

#include "solver/explain/fields.hpp"
#include "ui/jobs/solving.hpp"
#include "ui/viewing/appearance.hpp"
#include "ui/viewing/focus.hpp"
#include "ui/viewing/highlights.hpp"

namespace antstick::ui {

struct TintedTerrain {
  /// A pixel per cell.
  QImage image;
  /// The value at the far end of the scale.
  std::int32_t greatest = 0;
  /// For a heat map on a large map: the same with each hot cell spread into a patch.
  QImage fromAfar;

  /// The picture for so many pixels a cell.
  const QImage& at(double scale) const { return scale < 6 && !fromAfar.isNull() ? fromAfar : image; }
};
/// What a picture of the terrain shows.
struct TintRequest {
  SharedHistory history;
  Overlay overlay = Overlay::None;
  /// The source of the distance field.
  std::optional<Cell> goal;
  /// The compared runs, where the picture depends on them.
  SharedHistory a;
  SharedHistory b;
  /// Whether to mark the cells in which their maps differ.
  bool marksEdits = false;
  /// Shades the cells that its agents reach in time.
  std::optional<Proof> proof;
  /// For `Overlay::Value`: one of the history's, or null if it has none of that name.
  const Quantity* quantity = nullptr;

  /// For the view of `shown`, which is `a` or `b`. Without a comparison, `b` is null.
  static TintRequest of(const SharedHistory& shown, const SharedHistory& a, const SharedHistory& b,
                        const Look& look, const Focus& focus, const Highlights& highlights, Step step);

  friend bool operator==(const TintRequest&, const TintRequest&) = default;
};

TintedTerrain tintedTerrain(const TintRequest& request, const Theme& theme);

/// The scale of a tint, in the bottom left corner of `view`.
void paintTintKey(QPainter& painter, const QRect& view, const TintRequest& tint, std::int32_t greatest,
                  const Theme& theme);

/// The picture of the terrain, tinted by a heat map or a distance field. Large ones are made off the window's
/// thread.
class FloorTint : public QObject {
  Q_OBJECT

 public:
  /// Does nothing if that is what it shows already.
  void request(const TintRequest& request, const Theme& theme);

  /// Null while the first picture of a new map is being made.
  const QImage& image(double scale) const { return terrain_.at(scale); }
  void paintKey(QPainter& painter, const QRect& view, const Theme& theme) const {
    paintTintKey(painter, view, shown_, terrain_.greatest, theme);
  }

 signals:
  void changed();

 private:
  TintRequest shown_;
  Shade shade_ = Shade::Light;
  TintedTerrain terrain_;
  Worker worker_;
};

}  // namespace antstick::ui
