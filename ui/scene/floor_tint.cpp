#include "ui/scene/floor_tint.hpp"

#include <cmath>

#include "solver/explain/lineage.hpp"
#include "ui/scene/terrain_layer.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

Field fieldOf(const History& history, Overlay overlay, std::optional<Cell> goal) {
  switch (overlay) {
    case Overlay::Traffic: return trafficField(history);
    case Overlay::Waits: return waitField(history);
    case Overlay::Events: return eventField(history);
    case Overlay::Distance: return goal ? distanceField(history.run().instance, *goal) : Field();
    case Overlay::None: break;
  }
  return {};
}

/// Lightness changes steadily along both ramps, so they read without hue.
QColor rampColour(Overlay overlay, double share, const Theme& theme) {
  if (overlay == Overlay::Distance) return mixed(theme.goal, theme.floor, 0.25 + 0.72 * share);
  const bool light = theme.shade == Shade::Light;
  const QColor warm = light ? QColor(0xff, 0xa9, 0x4d) : QColor(0xb0, 0x35, 0x5b);
  const QColor hot = light ? QColor(0x9c, 0x10, 0x3c) : QColor(0xff, 0xe0, 0xb8);
  return share < 0.5 ? mixed(theme.floor, warm, 0.15 + 1.7 * share) : mixed(warm, hot, 2 * share - 1);
}

void tint(QImage& image, const Field& field, std::int32_t greatest, Overlay overlay, const Theme& theme) {
  auto* pixels = reinterpret_cast<QRgb*>(image.bits());
  for (std::size_t index = 0; index < field.size(); ++index) {
    if (field[index] == kNoValue) continue;
    // The square root keeps quiet cells visible beside a few very busy ones. Bands show a distance's
    // contours.
    double share = std::sqrt(static_cast<double>(field[index]) / std::max(1, greatest));
    if (overlay == Overlay::Distance) share = std::floor(share * 16) / 16;
    pixels[index] = rampColour(overlay, share, theme).rgb();
  }
}

}  // namespace

TintedTerrain tintedTerrain(const History& history, Overlay overlay, std::optional<Cell> goal,
                            const Theme& theme) {
  const Field field = fieldOf(history, overlay, goal);
  TintedTerrain terrain{terrainImage(history.grid(), theme),
                        field.empty() ? 0 : std::max(0, std::ranges::max(field))};
  tint(terrain.image, field, terrain.greatest, overlay, theme);
  return terrain;
}

std::optional<Cell> fieldSource(const History& history, const Focus& focus, Step step) {
  if (focus.route)
    return history.goalOf(history.carryAfter(carrierAt(history, *focus.route, step), step), step);
  return focus.agents.empty() ? focus.cell()
                              : history.goalOf(history.carryAfter(focus.agents.front(), step), step);
}

void FloorTint::request(const SharedHistory& history, Overlay overlay, std::optional<Cell> goal,
                        const Theme& theme) {
  if (overlay != Overlay::Distance) goal.reset();
  if (shown_.history.lock() == history && shown_.overlay == overlay && shown_.goal == goal &&
      shown_.shade == theme.shade)
    return;
  if (shown_.history.lock() != history) image_ = {};
  shown_ = {history, overlay, goal, theme.shade};
  const bool small =
      isSmall(*history) || (overlay == Overlay::None && history->grid().cellCount() < 2'000'000);
  worker_.derive(small, [=, this](const JobContext&) {
    return [this, terrain = tintedTerrain(*history, overlay, goal, theme)] {
      image_ = terrain.image;
      greatest_ = terrain.greatest;
      emit changed();
    };
  });
}

void FloorTint::paintKey(QPainter& painter, const QRect& view, const Theme& theme) const {
  constexpr Per<Overlay, const char*> kTitles{
      {"", "Entries per cell", "Waits per cell", "Events per cell", "Distance to the goal"}};
  if (shown_.overlay == Overlay::None) return;
  const bool lacksGoal = shown_.overlay == Overlay::Distance && !shown_.goal;
  const QString title = lacksGoal ? "Select an agent or a cell" : kTitles[shown_.overlay];
  const int line = painter.fontMetrics().height();
  const QRect box(view.left() + 8, view.bottom() - 2 * line - 18,
                  painter.fontMetrics().horizontalAdvance("Select an agent or a cell") + 16, 2 * line + 10);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(theme.border);
  painter.setBrush(theme.base);
  painter.drawRoundedRect(box, 4, 4);
  const QRect inner = box.adjusted(8, 4, -8, -4);
  const QString most = qt(grouped(greatest_));
  painter.setPen(theme.text);
  painter.drawText(inner, Qt::AlignTop, title);
  painter.setPen(theme.muted);
  painter.drawText(inner, Qt::AlignBottom, "0");
  painter.drawText(inner, Qt::AlignBottom | Qt::AlignRight, most);
  const int length = inner.width() - line - painter.fontMetrics().horizontalAdvance(most) - 6;
  for (int x = 0; x < length; ++x) {
    painter.fillRect(inner.left() + line + x, inner.bottom() - line + 5, 1, line - 8,
                     rampColour(shown_.overlay, std::sqrt(1.0 * x / length), theme));
  }
}

}  // namespace antstick::ui
