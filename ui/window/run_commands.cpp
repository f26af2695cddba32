#include "ui/window/run_commands.hpp"

#include <QAction>

namespace antstick::ui {

void enableWhileRunShows(const Workspace& workspace, const QWidget& window) {
  const auto bind = [&](const char* id, bool inLessons) {
    auto* action = window.findChild<QAction*>(id);
    const auto refresh = [=, &workspace] {
      action->setEnabled(workspace.showsRun() && (inLessons || !workspace.course.isOpen()));
    };
    refresh();
    QObject::connect(&workspace, &Workspace::stageChanged, action, refresh);
  };
  for (const char* id :
       {"step-into", "continue", "continue-back", "next-event", "previous-event", "compare", "saveAs",
        "extract", "exportPlan", "exportEvents", "exportTallies", "exportMap", "exportFilm"}) {
    bind(id, true);
  }
  // A lesson's runs come and go with every page, and nobody should be asked to save them.
  bind("bookmark", false);
}

}  // namespace antstick::ui
