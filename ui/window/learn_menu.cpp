#include "ui/window/learn_menu.hpp"

#include "ui/lessons/lessons.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {

LearnMenu::LearnMenu(Workspace& workspace, QSettings& settings, QWidget* parent) : QMenu("&Lessons", parent) {
  Course& course = workspace.course;
  course.setLessons(allLessons());
  for (int index = 0; index < countOf(course.lessons()); ++index) {
    const QString title =
        QString(index < 9 ? "&%1. %2" : "%1. %2").arg(index + 1).arg(course.lessons()[index].title);
    QAction* action = addCommand(this, {QString("lesson%1").arg(index + 1), title, "Open this lesson"},
                                 [&course, index] { course.open(index); });
    connect(&course, &Course::doneChanged, action,
            [=, &course] { action->setText(title + (course.done().contains(index) ? "  ✓" : "")); });
  }
  for (const QString& number : settings.value("lessons/done").toStringList())
    course.markDone(number.toInt() - 1);
  connect(&course, &Course::doneChanged, this, [&] {
    QStringList numbers;
    for (const int lesson : course.done()) numbers.append(QString::number(lesson + 1));
    settings.setValue("lessons/done", numbers);
  });
  addSeparator();
  addCommand(this,
             {"nextPage", "&Next page or step",
              "In a lesson, show the answer or turn the page. Otherwise go one step on", Qt::Key_PageDown},
             [&] {
               course.isOpen()             ? course.next()
               : workspace.slides.isOpen() ? workspace.slides.turn(1)
                                           : workspace.stepper.stepOnce(true);
             });
  addCommand(this, {"previousPage", "&Previous page or step", "Go one page or step back", Qt::Key_PageUp},
             [&] {
               course.isOpen()             ? course.previous()
               : workspace.slides.isOpen() ? workspace.slides.turn(-1)
                                           : workspace.stepper.stepOnce(false);
             });
  QAction* restage = addCommand(this, {"restage", "&Reset the page", "Undo all changes on this page"},
                                [&] { course.restage(); });
  QAction* leave = addCommand(this, {"leaveLessons", "&Leave the lessons", "Back to the full window"},
                              [&] { course.close(); });
  presentAction = makeAction(
      this, {"present", "Pr&esent",
             "Full screen with large type and marks. Bookmarks play as slides. Esc ends it", Qt::Key_F12});
  presentAction->setCheckable(true);
  connect(presentAction, &QAction::toggled, this,
          [&](bool on) { on && !course.isOpen() ? workspace.slides.open() : workspace.slides.close(); });
  const auto refresh = [=, &course] {
    for (QAction* action : {restage, leave}) action->setEnabled(course.isOpen());
  };
  refresh();
  connect(&course, &Course::pageChanged, this, refresh);
}

}  // namespace antstick::ui
