#include "ui/editor/strokes.hpp"

namespace antstick::ui {
namespace {

using Piece = Sketch::Piece;

class PaintStroke : public Stroke {
 public:
  PaintStroke(Cell first, Weight weight) : last_(first), weight_(weight) {}
  void dragTo(Sketch& sketch, const Aim& aim) override {
    sketch.paint(std::exchange(last_, aim.cell), aim.cell, weight_);
  }

 private:
  Cell last_;
  Weight weight_;
};

/// A line or a rectangle, which follows the pointer until it is let go.
class ShapeStroke : public Stroke {
 public:
  ShapeStroke(Brush brush, Cell first, Weight weight, Grid before)
      : brush_(brush), first_(first), weight_(weight), before_(std::move(before)) {}

  void dragTo(Sketch& sketch, const Aim& aim) override {
    sketch.grid = before_;
    brush_ == Brush::Line ? sketch.paint(first_, aim.cell, weight_)
                          : sketch.paint(Region::spanning(first_, aim.cell), weight_);
  }

 private:
  Brush brush_;
  Cell first_;
  Weight weight_;
  Grid before_;
};

std::unique_ptr<Stroke> paintWith(Brush brush, Weight weight, Sketch& sketch, Cell cell) {
  if (brush == Brush::Free) return std::make_unique<PaintStroke>(cell, weight);
  if (brush != Brush::Fill) return std::make_unique<ShapeStroke>(brush, cell, weight, sketch.grid);
  sketch.flood(cell, weight);
  return nullptr;
}

class OneWayStroke : public Stroke {
 public:
  explicit OneWayStroke(Cell first) : last_(first) {}
  void dragTo(Sketch& sketch, const Aim& aim) override {
    sketch.direct(std::exchange(last_, aim.cell), aim.cell);
  }

 private:
  Cell last_;
};

class RemoveStroke : public Stroke {
 public:
  void dragTo(Sketch& sketch, const Aim& aim) override {
    if (std::exchange(last_, aim.cell) != aim.cell) sketch.removeAt(aim.cell);
  }

 private:
  std::optional<Cell> last_;
};

/// Drags an agent, a goal, or an agent together with the goal that it is parked on.
class MoveStroke : public Stroke {
 public:
  MoveStroke(std::optional<int> agent, std::optional<int> goal) : agent_(agent), goal_(goal) {}
  void dragTo(Sketch& sketch, const Aim& aim) override {
    if ((agent_ && !sketch.canTake(Piece::Agent, aim.cell)) ||
        (goal_ && !sketch.canTake(Piece::Goal, aim.cell)))
      return;
    if (agent_) sketch.move(Piece::Agent, *agent_, aim.cell);
    if (goal_) sketch.move(Piece::Goal, *goal_, aim.cell);
  }

 private:
  std::optional<int> agent_;
  std::optional<int> goal_;
};

/// Follows a new agent: once the pointer leaves its cell, it draws out that agent's goal.
class NewAgentStroke : public Stroke {
 public:
  explicit NewAgentStroke(Cell start) : start_(start) {}
  void dragTo(Sketch& sketch, const Aim& aim) override {
    if (goal_) {
      sketch.move(Piece::Goal, *goal_, aim.cell);
    } else if (aim.cell != start_) {
      goal_ = sketch.add(Piece::Goal, aim.cell);
    }
  }

 private:
  Cell start_;
  std::optional<int> goal_;
};

/// Gives an agent the goal under the pointer, and that goal's agent the former one.
class PairStroke : public Stroke {
 public:
  PairStroke(int agent, std::vector<Cell> goals) : agent_(agent), before_(std::move(goals)) {}
  void dragTo(Sketch& sketch, const Aim& aim) override {
    sketch.goals = before_;
    if (const auto goal = sketch.indexAt(Piece::Goal, aim.cell))
      std::swap(sketch.goals[agent_], sketch.goals[*goal]);
  }

 private:
  int agent_;
  std::vector<Cell> before_;
};

std::unique_ptr<Stroke> strokeFor(Tool tool, Brush brush, Weight weight, Sketch& sketch, Cell cell) {
  const std::optional<int> agent = sketch.indexAt(Piece::Agent, cell);
  const std::optional<int> goal = sketch.indexAt(Piece::Goal, cell);
  const auto moving = [&] {
    return std::make_unique<MoveStroke>(agent, agent && agent != goal ? std::nullopt : goal);
  };
  switch (tool) {
    case Tool::Wall:
    case Tool::Weight:
      if ((agent || goal) && brush == Brush::Free) return moving();
      return paintWith(brush, tool == Tool::Wall ? kWall : weight, sketch, cell);
    case Tool::Erase:
      if (agent || goal) return std::make_unique<RemoveStroke>();
      return paintWith(brush, 1, sketch, cell);
    case Tool::Agent:
      if (agent || goal) return moving();
      return sketch.add(Piece::Agent, cell) ? std::make_unique<NewAgentStroke>(cell) : nullptr;
    case Tool::Goal:
      return std::make_unique<MoveStroke>(std::nullopt, goal ? goal : sketch.add(Piece::Goal, cell));
    case Tool::Move: return agent || goal ? moving() : nullptr;
    case Tool::Pair:
      return agent && *agent < countOf(sketch.goals) ? std::make_unique<PairStroke>(*agent, sketch.goals)
                                                     : nullptr;
    case Tool::OneWay: return std::make_unique<OneWayStroke>(cell);
    case Tool::Vertex:
    case Tool::Edge:
    case Tool::Length:
    case Tool::None: break;
  }
  return nullptr;
}

}  // namespace

std::unique_ptr<Stroke> beginStroke(const Editor& editor, bool removing, Sketch& sketch, const Aim& aim) {
  const Tool tool = removing && isUsersTool(editor.tool()) ? Tool::Erase : editor.tool();
  const bool onPiece = sketch.indexAt(Piece::Agent, aim.cell) || sketch.indexAt(Piece::Goal, aim.cell);
  // Where a learner may draw walls, that tool does nothing else.
  if (editor.isLesson() && isUsersTool(tool) && onPiece) return nullptr;
  if (sketch.grid.roadmap() != nullptr && tool < Tool::Agent && (tool != Tool::Erase || !onPiece))
    return beginRoadStroke(tool, sketch, aim);
  std::unique_ptr<Stroke> stroke = strokeFor(tool, editor.brush(), editor.weight(), sketch, aim.cell);
  if (stroke) stroke->dragTo(sketch, aim);
  return stroke;
}

}  // namespace antstick::ui
