#include "ui/widgets/chart.hpp"

#include <cmath>
#include <limits>

#include <QPaintEvent>
#include <QPainter>
#include <QToolTip>

#include "solver/formats/text/csv.hpp"
#include "solver/model/words.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/chart_menu.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Chart::Chart(const QString& id, const Appearance& appearance) : appearance_(appearance), plot_(new Plot) {
  setObjectName(id);
  setAttribute(Qt::WA_OpaquePaintEvent);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(6, header().height(), 0, 2);
  layout->addWidget(plot_);
  connect(plot_, &Plot::hovered, this, [this](std::optional<QPointF> pixel) {
    if (!data_.yName.isEmpty()) {
      const auto point = pixel ? namedPointAt(*pixel) : std::nullopt;
      pointed_ = point ? data_.series[point->first].names[point->second] : QString();
      QToolTip::showText(plot_->mapToGlobal(pixel.value_or(QPointF()).toPoint()),
                         point ? plainTip(pointed_) : QString(), this);
      return;
    }
    pointer_ = pixel ? std::optional(plot_->xAt(pixel->x())) : std::nullopt;
    update(header());
  });
  connect(plot_, &Plot::picked, this, [this](QPointF pixel, bool dragging) {
    if (dragging) {
      emit dragged(plot_->xAt(pixel.x()));
    } else {
      pick(pixel);
    }
  });
}

void Chart::setData(ChartData chart) {
  data_ = std::move(chart);
  std::erase_if(data_.series, [](const Series& series) { return series.x.isEmpty(); });
  givenTitles_ = titles();
  applyTitles();
}

QStringList Chart::titles() const {
  return data_.yName.isEmpty() ? QStringList{data_.title}
                               : QStringList{data_.title, data_.xName, data_.yName, data_.caption};
}

void Chart::retitle(int index, const QString& text) {
  if (index >= givenTitles_.size()) return;
  // A chart without a name for y is of another kind.
  ownTitles_[{index, givenTitles_[index]}] = index == 2 && text.isEmpty() ? " " : text;
  applyTitles();
}

void Chart::applyTitles() {
  const std::array texts{&data_.title, &data_.xName, &data_.yName, &data_.caption};
  for (int index = 0; index < givenTitles_.size(); ++index) {
    if (const auto own = ownTitles_.find({index, givenTitles_[index]}); own != ownTitles_.end())
      *texts.at(index) = own->second;
  }
  QStringList names;
  for (const Series& series : data_.series) names.append(series.name + (series.ofRival ? " in B" : ""));
  nameControl(this, objectName(), data_.title, data_.title + ": " + names.join(", "));
  if (!data_.yName.isEmpty()) setToolTip({});
  plot_->show(data_, appearance_.theme());
  plot_->setVisible(!data_.series.empty());
  arrangeLegend();
}

void Chart::arrangeLegend() {
  legend_ = legendFor(width());
  layout()->setContentsMargins(6, header().height(), 0, 2);
  update();
}

void Chart::setCursorAt(double x) {
  if (!cursor_ || std::floor(*cursor_) != std::floor(x)) update(header());
  cursor_ = x;
  plot_->setCursorAt(x);
}

QStringList Chart::readings() const {
  QStringList values;
  if (!data_.yName.isEmpty()) return values;
  for (const Series& series : data_.series) {
    const bool lone = series.x.size() == 1 || (!pointer_ && !cursor_ && !data_.wholeX);
    if (lone) {
      values.append(valueText(series.y.back()));
    } else {
      values.append(
          pointer_ || cursor_
              ? valueText(series.y[series.nearest(pointer_.value_or(std::floor(cursor_.value_or(0))))])
              : "");
    }
  }
  return values;
}

void Chart::paintEvent(QPaintEvent* event) {
  const Theme& theme = appearance_.theme();
  QPainter painter(this);
  painter.fillRect(event->rect(), theme.base);
  if (data_.series.empty()) {
    painter.setPen(theme.muted);
    painter.drawText(rect().adjusted(0, header().height(), 0, 0), Qt::AlignCenter, data_.ifEmpty);
  }
  if (event->rect().intersects(header())) paintHeader(painter, width(), legend_, readings());
}

QRect Chart::captionFor(int room) const {
  const QRect text =
      QFontMetrics(smallFontOf(this)).boundingRect({0, 0, room - 24, 0}, Qt::TextWordWrap, data_.caption);
  return {10, 0, room - 20, data_.caption.isEmpty() ? 0 : text.height() + 6};
}

int Chart::heightFor(int room) const {
  return headerHeight(legendFor(room)) + std::max(180, room / 2) + captionFor(room).height();
}

