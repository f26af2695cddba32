#include "ui/widgets/plot.hpp"

#include <qcustomplot.h>

#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

/// Such as "12k".
QString compactNumber(double value) {
  if (std::abs(value) >= 1e6) return QString::number(value / 1e6) + "M";
  return std::abs(value) >= 1e3 ? QString::number(value / 1e3) + "k" : QString::number(value);
}

/// Powers of ten, and where those are few, also twice and five times as much.
class DecadeTicker : public QCPAxisTicker {
 protected:
  QVector<double> createTickVector(double /*step*/, const QCPRange& range) override {
    const double decades = std::log10(range.upper / range.lower);
    QVector<double> ticks;
    for (int power = qFloor(std::log10(range.lower)); power <= qCeil(std::log10(range.upper));
         power += 1 + static_cast<int>(decades / 7)) {
      for (const int digit : {1, 2, 5}) {
        if (digit == 1 || decades < 2) ticks.append(digit * std::pow(10, power));
      }
    }
    return ticks;
  }
  QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
    return compactNumber(tick);
  }
};

/// Only whole numbers where fractions mean nothing.
class CompactTicker : public QCPAxisTicker {
 public:
  CompactTicker(int count, bool whole) : whole_(whole) { setTickCount(count); }

 protected:
  double getTickStep(const QCPRange& range) override {
    const double exact = range.size() / tickCount();
    const double decade = std::pow(10, std::floor(std::log10(exact)));
    const double step = decade * (exact < 1.5 * decade   ? 1
                                  : exact < 3.5 * decade ? 2
                                  : exact < 7.5 * decade ? 5
                                                         : 10);
    return whole_ ? std::max(1.0, step) : step;
  }
  QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
    return compactNumber(tick);
  }

 private:
  bool whole_;
};

void styleAxis(QCPAxis* axis, const Theme& theme, QFont font) {
  font.setPointSizeF(font.pointSizeF() * 0.85);
  axis->setTickLabelFont(font);
  axis->setTickLabelColor(theme.muted);
  axis->setLabelFont(font);
  axis->setLabelColor(theme.muted);
  axis->setLabelPadding(2);
  axis->setTickLabelPadding(3);
  axis->setPadding(2);
  axis->setTickPen(Qt::NoPen);
  axis->setSubTicks(false);
  const bool horizontal = axis->orientation() == Qt::Horizontal;
  axis->setBasePen(horizontal ? QPen(theme.border) : QPen(Qt::NoPen));
  axis->grid()->setVisible(!horizontal);
  axis->grid()->setPen(QPen(mixed(theme.border, theme.base, 0.4), 0));
  axis->grid()->setZeroLinePen(Qt::NoPen);
}

/// A band along a curve, and a bar on a lone point.
void addIntervals(QCustomPlot& plot, const Series& series) {
  if (series.low.size() == 1) {
    auto* bar = new QCPStatisticalBox(plot.xAxis, plot.yAxis);
    bar->addData(series.x[0], series.low[0], series.y[0], series.y[0], series.y[0], series.high[0]);
    bar->setWidth(0);
    bar->setWhiskerWidth(0.14);
    bar->setWhiskerPen(QPen(series.colour, 1.6));
    bar->setWhiskerBarPen(QPen(series.colour, 1.6));
    bar->setPen(Qt::NoPen);
    bar->setMedianPen(Qt::NoPen);
    return;
  }
  QCPGraph* low = plot.addGraph();
  QCPGraph* high = plot.addGraph();
  low->setData(series.x, series.low, true);
  high->setData(series.x, series.high, true);
  for (QCPGraph* edge : {low, high}) edge->setPen(QPen(Qt::transparent));
  high->setBrush(faded(series.colour, 0.2));
  high->setChannelFillGraph(low);
}

