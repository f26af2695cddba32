#pragma once

#include "ui/scene/scene.hpp"

/// The layers that `paintScene` stacks.
namespace antstick::ui {

// agent_layers.cpp

/// From afar a heat map would be covered, so marks step back.
QColor overFloor(const Scene& scene, const QColor& colour);

void paintAgents(Surface& surface, const Scene& scene);
/// After everything else near an agent, so that nothing covers them.
void paintAgentNumbers(Surface& surface, const Scene& scene);
void paintSelection(Surface& surface, const Scene& scene);

/// Chooses a font in which the numbers of so many agents fit their discs. False if that would be too small to
/// read.
bool setNumberFont(QPainter& painter, const Scene& scene, int agents);
void paintNumber(QPainter& painter, const QFontMetricsF& metrics, QPointF place, AgentId agent,
                 const QColor& ink);

/// A tag is a small label with a ground of its own.
QRectF tagAround(QPointF centre, const QString& text, double height);
void paintTag(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour);

// cause_layers.cpp

/// Each queue as one band under its agents.
void paintJams(Surface& surface, const Scene& scene);

/// Arrows from each waiting agent to the one it waits for: all with the layer on, else the selection's chain.
void paintWaitChains(Surface& surface, const Scene& scene);

/// Within an unfolded step, an arrow to the cell that each agent wants at that moment.
void paintIntentions(Surface& surface, const Scene& scene);

// change_layers.cpp

/// A fork's blocks, holds and goals. What is not in force at this step is only outlined.
void paintChanges(Surface& surface, const Scene& scene);

/// A glow under each agent from the step at which its path parts from the parent's.
void paintRipple(Surface& surface, const Scene& scene);

// fleet_layers.cpp

/// On the floor: the stations between which tasks are drawn, and the guidance if that is switched on.
void paintFleetFloor(Surface& surface, const Scene& scene);
/// The selected task's errands, and who has it.
void paintSelectedTask(Surface& surface, const Scene& scene);
/// A dot for each task on an agent that can carry several.
void paintLoads(Surface& surface, const Scene& scene);

// ghost_layer.cpp

/// The agents of `scene.ghosts` as rings, wherever they are not where the scene's own are, and the selected
/// ones' way ahead.
void paintGhosts(Surface& surface, const Scene& scene);

// goal_layer.cpp

/// The goals, and the moving obstacles. From close by, a goal bears the number of the agent that is on its
/// way there.
void paintGoals(Surface& surface, const Scene& scene);

// hearing_layer.cpp

/// Where agents act alone: their groups, and the goals that nobody heads for.
void paintHearing(Surface& surface, const Scene& scene);
/// How far the selected agent hears, and what it believes of each goal.
void paintBeliefs(Surface& surface, const Scene& scene);
/// Of the bands that join a group.
QColor groupColour(const Theme& theme);
/// Of a goal that the selected agent knows to be claimed.
inline QColor claimColour(const Theme& theme) { return mixed(theme.floor, theme.text, 0.8); }

// highlight_layers.cpp

/// A ribbon under everything else, with a dot at the end that the diagram has on its left.
void paintStretch(Surface& surface, const Scene& scene);

/// The whole way, with a mark wherever it stands still or changes hands.
void paintCriticalPath(Surface& surface, const Scene& scene);

inline QColor markColour(const Theme& theme) { return theme.event[EventKind::Reroute]; }
void paintMarked(Surface& surface, const Map& map, const Camera& camera, const Theme& theme,
                 const Highlights& highlights);
/// A halo under the agents, the larger the more of them a cell holds up, and a frame around the cell itself.
void paintDoorway(Surface& surface, const Scene& scene);

/// In place of the run: the proof's agents on their starts, and the goals within and beyond their reach.
void paintProof(Surface& surface, const Scene& scene, const Proof& proof);

// route_layers.cpp

void paintRoutes(Surface& surface, const Scene& scene);
void paintGoalLines(Surface& surface, const Scene& scene);
void paintTrails(Surface& surface, const Scene& scene);
void paintSelectedRoutes(Surface& surface, const Scene& scene);

/// One agent's whole route, ending in a bold mark on its goal.
void paintBoldRoute(Surface& surface, const Scene& scene, AgentId agent, const QColor& colour);

}  // namespace antstick::ui
