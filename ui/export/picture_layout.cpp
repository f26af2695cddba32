#include "ui/export/picture_layout.hpp"

#include <QtMath>

#include "ui/viewing/ground.hpp"

namespace antstick::ui {
namespace {

constexpr int kLeastForALegend = 720;

bool showsMap(const Shot& shot) {
  return shot.choices.picture != PictureKind::Lanes && shot.choices.picture != PictureKind::Diagram;
}

QRectF shownPartOf(const QRectF& map, const std::optional<Camera>& camera) {
  return camera && camera->visibleArea().intersects(map) ? camera->visibleArea() & map : map;
}

/// As many as leave each map large enough to be read, in rows that are equally full if they can be.
int columnsOf(const Shot& shot, int panes, int width, const QRectF& area) {
  if (shot.choices.picture != PictureKind::Strip)
    return showsMap(shot) && width / panes >= 240 ? panes : shot.choices.size ? panes : 1;
  const double narrowest = std::clamp(area.width() * 7, 100.0, 300.0);
  const int steps = countOf(shot.choices.steps);
  const int most = std::clamp(static_cast<int>(width / narrowest), 1, steps);
  const int rows = (steps + most - 1) / most;
  return (steps + rows - 1) / rows;
}

int paneHeightFor(const Shot& shot, int width, const QRectF& area) {
  const int line = shot.font.pixelSize() + 4;
  switch (shot.choices.picture) {
    case PictureKind::Lanes: return std::min(shot.history->agentCount() * line, width) + 2 * line;
    case PictureKind::Diagram:
      return std::clamp((shot.steps.last - shot.steps.first + 1) * line, width / 3, width * 3 / 4) + 2 * line;
    default: return qCeil(std::min(area.height() / area.width(), 1.3) * (width - 8)) + 8;
  }
}

}  // namespace

PictureLayout::PictureLayout(const Shot& shot, const std::function<int(int)>& legendHeightFor) {
  const ExportChoices& choices = shot.choices;
  const QRectF map = Ground(shot.history->map()).bounds();
  const QRectF area = shownPartOf(map, shot.camera);
  const bool isStrip = choices.picture == PictureKind::Strip;
  panes = (shot.isSideBySide() ? 2 : 1) * (isStrip ? countOf(choices.steps) : 1);
  captionHeight = shot.rival || isStrip ? 2 * shot.font.pixelSize() + 2 : 0;
  // Without a size, one picture of the map is as large as suits it.
  const bool isFree = !choices.size && !choices.width && !isStrip && showsMap(shot);
  const int width =
      choices.size ? choices.size->width() : choices.width.value_or(isFree ? 700 * panes : 1000);
  columns = columnsOf(shot, panes, width, area);
  const int rows = (panes + columns - 1) / columns;
  const bool keepsScale = shot.camera && (isFree || (choices.size && !isStrip));
  if (shot.camera && showsMap(shot)) gap = keepsScale ? 2 * (qCeil(shot.camera->scale) + 8) : 16;

  paneSize.setWidth(std::max(1, (width - (columns - 1) * gap) / columns));
  paneSize.setHeight(
      choices.size ? std::max(1, (choices.size->height() - legendHeightFor(width) - (rows - 1) * gap) / rows -
                                     captionHeight)
                   : paneHeightFor(shot, paneSize.width(), area));
  if (isFree) paneSize = shot.camera ? shot.camera->viewport.toSize() : QSize(panes == 1 ? 1000 : 700, 800);
  camera = keepsScale ? *shot.camera
                      : Camera{.viewport = paneSize}.fitting(area, choices.width || isStrip ? 4 : 24);
  if (isFree && !shot.camera)
    paneSize =
        (map.size() * camera.scale + QSizeF(24, 24)).toSize().expandedTo({kLeastForALegend / panes, 1});
  camera.viewport = paneSize;

  const int right = (isFree ? placeOf(columns - 1).right() + 2 : width + 1) / 2 * 2;
  legend = {0, (placeOf(panes - 1).bottom() + 2) / 2 * 2, right, legendHeightFor(right)};
  if (choices.size) legend.moveTop((choices.size->height() + 1) / 2 * 2 - legend.height());
  size = {right, legend.top() + legend.height()};
}

QRect PictureLayout::placeOf(int pane) const {
  return {QPoint(pane % columns * (paneSize.width() + gap),
                 pane / columns * (paneSize.height() + captionHeight + gap) + captionHeight),
          paneSize};
}

}  // namespace antstick::ui
