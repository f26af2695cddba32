#include "ui/export/picture_painter.hpp"

#include <QPainter>

#include "solver/model/counterpart.hpp"
#include "solver/model/words.hpp"
#include "ui/scene/diagram.hpp"
#include "ui/scene/lanes.hpp"
#include "ui/scene/layers.hpp"
#include "ui/scene/rulers.hpp"
#include "ui/scene/whole_paths.hpp"
#include "ui/strings.hpp"
#include "ui/viewing/ground.hpp"

namespace antstick::ui {
namespace {

constexpr int kLegendLine = 16;
constexpr int kLegendMargin = 7;

}  // namespace

PicturePainter::PicturePainter(const Shot& shot, std::stop_token stop)
    : shot_(shot),
      stop_(std::move(stop)),
      weighted_(shot.history->map().isWeighted()),
      layout_(shot, [this](int width) { return legendHeightFor(width); }) {
  for (const SharedHistory& history : {shot.history, shot.isSideBySide() ? shot.rival : nullptr}) {
    if (!history) continue;
    const Focus focus = sides_.empty() ? shot.focus : shot.focus.carriedOver(*shot.history, *history);
    Highlights highlights = sides_.empty() ? shot.highlights : Highlights();
    highlights.marked = shot.edits.at(sides_.size());
    const TintRequest tint =
        TintRequest::of(history, shot.history, shot.rival, shot.look, focus, highlights, shot.step);
    sides_.push_back({history.get(), focus, highlights, tint, tintedTerrain(tint, shot.theme)});
  }
}

int PicturePainter::counterWidth() const {
  return shot_.choices.picture == PictureKind::Map
             ? QFontMetrics(shot_.font).horizontalAdvance("Step 0,000") + 10
             : 0;
}

std::vector<LegendEntry> PicturePainter::legendFor(int width) const {
  const QFontMetrics metrics(shot_.font);
  const Theme& theme = shot_.theme;
  const PictureKind picture = shot_.choices.picture;
  const MapMarks marks{weighted_, shot_.highlights.proof.has_value(), shot_.edits != Comparison::Edits()};
  std::vector<LegendEntry> entries =
      legendEntries(shot_.history.get(), shot_.rival.get(), marks, shot_.look, theme, metrics, {});
  if (picture == PictureKind::Paths)
    entries = {{Shape::Disc, theme.identity(0), "Start"},
               {Shape::Goal, theme.identity(0), "End"},
               {Shape::Ring, theme.identity(0), "Numbers are steps"}};
  if (picture == PictureKind::Lanes || picture == PictureKind::Diagram)
    std::erase_if(entries, [](const LegendEntry& entry) {
      return entry.shape == Shape::Goal || entry.shape == Shape::Square || entry.shape == Shape::Hourglass;
    });
  const int room = width - counterWidth();
  std::vector<double> ends{0};
  for (LegendEntry& entry : entries) {
    const double length = metrics.height() + metrics.horizontalAdvance(entry.name) + 10;
    if (ends.back() > 0 && ends.back() + length > room) ends.push_back(0);
    entry.place = {ends.back(), 1.0 * kLegendLine * (countOf(ends) - 1), length, kLegendLine};
    ends.back() += length;
  }
  for (LegendEntry& entry : entries)
    entry.place.translate((room - ends[qRound(entry.place.top() / kLegendLine)]) / 2 + 5, kLegendMargin);
  return entries;
}

int PicturePainter::keyHeight() const {
  const bool isTinted = shot_.look.overlay != Overlay::None || shot_.focus.finding == Finding::HotCells;
  return isTinted && !shot_.highlights.proof && shot_.choices.picture < PictureKind::Lanes
             ? 2 * QFontMetrics(shot_.font).height() + 14
             : 0;
}

int PicturePainter::legendHeightFor(int width) const {
  return shot_.choices.legend ? qRound(legendFor(width).back().place.bottom()) + kLegendMargin + keyHeight()
                              : 0;
}

void PicturePainter::paint(QPaintDevice& device, double time, bool forFilm) {
  const PictureKind picture = shot_.choices.picture;
  const QColor& paper = picture == PictureKind::Lanes || picture == PictureKind::Diagram ? shot_.theme.base
                                                                                         : shot_.theme.canvas;
  const int perSide = layout_.panes / countOf(sides_);
  const auto stepOf = [&](int pane) {
    return picture == PictureKind::Strip ? std::optional(shot_.choices.steps[pane % perSide]) : std::nullopt;
  };
  QPainter painter(&device);
  painter.fillRect(QRect({0, 0}, size()), paper);
  painter.setFont(shot_.font);
  QRegion margins(QRect({0, 0}, size()));
  for (int pane = 0; pane < layout_.panes && !stop_.stop_requested(); ++pane) {
    Side& side = sides_[pane / perSide];
    painter.save();
    painter.setClipRect(layout_.placeOf(pane));
    painter.translate(layout_.placeOf(pane).topLeft());
    picture == PictureKind::Lanes     ? paintLanesOf(painter, side)
    : picture == PictureKind::Diagram ? paintDiagramOf(painter, side)
                                      : paintMap(painter, side, stepOf(pane) ? *stepOf(pane) : time, forFilm);
    painter.restore();
    margins -= layout_.placeOf(pane);
  }
  for (const QRect& margin : margins) painter.fillRect(margin, paper);
  for (int pane = 0; pane < layout_.panes && layout_.captionHeight > 0; ++pane)
    paintCaption(painter, pane, pane / perSide, stepOf(pane));
  if (!shot_.choices.legend) return;
  // Both sides have one scale, but for a user's values and for distances.
  const Overlay overlay = sides_.front().tint.overlay;
  const int keys = keyHeight() == 0                                            ? 0
                   : overlay == Overlay::Value || overlay == Overlay::Distance ? countOf(sides_)
                                                                               : 1;
  for (int side = 0; side < keys; ++side)
    paintTintKey(painter, layout_.legend.adjusted(side * layout_.legend.width() / 2, 0, 0, 4),
                 sides_[side].tint, sides_[side].terrain.greatest, shot_.theme);
  paintFoot(painter, time);
}

void PicturePainter::paintMap(QPainter& painter, Side& side, double time, bool forFilm) const {
  const Camera camera = Ground(shot_.history->map(), layout_.camera).cameraOn(side.history->map());
  const double own = std::min<double>(time, side.history->lastStep());
  const Snapshot snapshot = snapshotOf(*side.history, static_cast<Step>(own));
  const Scene scene{*side.history,
                    snapshot,
                    own - snapshot.step,
                    camera,
                    shot_.theme,
                    shot_.look,
                    side.focus,
                    forFilm,
                    {},
                    shot_.isSideBySide() ? nullptr : shot_.rival.get(),
                    time,
                    side.highlights};
  if (forFilm) {
    painter.setFont(shot_.font);
    side.renderer.render(painter, scene, side.terrain.at(camera.scale));
    return;
  }
  scene.ground().paint(painter, side.terrain.at(camera.scale), shot_.theme);
  // On white paper, a white floor needs an edge.
  if (shot_.choices.backdrop == Backdrop::White) {
    painter.setPen(shot_.theme.border);
    painter.drawRect(scene.ground().bounds());
  }
  Surface surface(painter, layout_.paneSize);
  shot_.choices.picture == PictureKind::Paths ? paintWholePaths(surface, scene, shot_.steps, stop_)
                                              : paintScene(surface, scene);
  // On a grid, the cells give the scale.
  if (shot_.choices.legend && side.history->map().isRoadmap())
    paintRulers(painter, camera, side.history->map(), shot_.theme);
}

void PicturePainter::paintLanesOf(QPainter& painter, const Side& side) const {
  const History& history = *side.history;
  std::vector<AgentId> rows = numbersBelow(history.agentCount());
  if (side.focus.agents.size() > 1) rows = side.focus.agents;
  std::ranges::stable_sort(rows, std::greater(),
                           [&](AgentId agent) { return history.run().plan.paths[agent].size(); });
  const QFontMetrics metrics = painter.fontMetrics();
  const QRectF area = QRectF({0, 0}, layout_.paneSize)
                          .adjusted(metrics.horizontalAdvance("0,000") + 6, metrics.height() + 6, -14, -6);
  if (area.isEmpty() || rows.empty()) return;
  paintLanes(painter, {history, shot_.theme, rows, side.focus.agents, area,
                       std::min(24.0, area.height() / countOf(rows)), 1.0 * shot_.steps.first,
                       area.width() / std::max(1, shot_.steps.last - shot_.steps.first)});
}

void PicturePainter::paintDiagramOf(QPainter& painter, const Side& side) const {
  const QFontMetrics metrics = painter.fontMetrics();
  const QRectF area = QRectF({0, 0}, layout_.paneSize)
                          .adjusted(metrics.horizontalAdvance("0,000") + 6, metrics.height() + 6, -10, -4);
  if (area.isEmpty() || shot_.stretch.empty()) return;
  Stretch stretch;
  for (const Cell place : shot_.stretch) {
    const std::optional<Cell> twin = counterpartOf(place, shot_.history->map(), side.history->map());
    if (!twin) {
      painter.setPen(shot_.theme.text);
      painter.drawText(area, Qt::AlignCenter | Qt::TextWordWrap, "This map lacks a part of the stretch.");
      return;
    }
    stretch.push_back(*twin);
  }
  paintDiagram(painter, {*side.history,
                         shot_.theme,
                         shot_.look.colouring,
                         stretch,
                         side.focus.agents,
                         area,
                         {0, shot_.steps.first},
                         {area.width() / countOf(shot_.stretch),
                          area.height() / (shot_.steps.last - shot_.steps.first + 1)}});
}

void PicturePainter::paintCaption(QPainter& painter, int pane, int side, std::optional<Step> step) const {
  const auto write = [&](const QRect& place, const QString& text, const QColor& colour) {
    painter.setPen(colour);
    painter.drawText(place, Qt::AlignCenter,
                     painter.fontMetrics().elidedText(text, Qt::ElideMiddle, place.width() - 8));
  };
  const QRect place = layout_.captionOf(pane);
  const std::array colours{shot_.theme.accent, shot_.theme.rival};
  if (step) {
    write(place, (sides_.size() > 1 ? shot_.titles[side].left(1) + ", step " : "Step ") + qt(grouped(*step)),
          sides_.size() > 1 ? colours[side] : shot_.theme.text);
  } else if (sides_.size() > 1) {
    write(place, shot_.titles[side], colours[side]);
  } else {
    for (const int half : {0, 1})
      write({place.left() + half * place.width() / 2, place.top(), place.width() / 2, place.height()},
            shot_.titles[half], colours[half]);
  }
}

void PicturePainter::paintFoot(QPainter& painter, double time) const {
  painter.translate(layout_.legend.topLeft());
  painter.setRenderHint(QPainter::Antialiasing);
  paintLegend(painter, legendFor(layout_.legend.width()), shot_.theme);
  if (counterWidth() > 0)
    painter.drawText(QRect(0, kLegendMargin, layout_.legend.width() - 10, kLegendLine),
                     Qt::AlignRight | Qt::AlignVCenter, "Step " + qt(grouped(static_cast<Step>(time))));
}

}  // namespace antstick::ui
