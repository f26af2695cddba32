#include "ui/scene/floor_tint.hpp"

#include <cmath>

#include "solver/explain/lineage.hpp"
#include "solver/model/counterpart.hpp"
#include "ui/scene/value_colours.hpp"
#include "ui/strings.hpp"
#include "ui/theme/images.hpp"
#include "ui/viewing/ground.hpp"

namespace antstick::ui {
namespace {

Field fieldOf(const History& history, Overlay overlay, std::optional<Cell> goal) {
  switch (overlay) {
    case Overlay::Traffic: return trafficField(history);
    case Overlay::Waits: return waitField(history);
    case Overlay::Events: return eventField(history);
    case Overlay::Distance: return goal ? distanceField(history.run().instance, *goal) : Field();
    case Overlay::WaitChange:
    case Overlay::Value:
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

template <class Value>
void tintByHeat(const Ground& ground, QImage& image, const std::vector<Value>& field, std::int32_t greatest,
                Overlay overlay, const Theme& theme) {
  ground.tint(image, field, [&](Value value, QRgb plain) {
    if (value < 0) return plain;
    // The square root keeps quiet cells visible beside a few very busy ones. Bands show a distance's
    // contours.
    double share = std::sqrt(static_cast<double>(value) / std::max(1, greatest));
    if (overlay == Overlay::Distance) share = std::floor(share * 16) / 16;
    return rampColour(overlay, share, theme).rgb();
  });
}

/// `share` runs from -1, where A waits most, to 1, where B does.
QColor changeColour(double share, const Theme& theme) {
  return mixed(theme.floor, share < 0 ? theme.accent : theme.rival,
               share == 0 ? 0 : 0.15 + 0.85 * std::sqrt(std::abs(share)));
}

void tintByChange(const Ground& ground, TintedTerrain& terrain, const Field& change, const Theme& theme) {
  for (const std::int32_t value : change) terrain.greatest = std::max(terrain.greatest, std::abs(value));
  ground.tint(terrain.image, change, [&](std::int32_t value, QRgb plain) {
    return value == 0 ? plain : changeColour(1.0 * value / terrain.greatest, theme).rgb();
  });
}

void tintByValue(const Ground& ground, QImage& image, const Run& run, const Quantity& quantity,
                 const Theme& theme) {
  ground.tint(image, valueField(run, quantity), [&](std::int32_t grade, QRgb plain) {
    if (grade == kNoValue) return plain;
    return onFloor(
               quantity.words.empty() ? valueRamp(1.0 * grade / kValueGrades, theme) : theme.identity(grade),
               theme)
        .rgb();
  });
}

void paintKeyBox(QPainter& painter, const QRectF& box, const Theme& theme) {
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(theme.border);
  painter.setBrush(theme.base);
  painter.drawRoundedRect(box, 4, 4);
}

void paintValueKey(QPainter& painter, const QRect& view, const Quantity& quantity, const Theme& theme) {
  std::vector<LegendEntry> entries = valueEntries(quantity, Shape::Square, theme);
  const QFontMetrics metrics = painter.fontMetrics();
  QRectF box(view.left() + 8, view.bottom() - metrics.height() - 16, 6, metrics.height() + 8);
  for (LegendEntry& entry : entries) {
    entry.colour = onFloor(entry.colour, theme);
    box.adjust(0, 0, metrics.height() + metrics.horizontalAdvance(entry.name) + 12, 0);
  }
  paintKeyBox(painter, box, theme);
  paintLegend(painter, laidOut(entries, metrics, box), theme);
}

void markEdits(const Ground& ground, QImage& image, const Map& a, const Map& b, const Theme& theme) {
  if (&a.grid() == &b.grid()) return;
  ground.tint(image, numbersBelow(a.placeCount()), [&](int index, QRgb plain) {
    const Cell place = a.placeAt(index);
    return !differsAt(place, a, b) ? plain : theme.onlyIn(!a.isFree(place)).rgb();
  });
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
  if (request.overlay == Overlay::Value) request.quantity = shown->run().quantityNamed(look.floorValue);
  if (request.overlay == Overlay::Distance)
    request.goal = fieldSource(*shown, focus, std::min(step, shown->lastStep()));
  request.marksEdits = b && look.layers[Layer::Ghosts];
  if (request.marksEdits || (b && request.overlay != Overlay::None && request.overlay != Overlay::Distance))
    std::tie(request.a, request.b) = std::tie(a, b);
  return request;
}

TintedTerrain tintedTerrain(const TintRequest& request, const Theme& theme) {
  const Field field = fieldOf(*request.history, request.overlay, request.goal);
  const Ground ground(request.history->map());
  TintedTerrain terrain{ground.picture(theme), field.empty() ? 0 : std::max(0, std::ranges::max(field))};
  // Compared runs share a scale.
  if (request.b && !field.empty() && request.overlay != Overlay::Distance) {
    const SharedHistory& other = request.history == request.a ? request.b : request.a;
    terrain.greatest = std::max(terrain.greatest, std::ranges::max(fieldOf(*other, request.overlay, {})));
  }
  constexpr int kCellsPerReach = 50;
  if (const int reach = std::max(terrain.image.width(), terrain.image.height()) / kCellsPerReach;
      reach > 1 && !request.history->map().isRoadmap() && !field.empty() &&
      request.overlay != Overlay::Distance && !request.marksEdits) {
    terrain.fromAfar = allocated(terrain.image.copy());
    tintByHeat(ground, terrain.fromAfar,
               ground.spread(field, request.overlay == Overlay::Traffic ? reach / 3 : reach),
               terrain.greatest, request.overlay, theme);
  }
  if (!field.empty()) tintByHeat(ground, terrain.image, field, terrain.greatest, request.overlay, theme);
  if (request.overlay == Overlay::WaitChange)
    tintByChange(ground, terrain, waitChangeField(*request.a, *request.b, request.history->map()), theme);
  if (request.quantity != nullptr)
    tintByValue(ground, terrain.image, request.history->run(), *request.quantity, theme);
  if (request.proof) {
    ground.tint(terrain.image, reachField(request.history->run().instance, *request.proof),
                [shade = theme.reach().rgb()](std::int32_t value, QRgb plain) {
                  return value == kNoValue ? plain : shade;
                });
  }
  if (request.marksEdits && request.history == request.a)
    markEdits(ground, terrain.image, request.a->map(), request.b->map(), theme);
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
                                               "Distance to the goal", "Extra waits per cell", ""}};
  if (tint.quantity != nullptr) paintValueKey(painter, view, *tint.quantity, theme);
  if (tint.overlay == Overlay::None || tint.overlay == Overlay::Value) return;
  const bool lacksGoal = tint.overlay == Overlay::Distance && !tint.goal;
  QString title = lacksGoal ? "Select an agent or a cell" : kTitles[tint.overlay];
  title.replace("cell", qt(tint.history->map().noun()));
  const int line = painter.fontMetrics().height();
  const QRect box(
      view.left() + 8, view.bottom() - 2 * line - 18,
      painter.fontMetrics().horizontalAdvance(title) + (tint.overlay == Overlay::WaitChange ? 70 : 30),
      2 * line + 10);
  paintKeyBox(painter, box, theme);
  const QRect inner = box.adjusted(8, 4, -8, -4);
  const QString most = qt(grouped(greatest));
  painter.setPen(theme.text);
  painter.drawText(inner, Qt::AlignTop, title);
  painter.setPen(theme.muted);
  if (greatest == 0) {
    if (!lacksGoal) painter.drawText(inner, Qt::AlignBottom, "none");
    return;
  }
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
