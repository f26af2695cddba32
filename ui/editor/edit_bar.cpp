#include "ui/editor/edit_bar.hpp"

#include "ui/widgets/controls.hpp"

namespace antstick::ui {

EditBar::EditBar(Workspace& workspace, const QList<QAction*>& tools, const QList<QAction*>& brushes,
                 const QList<QAction*>& commands) {
  setObjectName("editBar");
  Editor& editor = workspace.editor;
  QSpinBox* weight = makeSpinBox("weight", "Weight", "The weight that the Weight tool paints, from 2 to 9");
  weight->setRange(2, kHeaviest);
  weight->setValue(editor.weight());
  weight->setButtonSymbols(QAbstractSpinBox::UpDownArrows);
  auto* status = new ShortLabel("editStatus");
  auto* row = makeRow(nullptr, {}, 1);
  // A button is there only on the kind of map that its action is for.
  const auto buttonFor = [](QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextOnly) {
    QToolButton* button = makeButton(action, style);
    connect(action, &QAction::visibleChanged, button, [=] { button->setVisible(action->isVisible()); });
    if (!action->isVisible()) button->hide();
    return button;
  };
  for (QAction* tool : tools) {
    row->addWidget(buttonFor(tool));
    if (tool->objectName() == "toolWeight") row->addWidget(weight);
  }
  row->addStretch();
  for (QAction* command : commands)
    row->addWidget(
        buttonFor(command, command->icon().isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonIconOnly));
  auto* layout = makeColumn(this, {8, 3, 6, 4}, 2);
  layout->addLayout(row);
  auto* below = makeRow(nullptr, {}, 1);
  for (QAction* brush : brushes) below->addWidget(buttonFor(brush));
  below->addStretch();
  layout->addLayout(below);
  layout->addWidget(status);
  hide();

  connect(weight, &QSpinBox::valueChanged, this,
          [&editor](int value) { editor.setTool(Tool::Weight, static_cast<Weight>(value)); });
  connect(&editor, &Editor::changed, this, [=, this, &editor, &workspace] {
    setVisible(editor.isActive() && !editor.isLesson());
    tools[static_cast<int>(Tool::Agent)]->setWhatsThis(
        editor.drawsStations()
            ? "Click to add an agent, or drag one to move it"
            : "Drag from a free cell or a vertex to add an agent and its goal. Drag either to move it");
    QAction* goalTool = tools[static_cast<int>(Tool::Goal)];
    goalTool->setText(editor.drawsStations() ? "Stati&on" : "G&oal");
    goalTool->setWhatsThis(editor.drawsStations() ? "Click to add a station, or drag one to move it. Tasks "
                                                    "then go from one to another, in place of any from a file"
                                                  : "Click to add a goal, or drag one to move it");
    if (!isUsersTool(editor.tool())) return;
    const bool isGrid = editor.sketch().grid.roadmap() == nullptr;
    weight->setVisible(isGrid);
    const bool isShape = isGrid && takesBrush(editor.tool()) && editor.brush() != Brush::Free;
    const QAction* chosen =
        isShape ? brushes[static_cast<int>(editor.brush())] : tools[static_cast<int>(editor.tool())];
    status->setFullText(editor.trouble().isEmpty() ? chosen->whatsThis() : editor.trouble());
    const QString style =
        "color: " + (editor.trouble().isEmpty() ? workspace.theme().muted : workspace.theme().danger).name();
    if (status->styleSheet() != style) status->setStyleSheet(style);
  });
}

}  // namespace antstick::ui
