#include "ui/scene/floor_tint.hpp"

#include <cmath>
#include <numbers>

#include "solver/explain/lineage.hpp"
#include "ui/state/ground.hpp"
#include "ui/strings.hpp"
#include "ui/theme/images.hpp"

namespace antstick::ui {
namespace {

Field fieldOf(const History& history, Overlay overlay, std::optional<Cell> goal) {
  switch (overlay) {
    case Overlay::Traffic: return trafficField(history);
    case Overlay::Waits: return waitField(history);
    case Overlay::Events: return eventField(history);
    case Overlay::Distance: return goal ? distanceField(history.run().instance, *goal) : Field();
    case Overlay::WaitChange:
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

/// Each free cell takes the greatest value within `reach`, weakened by its distance. Peaks keep their height,
/// so the scale still holds.
std::vector<float> spread(const Field& field, const Grid& grid, int reach) {
  std::vector<float> values(field.begin(), field.end());
  const float decay = std::pow(0.02F, 1.0F / static_cast<float>(std::max(1, reach)));
  const float diagonalDecay = std::pow(decay, std::numbers::sqrt2_v<float>);
  // One sweep down the map and one up it, each taking from the neighbours that it has passed.
  for (const int way : {1, -1}) {
    for (int count = 0; count < grid.cellCount(); ++count) {
      const int index = way > 0 ? count : grid.cellCount() - 1 - count;
      const Cell cell = grid.cellAt(index);
      for (const Cell offset : {Cell(-way, 0), Cell(-1, -way), Cell(0, -way), Cell(1, -way)}) {
        const Cell from(cell.x + offset.x, cell.y + offset.y);
        if (grid.contains(from))
          values[index] = std::max(
              values[index], values[grid.indexOf(from)] * (isDiagonal(from, cell) ? diagonalDecay : decay));
      }
    }
  }
  const float faintest = std::min(1.0F, 0.01F * static_cast<float>(std::ranges::max(field)));
  for (int index = 0; index < grid.cellCount(); ++index) {
    if (values[index] <= 0 || values[index] < faintest || !grid.isFree(grid.cellAt(index)))
      values[index] = kNoValue;
  }
  return values;
}

template <class Value>
void tint(QImage& image, const std::vector<Value>& field, std::int32_t greatest, Overlay overlay,
          const Theme& theme) {
  auto* pixels = reinterpret_cast<QRgb*>(image.bits());
  for (std::size_t index = 0; index < field.size(); ++index) {
    if (field[index] < 0) continue;
    // The square root keeps quiet cells visible beside a few very busy ones. Bands show a distance's
    // contours.
    double share = std::sqrt(static_cast<double>(field[index]) / std::max(1, greatest));
    if (overlay == Overlay::Distance) share = std::floor(share * 16) / 16;
    pixels[index] = rampColour(overlay, share, theme).rgb();
  }
}

/// `share` runs from -1, where A waits most, to 1, where B does.
QColor changeColour(double share, const Theme& theme) {
  return mixed(theme.floor, share < 0 ? theme.accent : theme.rival,
               share == 0 ? 0 : 0.15 + 0.85 * std::sqrt(std::abs(share)));
}

void tintByChange(TintedTerrain& terrain, const Field& change, const Theme& theme) {
  terrain.greatest = std::max(std::ranges::max(change), -std::ranges::min(change));
  auto* pixels = reinterpret_cast<QRgb*>(terrain.image.bits());
  for (std::size_t index = 0; index < change.size(); ++index) {
    if (change[index] != 0) pixels[index] = changeColour(1.0 * change[index] / terrain.greatest, theme).rgb();
  }
}

void shadeReach(QImage& image, const Field& reach, const Theme& theme) {
  auto* pixels = reinterpret_cast<QRgb*>(image.bits());
  for (std::size_t index = 0; index < reach.size(); ++index) {
    if (reach[index] != kNoValue) pixels[index] = theme.reach().rgb();
  }
}

void markEdits(QImage& image, const Grid& a, const Grid& b, const Theme& theme) {
  for (int y = 0; y < a.height() && &a != &b; ++y) {
    for (int x = 0; x < a.width(); ++x) {
      if (a.weight({x, y}) != b.weight({x, y})) image.setPixelColor(x, y, theme.onlyIn(!a.isFree({x, y})));
    }
  }
}

/// The first selected agent's goal, or else the selected cell.
std::optional<Cell> fieldSource(const History& history, const Focus& focus, Step step) {
  if (focus.route)
    return history.goalOf(history.carryAfter(carrierAt(history, *focus.route, step), step), step);
  return focus.agents.empty() ? focus.cell()
                              : history.goalOf(history.carryAfter(focus.agents.front(), step), step);
}

}  // namespace

TintRequest TintRequest::of(const SharedHistory& shown, const SharedHistory& a, const SharedHistory& b,
                            const Look& look, const Focus& focus, const Highlights& highlights, Step step) {
  if (highlights.proof) return {.history = shown, .proof = highlights.proof};
  TintRequest request{shown, !b && look.overlay == Overlay::WaitChange ? Overlay::None : look.overlay};
  if (focus.finding == Finding::HotCells) request.overlay = Overlay::Waits;
  if (request.overlay == Overlay::Distance)
    request.goal = fieldSource(*shown, focus, std::min(step, shown->lastStep()));
  request.marksEdits = b && look.layers[Layer::Ghosts];
  if (request.marksEdits || request.overlay == Overlay::WaitChange)
    std::tie(request.a, request.b) = std::tie(a, b);
  return request;
}

TintedTerrain tintedTerrain(const TintRequest& request, const Theme& theme) {
  const Field field = fieldOf(*request.history, request.overlay, request.goal);
  TintedTerrain terrain{terrainImage(request.history->map().grid(), theme),
                        field.empty() ? 0 : std::max(0, std::ranges::max(field))};
  const Grid& grid = request.history->map().grid();
  constexpr int kCellsPerReach = 50;
  if (const int reach = std::max(grid.width(), grid.height()) / kCellsPerReach;
      reach > 1 && !field.empty() && request.overlay != Overlay::Distance && !request.marksEdits) {
    terrain.fromAfar = allocated(terrain.image.copy());
    tint(terrain.fromAfar, spread(field, grid, request.overlay == Overlay::Traffic ? reach / 3 : reach),
         terrain.greatest, request.overlay, theme);
  }
  tint(terrain.image, field, terrain.greatest, request.overlay, theme);
  if (request.overlay == Overlay::WaitChange)
    tintByChange(terrain, waitChangeField(*request.a, *request.b), theme);
  if (request.proof)
    shadeReach(terrain.image, reachField(request.history->run().instance, *request.proof), theme);
  if (request.marksEdits) markEdits(terrain.image, request.a->map().grid(), request.b->map().grid(), theme);
  return terrain;
}

void FloorTint::request(const TintRequest& request, const Theme& theme) {
  if (shown_ == request && shade_ == theme.shade) return;
  if (shown_.history != request.history) terrain_ = {};
  shown_ = request;
  shade_ = theme.shade;
  if (!request.history) {
    worker_.cancel();
    return;
  }
  const bool small =
      (isSmall(*request.history) && (!request.a || (isSmall(*request.a) && isSmall(*request.b)))) ||
      (request.overlay == Overlay::None && !request.proof && request.history->map().placeCount() < 2'000'000);
  worker_.derive(small, [=, this](const JobContext&) {
    return [this, terrain = tintedTerrain(request, theme)] {
      terrain_ = terrain;
      emit changed();
    };
  });
}

void paintTintKey(QPainter& painter, const QRect& view, const TintRequest& tint, std::int32_t greatest,
                  const Theme& theme) {
  constexpr Per<Overlay, const char*> kTitles{{"", "Entries per cell", "Waits per cell", "Events per cell",
                                               "Distance to the goal", "Extra waits per cell"}};
  if (tint.overlay == Overlay::None) return;
  const bool lacksGoal = tint.overlay == Overlay::Distance && !tint.goal;
  const QString title = lacksGoal ? "Select an agent or a cell" : kTitles[tint.overlay];
  const int line = painter.fontMetrics().height();
  const QRect box(view.left() + 8, view.bottom() - 2 * line - 18,
                  painter.fontMetrics().horizontalAdvance("Select an agent or a cell") + 40, 2 * line + 10);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(theme.border);
  painter.setBrush(theme.base);
  painter.drawRoundedRect(box, 4, 4);
  const QRect inner = box.adjusted(8, 4, -8, -4);
  const QString most = qt(grouped(greatest));
  painter.setPen(theme.text);
  painter.drawText(inner, Qt::AlignTop, title);
  painter.setPen(theme.muted);
  const bool twoSided = tint.overlay == Overlay::WaitChange;
  const QString left = twoSided ? most + " in A" : "0";
  const QString right = twoSided ? most + " in B" : most;
  painter.drawText(inner, Qt::AlignBottom, left);
  painter.drawText(inner, Qt::AlignBottom | Qt::AlignRight, right);
  const int start = painter.fontMetrics().horizontalAdvance(left) + 6;
  const int length = inner.width() - start - painter.fontMetrics().horizontalAdvance(right) - 6;
  for (int x = 0; x < length; ++x) {
    const double share = 1.0 * x / length;
    painter.fillRect(
        inner.left() + start + x, inner.bottom() - line + 5, 1, line - 8,
        twoSided ? changeColour(2 * share - 1, theme) : rampColour(tint.overlay, std::sqrt(share), theme));
  }
}

}  // namespace antstick::ui
