#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/export/picture_painter.hpp"
#include "ui/scene/layers.hpp"

namespace antstick::test {
namespace {

using Advising = Window;

const std::vector<std::string> kDetourRooms{"....#....", ".........", "....#....", "ab..#..AB", "cd..#..CD"};

TEST_F(Advising, AnAdviceShowsUnderThePointerAndAClickComparesIt) {
  drop({scratch.save("rooms", drawn(kDetourRooms))});
  settle();
  const Step before = run().metrics.makespan;
  clickLink("What would help?");
  settle();
  auto* summary = find<QTextBrowser>("summary");
  const QColor mark = ui::markColour(workspace.theme());
  const int plain = pixelsOf(mark);
  QTest::mouseMove(window.windowHandle(), summary->viewport()->mapTo(&window, placeOfLink("Open the wall")));
  ASSERT_NE(workspace.advising.pointed(), nullptr);
  const Cell door = workspace.advising.pointed()->cells.front();
  EXPECT_GT(pixelsOf(mark), plain + 20);

  clickLink("Open the wall");
  settle();
  EXPECT_TRUE(run().instance.grid->isFree(door));
  EXPECT_EQ(workspace.rival()->run().metrics.makespan, before);
  EXPECT_THAT(textOf("summary"), HasSubstr("makespan " + std::to_string(run().metrics.makespan) +
                                           " instead of " + std::to_string(before)));
  EXPECT_THAT(shelved(), testing::Contains(HasSubstr("open wall at")));

  // Its figure marks the door in both maps, and has the key of a heat map below them.
  ui::Look look = workspace.appearance.look();
  look.overlay = ui::Overlay::Traffic;
  workspace.appearance.setLook(look);
  const ui::Shot shot = ui::Shot::of(workspace, {.width = 500});
  EXPECT_THAT(shot.edits, testing::Each(testing::ElementsAre(door)));
  ui::Shot untinted = shot;
  untinted.look.overlay = ui::Overlay::None;
  EXPECT_GT(ui::PicturePainter(shot).size().height(), ui::PicturePainter(untinted).size().height() + 30);
}

TEST_F(Advising, AGoalOfATourIsDraggedOntoAnotherAgent) {
  drop({scratch.save("tours", drawn({"a.A...B", ".......", "b......"}))});
  settle();
  choose("mode", "Tours");
  settle();
  drag(find("map"), pixelOf({6, 0}), pixelOf({0, 2}));
  settle();
  EXPECT_THAT(textOf("summary"), HasSubstr("ive the goal (6, 0) to agent 1"));
  EXPECT_EQ(run().plan.paths[1].back(), Cell(6, 0));
}

}  // namespace
}  // namespace antstick::test
