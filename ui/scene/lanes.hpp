#pragma once

#include <span>

#include <QPainter>

#include "solver/history/history.hpp"
#include "ui/theme/theme.hpp"

namespace antstick::ui {

/// A row for each agent over time, as one view of it shows them.
struct Lanes {
  /// From this height on, a row has its number, marks and arrows.
  static constexpr double kReadable = 10;

  const History& history;
  const Theme& theme;
  /// The agents from the top of `area` down, as many as fit.
  std::span<const AgentId> rows;
  std::span<const AgentId> selected;
  /// The numbers go to its left, and the steps above it.
  QRectF area;
  double rowHeight;
  /// The step at the left edge.
  double first;
  double pixelsPerStep;

  double xOf(double time) const { return area.left() + (time - first) * pixelsPerStep; }
  double timeAt(double x) const { return first + (x - area.left()) / pixelsPerStep; }
  double middleOf(int row) const { return area.top() + (row + 0.5) * rowHeight; }
  /// `kNoAgent` beyond the rows.
  AgentId agentAt(double y) const {
    const auto row = static_cast<int>((y - area.top()) / rowHeight);
    return y >= area.top() && row < countOf(rows) ? rows[row] : kNoAgent;
  }
};

/// Where a pixel stands for several steps or agents, it shows the worst of their states.
void paintLanes(QPainter& painter, const Lanes& lanes);

}  // namespace antstick::ui
