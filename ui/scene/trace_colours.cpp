#include "ui/scene/trace_colours.hpp"

namespace antstick::ui {
namespace {

QColor numberColour(const Theme& theme, double share) {
  return mixed(theme.goal, theme.floor, 0.5 + 0.44 * share);
}

QColor openColour(const Theme& theme) { return mixed(theme.event[kWaitMark], theme.floor, 0.55); }

}  // namespace

void tintByNumbers(QImage& terrain, const TraceScene& scene) {
  if (scene.picture.numbers.empty()) return;
  double least = std::numeric_limits<double>::max();
  double most = std::numeric_limits<double>::lowest();
  for (const auto& [place, value, frame] : scene.picture.numbers) {
    if (!std::isnan(value))
      std::tie(least, most) = std::pair(std::min(least, value / 2), std::max(most, value / 2));
  }
  // In bands, which show the contours.
  constexpr int kBands = 16;
  constexpr std::int8_t kOpen = kBands + 1;
  std::array<QRgb, kOpen + 1> colours{};
  colours[kOpen] = openColour(scene.theme).rgb();
  for (int band = 0; band <= kBands; ++band)
    colours.at(band) = numberColour(scene.theme, 1.0 * band / kBands).rgb();
  const Map map = scene.instance().map();
  std::vector<std::int8_t> bands(map.placeCount(), -1);
  for (const auto& [place, value, frame] : scene.picture.numbers)
    bands[map.indexOf(place)] = static_cast<std::int8_t>(
        most > least && !std::isnan(value) ? (value / 2 - least) / (most - least) * kBands : kBands / 2.0);
  for (const Cell place : scene.picture.open) bands[map.indexOf(place)] = kOpen;
  scene.ground().tint(terrain, bands,
                      [&](std::int8_t band, QRgb plain) { return band < 0 ? plain : colours.at(band); });
}

std::vector<LegendEntry> legendOf(const TraceScene& scene) {
  const Theme& theme = scene.theme;
  const TracePicture& picture = scene.picture;
  const Trace& trace = scene.study.trace();
  const bool hasPairs =
      !picture.hasPaths() && std::ranges::any_of(picture.goalOf, [](int goal) { return goal >= 0; });
  const auto constrains = [&](Mark::Kind kind) {
    return std::ranges::any_of(picture.constraints, [&](const auto& each) { return each.mark.kind == kind; });
  };
  std::vector<LegendEntry> entries;
  const auto add = [&](bool isThere, Shape shape, const QColor& colour, const char* name) {
    if (isThere) entries.push_back({shape, colour, name});
  };
  add(scene.agentCount() > 0 && !scene.isWave(), Shape::Disc, theme.identity(0), "Agent");
  add(scene.agentCount() > 0 && scene.isWave(), Shape::Ring, theme.identity(0), "Agent");
  add(trace.find(picture.frame, Mark::Kind::Wait) != nullptr, Shape::Ring, theme.activity[Activity::Waiting],
      "Waits");
  add(picture.target.has_value(), Shape::Goal, theme.goal, "Destination");
  add(trace.find(picture.frame, Mark::Kind::Strait) != nullptr, Shape::Frame, theme.danger, "Too narrow");
  add(!trace.instance.goals.empty(), Shape::Goal,
      trace.instance.rules().labelled ? theme.identity(0) : theme.goal, "Goal");
  add(!picture.numbers.empty(), Shape::Square, numberColour(theme, 0),
      scene.study.isUsers() ? "Searched, with f or g + h"
      : trace.table.empty() ? "The darker, the lower"
                            : "Moves to the ringed goal");
  add(!picture.open.empty(), Shape::Square, openColour(theme), "Open, not yet expanded");
  add(hasPairs, Shape::Square, theme.muted, "Pair");
  add(hasPairs && picture.goalOf != picture.formerGoalOf, Shape::Square, theme.accent, "New pair");
  add(hasPairs && picture.hasPrices, Shape::Square, theme.rival, "Given up");
  add(picture.hasPrices && !picture.hasPaths(), Shape::Square, tightColour(theme), "Tight");
  add(scene.showsPrices(), Shape::Square, theme.text, "Price");
  add(!picture.formerPaths.empty(), Shape::Ring, theme.rival,
      scene.study.isUsers() ? "In its parent" : "Before");
  add(constrains(Mark::Kind::Ban), Shape::Square, theme.event[EventKind::Held], "Forbidden: agent at step");
  add(constrains(Mark::Kind::Demand), Shape::Square, theme.goal, "Demanded: agent at step");
  add(trace.find(picture.frame, Mark::Kind::Conflict) != nullptr, Shape::Burst,
      theme.event[EventKind::Violation], "Conflict");
  add(!scene.study.faultsOf(picture.frame).empty(), Shape::Cross, theme.danger, "Fault");
  add(trace.find(picture.frame, Mark::Kind::Odds) != nullptr, Shape::Square, theme.muted,
      "Odds: the thicker, the likelier");
  return entries;
}

}  // namespace antstick::ui