void addSeries(QCustomPlot& plot, const Series& series) {
  if (!series.low.isEmpty()) addIntervals(plot, series);
  if (series.style == Series::Style::Bars) {
    auto* bars = new QCPBars(plot.xAxis, plot.yAxis);
    bars->setData(series.x, series.y, true);
    bars->setWidth(0.7);
    bars->setPen(Qt::NoPen);
    bars->setBrush(series.colour);
    return;
  }
  QCPGraph* graph = plot.addGraph();
  graph->setData(series.x, series.y, true);
  // A wide pen on a dense line takes Qt seconds to stroke.
  graph->setPen(QPen(series.colour, series.x.size() > 250 ? 1 : 1.6,
                     series.style == Series::Style::Dashed ? Qt::DashLine : Qt::SolidLine));
  // So does a smooth edge on a dense area, which its line covers anyway.
  graph->setAntialiasedFill(false);
  if (series.style == Series::Style::Area) graph->setBrush(faded(series.colour, 0.16));
  if (series.style >= Series::Style::Points || series.x.size() == 1) {
    if (series.style != Series::Style::LinkedPoints) graph->setLineStyle(QCPGraph::lsNone);
    // Every point can be clicked, so every one is drawn.
    graph->setAdaptiveSampling(series.names.isEmpty());
    const double radius = series.shape == Shape::Burst ? 5.5
                          : series.isFaint             ? 2.2
                          : series.count > 0           ? 3.2
                                                       : 3.5;
    // QCustomPlot scales a custom shape by its size over 6.
    graph->setScatterStyle(QCPScatterStyle(QTransform::fromScale(radius, radius).map(outlineOf(series.shape)),
                                           Qt::NoPen, series.colour, 6));
  }
}

std::pair<QCPRange, QCPRange> extentOf(const ChartData& chart) {
  std::optional<QCPRange> xs;
  std::optional<QCPRange> ys;
  const auto include = [](std::optional<QCPRange>& range, double value) {
    range = range.value_or(QCPRange(value, value)).expanded(QCPRange(value, value));
  };
  for (const Series& series : chart.series) {
    for (qsizetype i = 0; i < series.x.size(); ++i) {
      include(xs, series.x[i]);
      if (!chart.logarithmic || series.y[i] > 0) include(ys, series.y[i]);
      if (i < series.low.size()) include(ys, series.low[i]);
      if (i < series.high.size()) include(ys, series.high[i]);
    }
  }
  return {xs.value_or(QCPRange(0, 1)), ys.value_or(QCPRange(1, 1))};
}

