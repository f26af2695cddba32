#pragma once

#include <QObject>

#include "ui/theme/theme.hpp"
#include "ui/viewing/screen.hpp"

namespace antstick::ui {

/// With `Ghosts`, run B is drawn over A, and not beside it.
enum class Layer : std::uint8_t { Routes, GoalLines, Trails, Tours, WaitFor, Labels, Ghosts };
/// What the floor is tinted by.
enum class Overlay : std::uint8_t { None, Traffic, Waits, Events, Distance, WaitChange };
enum class Colouring : std::uint8_t { State, Identity, Route };

}  // namespace antstick::ui

template <>
inline constexpr auto antstick::kNames<antstick::ui::Layer> =
    nameList("routes", "goal_lines", "trails", "tours", "wait_for", "labels", "ghosts");
template <>
inline constexpr auto antstick::kNames<antstick::ui::Overlay> =
    nameList("none", "traffic", "waits", "events", "distance", "wait_change");
template <>
inline constexpr auto antstick::kNames<antstick::ui::Colouring> = nameList("state", "identity", "route");

namespace antstick::ui {

/// What the map shows, and how.
struct Look {
  Look() { layers[Layer::Labels] = layers[Layer::Tours] = true; }

  Per<Layer, bool> layers;
  Colouring colouring = Colouring::State;
  Overlay overlay = Overlay::None;
  /// For a projector: no mark is ever tiny.
  bool large = false;
  /// For the lessons: a goal shows whose it was at first, and not who is heading for it now.
  bool goalsKeepTheirNumber = false;

  friend bool operator==(const Look&, const Look&) = default;
};

class Appearance : public QObject {
  Q_OBJECT

 public:
  explicit Appearance(Screen& screen) : screen_(screen) {}

  const Theme& theme() const { return theme_; }
  const Look& look() const { return look_; }

  void setShade(Shade shade) {
    theme_ = Theme(shade);
    theme_.apply();
    screen_.tell(this, &Appearance::themeChanged);
  }
  void setLook(const Look& look) {
    look_ = look;
    screen_.tell(this, &Appearance::lookChanged);
  }

 signals:
  void themeChanged();
  void lookChanged();

 private:
  Screen& screen_;
  Theme theme_;
  Look look_;
};

}  // namespace antstick::ui
