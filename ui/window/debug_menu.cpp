#include "ui/window/debug_menu.hpp"

#include <QInputDialog>
#include <QRegularExpressionValidator>

#include "solver/explain/narrate.hpp"
#include "solver/model/roadmap.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/slide_dialog.hpp"
#include "ui/window/value_dialog.hpp"

namespace antstick::ui {
namespace {

int agentsOnStage(const Workspace& workspace) {
  if (const Tracing& tracing = workspace.tracing; tracing.isOpen())
    return std::max(tracing.trace().walkerCount(), tracing.trace().instance.agentCount());
  return workspace.history() != nullptr ? workspace.history()->agentCount() : 0;
}

}  // namespace

DebugMenu::DebugMenu(Workspace& workspace, QList<QAction*> drawers, QWidget* window)
    : QMenu("&Debug", window), workspace_(workspace), drawers_(std::move(drawers)) {
  addTracing();
  addQuestions();
  addSeparator();
  addStepping();
  addSeparator();
  addBreakpoints();
  addRunCommand(workspace, this,
                {"shrink", "&Shrink this",
                 "Cut the instance down for as long as it shows the selected event, or your solver's failure",
                 QKeySequence("Shift+S")},
                [this] { shrink(); });
  addSeparator();
  addFinding();
}

void DebugMenu::addTracing() {
  Tracing& tracing = workspace_.tracing;
  QAction* action = addCommand(
      this,
      {"trace", "&How was this found?", "Step through the planner's own work, or go back to the run",
       QKeySequence("Shift+T")},
      [&] {
        tracing.isOpen() ? workspace_.leaveTrace() : workspace_.navigator.goTo({Subject::Kind::Trace, -1});
      });
  const auto refresh = [this, action, &tracing] {
    action->setEnabled(tracing.canTraceRun() || (tracing.isOpen() && !workspace_.course.isOpen()));
  };
  refresh();
  connect(&workspace_.screen, &Screen::stageChanged, action, refresh);
}

/// What the summary's links lead to, for the keyboard.
void DebugMenu::addQuestions() {
  QMenu* menu = addSubmenu(this, {"questions", "&Go to", "Where the Summary's links lead"});
  for (const auto& [spec, figure] :
       {std::pair{ActionSpec{"criticalPath", "Critical &path",
                             "Draw what makes the run take as long as it does", Qt::Key_C},
                  "makespan"},
        {{"proof", "Wh&y no plan is faster", "Draw the proof of the bound on the makespan", Qt::Key_P},
         "makespan_lower_bound"},
        {{"longestQueue", "Longest &queue", "Go to the longest queue of the run", Qt::Key_Q}, "queue"},
        {{"worstCell", "Wo&rst place", "Go to the place on which agents wait most", QKeySequence("Shift+W")},
         "waits"}}) {
    addRunCommand(
        workspace_, menu, spec,
        [this, key = figure] {
          const Profile* profile = workspace_.insight.profile();
          if (const auto cause =
                  profile != nullptr ? causeOf(key, *workspace_.history(), *profile) : std::nullopt) {
            workspace_.navigator.goTo(*cause);
          } else {
            emit workspace_.hinted(profile != nullptr ? "This run has none" : "The run is still being read");
          }
        },
        [this] { return workspace_.course.sheet() == nullptr; });
  }
  addRunCommand(
      workspace_, menu,
      {"fastest", "The fastest possibl&e plan", "Show the plan that the summary says is possible",
       QKeySequence("Shift+P")},
      [this] { showFastest(); }, [this] { return !workspace_.course.isOpen(); });
}

void DebugMenu::showFastest() {
  if (workspace_.insight.bestPlan()) {
    workspace_.navigator.goTo(Subject{Subject::Kind::BestPlan});
  } else {
    emit workspace_.hinted(workspace_.insight.isBusy() ? "The run is still being read"
                                                       : "No faster plan is known");
  }
}

void DebugMenu::addStepping() {
  Stepper& stepper = workspace_.stepper;
  QAction* into = addRunCommand(
      workspace_, this, {"step-into", "Step &into", "Unfold this step into its decisions", Qt::Key_F11},
      [&] { stepper.stepInto(); });
  QAction* out = addCommand(this, {"step-out", "Step &out", "Back to whole steps", QKeySequence("Shift+F11")},
                            [&] { stepper.stepOut(); });
  out->setEnabled(false);
  connect(&workspace_.playback, &Playback::decisionChanged, this,
          [this, out] { out->setEnabled(workspace_.playback.decision().has_value()); });
  addRunCommand(workspace_, this, {"continue", "&Continue", "Go on to the next breakpoint", Qt::Key_F5},
                [&] { stepper.continueToBreakpoint(true); });
  addRunCommand(workspace_, this,
                {"continue-back", "Continue back&wards", "Go back to the previous breakpoint",
                 QKeySequence("Shift+F5")},
                [&] { stepper.continueToBreakpoint(false); });
  transportActions = {into};
}

void DebugMenu::addBreakpoints() {
  Notebook& notebook = workspace_.notebook;
  QMenu* menu = addSubmenu(
      this, {"breakpoints", "Brea&k on", "Add a breakpoint, which stops playback in either direction"});
  for (const EventKind kind : valuesOf<EventKind>()) {
    const Breakpoint breakpoint{.kind = kind};
    QAction* action =
        addToggle(menu, {"break-" + qt(nameOf(kind)), qt(describe(breakpoint, Map())), qt(meaningOf(kind))},
                  [&notebook, breakpoint](bool) { notebook.toggle(breakpoint); });
    connect(&notebook, &Notebook::changed, action, [=, &notebook] {
      action->setChecked(std::ranges::any_of(notebook.notes().breakpoints, [&](const Breakpoint& each) {
        return each.trigger == breakpoint.trigger && each.kind == kind;
      }));
    });
    connect(&workspace_.screen, &Screen::runChanged, action, [=, this] {
      action->setVisible(std::ranges::count(workspace_.history()->eventKinds(), kind) > 0);
    });
  }
  menu->addSeparator();
  addCommand(menu,
             {"breakOnSelection", "The &selection",
              "The selected agents, place or region. A second time removes it", Qt::Key_F9},
             [this] { breakOnSelection(); });
  addCommand(menu, {"breakOnWait", "A long &wait…", "An agent that waits more than some steps in a row"},
             [this, &notebook] {
               bool accepted = false;
               const int steps = QInputDialog::getInt(
                   parentWidget(), "Breakpoint", "Stop when an agent has waited more steps in a row than", 3,
                   0, 1'000'000, 1, &accepted);
               if (accepted) notebook.enable({.trigger = Breakpoint::Trigger::LongWait, .steps = steps});
             });
  const auto breakOnValue = [this, &notebook](int quantity) {
    if (const auto breakpoint = askForValueBreakpoint(parentWidget(), workspace_.sharedHistory(), quantity))
      notebook.enable(*breakpoint);
  };
  connect(&workspace_.navigator, &Navigator::valueBreakpointWanted, this, breakOnValue);
  addRunCommand(
      workspace_, menu, {"breakOnValue", "One of your &values…", "An agent whose value passes a threshold"},
      [=] { breakOnValue(0); }, [this] { return !workspace_.run().quantities.empty(); });
  // A lesson's runs come and go with every page, and nobody should be asked to save them.
  noteActions = {
      menu->menuAction(),
      addRunCommand(
          workspace_, this,
          {"bookmark", "Book&mark…", "Mark this step and the selected agents, with a note", Qt::Key_B},
          [this] { addBookmark(); }, [this] { return !workspace_.course.isOpen(); })};
}

void DebugMenu::shrink() {
  EventId id = workspace_.screen.focus().event;
  if (const auto here = workspace_.history()->eventsAt(workspace_.step()); id == kNoEvent && here.size() > 0)
    id = here.first;
  const Digest& digest = *workspace_.shelf.a()->digest;
  if (workspace_.producer.request()->solver() &&
      (!workspace_.producer.isCurrent() ||
       (id == kNoEvent && (digest.failed || !digest.shortfall.empty())))) {
    workspace_.shrinking.shrinkFailure();
    return;
  }
  if (id == kNoEvent) {
    emit workspace_.hinted("Nothing happens at this step. Press N to go to an event, and then shrink it");
  } else if (!workspace_.shrinking.canShrink(id)) {
    emit workspace_.hinted("Only a violation can be shrunk, or a decision in a run of ours that is no fork");
  }
  workspace_.shrinking.shrinkEvent(id);
}

void DebugMenu::breakOnSelection() {
  const Focus focus = workspace_.screen.focus();
  for (const AgentId agent : focus.agents)
    workspace_.notebook.toggle({.trigger = Breakpoint::Trigger::Agent, .agent = agent});
  if (focus.region)
    workspace_.notebook.toggle({.trigger = Breakpoint::Trigger::Region, .region = *focus.region});
  if (focus.agents.empty() && !focus.region)
    emit workspace_.hinted("Select an agent, a place or a region first");
}

void DebugMenu::addBookmark() {
  workspace_.playback.pause();
  SessionView view = workspace_.view();
  if (const Entry* rival = workspace_.shelf.b()) view.rival = rival->key();
  for (const QAction* drawer : drawers_) {
    if (drawer->isChecked()) view.layers.push_back(drawer->objectName().toStdString());
  }
  editSlide(parentWidget(), workspace_, {workspace_.step(), "", view.selected, view}, true);
}

void DebugMenu::addFinding() {
  static const QString kFindsCells = R"(\(?\d{0,7}([ ,]+\d{0,5}\)?)?|[Tt]ask ?\d{0,9})";
  Navigator& navigator = workspace_.navigator;
  findField =
      makeLineEdit("findField", "Find agent or x, y",
                   "An agent's number, a cell as x, y, a vertex's name, or task 12 (Ctrl+F)", kFindsCells);
  findField->setFixedWidth(findField->fontMetrics().horizontalAdvance(findField->placeholderText()) + 24);
  connect(&workspace_.screen, &Screen::runChanged, findField, &QLineEdit::clear);
  const auto suitTheMap = [this] {
    const bool hasNames = workspace_.mapOnStage().isRoadmap();
    findField->findChild<QRegularExpressionValidator*>()->setRegularExpression(
        QRegularExpression(hasNames ? ".*" : kFindsCells));
    findField->setPlaceholderText(hasNames ? "Agent or vertex" : "Find agent or x, y");
  };
  connect(&workspace_.screen, &Screen::runChanged, findField, suitTheMap);
  connect(&workspace_.editor, &Editor::changed, findField, suitTheMap);
  connect(&workspace_.tracing, &Tracing::changed, findField, suitTheMap);
  connect(findField, &QLineEdit::returnPressed, this, &DebugMenu::findTyped);
  addCommand(this,
             {"find", "&Find an agent or place", "Type an agent's number, or a place", QKeySequence::Find},
             [this] {
               findField->setFocus();
               findField->selectAll();
             });
  followAction =
      addToggle(this, {"follow", "Fo&llow", "Keep the selected agent in the middle of the view", Qt::Key_F},
                [&](bool on) { navigator.setFollowing(on); });
  backAction = addCommand(this,
                          {"go-back", "&Back", "Back to the previous selection and step",
                           QKeySequence("Alt+Left"), Qt::Key_Backspace},
                          [&] { navigator.goBack(); });
  backAction->setEnabled(false);
  connect(&navigator, &Navigator::changed, this, [&] {
    followAction->setChecked(navigator.isFollowing());
    backAction->setEnabled(navigator.canGoBack());
  });
}

/// A number may be both an agent's and a vertex's. Enter then goes from one to the other.
void DebugMenu::findNamed(const Map& map, const QString& text) {
  const std::optional<int> number = parseInteger(text.toStdString());
  const bool isAgent = number && *number >= 0 && *number < agentsOnStage(workspace_);
  std::optional<Cell> place = map.placeNamed(text.toStdString());
  for (int vertex = 0; !place && !isAgent && vertex < map.roadmap()->vertexCount(); ++vertex) {
    if (qt(map.roadmap()->nameOf(vertex)).contains(text, Qt::CaseInsensitive)) place = map.placeAt(vertex);
  }
  if (isAgent && (!place || workspace_.screen.focus().agents != std::vector{*number})) {
    workspace_.navigator.goTo({Subject::Kind::Agent, *number});
  } else if (place) {
    workspace_.navigator.goTo({Subject::Kind::Cell, 0, *place});
  } else {
    workspace_.notices.post({.text = "No agent and no vertex is called “" + text + "”."});
  }
}

void DebugMenu::findTask(int number) {
  const std::vector<Task>& tasks = workspace_.run().instance.tasks;
  if (const auto task = std::ranges::find(tasks, number, &Task::number); task != tasks.end()) {
    workspace_.navigator.goTo({Subject::Kind::Task, static_cast<TaskId>(task - tasks.begin())});
  } else {
    workspace_.notices.post({.text = QString("This run has no task %1.").arg(number)});
  }
}

void DebugMenu::findTyped() {
  if (const auto task = QRegularExpression(R"(^\s*[Tt]ask\s*(\d{1,9})\s*$)").match(findField->text());
      task.hasMatch() && workspace_.showsRun() && workspace_.run().isLifelong()) {
    findTask(task.captured(1).toInt());
    return;
  }
  if (const Map map = workspace_.mapOnStage(); map.isRoadmap()) {
    if (!findField->text().trimmed().isEmpty()) findNamed(map, findField->text().trimmed());
    return;
  }
  const int agents = agentsOnStage(workspace_);
  const QStringList numbers = findField->text().split(QRegularExpression("\\D+"), Qt::SkipEmptyParts);
  if (numbers.isEmpty()) return;
  const Grid& grid = workspace_.mapOnStage().grid();
  const int first = numbers.front().toInt();
  if (numbers.size() == 1 && first < agents) {
    workspace_.navigator.goTo({Subject::Kind::Agent, first});
  } else if (numbers.size() == 2 && grid.contains(first, numbers.back().toInt())) {
    workspace_.navigator.goTo({Subject::Kind::Cell, 0, {first, numbers.back().toInt()}});
  } else {
    workspace_.notices.post(
        {.text = numbers.size() == 1 ? qt("There is no agent " + std::to_string(first) + ": the run has " +
                                          counted(agents, "agent") + ", numbered from 0.")
                                     : "That cell is off the map."});
  }
}

}  // namespace antstick::ui