std::string Chart::asCsv() const {
  const bool hasMeans =
      std::ranges::any_of(data_.series, [](const Series& series) { return series.count > 0; });
  const auto cell = [](const QString& text) { return csvCell(text.toStdString()); };
  std::string csv = "series," + cell(data_.xName.trimmed().isEmpty() ? "x" : data_.xName) + "," +
                    cell(data_.yName.trimmed().isEmpty() ? "value" : data_.yName) +
                    (hasMeans ? ",low,high,count" : "") + (data_.yName.isEmpty() ? "\n" : ",point\n");
  for (const Series& series : data_.series) {
    for (qsizetype index = 0; index < series.x.size(); ++index) {
      csv += cell(series.name + (series.ofRival ? " in B" : "")) + ",";
      csv += data_.categories.isEmpty() ? rounded(series.places.value(index, series.x[index]), 10)
                                        : cell(data_.categories.value(qRound(series.x[index])));
      csv += "," + rounded(series.y[index], 10);
      if (hasMeans)
        csv += index < series.low.size()
                   ? "," + rounded(series.low[index], 10) + "," + rounded(series.high[index], 10) + ","
                   : ",,,";
      if (series.count > 0) csv += std::to_string(series.count);
      csv += data_.yName.isEmpty() ? "\n" : "," + cell(series.names.value(index)) + "\n";
    }
  }
  return csv;
}

void Chart::contextMenuEvent(QContextMenuEvent* event) { ChartMenu::popUpFor(this, event->globalPos()); }

void Chart::paintOn(QPaintDevice& device, QSize size) {
  pointer_.reset();
  const ChartLegend legend = legendFor(size.width());
  const QRect caption = captionFor(size.width());
  plot_->paintOn(device, QRect({0, 0}, size).adjusted(6, headerHeight(legend), 0, -4 - caption.height()),
                 [&](QPainter& painter) {
                   painter.fillRect(QRect({0, 0}, size), appearance_.theme().base);
                   paintHeader(painter, size.width(), legend, {});
                   painter.setFont(smallFontOf(this));
                   painter.setPen(appearance_.theme().text);
                   painter.drawText(caption.translated(0, size.height() - caption.height()), Qt::TextWordWrap,
                                    data_.caption);
                 });
}

void Chart::paintHeader(QPainter& painter, int room, const ChartLegend& legend,
                        const QStringList& values) const {
  const Theme& theme = appearance_.theme();
  const int line = fontMetrics().height();
  const QRect top(10, 5, room - 20, line);
  QString place;
  if (pointer_ && !data_.series.empty() && data_.categories.isEmpty()) {
    place = data_.xName + " " + valueText(data_.series[0].x[data_.series[0].nearest(*pointer_)]);
  } else if (std::ranges::any_of(data_.series, &Series::ofRival)) {
    place = "A | B dashed";
  } else if (values.isEmpty() && data_.yName.isEmpty() && data_.categories.isEmpty()) {
    place = "at each " + data_.xName;
  }
  painter.setPen(theme.muted);
  painter.drawText(top, Qt::AlignRight, place);
  QFont bold = font();
  bold.setWeight(QFont::DemiBold);
  painter.setFont(bold);
  painter.setPen(theme.text);
  painter.drawText(top, Qt::AlignLeft,
                   painter.fontMetrics().elidedText(data_.title, Qt::ElideRight,
                                                    top.width() - fontMetrics().horizontalAdvance(place)));

  painter.setFont(font());
  legend.paint(painter, {top.left(), top.bottom() + 2}, values, theme.muted);
}

std::optional<std::pair<int, qsizetype>> Chart::namedPointAt(QPointF pixel) const {
  double least = 12;
  std::optional<std::pair<int, qsizetype>> best;
  for (int i = 0; i < countOf(data_.series); ++i) {
    const Series& series = data_.series[i];
    for (qsizetype index = 0; index < series.names.size(); ++index) {
      const double distance = QLineF(plot_->pixelOf(series.x[index], series.y[index]), pixel).length();
      // Of points on one spot, the last is drawn on top.
      if (distance > least) continue;
      least = distance;
      best = {i, index};
    }
  }
  return best;
}

void Chart::pick(QPointF pixel) {
  if (!data_.yName.isEmpty()) {
    if (const auto point = namedPointAt(pixel)) emit pointClicked(point->first, point->second);
    return;
  }
  constexpr double kReach = 4;
  double least = std::numeric_limits<double>::max();
  std::optional<std::pair<int, qsizetype>> best;
  for (int i = 0; i < countOf(data_.series); ++i) {
    const Series& series = data_.series[i];
    const auto at = [&](double offset) { return series.nearest(plot_->xAt(pixel.x() + offset)); };
    for (qsizetype index = at(-kReach); index <= at(kReach); ++index) {
      const QPointF miss = plot_->pixelOf(series.x[index], series.y[index]) - pixel;
      // Far from every curve, the height says nothing and the click means its place in time.
      const double distance =
          std::hypot(miss.x(), std::min(std::abs(miss.y()), 4 * kReach)) + std::abs(miss.y()) / 1000;
      if (distance >= least) continue;
      least = distance;
      best = {i, index};
    }
  }
  if (best) emit pointClicked(best->first, best->second);
}

}  // namespace antstick::ui
