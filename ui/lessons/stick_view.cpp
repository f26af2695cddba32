#include "ui/lessons/stick_view.hpp"

#include <QMouseEvent>
#include <QPainter>

#include "ui/lessons/gap_painter.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

StickView::StickView(Workspace& workspace)
    : workspace_(workspace), chart_(new Chart("samplesChart", workspace.appearance)) {
  nameControl(
      this, "stick", "The stick",
      "Drag an ant to move it, click to turn it, right-click to remove it. Click the stick to add one");
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
  chart_->setParent(this);
  hide();
  sampler_.setInterval(60);
  connect(&sampler_, &QTimer::timeout, this, &StickView::sampleMore);
  connect(&workspace.course, &Course::pictureChanged, this, &StickView::takeStick);
  connect(&workspace.course, &Course::pageChanged, this, [this] {
    held_.reset();
    takeStick();
  });
  connect(&workspace.appearance, &Appearance::themeChanged, this, &StickView::takeStick);
  connect(&workspace.playback, &Playback::timeChanged, this, qOverload<>(&QWidget::update));
  connect(&workspace.course, &Course::revealed, this, qOverload<>(&QWidget::update));
}

QRectF StickView::diagram() const {
  return QRectF(rect()).adjusted(5 * unit(), 9 * unit(), -4 * unit(), -2 * unit());
}

QPointF StickView::pixelOf(double place) const {
  return {diagram().left() + place / kStickUnits * diagram().width(), 4.5 * unit()};
}

int StickView::placeAt(double x) const {
  return 2 * std::clamp(qRound((x - diagram().left()) / diagram().width() * kStickUnits / 2), 1,
                        kStickUnits / 2 - 1);
}

void StickView::resizeEvent(QResizeEvent* /*event*/) { chart_->setGeometry(diagram().toRect()); }

void StickView::takeStick() {
  const Stick& stick = workspace_.course.stick();
  const bool sampling = workspace_.course.showsStick() && stick.below == Stick::Below::Samples;
  walks_ = walkStick(stick.ants, stick.bounce);
  chart_->setVisible(sampling);
  mean_ = {"mean so far", workspace_.theme().accent};
  sum_ = samples_ = 0;
  sampler_.stop();
  if (sampling) {
    sampler_.start();
    sampleMore();
  }
  update();
}

void StickView::sampleMore() {
  constexpr int kEnough = 4000;
  const int ants = countOf(workspace_.course.stick().ants);
  for (int batch = 4 + samples_ / 20; batch > 0; --batch) {
    sum_ += 60 * sampleMinutesToClear(ants, random_);
    ++samples_;
    if (samples_ < 200 || batch == 1) mean_.add(samples_, sum_ / samples_);
  }
  if (samples_ >= kEnough) sampler_.stop();
  Series formula{"by the formula", workspace_.theme().text, Shape::Disc, Series::Style::Dashed};
  for (const int end : {1, samples_}) formula.add(end, 60.0 * ants / (ants + 1));
  chart_->setData({.title = "Seconds until the stick is empty, by the number of random sticks",
                   .series = {mean_, formula},
                   .xName = "stick",
                   .wholeX = false,
                   .fromZero = false});
}

void StickView::paintEvent(QPaintEvent* /*event*/) {
  const Theme& theme = workspace_.theme();
  const double tick = workspace_.playback.time() * kStickUnits / 60;
  QPainter painter(this);
  painter.fillRect(rect(), theme.canvas);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(Qt::NoPen);
  painter.setBrush(mixed(theme.heavy, theme.muted, 0.25));
  painter.drawRoundedRect(
      QRectF(pixelOf(0) + QPointF(0, 1.15 * unit()), pixelOf(kStickUnits) + QPointF(0, 1.85 * unit())), 4, 4);
  const Stick& stick = workspace_.course.stick();
  if (stick.below == Stick::Below::Diagram) paintDiagram(painter, tick);
  if (stick.below == Stick::Below::Gaps) paintGaps(painter, diagram(), stick.ants, tick / kStickUnits, theme);
  for (int ant = 0; ant < countOf(walks_); ++ant) paintAnt(painter, ant, tick);
}

