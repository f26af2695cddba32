#pragma once

#include <QObject>

#include "ui/theme/theme.hpp"

namespace antstick::ui {

enum class Layer : std::uint8_t { Routes, GoalLines, Trails, Labels };
enum class Colouring : std::uint8_t { State, Identity, Route };

}  // namespace antstick::ui

template <>
inline constexpr auto antstick::kNames<antstick::ui::Layer> =
    nameList("routes", "goal_lines", "trails", "labels");
template <>
inline constexpr auto antstick::kNames<antstick::ui::Colouring> = nameList("state", "identity", "route");

namespace antstick::ui {

/// What the map shows, and how.
struct Look {
  Look() { layers[Layer::Labels] = true; }

  Per<Layer, bool> layers;
  Colouring colouring = Colouring::State;

  friend bool operator==(const Look&, const Look&) = default;
};

class Appearance : public QObject {
  Q_OBJECT

 public:
  const Theme& theme() const { return theme_; }
  const Look& look() const { return look_; }

  void setShade(Shade shade) {
    theme_ = Theme(shade);
    theme_.apply();
    emit themeChanged();
  }
  void setLook(const Look& look) {
    look_ = look;
    emit lookChanged();
  }

 signals:
  void themeChanged();
  void lookChanged();

 private:
  Theme theme_;
  Look look_;
};

}  // namespace antstick::ui
