#include "ui/window/welcome.hpp"

#include <QMenu>

#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Welcome::Welcome(Workspace& workspace, QAction* learn, QAction* open, QMenu* examples) {
  setObjectName("welcome");
  QLabel* sentence = makeLabel(
      "Robots walk to the green goals, and two that meet head on trade goals and turn back, like ants "
      "on a stick. Step with the arrow keys, and click a mark to inspect that conflict.");
  sentence->setObjectName("welcomeSentence");
  sentence->setWordWrap(true);
  QAction* dismiss =
      makeAction(this, {"close", "Dismiss", "Help > Welcome brings this back"}, [this] { hide(); });

  auto* ways = new QHBoxLayout;
  ways->setSpacing(8);
  const auto addWay = [&](const char* id, const char* text, QAction* action) {
    QPushButton* button = makePushButton(id, text, tipOf(*action), [action] { action->trigger(); });
    ways->addWidget(button);
    return button;
  };
  addWay("welcomeLearn", "Learn the idea", learn);
  addWay("welcomeOpen", "Open your own files…", open);
  addWay("welcomeExamples", "Try an example", examples->menuAction())->setMenu(examples);
  ways->addStretch();

  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(16, 12, 6, 12);
  layout->setVerticalSpacing(10);
  layout->addWidget(sentence, 0, 0);
  layout->addWidget(makeButton(dismiss), 0, 1, Qt::AlignTop);
  layout->addLayout(ways, 1, 0, 1, 2);
  hide();
  connect(&workspace.opener, &Opener::opened, this, &QWidget::hide);
  connect(&workspace.course, &Course::pageChanged, this, &QWidget::hide);
  connect(&workspace.screen, &Screen::rivalChanged, this, [this, &workspace] {
    if (workspace.rival()) hide();
  });
  connect(&workspace.tracing, &Tracing::changed, this, [this, &workspace] {
    if (workspace.tracing.isOpen()) hide();
  });
  connect(&workspace.editor, &Editor::changed, this, [this, &workspace] {
    if (workspace.editor.isActive()) hide();
  });
}

}  // namespace antstick::ui
