#include "ui/canvas/draft_view.hpp"

#include <cmath>

#include <QFrame>

#include "ui/strings.hpp"
#include "ui/viewing/ground.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

DraftView::DraftView(Workspace& workspace) : workspace_(workspace), bar_(new QFrame) {
  setObjectName("draft");
  bar_->setObjectName("draftBar");
  auto* status = new ShortLabel("draftStatus");
  QPushButton* use = makePushButton("useTours", "Use the best so far",
                                    "End the search, and show its best result (Ctrl+Return)",
                                    [&workspace] { workspace.producer.settle(); });
  auto* row = makeRow(bar_, {10, 4, 6, 4});
  row->addWidget(status, 1);
  row->addWidget(use);
  auto* layout = makeColumn(this, {});
  layout->addWidget(bar_);
  layout->addStretch();

  connect(&workspace.appearance, &Appearance::themeChanged, this, [this] { grid_.reset(); });
  connect(&workspace.producer, &Producer::searchChanged, this, [this, status, use] {
    const auto& draft = workspace_.producer.search().draft;
    if (!draft) return;
    update();
    if (!draft->status.isEmpty()) {
      use->setText("Use this case now");
      status->setFullText(draft->status);
      return;
    }
    const double bound = draft->best->objectiveBound;
    const bool tours = rulesOf(draft->mode).hasTours();
    const auto text = [&](double value) { return tours ? decimal(value, 1) : grouped(std::llround(value)); };
    use->setText(tours ? "Use these tours now" : "Use this plan now");
    status->setFullText(qt("Searching. Best " + std::string(rulesOf(draft->mode).objective.name) + " " +
                           text(draft->best->search.back().objective) +
                           (bound > 0 ? ", lower bound " + text(bound) : "")));
  });
}

void DraftView::paintEvent(QPaintEvent* /*event*/) {
  const auto& draft = workspace_.producer.search().draft;
  if (!draft) return;
  const Theme& theme = workspace_.theme();
  if (std::exchange(grid_, draft->grid) != draft->grid) terrain_ = Ground(Map(*grid_)).picture(theme);
  const QSize room(width(), std::max(1, height() - bar_->height()));
  const Camera camera = Camera{.viewport = room}.fitting(Ground(Map(*grid_)).bounds());
  const Ground ground(Map(*grid_), camera);
  QPainter onto(this);
  raster_.paint(onto, {{0, bar_->height()}, room}, [&](Surface& surface) {
    QPainter& painter = surface.painter();
    ground.paint(painter, terrain_, theme);
    for (AgentId agent = 0; agent < countOf(draft->best->paths); ++agent) {
      const Path& path = draft->best->paths[agent];
      const QColor colour = theme.identity(agent);
      for (std::size_t i = 1; i < path.size(); ++i)
        surface.thread(ground.toScreen(path[i - 1]), ground.toScreen(path[i]), 1,
                       mixed(theme.floor, colour, 0.6));
      surface.mark(Shape::Disc, ground.toScreen(path.front()), std::max(2.4, camera.scale * 0.3), colour);
      surface.mark(Shape::Goal, ground.toScreen(path.back()), std::max(2.2, camera.scale * 0.3), colour);
      painter.setPen(inkOn(colour));
      if (camera.scale >= 28)
        painter.drawText(ground.areaOf(path.front()), Qt::AlignCenter, QString::number(agent));
    }
    for (int agent = 0; agent < countOf(draft->best->tours); ++agent) {
      const std::vector<Cell>& tour = draft->best->tours[agent];
      const QColor colour = theme.identity(agent);
      for (std::size_t i = 1; i < tour.size(); ++i) {
        surface.thread(ground.toScreen(tour[i - 1]), ground.toScreen(tour[i]), camera.scale < 4 ? 1 : 2,
                       colour);
        surface.mark(Shape::Goal, ground.toScreen(tour[i]), std::max(2.2, camera.scale * 0.3), colour);
      }
      surface.mark(Shape::Disc, ground.toScreen(tour.front()), std::max(4.5, camera.scale * 0.36), colour);
    }
  });
}

}  // namespace antstick::ui
