#include <cmath>

#include "solver/formats/format.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/grey_image.hpp"
#include "solver/formats/instances/rows.hpp"
#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

// A map of ROS's map_server: a YAML file that names an image, and says how to read its greys.
namespace {

double numberOf(const JsonValue& value) {
  if (value.raw().is_number()) return value.number();
  if (const auto number = parseDecimal(value.text())) return *number;
  value.fail("must be a number, but is " + excerpt(value.text()));
}

/// For each grey, whether it is free. What is neither free nor occupied is unknown, and so a wall too.
std::array<bool, 256> freeGreys(const JsonValue& root) {
  const auto negate = root.find("negate");
  const std::string word = negate && negate->raw().is_string() ? lowercase(negate->text()) : "";
  const bool negated = word == "true" || (negate && word != "false" && numberOf(*negate) != 0);
  const auto mode = root.find("mode");
  const bool isRaw = mode && mode->text() == "raw";
  if (mode && !isRaw && mode->text() != "trinary" && mode->text() != "scale")
    mode->fail("is " + excerpt(mode->text()) + ", but only trinary, scale and raw are known");
  const double threshold = numberOf(root["free_thresh"]);
  std::array<bool, 256> free{};
  // A raw grey is the chance in percent that its place is occupied, and above 100 unknown.
  for (int grey = 0; grey < countOf(free); ++grey)
    free[grey] =
        (isRaw ? (grey > 100 ? 2 : grey / 100.0) : (negated ? grey : 255 - grey) / 255.0) < threshold;
  return free;
}

NamedMap readRosMap(Input& input, const MapReading& reading) {
  constexpr double kSmallestRobot = 0.2;
  const JsonValue root = input.yaml();
  const double pixel = numberOf(root["resolution"]);
  if (pixel < 1e-6 || pixel > 1e6) root["resolution"].fail("must be the side of a pixel in metres, above 0");
  root.dismiss({"origin"}, "cells are named by their place in the image");
  root.dismiss({"occupied_thresh"}, "what is not free is a wall, occupied or not");
  const std::array<bool, 256> free = freeGreys(root);
  const Text file = readNamedBytes(input.text(), root["image"].text());
  const GreyImage image = decodeImage(file.name, file.content);

  const int side = static_cast<int>(std::clamp<double>(std::round(reading.cellSize.value_or(pixel) / pixel),
                                                       1, std::max(image.width, image.height)));
  const int width = (image.width + side - 1) / side;
  const int height = (image.height + side - 1) / side;
  if (std::max(width, height) > limits::kMapSide || std::int64_t{width} * height > limits::kMapCells)
    throw Error("its image would make a map of " + grouped(width) + " x " + grouped(height) +
                ", which passes the limits. Set a larger cell size (--cell-size)");
  // A cell is free only if all of its pixels are, so one that sticks out of the image is not.
  Grid grid(width, height, kWall);
  for (int y = 0; y < image.height / side; ++y) {
    for (int x = 0; x < image.width / side; ++x) {
      bool isFree = true;
      for (int part = 0; part < side * side && isFree; ++part) {
        const std::size_t at =
            static_cast<std::size_t>(y * side + part / side) * image.width + x * side + part % side;
        isFree = free[image.pixels[at]] && (image.transparent.empty() || !image.transparent[at]);
      }
      if (isFree) grid.set({x, y}, 1);
    }
  }
  NamedMap map = mapOf(input, std::move(grid));
  map.reading.cellSize = side * pixel;
  // ROS saves unknown space in this grey.
  constexpr std::uint8_t kUnknown = 205;
  if (free[kUnknown] && std::ranges::count(image.pixels, kUnknown) > 0)
    map.doubts.push_back("grey 205 stands for unknown space, but is free under the free_thresh of " +
                         baseName(input.name()) + ". Set that to 0.196 to make it a wall");
  if (reading.cellSize ? std::abs(*reading.cellSize - side * pixel) > 1e-3 : pixel < kSmallestRobot) {
    map.doubts.push_back(
        "a cell of " + baseName(input.name()) + " is " + counted(side, "pixel") + " or " +
        decimal(side * pixel, 3) + " m a side" +
        (reading.cellSize ? "" : ", which is smaller than a robot. Set the cell size (--cell-size)"));
  }
  return map;
}

}  // namespace

const Format kRosFormat{
    .name = "ros",
    .title = "ROS map",
    .patterns = "*.yaml *.yml",
    .kind = FileKind::Map,
    .recognise =
        [](const Head& head) {
          const auto hasKey = [&](std::string_view key) {
            return head.find([&](const Head::Line& line) { return line.beginsWith(key) && line.has(":"); });
          };
          return Head::weakly(hasKey("image") && (hasKey("resolution") || hasKey("free_thresh")));
        },
    .readMap = readRosMap};

}  // namespace antstick
