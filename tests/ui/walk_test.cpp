#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

using Manual = Window;

TEST_F(Manual, TheFiveMinuteWalkQuotesWhatTheWindowSays) {
  const std::string page = contentOf(sourceFile("docs/first-steps.md"));
  const auto expectInBoth = [&](const QString& id, const std::string& words) {
    EXPECT_TRUE(QTest::qWaitFor([&] { return textOf(id).find(words) != std::string::npos; }, 60'000))
        << textOf(id);
    EXPECT_THAT(page, HasSubstr(words));
  };
  pickFromMenu(ui::examples().at(5).id());
  settle();
  expectInBoth("summary", "Why 43 steps?");
  expectInBoth("summary", "41 moves and 2 waits");
  expectInBoth("summary", "A plan of 13 steps is possible");
  press(Qt::Key_Q);
  EXPECT_GT(workspace.viewpoint.camera().visibleArea().left(), -2);
  expectInBoth("inspector",
               "13 waits for 33, which yields to 54 at (4, 2): the longer route wins, 37 moves against 4.");
  press(QKeySequence("Shift+H"));
  settle();
  expectInBoth("summary", "no longer than before; 6 agents affected");
  press(QKeySequence("Shift+Z"));
  settle();
  expectInBoth("summary", "A plan of 13 steps is possible");
  expectInBoth("summary", "look at who takes which goal");
  press(QKeySequence("Shift+P"));
  settle();
  EXPECT_EQ(run().metrics.makespan, 13);
  click("compare");
  settle();
  ASSERT_TRUE(workspace.rival());
  EXPECT_EQ(workspace.rival()->run().metrics.makespan, 43);
}

}  // namespace
}  // namespace antstick::test
