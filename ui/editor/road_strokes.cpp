#include "ui/drawing/road_edits.hpp"
#include "ui/editor/strokes.hpp"

namespace antstick::ui {
namespace {

Stroke vertexStroke(int vertex, const Sketch& before, Position grip) {
  return [=, hasLeft = false](Sketch& sketch, const Aim& aim) mutable {
    // A click must not nudge it.
    hasLeft = hasLeft || distanceBetween(aim.position, grip) > aim.reach / 2;
    if (hasLeft) moveVertex(sketch = before, vertex, aim.position);
  };
}

/// Ends on the vertex under the pointer, or on a new one.
Stroke edgeStroke(int from, const Sketch& before) {
  return [=](Sketch& sketch, const Aim& aim) {
    sketch = before;
    const std::optional<int> to = vertexNear(sketch, aim.position, aim.reach);
    addEdge(sketch, from, to ? *to : addVertex(sketch, aim.position));
  };
}

}  // namespace

Stroke beginRoadStroke(Tool tool, Sketch& sketch, const Aim& aim) {
  const std::optional<int> vertex = vertexNear(sketch, aim.position, aim.reach);
  if (tool == Tool::Vertex || tool == Tool::Edge) {
    const int first = vertex ? *vertex : addVertex(sketch, aim.position);
    if (tool == Tool::Edge) return edgeStroke(first, sketch);
    return vertexStroke(first, sketch, aim.position);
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
