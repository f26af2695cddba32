#include <sstream>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;

class OneStep : public Window {
 protected:
  /// Two runs on one map, compared by where they wait.
  std::string comparison(const std::string& name, int side, int agents) {
    Instance instance = generated(side, side, agents);
    instance.mapName = name + ".map";
    std::ostringstream out;
    writeSession(out, {.runs = {{solved(instance)}, {solved(instance, Assignment::Sum)}},
                       .b = 1,
                       .view = {.step = side, .selected = {agents - 1}, .overlay = "wait_change"}});
    return scratch.write(name + ".antstick", out.str());
  }
};

TEST_F(OneStep, AComparisonGivesWayToOneOnAMapOfAnotherSize) {
  const std::string small = comparison("small", 12, 8);
  for (const std::string& path : {small, comparison("large", 60, 200), small}) {
    const int heard = sentinel.signalsHeard();
    drop({path});
    ASSERT_NE(workspace.rival(), nullptr);
    EXPECT_THAT(path, HasSubstr(run().instance.mapName.substr(0, 5)));
    EXPECT_EQ(workspace.appearance.look().overlay, ui::Overlay::WaitChange);
    EXPECT_THAT(workspace.screen.focus().agents, ElementsAre(run().instance.agentCount() - 1));
    EXPECT_GT(pixelsOf(workspace.theme().floor), 0);
    EXPECT_GT(sentinel.signalsHeard(), heard);
  }
}

TEST_F(OneStep, AChangeThatAViewAsksForWaitsUntilAllViewsHaveBeenTold) {
  std::vector<Step> heard;
  const QObject views;
  QObject::connect(&workspace.playback, &ui::Playback::stepChanged, &views, [&] {
    if (step() == 1) workspace.playback.seek(3);
  });
  QObject::connect(&workspace.playback, &ui::Playback::stepChanged, &views, [&] { heard.push_back(step()); });
  press(Qt::Key_Right);
  EXPECT_THAT(heard, ElementsAre(1, 3));
}

TEST_F(OneStep, ARunThatAViewAsksForWaitsToo) {
  drop({comparison("small", 12, 8)});
  const ui::SharedHistory a = workspace.sharedHistory();
  const ui::SharedHistory b = workspace.rival();
  const QObject view;
  QObject::connect(
      &workspace.screen, &ui::Screen::focusChanged, &view,
      [&] {
        workspace.producer.show(*workspace.shelf.idOfB());
        EXPECT_EQ(workspace.sharedHistory(), a);
      },
      Qt::SingleShotConnection);
  press(Qt::Key_Escape);
  EXPECT_EQ(workspace.sharedHistory(), b);
  EXPECT_EQ(workspace.rival(), a);
}

TEST_F(OneStep, ARestoredViewIsCutDownToItsRun) {
  workspace.restore({.step = 9000, .selected = {2, 9000, -4}});
  EXPECT_EQ(step(), workspace.history()->lastStep());
  EXPECT_THAT(workspace.screen.focus().agents, ElementsAre(2));
  workspace.navigator.goTo(Bookmark{.agents = {9000, 1}});
  EXPECT_THAT(workspace.screen.focus().agents, ElementsAre(1));
  workspace.screen.select({.event = 9000, .route = 9000});
  EXPECT_TRUE(workspace.screen.focus().isEmpty());
}

}  // namespace
}  // namespace antstick::test
