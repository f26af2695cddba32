#include "ui/canvas/stage.hpp"

#include <QGridLayout>

#include "ui/canvas/draft_view.hpp"
#include "ui/canvas/map_view.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Stage::Stage(Workspace& workspace) {
  auto* main = new MapView(workspace, Side::A);
  auto* rival = new MapView(workspace, Side::B);
  auto* mainTitle = new ShortLabel(TextRole::Heading);
  auto* rivalTitle = new ShortLabel(TextRole::Heading);
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setVerticalSpacing(0);
  layout->addWidget(mainTitle, 0, 0);
  layout->addWidget(rivalTitle, 0, 1);
  auto* maps = new QHBoxLayout;
  maps->setSpacing(3);
  maps->addWidget(main, 1);
  maps->addWidget(rival);
  layout->addLayout(maps, 1, 0, 1, 2);
  layout->setRowStretch(1, 1);
  mainTitle->setObjectName("titleA");
  rivalTitle->setObjectName("titleB");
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

  const auto refresh = [=, &workspace] {
    const bool comparing = workspace.shelf.b() != nullptr && workspace.rival();
    const bool overlaid = workspace.ghosts() != nullptr;
    for (QWidget* title : {mainTitle, rivalTitle}) title->setVisible(comparing);
    rival->setVisible(comparing && !overlaid);
    maps->setStretch(1, rival->isHidden() ? 0 : 1);
    if (!comparing) return;
    mainTitle->setFullText("A: " + workspace.shelf.a()->label);
    rivalTitle->setFullText((overlaid ? "B, as rings: " : "B: ") + workspace.shelf.b()->label);
  };
  refresh();
  connect(&workspace.shelf, &Shelf::changed, this, refresh);
  connect(&workspace.appearance, &Appearance::lookChanged, this, refresh);
}

}  // namespace antstick::ui
