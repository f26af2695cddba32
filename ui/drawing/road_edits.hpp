#pragma once

#include "solver/model/roadmap.hpp"
#include "ui/drawing/sketch.hpp"

namespace antstick::ui {

// Edits of a sketch that is a roadmap. Positions are in map units. The picture stays still, and an edit that
// would pass a limit throws `Error`.

/// Each undo step keeps a copy of them.
inline constexpr int kMostPlacesToEdit = 100'000;

/// A floor of this size without a vertex, on which a step is one unit.
Grid emptyRoadmap(int width, int height);

std::optional<int> vertexNear(const Sketch& sketch, Position position, double reach);

/// Returns it.
int addVertex(Sketch& sketch, Position position);
/// Its edges stretch with it, unless positions are only a layout.
void moveVertex(Sketch& sketch, int vertex, Position position);
/// With its edges, and what stands on it.
void removeVertex(Sketch& sketch, int vertex);
/// False if the name is empty or taken.
bool renameVertex(Sketch& sketch, int vertex, const std::string& name);

/// Straight and both ways, unless the two are joined already.
void addEdge(Sketch& sketch, int from, int to);
void removeEdge(Sketch& sketch, int edge);
void setLength(Sketch& sketch, int edge, double length);
/// From both ways to one, to the other, and to both again.
void turnEdge(Sketch& sketch, int edge);
void setStepLength(Sketch& sketch, double length);

/// Frames a roadmap anew if a vertex has left its floor. A grid stays as it is.
void makeRoom(Sketch& sketch);

}  // namespace antstick::ui
