#include "ui/canvas/stage.hpp"

#include <QGridLayout>

#include "ui/canvas/draft_view.hpp"
#include "ui/canvas/map_view.hpp"

namespace antstick::ui {

Stage::Stage(Workspace& workspace)
    : workspace_(workspace),
      rival_(new MapView(workspace, Side::B)),
      mainTitle_(new ShortLabel("titleA", TextRole::Heading)),
      rivalTitle_(new ShortLabel("titleB", TextRole::Heading)),
      titles_(new QHBoxLayout),
      maps_(new QHBoxLayout) {
  auto* main = new MapView(workspace, Side::A);
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setVerticalSpacing(0);
  layout->addLayout(titles_, 0, 0);
  layout->addLayout(maps_, 1, 0);
  layout->setRowStretch(1, 1);
  titles_->addWidget(mainTitle_, 1);
  titles_->addWidget(rivalTitle_, 1);
  maps_->setSpacing(3);
  maps_->addWidget(main, 1);
  maps_->addWidget(rival_, 1);
  for (QLabel* title : {mainTitle_, rivalTitle_}) title->setContentsMargins(8, 3, 8, 3);
  setFocusProxy(main);

  // It covers the maps rather than replacing them, so that they keep their size, their camera and the focus.
  auto* draft = new DraftView(workspace);
  layout->addWidget(draft, 0, 0, 2, 1);
  draft->hide();
  connect(&workspace.producer, &Producer::searchChanged, this, [draft, &workspace] {
    // A sketch stays in reach while its tours are searched for.
    draft->setVisible(workspace.producer.search().draft && !workspace.editor.isActive());
    draft->raise();
  });

  arrange();
  connect(&workspace.shelf, &Shelf::changed, this, &Stage::arrange);
  connect(&workspace.appearance, &Appearance::lookChanged, this, &Stage::arrange);
}

void Stage::arrange() {
  constexpr double kGainWorthStacking = 1.15;
  const bool comparing = workspace_.shelf.b() != nullptr && workspace_.rival();
  const bool overlaid = workspace_.ghosts() != nullptr;
  const auto scaleIn = [map = QSizeF(workspace_.viewpoint.mapSize()),
                        title = mainTitle_->sizeHint().height()](QSize room) {
    room -= Viewpoint::kRulers + QSize(0, title);
    return std::min(room.width() / map.width(), room.height() / map.height());
  };
  // Either way it takes a clear gain, so that a banner does not move the maps about.
  const bool wasStacked = maps_->direction() == QBoxLayout::TopToBottom;
  const double gain = wasStacked ? 1 / kGainWorthStacking : kGainWorthStacking;
  const bool stacked =
      comparing && !overlaid && scaleIn({width(), height() / 2}) > gain * scaleIn({width() / 2, height()});
  if (stacked != wasStacked) {
    maps_->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    (stacked ? titles_ : maps_)->removeWidget(rivalTitle_);
    (stacked ? maps_ : titles_)->insertWidget(1, rivalTitle_, stacked ? 0 : 1);
  }
  for (QWidget* title : {mainTitle_, rivalTitle_}) title->setVisible(comparing);
  rival_->setVisible(comparing && !overlaid);
  if (!comparing) return;
  // Over one map, the titles stand together.
  mainTitle_->setAlignment(overlaid ? Qt::AlignRight : Qt::AlignHCenter);
  rivalTitle_->setAlignment(overlaid ? Qt::AlignLeft : Qt::AlignHCenter);
  mainTitle_->setFullText("A: " + workspace_.shelf.a()->label);
  rivalTitle_->setFullText((overlaid ? "B, as rings: " : "B: ") + workspace_.shelf.b()->label);
}

}  // namespace antstick::ui