void StickView::paintDiagram(QPainter& painter, double tick) const {
  const Theme& theme = workspace_.theme();
  const QRectF area = diagram();
  const auto yOf = [&](double at) { return area.top() + at / kStickUnits * area.height(); };
  painter.fillRect(area, theme.floor);
  for (int second = 0; second <= 60; second += 15) {
    const double y = yOf(second * kStickUnits / 60.0);
    painter.fillRect(QRectF(area.left(), y, area.width(), 1), theme.gridLine);
    painter.setPen(theme.muted);
    painter.drawText(QRectF(0, y - 20, area.left() - 8, 40), Qt::AlignRight | Qt::AlignVCenter,
                     QString("%1 s").arg(second));
  }
  for (int ant = 0; ant < countOf(walks_); ++ant) {
    const std::vector<int>& walk = walks_[ant];
    const auto lineUpTo = [&](int last) {
      QPolygonF line;
      for (int at = 0; at <= last; ++at) {
        if (at == 0 || at == last || walk[at - 1] == walk[at + 1])
          line.append({pixelOf(walk[at]).x(), yOf(at)});
      }
      return line;
    };
    // Before a prediction, the future would give the answer away.
    painter.setPen(QPen(faded(theme.identity(ant), 0.55), unit() / 6));
    if (!workspace_.course.isAsking()) painter.drawPolyline(lineUpTo(countOf(walk) - 1));
    painter.setPen(QPen(theme.identity(ant), unit() / 3.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(lineUpTo(std::min(countOf(walk) - 1, static_cast<int>(tick))));
  }
  painter.fillRect(QRectF(area.left(), yOf(tick) - 0.75, area.width(), 1.5), theme.accent);
}

void StickView::paintAnt(QPainter& painter, int ant, double tick) const {
  const std::vector<int>& walk = walks_[ant];
  const int at = std::min(static_cast<int>(tick), countOf(walk) - 2);
  const double fallen = std::max(0.0, tick - (countOf(walk) - 1)) / 60;
  if (fallen >= 1) return;
  const int direction = walk[at + 1] - walk[at];
  const QColor colour = faded(workspace_.theme().identity(ant), 1 - fallen);
  painter.save();
  painter.translate(pixelOf(walk[at] + direction * std::min(1.0, tick - at)) +
                    QPointF(direction * fallen, 4 * fallen * fallen) * unit());
  painter.scale(direction * unit(), unit());
  painter.setPen(QPen(colour, 0.13, Qt::SolidLine, Qt::RoundCap));
  for (const double foot : {-0.75, 0.0, 0.75})
    painter.drawLine(QPointF(0, 0.3), QPointF(foot + 0.15 * std::sin(tick / 3 + foot * 4), 1.1));
  painter.drawLine(QPointF(0.9, -0.3), QPointF(1.55, -0.95));
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  painter.drawEllipse(QPointF(-0.85, 0.1), 0.68, 0.5);
  painter.drawEllipse(QPointF(0, 0.15), 0.38, 0.32);
  painter.drawEllipse(QPointF(0.72, -0.08), 0.44, 0.42);
  painter.restore();
}

void StickView::mousePressEvent(QMouseEvent* event) {
  constexpr int kMostAnts = 24;
  Course& course = workspace_.course;
  if (!course.showsStick() || !course.page().choices.isEmpty()) return;
  const bool wasRunning = workspace_.playback.time() > 0;
  workspace_.playback.pauseAt(0);
  if (wasRunning || event->position().y() > diagram().top() - unit()) return;
  grip_ = event->position();
  moved_ = false;
  course.changeStick([&](Stick& stick) {
    const auto away = [&](StickAnt ant) { return std::abs(pixelOf(ant.place).x() - grip_.x()); };
    const auto nearest = std::ranges::min_element(stick.ants, {}, away);
    const bool onAnt = away(*nearest) < 1.5 * unit() || nearest->place == placeAt(grip_.x());
    if (event->button() == Qt::RightButton) {
      if (onAnt && stick.ants.size() > 1) stick.ants.erase(nearest);
    } else if (onAnt) {
      held_ = static_cast<int>(nearest - stick.ants.begin());
    } else if (countOf(stick.ants) < kMostAnts) {
      stick.ants.push_back({placeAt(grip_.x()), stick.ants.size() % 2 == 0 ? 1 : -1});
    }
  });
}

void StickView::mouseMoveEvent(QMouseEvent* event) {
  moved_ = moved_ || (event->position() - grip_).manhattanLength() > 4;
  if (!held_ || !moved_) return;
  const int place = placeAt(event->position().x());
  workspace_.course.changeStick([&](Stick& stick) {
    if (*held_ < countOf(stick.ants) && std::ranges::count(stick.ants, place, &StickAnt::place) == 0)
      stick.ants[*held_].place = place;
  });
}

void StickView::mouseReleaseEvent(QMouseEvent* /*event*/) {
  const std::optional<int> ant = std::exchange(held_, std::nullopt);
  if (ant && !moved_ && *ant < countOf(workspace_.course.stick().ants))
    workspace_.course.changeStick([&](Stick& stick) { stick.ants[*ant].direction *= -1; });
}

}  // namespace antstick::ui