void setRanges(QCustomPlot& plot, const ChartData& chart) {
  const auto [x, y] = extentOf(chart);
  const auto isWide = [](const Series& series) { return series.style >= Series::Style::Bars; };
  double margin = chart.wholeX && std::ranges::any_of(chart.series, isWide) ? 0.6 : 0;
  if (!chart.yName.isEmpty() && !chart.categories.isEmpty()) margin = 0.3;
  if (!chart.yName.isEmpty()) margin = std::max(margin, x.size() * 0.04);
  plot.xAxis->setScaleType(chart.logarithmicX ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
  if (chart.logarithmicX) {
    plot.xAxis->setRange(x.lower / 2, x.upper * 2);
  } else {
    plot.xAxis->setRange(x.lower - margin, x.upper + (x.size() + margin > 0 ? margin : 1));
  }
  plot.yAxis->setScaleType(chart.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
  if (chart.logarithmic) {
    plot.yAxis->setRange(y.lower / 2, y.upper * 2);
  } else if (chart.fromZero) {
    plot.yAxis->setRange(0, y.upper > 0 ? y.upper * 1.08 : 1);
  } else {
    const double room = std::max(y.size() * 0.08, chart.yName.isEmpty() ? 0.5 : 0.02);
    plot.yAxis->setRange(y.lower - room, y.upper + room);
  }
}

void setTickers(QCustomPlot& plot, const ChartData& chart) {
  if (chart.logarithmicX) {
    plot.xAxis->setTicker(QSharedPointer<DecadeTicker>::create());
  } else if (chart.categories.isEmpty()) {
    plot.xAxis->setTicker(QSharedPointer<CompactTicker>::create(4, chart.wholeX));
  } else {
    auto names = QSharedPointer<QCPAxisTickerText>::create();
    for (int i = 0; i < chart.categories.size(); ++i) names->addTick(i, chart.categories[i]);
    plot.xAxis->setTicker(names);
  }
  if (chart.logarithmic) {
    plot.yAxis->setTicker(QSharedPointer<DecadeTicker>::create());
  } else {
    plot.yAxis->setTicker(QSharedPointer<CompactTicker>::create(
        3, plot.yAxis->range().size() >= (chart.yName.isEmpty() ? 1 : 4)));
  }
}

}  // namespace

/// The curves are drawn once, in full. Playback moves only a veil over them, and never replots.
class Plot::Canvas : public QCustomPlot {
 public:
  std::optional<double> cursorX;
  QColor veil;
  QColor cursorColour;

  /// The curves are drawn when they are next seen, so a chart that is scrolled out of view costs nothing.
  void outdate() {
    outdated_ = true;
    update();
  }

 protected:
  /// The wheel scrolls the column that the chart is in.
  void wheelEvent(QWheelEvent* event) override { event->ignore(); }

  void resizeEvent(QResizeEvent* /*event*/) override {
    setViewport(rect());
    outdate();
  }

  void paintEvent(QPaintEvent* event) override {
    if (std::exchange(outdated_, false) || bufferDevicePixelRatio() != devicePixelRatioF()) {
      setBufferDevicePixelRatio(devicePixelRatioF());
      replot(rpQueuedRefresh);
    }
    QCustomPlot::paintEvent(event);
    if (!cursorX) return;
    const QRectF area = axisRect()->rect();
    const double x = std::clamp(xAxis->coordToPixel(*cursorX), area.left(), area.right());
    QPainter painter(this);
    // At the start all would be veiled, just when the user first looks.
    if (*cursorX > 0) painter.fillRect(QRectF(x, area.top(), area.right() - x + 1, area.height()), veil);
    painter.fillRect(QRectF(x - 0.5, area.top(), 1, area.height()), cursorColour);
  }

 private:
  bool outdated_ = true;
};

Plot::Plot() : canvas_(new Canvas) {
  auto* layout = makeColumn(this, {});
  layout->addWidget(canvas_);
  canvas_->setFocusPolicy(Qt::NoFocus);
  // The chart has the context menu.
  canvas_->setAttribute(Qt::WA_NoMousePropagation, false);
  canvas_->setMinimumSize(60, 50);
  canvas_->installEventFilter(this);
  canvas_->layer("overlay")->setMode(QCPLayer::lmLogical);
  canvas_->axisRect()->setMinimumMargins({0, 6, 14, 0});
  canvas_->setCursor(Qt::CrossCursor);
}

void Plot::show(const ChartData& chart, const Theme& theme) {
  canvas_->veil = faded(theme.base, 0.5);
  canvas_->cursorColour = theme.accent;
  canvas_->setBackground(theme.base);
  canvas_->clearPlottables();
  for (const Series& series : chart.series) addSeries(*canvas_, series);
  setRanges(*canvas_, chart);
  setTickers(*canvas_, chart);
  canvas_->xAxis->setLabel(chart.yName.isEmpty() ? QString() : chart.xName);
  canvas_->yAxis->setLabel(chart.yName);
  for (QCPAxis* axis : {canvas_->xAxis, canvas_->yAxis}) styleAxis(axis, theme, font());
  canvas_->outdate();
}

void Plot::setCursorAt(std::optional<double> x) {
  canvas_->cursorX = x;
  canvas_->update();
}

QPointF Plot::pixelOf(double x, double y) const {
  return {canvas_->xAxis->coordToPixel(x), canvas_->yAxis->coordToPixel(y)};
}

double Plot::xAt(double pixel) const { return canvas_->xAxis->pixelToCoord(pixel); }

void Plot::paintOn(QPaintDevice& device, const QRect& area, const std::function<void(QPainter&)>& first) {
  QCPPainter painter(&device);
  // Without these, tick labels would come from a cache of pixmaps.
  painter.setMode(QCPPainter::pmVectorized);
  painter.setMode(QCPPainter::pmNoCaching);
  first(painter);
  painter.translate(area.topLeft());
  canvas_->toPainter(&painter, area.width(), area.height());
  canvas_->outdate();
}

bool Plot::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Leave) emit hovered(std::nullopt);
  if (event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseMove) return false;
  const auto* mouse = static_cast<QMouseEvent*>(event);
  emit hovered(mouse->position());
  if (mouse->buttons().testFlag(Qt::LeftButton))
    emit picked(mouse->position(), event->type() == QEvent::MouseMove);
  return true;
}

}  // namespace antstick::ui
