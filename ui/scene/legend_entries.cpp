#include "ui/scene/legend_entries.hpp"

#include <QPainter>

#include "solver/explain/narrate.hpp"
#include "ui/scene/layers.hpp"
#include "ui/scene/value_colours.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

namespace {

std::vector<LegendEntry> proofEntries(const Theme& theme) {
  return {
      {Shape::Disc, theme.accent, "Marked agent", "An agent of the proof, on its start"},
      {Shape::Disc, theme.activity[Activity::Done], "Other agent", "An agent that the proof does not need"},
      {Shape::Square, mixed(theme.reach(), theme.accent, 0.25), "Their reach",
       "A place that a marked agent can reach in time"},
      {Shape::Goal, theme.goal, "Goal in reach", "A goal that a marked agent can reach in time"},
      {Shape::Square, theme.danger, "Goal too far", "A goal that no marked agent can reach in time"}};
}

std::vector<LegendEntry> agentEntries(const History* history, const History* rival, const Look& look,
                                      const Theme& theme) {
  if (const Quantity* quantity = history != nullptr ? history->run().quantityNamed(look.agentValue) : nullptr)
    return valueEntries(*quantity, Shape::Disc, theme);
  std::vector<LegendEntry> entries;
  switch (look.colouring) {
    case Colouring::State:
      for (const Activity activity : valuesOf<Activity>()) {
        if (history == nullptr || history->occurs(activity) || (rival != nullptr && rival->occurs(activity)))
          entries.push_back({Shape::Disc, theme.activity[activity],
                             activity == Activity::Done && history != nullptr && history->run().plansOn()
                                 ? "Idle"
                                 : qt(titleOf(activity)),
                             qt(meaningOf(activity))});
      }
      break;
    case Colouring::Identity:
      entries = {{Shape::Disc, theme.identity(0), "Agent", "Each agent keeps its own colour"}};
      break;
    case Colouring::Route:
      entries = {{Shape::Disc, theme.identity(0), "Agent, in its route's colour",
                  "The colour is handed on with the route"}};
      break;
  }
  return entries;
}

std::vector<LegendEntry> differenceEntries(const Map& map, const Theme& theme, bool isOverlaid) {
  if (!isOverlaid) return {{Shape::Frame, markColour(theme), "Changed", "Where the two maps differ"}};
  if (map.isRoadmap())
    return {{Shape::Square, theme.onlyIn(false), "Not so in B",
             "What B lacks, or has with another length or direction"}};
  return {{Shape::Square, theme.onlyIn(true), "A's wall", "A cell that is a wall in A alone"},
          {Shape::Square, theme.onlyIn(false), "B's wall",
           "A cell that is a wall in B alone, or has another weight or arrow there"}};
}

void addFleetEntries(std::vector<LegendEntry>& entries, const History& history, const Look& look,
                     const Theme& theme) {
  if (history.cargo().taskCount() > 0 && !history.run().instance.supply.deals())
    entries.push_back({Shape::Square, theme.activity[Activity::Moving], "Loaded",
                       "An agent is square while it carries a task"});
  if (!history.cargo().stations().empty())
    entries.push_back(
        {Shape::Square, faded(theme.goal, 0.25), "Station", "A place at which tasks begin or end"});
  if (look.layers[Layer::Guidance] && history.run().plansOn())
    entries.push_back(
        {Shape::Heading, theme.muted, "Lane", "The way that a fleet prefers. Thin traffic needs few lanes"});
}

void addMarkEntries(std::vector<LegendEntry>& entries, const History& history, const Look& look,
                    const Theme& theme) {
  for (const EventKind mark : history.marks()) {
    const LegendEntry entry{shapeOf(mark), theme.event[mark], qt(titleOfMark(mark)), qt(meaningOfMark(mark))};
    // A held agent is in the legend already.
    const bool isState = mark == EventKind::Held && look.colouring == Colouring::State;
    if (!history.isRoutine(mark) && !isState &&
        std::ranges::count(entries, entry.name, &LegendEntry::name) == 0)
      entries.push_back(entry);
  }
}

std::vector<LegendEntry> runEntries(const History* history, const History* rival, MapMarks marks,
                                    const Look& look, const Theme& theme) {
  std::vector<LegendEntry> entries = agentEntries(history, rival, look, theme);
  entries.push_back(
      {Shape::Goal, theme.goal, "Goal", "A goal still to be reached. A small, pale one waits its turn"});
  if (history != nullptr) {
    if (marks.weights)
      entries.push_back(
          {Shape::Square, theme.heavy, "Heavy", "A cell that costs more to touch. The darker, the heavier"});
    addFleetEntries(entries, *history, look, theme);
    if (history->run().range())
      entries.push_back({Shape::Square, groupColour(theme), "Group",
                         "Agents that hear each other. Select one to see the goals that it knows to be "
                         "claimed, with a cross, and those that it believes to be free, with a tick"});
    if (history->run().range())
      entries.push_back({Shape::Square, theme.rival, "Same goal",
                         "These agents head for one goal, and have not heard of each other"});
    if (!history->run().spares.goals.empty())
      entries.push_back(
          {Shape::Cross, faded(theme.goal, 0.5), "Spare goal", "A goal that no agent was left for"});
    if (!history->run().instance.obstacles.empty())
      entries.push_back({Shape::Square, theme.muted, "Obstacle", "A moving obstacle"});
    const bool ghosts = rival != nullptr && look.layers[Layer::Ghosts];
    if (ghosts)
      entries.push_back({Shape::Ring, theme.rival, "In B", "Where an agent is in run B, if elsewhere"});
    if (rival != nullptr && history->run().fork && !history->run().plansOn() &&
        countOf(history->run().changes()) > countOf(rival->run().changes()))
      entries.push_back({Shape::Disc, faded(theme.event[EventKind::Held], 0.3), "Affected",
                         "A glow around each agent that the change has reached"});
    if (ghosts
            ? &history->map().grid() != &rival->map().grid() && history->map().grid() != rival->map().grid()
            : marks.edits)
      std::ranges::copy(differenceEntries(history->map(), theme, ghosts), std::back_inserter(entries));
    addMarkEntries(entries, *history, look, theme);
    if (rival != nullptr && !ghosts) addMarkEntries(entries, *rival, look, theme);
  }

  return entries;
}

}  // namespace

