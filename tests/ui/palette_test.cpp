#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

class Palette : public Window {
 protected:
  void search(const QString& words) {
    press(QKeySequence("Ctrl+Shift+P"));
    QTest::keyClicks(find("paletteField"), words);
  }
  void runMarked() {
    press(Qt::Key_Return);
    QApplication::processEvents();
    settle();
  }
};

TEST_F(Palette, ListsEveryCommandOfEveryMenu) {
  search("");
  const auto* list = find<QTreeWidget>("paletteList");
  int commands = 0;
  for (const QAction* action : window.findChildren<QAction*>()) {
    if (action->objectName().isEmpty() || action->menu() != nullptr || !action->isVisible() ||
        qobject_cast<QMenu*>(action->parent()) == nullptr)
      continue;
    EXPECT_FALSE(list->findItems(action->iconText(), Qt::MatchStartsWith).isEmpty())
        << action->iconText().toStdString();
    ++commands;
  }
  EXPECT_GT(commands, 80);
}

TEST_F(Palette, RunsACommandAnExampleAndALessonByTheirWords) {
  search("step last");
  runMarked();
  EXPECT_EQ(step(), run().plan.lastStep());
  search("example " + ui::examples().back().title);
  runMarked();
  EXPECT_NE(run().instance.mapName, "demo.map");
  search("warehose");
  runMarked();
  EXPECT_EQ(run().instance.mapName, "warehouse.map");
  search("less");
  press(Qt::Key_Down);
  runMarked();
  EXPECT_TRUE(workspace.course.isOpen() && workspace.course.lessonIndex() == 1);
}

TEST_F(Palette, SaysWhatIsNotPossibleAndWhatIsNotThere) {
  search("swap sides");
  EXPECT_THAT(textOf("paletteTip"), HasSubstr("Not possible now"));
  press(Qt::Key_Return);
  QTest::keyClicks(find("paletteField"), "zzz");
  EXPECT_THAT(textOf("paletteTip"), HasSubstr("No command"));
  press(Qt::Key_Escape);
  EXPECT_EQ(QApplication::activePopupWidget(), nullptr);
}

}  // namespace
}  // namespace antstick::test
