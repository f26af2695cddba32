#include "ui/drawing/road_edits.hpp"
#include "ui/editor/strokes.hpp"

namespace antstick::ui {
namespace {

class VertexStroke : public Stroke {
 public:
  VertexStroke(int vertex, Sketch before, Position grip)
      : vertex_(vertex), before_(std::move(before)), grip_(grip) {}

  void dragTo(Sketch& sketch, const Aim& aim) override {
    // A click must not nudge it.
    hasLeft_ = hasLeft_ || distanceBetween(aim.position, grip_) > aim.reach / 2;
    if (hasLeft_) moveVertex(sketch = before_, vertex_, aim.position);
  }

 private:
  int vertex_;
  Sketch before_;
  Position grip_;
  bool hasLeft_ = false;
};

/// Ends on the vertex under the pointer, or on a new one.
class EdgeStroke : public Stroke {
 public:
  EdgeStroke(int from, Sketch before) : from_(from), before_(std::move(before)) {}

  void dragTo(Sketch& sketch, const Aim& aim) override {
    sketch = before_;
    const std::optional<int> to = vertexNear(sketch, aim.position, aim.reach);
    addEdge(sketch, from_, to ? *to : addVertex(sketch, aim.position));
  }

 private:
  int from_;
  Sketch before_;
};

}  // namespace

std::unique_ptr<Stroke> beginRoadStroke(Tool tool, Sketch& sketch, const Aim& aim) {
  const std::optional<int> vertex = vertexNear(sketch, aim.position, aim.reach);
  if (tool == Tool::Vertex || tool == Tool::Edge) {
    const int first = vertex ? *vertex : addVertex(sketch, aim.position);
    if (tool == Tool::Edge) return std::make_unique<EdgeStroke>(first, sketch);
    return std::make_unique<VertexStroke>(first, sketch, aim.position);
  }
  if (tool == Tool::Erase && vertex) {
    removeVertex(sketch, *vertex);
  } else if (tool == Tool::Erase && aim.edge) {
    removeEdge(sketch, *aim.edge);
  } else if (tool == Tool::OneWay && aim.edge) {
    turnEdge(sketch, *aim.edge);
  }
  return nullptr;
}

}  // namespace antstick::ui