std::vector<LegendEntry> legendEntries(const History* history, const History* rival, MapMarks marks,
                                       const Look& look, const Theme& theme, const QFontMetrics& metrics,
                                       const QRectF& area) {
  return laidOut(marks.proof ? proofEntries(theme) : runEntries(history, rival, marks, look, theme), metrics,
                 area);
}

std::vector<LegendEntry> laidOut(std::vector<LegendEntry> entries, const QFontMetrics& metrics,
                                 const QRectF& area) {
  if (entries.empty()) return entries;
  // The gaps give way before any name does.
  const double mark = metrics.height();
  double needed = 0;
  for (const LegendEntry& entry : entries) needed += mark + metrics.horizontalAdvance(entry.name);
  const double gap = std::clamp((area.width() - needed) / countOf(entries), 2.0, 16.0);
  double x = std::max(2.0, (area.width() - needed - gap * (countOf(entries) - 1)) / 2);
  for (LegendEntry& entry : entries) {
    entry.place =
        QRectF(area.left() + x, area.top(), mark + metrics.horizontalAdvance(entry.name), area.height());
    x += entry.place.width() + gap;
  }
  return entries;
}

void paintLegend(QPainter& painter, const std::vector<LegendEntry>& entries, const Theme& theme) {
  painter.setPen(theme.text);
  const double mark = painter.fontMetrics().height();
  for (const LegendEntry& entry : entries) {
    paintShape(painter, entry.shape, {entry.place.left() + mark * 0.38, entry.place.center().y()},
               mark * 0.32, entry.colour);
    painter.drawText(entry.place.adjusted(mark, 0, 9, 0), Qt::AlignVCenter, entry.name);
  }
}

}  // namespace antstick::ui
