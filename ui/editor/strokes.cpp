#include "ui/editor/strokes.hpp"

namespace antstick::ui {
namespace {

using Piece = Sketch::Piece;

Stroke paintStroke(Brush brush, Weight weight, Sketch& pressed, Cell first) {
  if (brush == Brush::Fill) {
    pressed.flood(first, weight);
    return nullptr;
  }
  if (brush == Brush::Free) {
    return [weight, last = first](Sketch& sketch, const Aim& aim) mutable {
      sketch.paint(std::exchange(last, aim.cell), aim.cell, weight);
    };
  }
  // A line or a rectangle follows the pointer until it is let go.
  return [=, before = pressed.grid](Sketch& sketch, const Aim& aim) {
    sketch.grid = before;
    brush == Brush::Line ? sketch.paint(first, aim.cell, weight)
                         : sketch.paint(Region::spanning(first, aim.cell), weight);
  };
}

Stroke oneWayStroke(Cell first) {
  return [last = first](Sketch& sketch, const Aim& aim) mutable {
    sketch.direct(std::exchange(last, aim.cell), aim.cell);
  };
}

Stroke removeStroke() {
  return [last = std::optional<Cell>()](Sketch& sketch, const Aim& aim) mutable {
    if (std::exchange(last, aim.cell) != aim.cell) sketch.removeAt(aim.cell);
  };
}

/// Drags an agent, a goal, or an agent together with the goal that it is parked on.
Stroke moveStroke(std::optional<int> agent, std::optional<int> goal) {
  return [=](Sketch& sketch, const Aim& aim) {
    if ((agent && !sketch.canTake(Piece::Agent, aim.cell)) ||
        (goal && !sketch.canTake(Piece::Goal, aim.cell)))
      return;
    if (agent) sketch.move(Piece::Agent, *agent, aim.cell);
    if (goal) sketch.move(Piece::Goal, *goal, aim.cell);
  };
}

/// Follows a new agent: once the pointer leaves its cell, it draws out that agent's goal.
Stroke newAgentStroke(Cell start) {
  return [start, goal = std::optional<int>()](Sketch& sketch, const Aim& aim) mutable {
    if (goal) {
      sketch.move(Piece::Goal, *goal, aim.cell);
    } else if (aim.cell != start) {
      goal = sketch.add(Piece::Goal, aim.cell);
    }
  };
}

/// Gives an agent the goal under the pointer, and that goal's agent the former one.
Stroke pairStroke(int agent, const std::vector<Cell>& before) {
  return [=](Sketch& sketch, const Aim& aim) {
    sketch.goals = before;
    if (const auto goal = sketch.indexAt(Piece::Goal, aim.cell))
      std::swap(sketch.goals[agent], sketch.goals[*goal]);
  };
}

Stroke strokeFor(Tool tool, Brush brush, Weight weight, Sketch& sketch, Cell cell) {
  const std::optional<int> agent = sketch.indexAt(Piece::Agent, cell);
  const std::optional<int> goal = sketch.indexAt(Piece::Goal, cell);
  const auto moving = [&] { return moveStroke(agent, agent && agent != goal ? std::nullopt : goal); };
  switch (tool) {
    case Tool::Wall:
    case Tool::Weight:
      if ((agent || goal) && brush == Brush::Free) return moving();
      return paintStroke(brush, tool == Tool::Wall ? kWall : weight, sketch, cell);
    case Tool::Erase:
      if (agent || goal) return removeStroke();
      return paintStroke(brush, 1, sketch, cell);
    case Tool::Agent:
      if (agent || goal) return moving();
      return sketch.add(Piece::Agent, cell) ? newAgentStroke(cell) : nullptr;
    case Tool::Goal: return moveStroke(std::nullopt, goal ? goal : sketch.add(Piece::Goal, cell));
    case Tool::Move: return agent || goal ? moving() : nullptr;
    case Tool::Pair:
      return agent && *agent < countOf(sketch.goals) ? pairStroke(*agent, sketch.goals) : nullptr;
    case Tool::OneWay: return oneWayStroke(cell);
    case Tool::Vertex:
    case Tool::Edge:
    case Tool::Length:
    case Tool::None: break;
  }
  return nullptr;
}

}  // namespace

Stroke beginStroke(const Editor& editor, bool removing, Sketch& sketch, const Aim& aim) {
  const Tool tool = removing && isUsersTool(editor.tool()) ? Tool::Erase : editor.tool();
  const bool onPiece = sketch.hasPieceOn(aim.cell);
  // Where a learner may draw walls, that tool does nothing else.
  if (editor.isLesson() && isUsersTool(tool) && onPiece) return nullptr;
  if (sketch.grid.roadmap() != nullptr && tool < Tool::Agent && (tool != Tool::Erase || !onPiece))
    return beginRoadStroke(tool, sketch, aim);
  Stroke stroke = strokeFor(tool, editor.brush(), editor.weight(), sketch, aim.cell);
  if (stroke) stroke(sketch, aim);
  return stroke;
}

}  // namespace antstick::ui
