#include "ui/viewing/ground.hpp"

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

#include "tests/support/drawn.hpp"
#include "ui/scene/floor_tint.hpp"
#include "ui/scene/raster.hpp"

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

TEST(Raster, AThreadHasNoGap) {
  QImage image(400, 9, QImage::Format_RGB32);
  for (int tenth = 0; tenth < 10; ++tenth) {
    image.fill(Qt::white);
    QPainter painter(&image);
    ui::Raster().paint(painter, image.rect(), [&](ui::Surface& surface) {
      surface.thread({10.9, 4.5}, {390 + tenth / 10.0, 4.5}, 1, Qt::red);
    });
    for (int x = 11; x < 390; ++x) ASSERT_EQ(image.pixelColor(x, 4), Qt::red) << x << " " << tenth;
  }
}

TEST(Raster, PaintsTheSameIntoAWindowsPixelsAsIntoItsOwn) {
  const auto painted = [](bool isClipped) {
    QImage store(40, 30, QImage::Format_RGB32);
    store.fill(Qt::red);
    QPainter painter(&store);
    painter.translate(3, 2);
    if (isClipped) painter.setClipRect(store.rect());
    ui::Raster().paint(painter, {5, 4, 20, 15}, [](ui::Surface& surface) {
      surface.painter().fillRect(-10, -10, 100, 100, Qt::white);
      for (const QPointF corner : {QPointF(0, 0), QPointF(20, 15)})
        surface.mark(ui::Shape::Disc, corner, 6, Qt::blue);
      surface.thread({-5, 7}, {40, 9}, 2, Qt::black);
    });
    painter.end();
    return store;
  };
  const QImage direct = painted(false);
  EXPECT_EQ(direct, painted(true));
  EXPECT_EQ(direct.pixelColor(8, 6), Qt::blue);
  EXPECT_EQ(direct.pixelColor(7, 6), Qt::red);
  EXPECT_EQ(direct.pixelColor(28, 20), Qt::red);
}

}  // namespace
}  // namespace antstick::test
