#pragma once

#include <optional>
#include <vector>

#include <QSize>

#include "solver/model/names.hpp"
#include "solver/model/region.hpp"

namespace antstick::ui {

enum class PictureKind : std::uint8_t { Map, Paths, Strip, Lanes, Diagram };
/// White also takes the light theme's colours.
enum class Backdrop : std::uint8_t { Window, White };

/// What an export shows. Whatever is not set follows the window.
struct ExportChoices {
  PictureKind picture = PictureKind::Map;
  /// In pixels, of which an inch has 96. With only a width, the height follows from the content.
  std::optional<QSize> size;
  std::optional<int> width;
  Backdrop backdrop = Backdrop::Window;
  bool legend = true;
  bool selection = true;
  bool bothRuns = true;
  /// For an animation, whole paths, lanes and the diagram.
  std::optional<StepRange> range;
  /// For a strip. By default a few, evenly spread over the range.
  std::vector<Step> steps;
  std::optional<double> stepsPerSecond;

  static constexpr int kMostInAStrip = 24;
  static int pixelsOf(double centimetres) { return qRound(centimetres / 2.54 * 96); }
};

}  // namespace antstick::ui

template <>
inline constexpr auto antstick::kNames<antstick::ui::PictureKind> =
    nameList("map", "paths", "strip", "lanes", "diagram");
template <>
inline constexpr auto antstick::kNames<antstick::ui::Backdrop> = nameList("window", "white");
