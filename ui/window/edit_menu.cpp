#include "ui/window/edit_menu.hpp"

#include <QActionGroup>
#include <QFormLayout>
#include <QInputDialog>

#include "solver/experiment/generate/terrain.hpp"
#include "solver/model/words.hpp"
#include "ui/drawing/road_edits.hpp"
#include "ui/editor/strokes.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

namespace {

/// Returns the size, and what was chosen in `choice`, which the dialog takes over.
std::optional<std::pair<QSize, int>> askForSize(QWidget* window, const QString& title, QSize size,
                                                QComboBox* choice, const QString& note = {}) {
  QDialog dialog(window);
  dialog.setWindowTitle(title);
  auto* form = new QFormLayout(&dialog);
  const auto addSide = [&](const QString& name, int cells) {
    QSpinBox* box = makeSpinBox("new" + name, name, name + " in cells");
    box->setRange(1, Editor::kLargestSide);
    box->setValue(cells);
    form->addRow(name, box);
    return box;
  };
  QSpinBox* width = addSide("Width", size.width());
  const QSpinBox* height = addSide("Height", size.height());
  form->addRow(choice->accessibleName(), choice);
  if (!note.isEmpty()) form->addRow(makeLabel(note, TextRole::Muted));
  form->addRow(makeAnswers(&dialog));
  width->selectAll();
  if (dialog.exec() != QDialog::Accepted) return std::nullopt;
  return std::pair(QSize(width->value(), height->value()), choice->currentIndex());
}

}  // namespace

