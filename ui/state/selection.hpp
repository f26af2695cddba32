#pragma once

#include <optional>
#include <vector>

#include <QObject>

#include "solver/explain/stretch.hpp"
#include "solver/model/region.hpp"
#include "solver/model/route.hpp"

namespace antstick::ui {

/// Something about the whole run that can be drawn on the map.
enum class Finding : std::uint8_t { None, CriticalPath, Proof, Doorway, HotCells };

/// What the user has singled out. Every panel follows it.
struct Focus {
  std::vector<AgentId> agents;
  /// One cell, or more.
  std::optional<Region> region;
  EventId event = kNoEvent;
  std::optional<RouteId> route;
  Finding finding = Finding::None;
  /// With one cell selected, a second one: the two ends of a stretch.
  std::optional<Cell> farCell;

  bool isEmpty() const { return *this == Focus(); }
  std::optional<Cell> cell() const {
    return region && region->first == region->last ? std::optional(region->first) : std::nullopt;
  }
  friend bool operator==(const Focus&, const Focus&) = default;
};

class Selection : public QObject {
  Q_OBJECT

 public:
  const Focus& focus() const { return focus_; }
  void set(Focus focus) {
    if (focus == focus_) return;
    focus_ = std::move(focus);
    emit changed();
  }

  /// The part of the map that the space-time diagram shows. Empty while that is closed.
  const Stretch& stretch() const { return stretch_; }
  void setStretch(Stretch stretch) {
    if (stretch == stretch_) return;
    stretch_ = std::move(stretch);
    emit stretchChanged();
  }

 signals:
  void changed();
  void stretchChanged();

 private:
  Focus focus_;
  Stretch stretch_;
};

}  // namespace antstick::ui
