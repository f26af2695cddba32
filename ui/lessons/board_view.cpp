#include "ui/lessons/board_view.hpp"

#include <QMouseEvent>
#include <QSlider>
#include <QVBoxLayout>

#include "ui/widgets/chart_legend.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

/// Room for the chart's numbers.
constexpr int kBoardMargin = 64;

}  // namespace

BoardView::BoardView(Workspace& workspace) : workspace_(workspace), slider_(new QSlider(Qt::Horizontal)) {
  setObjectName("board");
  setAccessibleName("A board of tours");
  setFocusPolicy(Qt::ClickFocus);
  nameControl(slider_, "rollouts", "Rollout", "Drag through the rollouts");
  slider_->setFocusPolicy(Qt::TabFocus);
  // A drag anywhere on it, or on the chart above it, moves it.
  slider_->setAttribute(Qt::WA_TransparentForMouseEvents);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(kBoardMargin - 7, 0, kBoardMargin / 2 - 7, 10);
  layout->addStretch();
  layout->addWidget(slider_);
  hide();

  Playback& playback = workspace.playback;
  const auto refresh = [this, &playback] {
    const QSignalBlocker quiet(slider_);
    slider_->setVisible(playback.lastStep() > 0);
    slider_->setMaximum(playback.lastStep());
    slider_->setValue(playback.step());
    update();
  };
  connect(&workspace.course, &Course::pictureChanged, this, refresh);
  connect(&playback, &Playback::stepChanged, this, [=, this] {
    if (isVisible()) refresh();
  });
  connect(slider_, &QSlider::valueChanged, this, [&playback](int rollout) { playback.pauseAt(rollout); });
}

BoardPane BoardView::handPane() const {
  return {workspace_.course.board(), workspace_.theme(), QRectF(rect()).adjusted(24, 8, -24, -16),
          1.5 * fontMetrics().height()};
}

void BoardView::paintEvent(QPaintEvent* /*event*/) {
  if (!workspace_.course.showsBoard()) return;
  const TourBoard& board = workspace_.course.board();
  QPainter painter(this);
  painter.fillRect(rect(), workspace_.theme().canvas);
  painter.setRenderHint(QPainter::Antialiasing);
  if (!board.frames().empty()) {
    paintSearch(painter);
    return;
  }
  const BoardPane pane = handPane();
  pane.paintFloor(painter, "Each number counts the steps of one leg, along the grid");
  pane.paintTours(painter, board.tours(), true);
  pane.paintSites(painter, workspace_.course.page().tool == Tool::None ? kNoAgent : board.chosen());
}

/// The three pictures stand in the order in which each leads to the next.
void BoardView::paintSearch(QPainter& painter) const {
  const TourBoard& board = workspace_.course.board();
  const int now =
      workspace_.course.isAsking() ? 0 : std::min(workspace_.playback.step(), countOf(board.frames()) - 1);
  const TourBoard::Frame& frame = board.frames()[now];
  const double line = fontMetrics().height();
  const double split = std::min(height() * 0.62, width() / 3.0 + 2.6 * line);
  paintScores(
      painter, board, now,
      QRectF(QPointF(kBoardMargin, split + line), QPointF(width() - kBoardMargin / 2.0, slider_->y() - 4)),
      workspace_.theme());
  const auto paintPane = [&](int place, const QString& caption, const Tours& tours, const Nrpa::Odds* odds) {
    const BoardPane pane(board, workspace_.theme(),
                         QRectF(8 + place * (width() - 16) / 3.0, 4, (width() - 16) / 3.0, split),
                         2.6 * line);
    pane.paintFloor(painter, caption);
    odds != nullptr ? pane.paintOdds(painter, *odds, tours) : pane.paintTours(painter, tours, false);
    pane.paintSites(painter);
  };
  const auto scored = [&](const QString& name, const ScoredTours& tours) {
    return tours.tours.empty() ? name : name + "\nscore " + valueText(tours.objective);
  };
  if (board.roundLength() && now > 0 && now % *board.roundLength() == 0) {
    paintPane(0, scored("The best of all rounds so far", frame.outerBest), frame.outerBest.tours, nullptr);
    if (now + 1 < countOf(board.frames())) {
      paintPane(1, "The next round's odds\n← a fresh copy ←", frame.outerBest.tours, &frame.outerOdds);
    } else {
      paintPane(1, "The last round's odds\nare thrown away", frame.best.tours, &frame.odds);
    }
    paintPane(2, "The outer odds\nhave just learnt", frame.outerBest.tours, &frame.outerOdds);
    return;
  }
  paintPane(
      0,
      scored(now == 0 ? "No rollout yet" : QString("Rollout %1, drawn by the odds").arg(now), frame.rollout),
      frame.rollout.tours, nullptr);
  if (board.roundLength()) {
    paintPane(1, "This round's odds\nlearn after each rollout", frame.best.tours, &frame.odds);
    paintPane(2, "The outer odds\nlearn after each round", frame.outerBest.tours, &frame.outerOdds);
  } else {
    paintPane(1, scored("The best so far", frame.best), frame.best.tours, nullptr);
    paintPane(2, now == 0 ? "The odds\nall alike" : "The odds\nshifted towards the best", frame.best.tours,
              &frame.odds);
  }
}

void BoardView::mouseMoveEvent(QMouseEvent* event) {
  if (!slider_->isVisible() || event->position().y() < height() / 2.0) return;
  slider_->setValue(
      qRound(slider_->maximum() * (event->position().x() - kBoardMargin) / (width() - 1.5 * kBoardMargin)));
}

void BoardView::mousePressEvent(QMouseEvent* event) {
  mouseMoveEvent(event);
  Course& course = workspace_.course;
  if (!course.showsBoard() || course.page().tool == Tool::None) return;
  const BoardPane pane = handPane();
  for (Site site = 0; site < course.board().sites().count(); ++site) {
    if (QLineF(pane.pixelOf(site), event->position()).length() < pane.camera.scale * 0.6)
      course.changeBoard([site](TourBoard& board) { board.click(site); });
  }
}

}  // namespace antstick::ui
