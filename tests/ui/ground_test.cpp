#include "ui/viewing/ground.hpp"

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

#include "tests/support/drawn.hpp"
#include "ui/scene/floor_tint.hpp"

namespace antstick::test {
namespace {

TEST(Ground, ATintOfAnotherSizeTouchesNoPixel) {
  const Grid small(2, 2);
  const Grid large(9, 9);
  const ui::Ground ground{Map(small)};
  const QImage plain = ground.picture(ui::Theme(ui::Shade::Light));
  QImage picture = plain;
  const auto red = [](int, QRgb) { return qRgb(255, 0, 0); };
  EXPECT_NONFATAL_FAILURE(ground.tint(picture, numbersBelow(81), red), "another map");
  EXPECT_NONFATAL_FAILURE(ui::Ground(Map(large)).tint(picture, numbersBelow(81), red), "another map");
  EXPECT_EQ(picture, plain);
  ground.tint(picture, numbersBelow(4), red);
  EXPECT_EQ(picture.pixel(1, 1), qRgb(255, 0, 0));
}

TEST(Ground, ComparedHeatMapsShareAScale) {
  const auto waiting = [](int steps) {
    Path path(steps + 1, Cell(0, 0));
    path.emplace_back(1, 0);
    return std::make_shared<const History>(asImported(drawn({"aA"}), {{path}}));
  };
  const auto calm = waiting(1);
  ui::Look look;
  look.overlay = ui::Overlay::Waits;
  const ui::TintRequest request = ui::TintRequest::of(calm, calm, waiting(5), look, {}, {}, 0);
  EXPECT_EQ(ui::tintedTerrain(request, ui::Theme(ui::Shade::Light)).greatest, 5);
}

}  // namespace
}  // namespace antstick::test
