#pragma once

#include <QObject>

#include "ui/theme/theme.hpp"
#include "ui/viewing/screen.hpp"

namespace antstick::ui {

/// With `Ghosts`, run B is drawn over A, and not beside it.
enum class Layer : std::uint8_t { Routes, GoalLines, Trails, Tours, WaitFor, Labels, Ghosts, Guidance };
/// What the floor is tinted by.
enum class Overlay : std::uint8_t { None, Traffic, Waits, Events, Distance, WaitChange, Value };
enum class Colouring : std::uint8_t { State, Identity, Route };

}  // namespace antstick::ui

template <>
inline constexpr auto antstick::kNames<antstick::ui::Layer> =
    nameList("routes", "goal_lines", "trails", "tours", "wait_for", "labels", "ghosts", "guidance");
template <>
inline constexpr auto antstick::kNames<antstick::ui::Overlay> =
    nameList("none", "traffic", "waits", "events", "distance", "wait_change", "value");
template <>
inline constexpr auto antstick::kNames<antstick::ui::Colouring> = nameList("state", "identity", "route");

namespace antstick::ui {

/// What the map shows, and how.
struct Look {
  Look() { layers[Layer::Labels] = layers[Layer::Tours] = true; }

  Per<Layer, bool> layers;
  Colouring colouring = Colouring::State;
  Overlay overlay = Overlay::None;
  /// The user's quantity that colours the agents in the place of their state, if any.
  std::string agentValue;
  /// The one that `Overlay::Value` shows.
  std::string floorValue;
  /// For a projector: no mark is ever tiny.
  bool large = false;

  Look withAgentsBy(const std::string& quantity) const {
    Look look = *this;
    look.colouring = Colouring::State;
    look.agentValue = quantity;
    return look;
  }
  Look withFloorBy(const std::string& quantity) const {
    Look look = *this;
    look.overlay = Overlay::Value;
    look.floorValue = quantity;
    return look;
  }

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

  void changeLook(const std::function<void(Look&)>& edit) {
    Look look = look_;
    edit(look);
    setLook(look);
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
