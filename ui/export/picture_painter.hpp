#pragma once

#include "ui/export/picture_layout.hpp"
#include "ui/scene/floor_tint.hpp"
#include "ui/scene/legend_entries.hpp"
#include "ui/scene/scene_renderer.hpp"

namespace antstick::ui {

/// Paints a shot on any device. The shot must outlive it.
class PicturePainter {
 public:
  /// After a `stop`, pictures are left unfinished.
  explicit PicturePainter(const Shot& shot, std::stop_token stop = {});

  QSize size() const { return layout_.size; }
  /// The frames of a film use the quick stamps, which a still picture does without for the sake of smooth
  /// lines.
  void paint(QPaintDevice& device, double time, bool forFilm = false);

 private:
  /// Run A or run B.
  struct Side {
    const History* history;
    Focus focus;
    Highlights highlights;
    TintRequest tint;
    TintedTerrain terrain;
    SceneRenderer renderer;
  };

  /// In as many lines as the width needs, from the origin.
  std::vector<LegendEntry> legendFor(int width) const;
  /// Of the scale of a tint, which stands under the legend.
  int keyHeight() const;
  int legendHeightFor(int width) const;
  int counterWidth() const;
  void paintMap(QPainter& painter, Side& side, double time, bool forFilm) const;
  void paintLanesOf(QPainter& painter, const Side& side) const;
  void paintDiagramOf(QPainter& painter, const Side& side) const;
  void paintCaption(QPainter& painter, int pane, int side, std::optional<Step> step) const;
  void paintFoot(QPainter& painter, double time) const;

  const Shot& shot_;
  std::stop_token stop_;
  bool weighted_;
  PictureLayout layout_;
  std::vector<Side> sides_;
};

}  // namespace antstick::ui
