#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/model/event.hpp"
#include "solver/model/exercise.hpp"
#include "solver/model/region.hpp"

namespace antstick {

/// Where the user was looking. Layers and the like go by name, and the window skips those it does not know.
struct SessionView {
  struct Camera {
    double x = 0;
    double y = 0;
    /// Pixels per cell.
    double scale = 1;

    friend bool operator==(const Camera&, const Camera&) = default;
  };

  Step step = 0;
  /// None when the whole map was in view.
  std::optional<Camera> camera;
  std::vector<AgentId> selected;
  std::vector<std::string> layers{"tours", "labels"};
  std::string colouring;
  std::string overlay;
  /// What is drawn about the whole run, such as "critical_path". Empty for nothing.
  std::string finding;
  /// In a bookmark: the fingerprint of the run that its own was compared with, in decimal.
  std::string rival;

  friend bool operator==(const SessionView&, const SessionView&) = default;
};

struct Bookmark {
  Step step = 0;
  std::string note;
  /// The agents that were selected.
  std::vector<AgentId> agents;
  /// The camera and the layers, for showing it as a slide.
  std::optional<SessionView> view;
  /// Its place among the slides of all runs, from 1. Those with 0 follow, by their runs and steps.
  int order = 0;
  /// Whether the run plays from here to the next slide, if that is a later step of it.
  bool playsOn = false;
  std::optional<Exercise> exercise;

  int rank() const { return order > 0 ? order : std::numeric_limits<int>::max(); }
  friend bool operator==(const Bookmark&, const Bookmark&) = default;
};

/// Stops playback. Only the field that its trigger names counts.
struct Breakpoint {
  enum class Trigger : std::uint8_t {
    Kind,      ///< An event of this `kind`.
    Agent,     ///< An event in which this `agent` takes part.
    Region,    ///< An event in this `region`, or an agent entering it.
    LongWait,  ///< An agent whose wait grows longer than `steps`.
    Value,     ///< An agent whose `quantity` comes to lie on that `side` of `threshold`.
  };

  enum class Side : std::uint8_t { Below, At, Above };

  Trigger trigger = Trigger::Kind;
  EventKind kind = EventKind::Swap;
  AgentId agent = 0;
  Region region;
  Step steps = 0;
  bool enabled = true;
  std::string quantity;
  Side side = Side::Above;
  /// A number, or for a column of text one of its texts.
  std::string threshold;

  friend bool operator==(const Breakpoint&, const Breakpoint&) = default;
};
template <>
inline constexpr auto kNames<Breakpoint::Trigger> = nameList("kind", "agent", "region", "long_wait", "value");
template <>
inline constexpr auto kNames<Breakpoint::Side> = nameList("below", "at", "above");

/// What the user has attached to a run.
struct Notes {
  /// By rising step.
  std::vector<Bookmark> bookmarks;
  std::vector<Breakpoint> breakpoints;

  friend bool operator==(const Notes&, const Notes&) = default;
};

}  // namespace antstick
