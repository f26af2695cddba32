#pragma once

#include <QColor>
#include <QJsonObject>

#include "solver/model/tally.hpp"

namespace antstick::ui {

enum class Shade : std::uint8_t { Light, Dark };

/// One of the JSON files in resources/themes, which a web page shares.
QJsonObject themeFile(std::string_view name);

/// Every colour of the window, read from resources/themes.
struct Theme {
  explicit Theme(Shade which = Shade::Light);

  /// Sets the application's style, palette and font.
  void apply() const;
  QColor named(std::string_view name) const;
  /// A colour for agent or route `index`. Neighbouring numbers get distant hues.
  QColor identity(int index) const;

  /// For a cell that is a wall in A alone, or else one that is a wall or has another weight in B.
  QColor onlyIn(bool a) const;

  /// For the cells that the agents of a proof reach in time.
  QColor reach() const;

  Shade shade;
  QColor window, base, text, muted, border, hover, accent, onAccent, danger;
  QColor canvas, floor, wall, gridLine, heavy, goal;
  /// Run B. Run A has the accent.
  QColor rival;
  Per<Activity, QColor> activity;
  Per<EventKind, QColor> event;
};

QColor mixed(const QColor& from, const QColor& to, double share);
QColor faded(QColor colour, double opacity);
/// Black or white, whichever reads better on `background`.
QColor inkOn(const QColor& background);

}  // namespace antstick::ui

template <>
inline constexpr auto antstick::kNames<antstick::ui::Shade> = nameList("light", "dark");
