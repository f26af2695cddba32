#pragma once

#include "ui/export/shot.hpp"

namespace antstick::ui {

/// Where the parts of a picture lie: panes in a grid, each under its caption, and the legend below them all.
struct PictureLayout {
  /// `legendHeightFor` a width.
  PictureLayout(const Shot& shot, const std::function<int(int)>& legendHeightFor);

  QRect placeOf(int pane) const;
  QRect captionOf(int pane) const {
    return {placeOf(pane).topLeft() - QPoint(0, captionHeight), QSize(paneSize.width(), captionHeight)};
  }

  int panes = 1;
  int columns = 1;
  /// SVG cannot clip, so the gap between two panes is wide enough to take what sticks out of either.
  int gap = 8;
  int captionHeight = 0;
  QSize paneSize;
  /// Even in both directions, as video needs.
  QSize size;
  QRect legend;
  /// For each pane.
  Camera camera;
};

}  // namespace antstick::ui
