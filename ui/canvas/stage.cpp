#include "ui/canvas/stage.hpp"

#include <QGridLayout>

#include "solver/model/figures.hpp"
#include "solver/planners/methods.hpp"
#include "ui/canvas/draft_view.hpp"
#include "ui/canvas/map_view.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Stage::Stage(Workspace& workspace) {
  auto* main = new MapView(workspace, MapView::Side::Main);
  auto* rival = new MapView(workspace, MapView::Side::Rival);
  auto* mainTitle = new ShortLabel(TextRole::Heading);
  auto* rivalTitle = new ShortLabel(TextRole::Heading);
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setVerticalSpacing(0);
  layout->setHorizontalSpacing(3);
  layout->addWidget(mainTitle, 0, 0);
  layout->addWidget(rivalTitle, 0, 1);
  layout->addWidget(main, 1, 0);
  layout->addWidget(rival, 1, 1);
  layout->setRowStretch(1, 1);
  layout->setColumnStretch(0, 1);
  for (QLabel* title : {mainTitle, rivalTitle}) {
    title->setAlignment(Qt::AlignCenter);
    title->setContentsMargins(0, 3, 0, 3);
  }
  setFocusProxy(main);

  // It covers the maps rather than replacing them, so that they keep their size, their camera and the focus.
  auto* draft = new DraftView(workspace);
  layout->addWidget(draft, 0, 0, 2, 2);
  draft->hide();
  connect(&workspace.producer, &Producer::searchChanged, this, [draft, &workspace] {
    // A sketch stays in reach while its tours are searched for.
    draft->setVisible(workspace.producer.search().draft && !workspace.editor.isActive());
    draft->raise();
  });

  const auto nameOf = [](const Run& run) {
    return run.hasPlannedRoutes() ? methodFor(run.instance.mode, run.options).title()
                                  : run.details().fileName;
  };
  const auto refresh = [=, &workspace] {
    const bool comparing = workspace.rival() && workspace.history() != nullptr;
    for (QWidget* widget : std::initializer_list<QWidget*>{mainTitle, rivalTitle, rival})
      widget->setVisible(comparing);
    layout->setColumnStretch(1, comparing ? 1 : 0);
    if (!comparing) return;
    mainTitle->setFullText("A: " + qt(nameOf(workspace.history()->run())));
    rivalTitle->setFullText("B: " + qt(nameOf(workspace.rival()->run())) +
                            (workspace.history()->run().instance.mode == Mode::Mapf
                                 ? " (may trade goals)"
                                 : " (dashed in the charts)"));
  };
  refresh();
  connect(&workspace, &Workspace::runChanged, this, refresh);
  connect(&workspace, &Workspace::rivalChanged, this, refresh);
}

}  // namespace antstick::ui
