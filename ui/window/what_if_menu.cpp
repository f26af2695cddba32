#include "ui/window/what_if_menu.hpp"

#include "solver/experiment/fork.hpp"
#include "solver/model/events.hpp"
#include "ui/strings.hpp"
#include "ui/window/change_dialog.hpp"

namespace antstick::ui {
namespace {

/// How long a hold lasts until the user edits it.
constexpr Step kUsualSteps = 10;

using Changes = std::vector<Change>;

/// For ever, unless the plan is executed in order, and so has no way round.
std::optional<Step> stepsOfABlock(const Run& run) {
  return run.followsStepRule() || run.plansOn() ? std::nullopt : std::optional(kUsualSteps);
}

}  // namespace

WhatIfMenu::WhatIfMenu(Workspace& workspace, QWidget* window)
    : QMenu("&What if", window),
      workspace_(workspace),
      onMap_(new QMenu(window)),
      changes_(addSubmenu(
          this, {"changeMenu", "C&hange the run", "A right click on the map offers those that fit there"})) {
  onMap_->setObjectName("mapMenu");
  addChanges();
  changes_->addSeparator();
  addRevisions();
  addRunCommand(
      workspace, this,
      {"stress", "&Stress test…", "Study what random delays cost the plans on screen",
       QKeySequence("Ctrl+T")},
      [&workspace] { emit workspace.studying.asked(Question::Delays); },
      [&workspace] { return workspace.whatIf.canFork(); });
  onMap_->addSeparator();
  onMap_->addActions(changes_->actions().last(2) + actions().last(1));
  addRunCommand(
      workspace, this,
      {"advise", "&What would help?", "Try changes on this run, and list in the Summary those that help"},
      [&workspace] { workspace.advising.toggle(); },
      [&workspace] { return !workspace.course.isOpen() && workspace.advising.isPossible(); });
  connect(&workspace.whatIf, &WhatIf::menuWanted, onMap_, [this](QPoint place) { onMap_->popup(place); });
}

void WhatIfMenu::addChange(const ActionSpec& spec, const std::function<Changes()>& changes, bool asks) {
  const auto fitting = [=, this] { return workspace_.whatIf.canFork() ? changes() : Changes(); };
  QAction* action = addCommand(changes_, spec, [=, this] {
    const Changes now = fitting();
    if (now.empty()) {
      const bool needsAnts = spec.id == "moveGoal" || spec.id == "addGoal" || spec.id == "flip";
      workspace_.notices.post({.text = needsAnts && stepsOfABlock(workspace_.run())
                                           ? "The agents of this plan keep to their paths, so it takes only "
                                             "holds, delays and blocks that pass. A run of the ants, such as "
                                             "one by Least total, takes all."
                                           : spec.tip + "."});
    } else if (asks) {
      ask(now.front(), [this](const Change& change) { workspace_.whatIf.apply({change}); });
    } else {
      workspace_.whatIf.apply(now);
    }
  });
  needingRun(workspace_, action, [this] { return workspace_.whatIf.canFork(); });

  // On the map, an entry says just what it would do, and is there only if it fits.
  QAction* entry = onMap_->addAction(spec.text, action, &QAction::trigger);
  entry->setObjectName(spec.id + "Here");
  connect(onMap_, &QMenu::aboutToShow, entry, [=, this] {
    const Changes now = fitting();
    entry->setVisible(!now.empty());
    QString words =
        now.size() != 1 || asks
            ? action->iconText()
            : plainMenuText(qt(describe(now.front(), workspace_.map())).section(" at step", 0, 0));
    words[0] = words[0].toUpper();
    entry->setText(words + (spec.key.isEmpty() ? "" : '\t' + spec.key.toString(QKeySequence::NativeText)));
  });
}

void WhatIfMenu::addChanges() {
  const Focus& focus = workspace_.screen.focus();
  const WhatIf& whatIf = workspace_.whatIf;
  addChange(
      {"hold", "&Hold the selected agents", "Select an agent, and it stands still for ten steps from now",
       QKeySequence("Shift+H")},
      [this, &focus] {
        Changes holds;
        for (const AgentId agent :
             std::span(focus.agents)
                 .first(focus.event != kNoEvent ? std::min(1, countOf(focus.agents)) : countOf(focus.agents)))
          holds.emplace_back(Hold{workspace_.step(), agent, kUsualSteps});
        return holds;
      });
  addChange(
      {"block", "&Block the selected places",
       "Select a place, or a region with Shift, and no agent enters it from now on", QKeySequence("Shift+B")},
      [this, &focus] {
        const auto steps = stepsOfABlock(workspace_.run());
        return focus.region ? Changes{Blockade{workspace_.step(), *focus.region, steps}} : Changes();
      });
  addChange(
      {"closeEdge", "&Close this edge",
       "Click an edge of a roadmap, or two neighbouring cells with Ctrl, and no agent enters it from now on",
       QKeySequence("Shift+C")},
      [this, &focus] {
        const Map map = workspace_.map();
        const auto ends = !focus.cell()   ? std::nullopt
                          : focus.farCell ? std::optional(PlaceMove(*focus.cell(), *focus.farCell))
                                          : map.edgeAround(*focus.cell());
        if (!ends || map.edgeBetween(ends->first, ends->second).empty()) return Changes();
        const auto steps = stepsOfABlock(workspace_.run());
        return Changes{Blockade{workspace_.step(), {ends->first, ends->second}, steps, true}};
      });
  addChange(
      {"moveGoal", "&Move this goal…",
       "Select a goal or its agent, and give the goal a new place. You can also drag it",
       QKeySequence("Shift+M")},
      [this, &focus, &whatIf] {
        const auto goal = whatIf.chosenGoal();
        return goal ? Changes{PlaceGoal{workspace_.step(), goal, focus.farCell.value_or(*goal)}} : Changes();
      },
      true);
  addChange({"addGoal", "&Add a goal", "In a run of tours, select a place, and it becomes a goal now",
             QKeySequence("Shift+A")},
            [this, &focus, &whatIf] {
              const bool fits = workspace_.history()->hasTours() && focus.cell() && !whatIf.chosenGoal();
              return fits ? Changes{PlaceGoal{workspace_.step(), {}, *focus.cell()}} : Changes();
            });
  addChange(
      {"addTask", "Add an &urgent task…",
       "In a fleet, select the place of a pickup, and with Ctrl that of its delivery. The task goes before "
       "all others",
       QKeySequence("Shift+U")},
      [this, &focus] {
        const bool fits = workspace_.run().plansOn() && focus.cell();
        return fits ? Changes{UrgentTask{workspace_.step(), *focus.cell(),
                                         focus.farCell.value_or(*focus.cell())}}
                    : Changes();
      },
      true);
  addChange({"flip", "Let the &other one win",
             "Select a node conflict or one of its agents, and the one that yields wins instead, unless the "
             "winner is in a circle of agents that can only move together",
             QKeySequence("Shift+O")},
            [this, &whatIf] {
              const EventId id = whatIf.chosenConflict();
              const Run& run = workspace_.run();
              return id != kNoEvent && eventsOf(run)[id].verdict != Verdict::Cycle ? Changes{flipOf(run, id)}
                                                                                   : Changes();
            });
  addChange(
      {"delays", "Random &delays…", "From now on, hold each agent at each step by chance"},
      [this] { return Changes{Delays{workspace_.step(), 0.05}}; }, true);
}

void WhatIfMenu::addRevisions() {
  WhatIf& whatIf = workspace_.whatIf;
  const auto last = [this] { return countOf(workspace_.run().changes()) - 1; };
  const auto hasChanges = [=, &whatIf] { return whatIf.canFork() && last() >= 0; };
  addRunCommand(
      workspace_, changes_,
      {"editChange", "&Edit the last change…", "Change its length, its step or its place",
       QKeySequence("Shift+E")},
      [=, &whatIf] { emit whatIf.editWanted(last()); }, hasChanges);
  addRunCommand(
      workspace_, changes_,
      {"dropChange", "&Take the last change back", "Go on without it", QKeySequence("Shift+Z")},
      [=, &whatIf] { whatIf.revise(last(), {}); }, hasChanges);
  // Queued, because a link in the summary must be done with before a dialog blocks it.
  connect(
      &whatIf, &WhatIf::editWanted, this,
      [=, this, &whatIf](int index) {
        if (hasChanges() && index <= last())
          ask(workspace_.run().changes()[index],
              [&whatIf, index](const Change& change) { whatIf.revise(index, change); });
      },
      Qt::QueuedConnection);
}

void WhatIfMenu::ask(const Change& change, const std::function<void(const Change&)>& use) {
  const SharedHistory history = workspace_.sharedHistory();
  workspace_.playback.pause();
  if (const auto answer = askForChange(parentWidget(), change, history->run());
      answer && history == workspace_.sharedHistory())
    use(*answer);
}

}  // namespace antstick::ui
