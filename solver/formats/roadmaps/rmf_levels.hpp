#pragma once

#include <complex>

#include "solver/formats/roadmaps/network_builder.hpp"

namespace antstick {

/// One level of an Open-RMF building or nav graph.
struct RmfLevel {
  std::string name;
  JsonValue json;
  double elevation = 0;
  /// From its own coordinates to those of the whole building.
  std::complex<double> factor = 1;
  std::complex<double> shift = 0;

  Position placed(double x, double y) const;
  /// Of an entry of its `vertices`.
  Position positionOf(int vertex) const;
};

/// From the lowest up, and fitted to each other. Tells the builder the unit, the sense of y, and the levels'
/// names.
std::vector<RmfLevel> readRmfLevels(const JsonValue& root, bool isNavGraph, NetworkBuilder& builder);

/// A parameter's value: a building writes `[type, value]`, and a nav graph the value alone.
std::optional<JsonValue> rmfParameter(const JsonValue& parameters, const std::string& key);

}  // namespace antstick
