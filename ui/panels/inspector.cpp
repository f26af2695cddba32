#include "ui/panels/inspector.hpp"

#include <QScrollBar>

#include "solver/experiment/diff_words.hpp"
#include "solver/experiment/fork_words.hpp"
#include "solver/explain/task_words.hpp"
#include "solver/model/roadmap.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Inspector::Inspector(Workspace& workspace) : DossierView(workspace), workspace_(workspace) {
  nameControl(this, "inspector", "Inspector",
              "What the selection does at this step, and why. Every link leads on");
  pace_.setSingleShot(true);
  pace_.setInterval(200);
  connect(&pace_, &QTimer::timeout, this, &Inspector::refresh);
  connect(&workspace.insight, &Insight::changed, this, &Inspector::refresh);
  connect(&workspace.screen, &Screen::runChanged, this, [this] {
    worker_.cancel();
    cell_.reset();
    cellWanted_.reset();
    refresh();
  });
  connect(&workspace.comparison, &Comparison::changed, this, &Inspector::refresh);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &Inspector::refresh);
  connect(&workspace.screen, &Screen::focusChanged, this, [this] {
    refresh();
    verticalScrollBar()->setValue(0);
  });
  connect(&workspace.playback, &Playback::stepChanged, this, [this] {
    if (!workspace_.playback.isPlaying()) {
      refresh();
    } else if (!pace_.isActive()) {
      pace_.start();
    }
  });
}

Dossier Inspector::dossier() {
  const History& history = *workspace_.history();
  const Focus& focus = workspace_.screen.focus();
  const Step step = workspace_.step();
  if (focus.event != kNoEvent && history.event(focus.event).step == step) {
    Dossier about = eventDossier(history, focus.event);
    if (workspace_.shrinking.canShrink(focus.event))
      about.front().lines.push_back(
          Phrase("Shrink this", Subject{Subject::Kind::EventToShrink, focus.event}) +
          " to a small instance that still shows it.");
    return about;
  }
  if (focus.finding == Finding::Proof) return proofDossier(history, workspace_.insight.prospect());
  if (focus.finding == Finding::Doorway)
    return doorwayDossier(workspace_.map(), workspace_.insight.prospect());
  if (const Profile* profile = workspace_.insight.profile();
      profile != nullptr && focus.finding == Finding::CriticalPath)
    return criticalPathDossier(history, *profile, step);
  if (focus.task) return taskDossier(history, *focus.task, step);
  if (focus.route) return routeDossier(history, *focus.route, step);
  if (focus.agents.size() == 1 || (focus.event != kNoEvent && !focus.agents.empty())) {
    Dossier story = agentDossier(history, focus.agents.front(), step);
    if (history.run().hasRevisions())
      story.front().lines.push_back(
          Phrase("Which change to the plan", Subject{Subject::Kind::Revision, focus.agents.front()}) +
          " made it do this?");
    if (const SharedHistory& rival = workspace_.rival())
      story.insert(story.begin() + 1,
                   storyInBoth(history, *rival, focus.agents.front(), workspace_.playback.step()));
    return story;
  }
  if (!focus.agents.empty()) return groupDossier(history, focus.agents, step);
  if (const auto cell = focus.cell()) {
    Dossier dossier = cellAt(*cell, step);
    if (workspace_.rival()) {
      dossier.front().title = "A: " + dossier.front().title;
      dossier.front().lines.emplace_back("Swap the sides to see this place in B.");
    }
    const Map map = history.map();
    if (const auto edge = focus.farCell && map.isRoadmap()
                              ? map.roadmap()->edgeJoining(map.indexOf(*cell), map.indexOf(*focus.farCell))
                              : std::nullopt)
      dossier.insert(dossier.begin(), {"The edge", {map.roadmap()->describeEdge(*edge)}});
    return dossier;
  }
  if (focus.region) return regionDossier(history, *focus.region, step);
  Dossier overview = stepDossier(history, step);
  overview.push_back({"Ask why",
                      {"Click an agent, a place, an event, or a peak in a chart. Drag with Shift to select a "
                       "region. A right click changes the run from here on."}});
  return overview;
}

Dossier Inspector::cellAt(Cell cell, Step step) {
  const SharedHistory history = workspace_.sharedHistory();
  if (std::exchange(cellWanted_, cell) != cell) {
    const bool small = isSmall(*history);
    worker_.derive(small, [=, this](const JobContext&) {
      return [this, small, past = historyOf(*history, cell)] {
        cell_ = past;
        if (!small) refresh();
      };
    });
  }
  if (cell_ && cell_->cell == cell) return cellDossier(*history, *cell_, step);
  return {{(workspace_.map().isRoadmap() ? "" : "Cell ") + workspace_.map().nameOf(cell),
           {"Reading its history…"}}};
}

void Inspector::refresh() {
  if (workspace_.history() == nullptr) return;
  Dossier sections = dossier();
  // A wait can be owed to the change through either of its two agents.
  const std::vector<AgentId>& agents = workspace_.screen.focus().agents;
  const Ripple* ripple = agents.size() == 1 || workspace_.screen.focus().event != kNoEvent
                             ? workspace_.comparison.ripple()
                             : nullptr;
  for (const AgentId agent :
       ripple != nullptr && !workspace_.run().plansOn() ? agents : std::vector<AgentId>()) {
    const Section back = backToTheChange(*workspace_.history(), *ripple, agent, workspace_.step());
    if (back.lines.empty()) continue;
    sections.insert(sections.begin() + 1, back);
    break;
  }
  setDossier(sections);
}

}  // namespace antstick::ui
