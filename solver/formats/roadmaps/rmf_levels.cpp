#include "solver/formats/roadmaps/rmf_levels.hpp"

#include <map>

#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

using LevelPoint = std::complex<double>;

std::map<std::string, LevelPoint> fiducialsOf(const RmfLevel& level) {
  std::map<std::string, LevelPoint> points;
  const auto listed = level.json.find("fiducials");
  for (int index = 0; listed && index < listed->size(); ++index)
    points[(*listed)[index][2].spelling()] = {(*listed)[index][0].decimal(), (*listed)[index][1].decimal()};
  return points;
}

/// Metres for a pixel.
std::optional<double> measuredScale(const RmfLevel& level) {
  const auto listed = level.json.find("measurements");
  const int count = listed ? listed->size() : 0;
  double sum = 0;
  for (int index = 0; index < count; ++index) {
    const JsonValue entry = (*listed)[index];
    const int last = level.json["vertices"].size() - 1;
    const double pixels = distanceBetween(level.positionOf(entry[0].integer(0, last)),
                                          level.positionOf(entry[1].integer(0, last)));
    const auto metres = rmfParameter(entry[2], "distance");
    if (!metres || metres->decimal() <= 0 || pixels == 0)
      entry[2].fail("must give a distance above 0 between two points");
    sum += metres->decimal() / pixels;
  }
  return count > 0 ? std::optional(sum / count) : std::nullopt;
}

/// Turns, scales and shifts a level so that its fiducials come nearest to those of the same names. False if
/// it has too few.
bool fitByFiducials(RmfLevel& level, const RmfLevel& reference) {
  const std::map<std::string, LevelPoint> targets = fiducialsOf(reference);
  std::vector<std::pair<LevelPoint, LevelPoint>> pairs;
  for (const auto& [name, point] : fiducialsOf(level)) {
    if (targets.contains(name)) pairs.emplace_back(point, targets.at(name) * reference.factor);
  }
  LevelPoint ownMean;
  LevelPoint targetMean;
  for (const auto& [own, target] : pairs) {
    ownMean += own / static_cast<double>(pairs.size());
    targetMean += target / static_cast<double>(pairs.size());
  }
  LevelPoint product;
  double spread = 0;
  for (const auto& [own, target] : pairs) {
    product += (target - targetMean) * std::conj(own - ownMean);
    spread += std::norm(own - ownMean);
  }
  if (spread == 0) return false;
  level.factor = product / spread;
  level.shift = targetMean - ownMean * level.factor;
  return true;
}

void scaleDrawings(std::vector<RmfLevel>& levels, RmfLevel& reference, NetworkBuilder& builder) {
  constexpr double kUsualScale = 0.05;
  const std::optional<double> scale = measuredScale(reference);
  if (!scale) builder.doubt("has no measurement, so a pixel is taken for 5 cm");
  reference.factor = scale.value_or(kUsualScale);
  for (RmfLevel& level : levels) {
    fiducialsOf(level);
    if (&level == &reference) continue;
    const std::optional<double> own = measuredScale(level);
    if (!fitByFiducials(level, reference)) level.factor = own.value_or(reference.factor.real());
  }
}

}  // namespace

Position RmfLevel::placed(double x, double y) const {
  const LevelPoint point = LevelPoint(x, y) * factor + shift;
  return {point.real(), point.imag()};
}

Position RmfLevel::positionOf(int vertex) const {
  return placed(json["vertices"][vertex][0].decimal(), json["vertices"][vertex][1].decimal());
}

std::optional<JsonValue> rmfParameter(const JsonValue& parameters, const std::string& key) {
  std::optional<JsonValue> value = parameters.find(key);
  if (!value || !value->raw().is_array()) return value;
  return (*value)[1].raw().is_null() ? std::nullopt : std::optional((*value)[1]);
}

std::vector<RmfLevel> readRmfLevels(const JsonValue& root, bool isNavGraph, NetworkBuilder& builder) {
  std::vector<RmfLevel> levels;
  for (const std::string& name : root["levels"].keys()) {
    const auto elevation = root["levels"][name].find("elevation");
    levels.push_back({name, root["levels"][name], elevation ? elevation->decimal() : 0});
  }
  if (levels.empty() || countOf(levels) > limits::kLevels)
    root["levels"].fail("must hold from 1 to " + counted(limits::kLevels, "level"));
  std::ranges::stable_sort(levels, {}, [](const RmfLevel& level) { return level.json.line(); });

  const auto stated = root.find("coordinate_system");
  const std::string system = isNavGraph ? "cartesian_meters" : stated ? stated->text() : "reference_image";
  const auto named = root.find("reference_level_name");
  const auto reference = std::ranges::find(levels, named ? named->spelling() : "", &RmfLevel::name);
  builder.network.unit = "m";
  if (system == "reference_image" || system == "legacy") {
    builder.network.yIsUp = false;
    scaleDrawings(levels, reference != levels.end() ? *reference : levels.front(), builder);
  } else if (system == "wgs84") {
    builder.takeAsDegrees();
  } else if (system != "cartesian_meters" && system != "web_mercator") {
    stated->fail("is " + excerpt(system) + ", which antstick does not know");
  }
  std::ranges::stable_sort(levels, {}, &RmfLevel::elevation);
  for (const RmfLevel& level : levels) {
    if (levels.size() > 1)
      builder.network.levels.push_back(cleanName(level.name).empty() ? "unnamed" : cleanName(level.name));
  }
  return levels;
}

}  // namespace antstick