EditMenu::EditMenu(Workspace& workspace, Saving& saving, QWidget* window)
    : QMenu("&Edit", window), workspace_(workspace) {
  Editor& editor = workspace.editor;
  editAction =
      addToggle(this,
                {"edit", "&Edit map", "Draw walls, agents and goals. It solves again as you go",
                 QKeySequence("Ctrl+E")},
                [&workspace](bool on) {
                  workspace.playback.pause();
                  if (on) workspace.takeProblemOfTrace();
                  if (workspace.producer.request() == nullptr)
                    workspace.notices.post({.text = "Open a map first, or begin one with Edit > New map."});
                  on ? workspace.editor.resume() : workspace.editor.putAway();
                });
  addCommand(this, {"newMap", "&New map…", "Begin a map of your own", QKeySequence::New},
             [this] { newMap(); });
  addSeparator();
  QAction* undo = addCommand(this, {"undo", "&Undo", "Take back the last edit", QKeySequence::Undo},
                             [&editor] { editor.undoStack().undo(); });
  QAction* redo = addCommand(
      this, {"redo", "&Redo", "Make the edit again", QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")},
      [&editor] { editor.undoStack().redo(); });
  addSeparator();
  QMenu* drawing = addSubmenu(this, {"drawing", "&Drawing", "All that the editor's bar has, and more"});
  addTools(drawing);
  addBrushes(drawing);
  QAction* useTool =
      addCommand(drawing,
                 {"useTool", "Use the tool on the &found place",
                  "Find a place with Ctrl+F, and this acts as a click on it", Qt::Key_Insert},
                 [&] {
                   const auto cell = workspace.screen.focus().cell();
                   if (!cell) emit workspace.hinted("Find a place first, with Ctrl+F");
                   if (cell)
                     editor.preview([&](Sketch& sketch) {
                       beginStroke(editor, false, sketch, {*cell, Map(sketch.grid).positionOf(*cell)});
                     });
                   editor.commit();
                 });
  QAction* scatterAction =
      addCommand(drawing, {"scatter", "S&catter…", "Add agents and goals at random"}, [this] { scatter(); });
  QAction* clear = addCommand(drawing, {"clearAgents", "Remove all a&gents and goals", "Keep only the map"},
                              [&editor] { editor.edit([](Sketch& sketch) { sketch = {sketch.grid}; }); });
  QAction* resize = addCommand(drawing, {"resizeMap", "Resi&ze…", "Make the grid larger or smaller"},
                               [this] { resizeMap(); });
  QAction* save = addCommand(
      drawing,
      {"saveInstance", "&Save…", "Save as a .map and a .scen, or a roadmap as GraphML and a table of agents"},
      [&saving] { saving.saveSketch(); });
  barActions = {undo, redo, scatterAction, resize, save};

  const auto refresh = [=, this, &editor] {
    const bool editing = editor.isActive() && !editor.isLesson();
    editAction->setChecked(editing);
    for (QAction* action :
         toolActions + brushActions + QList{drawing->menuAction(), useTool, clear, resize, save})
      action->setEnabled(editing);
    scatterAction->setDisabled(editor.isLesson());
    const bool isRoadmap = editor.sketch().grid.roadmap() != nullptr;
    for (int tool = 0; tool < toolActions.size(); ++tool)
      toolActions[tool]->setVisible(suits(static_cast<Tool>(tool), isRoadmap));
    for (QAction* brush : brushActions) brush->setVisible(!isRoadmap);
    resize->setVisible(!isRoadmap);
    if (isUsersTool(editor.tool())) toolActions[static_cast<int>(editor.tool())]->setChecked(true);
    brushActions[static_cast<int>(editor.brush())]->setChecked(true);
    undo->setEnabled(editor.isActive() && editor.undoStack().canUndo());
    redo->setEnabled(editor.isActive() && editor.undoStack().canRedo());
  };
  refresh();
  connect(&editor, &Editor::changed, this, refresh);
  connect(&workspace.course, &Course::pageChanged, this,
          [this] { editAction->setDisabled(workspace_.course.isOpen()); });
  connect(&workspace.notices, &NoticeBoard::scatterWanted, this, &EditMenu::scatter);
  connect(&editor.undoStack(), &QUndoStack::indexChanged, this, refresh);
}

void EditMenu::addTools(QMenu* drawing) {
  QMenu* menu = addSubmenu(drawing, {"toolMenu", "&Tool", "What a click on the map does"});
  auto* group = new QActionGroup(this);
  for (const ActionSpec& spec : std::vector<ActionSpec>{
           {"toolWall", "&Wall", "Drag to draw walls. The right button erases, and the middle one pans",
            QKeySequence("Ctrl+1")},
           {"toolVertex", "&Vertex", "Click to add a vertex. Drag one to move it, or double-click to name it",
            QKeySequence("Alt+1")},
           {"toolEdge", "Ed&ge",
            "Drag from one vertex to another. Where there is none, one is added. The right button erases",
            QKeySequence("Alt+2")},
           {"toolErase", "Er&ase", "Click an agent, a goal, a wall, a vertex or an edge to remove it",
            QKeySequence("Ctrl+2")},
           {"toolWeight", "Wei&ght", "Drag to make cells heavier, so that routes avoid them",
            QKeySequence("Ctrl+3")},
           {"toolLength", "&Length", "Click an edge to set its length", QKeySequence("Alt+3")},
           {"toolOneWay", "One-wa&y",
            "On a grid, drag along an aisle. On a roadmap, click an edge to change its direction",
            QKeySequence("Alt+4")},
           {"toolAgent", "Agen&t",
            "Drag from a free cell or a vertex to add an agent and its goal. Drag either to move it",
            QKeySequence("Ctrl+4")},
           {"toolGoal", "G&oal", "Click to add a goal, or drag one to move it", QKeySequence("Ctrl+5")}}) {
    const auto tool = static_cast<Tool>(toolActions.size());
    QAction* action = group->addAction(addToggle(
        menu, spec, [this, tool](bool) { workspace_.editor.setTool(tool, workspace_.editor.weight()); }));
    action->setWhatsThis(spec.tip + ".");
    toolActions.append(action);
  }
}

void EditMenu::addBrushes(QMenu* drawing) {
  QMenu* menu = addSubmenu(drawing, {"brushMenu", "&Brush", "Which cells a drag covers"});
  auto* group = new QActionGroup(this);
  for (const ActionSpec& spec : std::vector<ActionSpec>{
           {"brushFree", "Free&hand", "Paint wherever the pointer goes", QKeySequence("Ctrl+6")},
           {"brushLine", "&Line", "Drag from one end of a line to the other", QKeySequence("Ctrl+7")},
           {"brushRectangle", "Re&ctangle", "Drag from one corner of a rectangle to the other",
            QKeySequence("Ctrl+8")},
           {"brushFill", "F&ill", "Click to paint all connected cells of the same kind",
            QKeySequence("Ctrl+9")}}) {
    const auto brush = static_cast<Brush>(brushActions.size());
    QAction* action =
        group->addAction(addToggle(menu, spec, [this, brush](bool) { workspace_.editor.setBrush(brush); }));
    action->setWhatsThis(spec.tip + ". The right button erases.");
    brushActions.append(action);
  }
}

void EditMenu::resizeMap() {
  Editor& editor = workspace_.editor;
  const std::shared_ptr<Drawing> drawing = editor.drawing();
  if (editor.sketch().grid.roadmap() != nullptr) return;
  const QSize old(editor.sketch().grid.width(), editor.sketch().grid.height());
  QComboBox* anchor = makeComboBox("resizeAnchor", "Keep", "The part of the map that stays where it is");
  anchor->addItems({"the top left", "the middle", "the bottom right"});
  const auto answer = askForSize(parentWidget(), "Resize the map", old, anchor,
                                 "An agent and its goal are both removed if either falls outside.");
  if (!answer || !editor.isActive() || editor.drawing() != drawing) return;
  const QSize size = answer->first;
  const QSize shift = (size - old) * answer->second;

  editor.edit([&](Sketch& sketch) {
    sketch.resize(size.width(), size.height(), {shift.width() / 2, shift.height() / 2});
  });
}

void EditMenu::newMap() {
  QComboBox* terrain = makeComboBox("newTerrain", "Begin with", "An empty map, or a generated one");
  for (const std::string_view name : kNames<Terrain>) terrain->addItem(qt(name));
  terrain->addItem("empty roadmap");
  const auto answer = askForSize(parentWidget(), "New map", {20, 10}, terrain);
  if (!answer) return;
  const auto [width, height] = std::pair(answer->first.width(), answer->first.height());
  const auto chosen = static_cast<Terrain>(answer->second);
  // Its vertices lie four steps apart, and it must stay small enough to edit.
  const auto crossings = [](int side) { return std::clamp(side / 4 + 1, 2, 100); };
  const auto grid = std::make_shared<const Grid>(
      answer->second == countOf(kNames<Terrain>) ? emptyRoadmap(width, height)
      : chosen == Terrain::Roadmap ? generateMap(chosen, crossings(width), crossings(height), random_)
                                   : generateMap(chosen, width, height, random_));
  workspace_.course.abandon();
  workspace_.playback.pauseAt(0);
  // Under `given` the agents head for the goals that are drawn for them.
  workspace_.editor.begin({.grid = grid, .mapName = "untitled.map"}, {.assignment = Assignment::Given},
                          false);
  workspace_.editor.setTool(grid->roadmap() != nullptr ? Tool::Edge : Tool::Wall, workspace_.editor.weight());
  workspace_.viewpoint.fit();
}

void EditMenu::scatter() {
  if (!workspace_.editor.isActive() && !workspace_.course.isOpen()) workspace_.editor.resume();
  if (!workspace_.editor.isActive()) return;
  const Sketch& sketch = workspace_.editor.sketch();
  const Map map(sketch.grid);
  const int stops = map.isRoadmap() ? map.roadmap()->vertexCount() : countOf(map.freePlaces());
  const int room = std::min(20'000, stops - countOf(sketch.starts));
  if (room <= 0) {
    workspace_.notices.post({.text = "There is no room for another agent."});
    return;
  }
  bool accepted = false;
  const int pairs = QInputDialog::getInt(parentWidget(), "Scatter",
                                         qt("Agents to add, each with a goal (up to " + grouped(room) + ")"),
                                         std::min(10, room), 1, room, 1, &accepted);
  if (!accepted || !workspace_.editor.isActive()) return;
  // A file that can be read in several ways stays open to that, which a drawing is not.
  if (const auto problem = workspace_.producer.problem();
      problem && !problem->scenario && !workspace_.editor.isPosed() &&
      (problem->map.reading.cellSize || problem->map.choices.size() > 1)) {
    MapReading reading = problem->map.reading;
    reading.scatter = pairs;
    workspace_.opener.reopenMap(reading, {});
    return;
  }
  workspace_.editor.edit([&](Sketch& edited) { edited.scatter(pairs, random_); });
}

}  // namespace antstick::ui
