#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/window/launch.hpp"

namespace antstick::test {
namespace {

TEST(WindowProgram, SavesAScreenshotOfTheSizeAndThemeAskedFor) {
  const Scratch scratch;
  const std::string picture = scratch.path("shot.png");
  ASSERT_EQ(runProgram(
                {"antstick", "--step", "2", "--size", "1280x720", "--theme", "dark", "--screenshot", picture})
                .code,
            0);
  const QImage image(ui::qt(picture));
  EXPECT_EQ(image.size(), QSize(1280, 720));
  EXPECT_EQ(image.pixelColor(900, 5), ui::Theme(ui::Shade::Dark).window);
}

TEST(WindowProgram, ExitsAsTheCommandLineToolDoes) {
  const Scratch scratch;
  const std::string picture = scratch.path("shot.png");
  EXPECT_EQ(runProgram({"antstick", scratch.path("none.map"), "--screenshot", picture}).code, 2);
  EXPECT_EQ(runProgram({"antstick", scratch.save("split", drawn({"a#A"})), "--screenshot", picture}).code, 1);
  EXPECT_THAT(runProgram({"antstick", "--select", "12", "--screenshot", picture}).err,
              HasSubstr("numbered 0 to 11"));
  EXPECT_FALSE(std::filesystem::exists(picture));
}

TEST(WindowProgram, TheArchiveTakesX11ForItsTitleBarUnlessToldOtherwise) {
  const Scratch scratch;
  const QDir top(ui::qt(scratch.path()));
  ASSERT_TRUE(top.mkpath("archive/bin"));
  const QString link = top.filePath("link");
  ASSERT_TRUE(QFile::link(ui::qt(scratch.write("archive/bin/antstick", "")), link));
  QProcessEnvironment desktop;
  desktop.insert("WAYLAND_DISPLAY", "wayland-0");
  desktop.insert("DISPLAY", ":0");
  EXPECT_FALSE(ui::prefersX11(desktop, link));
  ASSERT_TRUE(top.mkpath("archive/plugins/platforms"));
  EXPECT_TRUE(ui::prefersX11(desktop, link));
  QProcessEnvironment chosen = desktop;
  chosen.insert("QT_QPA_PLATFORM", "wayland");
  EXPECT_FALSE(ui::prefersX11(chosen, link));
  desktop.remove("DISPLAY");
  EXPECT_FALSE(ui::prefersX11(desktop, link));
}

TEST(WindowProgram, ReachesTheChoicesOfTheExportDialog) {
  const Scratch scratch;
  const std::string path = scratch.path("a.svg");
  EXPECT_EQ(
      runProgram({"antstick", "--figure", "strip", "--steps", "0,7", "--width-cm", "17.5", "--export", path})
          .code,
      0);
  EXPECT_THAT(contentOf(path), testing::AllOf(HasSubstr("<svg width=\"175"), HasSubstr("tep 7<")));
  EXPECT_EQ(runProgram({"antstick", "--step", "2", "--until", "4", "--speed", "4", "--export",
                        scratch.path("a.gif")})
                .code,
            0);
  EXPECT_EQ(QImageReader(ui::qt(scratch.path("a.gif"))).imageCount(), 11);
  EXPECT_THAT(runProgram({"antstick", "--figure", "strip", "--steps", "9999", "--export", path}).err,
              HasSubstr("the run ends at step"));
  EXPECT_THAT(runProgram({"antstick", "--figure", "lanes", "--export", scratch.path("b.gif")}).err,
              HasSubstr("only the map can be animated"));
}

TEST(WindowProgram, ExportsWithoutADisplayAndSaysWhatMp4Needs) {
  const Scratch scratch;
  EXPECT_EQ(
      runProgram({"antstick", "--lesson", "3", "--size", "800x300", "--export", scratch.path("-a b.gif")})
          .code,
      0);
  EXPECT_EQ(QImageReader(ui::qt(scratch.path("-a b.gif"))).size(), QSize(800, 300));
  EXPECT_THAT(runProgram({"env", "PATH=" + scratch.path(), std::string(ANTSTICK_BIN_DIR) + "/antstick",
                          "--export", scratch.path("a.mp4")})
                  .err,
              HasSubstr("MP4 needs ffmpeg"));
  EXPECT_THAT(runProgram({"antstick", "--export", scratch.path("a.bmp")}).err, HasSubstr("must end in"));
  if (QStandardPaths::findExecutable("ffmpeg").isEmpty()) GTEST_SKIP() << "ffmpeg is not installed";
  EXPECT_EQ(runProgram({"antstick", "--step", "20", "--export", scratch.path("a.mp4")}).code, 0);
  EXPECT_EQ(contentOf(scratch.path("a.mp4")).substr(4, 4), "ftyp");
}

}  // namespace
}  // namespace antstick::test
