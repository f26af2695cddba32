#pragma once

#include <optional>
#include <vector>

#include <QObject>

#include "solver/model/route.hpp"

namespace antstick::ui {

/// What the user has singled out. Every panel follows it.
struct Focus {
  std::vector<AgentId> agents;
  std::optional<Cell> cell;
  EventId event = kNoEvent;

  bool isEmpty() const { return *this == Focus(); }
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

 signals:
  void changed();

 private:
  Focus focus_;
};

}  // namespace antstick::ui
