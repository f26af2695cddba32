#include "ui/window/saving.hpp"

#include <QPushButton>
#include <QScopedValueRollback>

#include "solver/experiment/diff.hpp"
#include "solver/experiment/extract.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/reports/events_csv.hpp"
#include "solver/formats/reports/league_file.hpp"
#include "solver/formats/reports/result_file.hpp"
#include "solver/formats/reports/tallies_csv.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "ui/files/shelf_copy.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/file_dialogs.hpp"

namespace antstick::ui {

QMenu* Saving::addTo(QMenu* menu) {
  addCommand(
      menu,
      {"save", "&Save",
       "Save all runs, their notes and the view as a session; or while editing, the map and its agents",
       QKeySequence::Save},
      [this] {
        workspace_.editor.isActive() && !workspace_.editor.isLesson() ? saveSketch() : saveSession(false);
      });
  addCommand(
      menu,
      {"saveAs", "Save session &as…", "Save the session under another name", QKeySequence("Ctrl+Shift+S")},
      [this] { saveSession(true); });
  addRunCommand(workspace_, menu,
                {"extract", "E&xtract the selection…",
                 "Save the selected region or agents, at this step, as a small new instance",
                 QKeySequence("Ctrl+Shift+X")},
                [this] { extractSelection(); });
  QMenu* exports = addSubmenu(menu, {"export", "Ex&port", "Write the run in other formats"});
  addRunCommand(
      workspace_, exports,
      {"exportPlan", "&Plan…",
       "As result.txt, which other MAPF viewers open. For a roadmap or a fleet "
       "as a table, or as the League's result"},
      [this] {
        const Run& run = workspace_.run();
        const bool isTable = run.instance.map().isRoadmap() || run.plansOn();
        const auto write = isLeagueResult(run) ? writeLeagueResult : isTable ? writePlanTable : writeResult;
        exportText("Export the plan",
                   isLeagueResult(run) ? "-plan.json"
                   : isTable           ? "-plan.csv"
                                       : "-plan.txt",
                   [write](std::ostream& out, const History& history) { write(out, history.run()); });
      });
  addRunCommand(
      workspace_, exports, {"exportTasks", "&Task log as CSV…", "One row per task that a fleet has finished"},
      [this] {
        exportText("Export the task log", "-tasks.csv",
                   [](std::ostream& out, const History& history) { writeTaskLog(out, history.run()); });
      },
      [this] { return workspace_.run().plansOn(); });
  addRunCommand(workspace_, exports, {"exportEvents", "&Events as CSV…", "One row per event"}, [this] {
    exportText("Export the events", "-events.csv",
               [](std::ostream& out, const History& history) { writeEventsCsv(out, history.run()); });
  });
  addRunCommand(
      workspace_, exports,
      {"exportTallies", "&Numbers per step as CSV…", "One row per step, with what the charts show"}, [this] {
        exportText(
            "Export the numbers per step", "-steps.csv",
            [](std::ostream& out, const History& history) { writeTalliesCsv(out, history.tallies()); });
      });
  return exports;
}

QString Saving::askPath(const QString& title, const QString& ending) {
  if (workspace_.history() == nullptr) return {};
  workspace_.playback.pause();
  return askSavePath(window_, settings_, title, stemOf(workspace_.run().instance) + ending);
}

QString Saving::sessionPath() const {
  QSet<QString> paths;
  for (const Entry& entry : workspace_.shelf.entries()) {
    if (entry.saved) paths.insert(entry.saved->path);
  }
  // Work on another map is not meant to go into that file unasked.
  const Entry* shown = workspace_.shelf.a();
  const auto holdsItsMap = [&](const Entry& entry) {
    return entry.saved && entry.digest && isSameMapOrCopy(entry.digest->instance, shown->digest->instance);
  };
  return paths.size() == 1 && shown != nullptr && std::ranges::any_of(workspace_.shelf.entries(), holdsItsMap)
             ? *paths.begin()
             : QString();
}

void Saving::saveSession(bool askName, const std::function<void()>& then) {
  // A student's first save must not go into the handout.
  const bool hasAnswers = std::ranges::any_of(workspace_.slides.listed(), [](const Slides::Slide& slide) {
    return slide.bookmark.exercise && slide.bookmark.exercise->answer;
  });
  const QString path = askName || sessionPath().isEmpty() || (hasAnswers && sessionPath() != answersPath_)
                           ? askPath("Save the session", hasAnswers ? "-answers.antstick" : ".antstick")
                           : sessionPath();
  if (hasAnswers && !path.isEmpty()) answersPath_ = path;
  if (path.isEmpty()) return;
  const auto copy = std::make_shared<const ShelfCopy>(workspace_.shelf, workspace_.view());
  workspace_.write(
      path,
      [=](const JobContext& job) {
        writeAtomically(pathOf(path), [&](std::ostream& out) { copy->write(out, job.stop); }, job.stop);
      },
      [=, this] {
        emit sessionSaved({path});
        for (const Entry& entry : copy->entries)
          workspace_.shelf.markSaved(entry.id, {path, entry.name, entry.notes.bookmarks});
        if (!std::ranges::all_of(workspace_.shelf.entries(),
                                 [](const Entry& entry) { return entry.digest || !entry.isUnsaved(); }))
          workspace_.notices.post({.text = "A drawing that has no plan is not part of a session. To keep it, "
                                           "click it in the list and save it as a map."});
        if (then) then();
      });
}

void Saving::exportText(const QString& title, const QString& ending,
                        const std::function<void(std::ostream&, const History&)>& write) {
  const QString path = askPath(title + (workspace_.rival() ? " of run A" : ""), ending);
  if (path.isEmpty()) return;
  workspace_.write(path, [=, history = workspace_.sharedHistory()](const JobContext& job) {
    writeAtomically(pathOf(path), [&](std::ostream& out) { write(out, *history); }, job.stop);
  });
}

void Saving::extractSelection() {
  const Focus focus = workspace_.screen.focus();
  if (!focus.region && focus.agents.empty()) {
    workspace_.notices.post(
        {.text = "Select what to extract first: drag a region with Shift, or click agents with Ctrl."});
    return;
  }
  const SharedHistory history = workspace_.sharedHistory();
  const Step step = workspace_.step();
  const auto paths = askInstancePaths(window_, settings_, "Extract as a map and its agents",
                                      stemOf(history->run().instance) + "-step" + QString::number(step),
                                      history->map().grid());
  if (!paths) return;
  const auto open = [this, paths, setup = Setup{.connectivity = history->run().instance.connectivity}] {
    workspace_.opener.open({paths->map, paths->scenario}, setup, {.assignment = Assignment::Given});
  };
  workspace_.write(
      paths->scenario,
      [=](const JobContext&) {
        const Region region = focus.region ? *focus.region : regionAround(*history, step, focus.agents);
        saveInstance(extract(*history, step, region, focus.agents), pathOf(paths->map),
                     pathOf(paths->scenario));
      },
      [=, this] {
        workspace_.notices.post({.text = "Saved " + QFileInfo(paths->scenario).fileName() + " and its map.",
                                 .remedyLabel = "Open it",
                                 .remedy = open});
      });
}

void Saving::saveSketch() { saveDrawing(workspace_.editor.instance(), workspace_.editor.drawing()); }

void Saving::saveDrawing(Instance instance, const std::shared_ptr<Drawing>& drawing,
                         const std::function<void()>& then) {
  const Sketch sketch{{*instance.grid, instance.starts, instance.goals}};
  const auto paths =
      askInstancePaths(window_, settings_, "Save the map and its agents", stemOf(instance), sketch.grid);
  if (!paths) return;
  // A MovingAI scenario's rows are pairs, so the shorter list is filled up from the longer.
  const bool isFilledUp = instance.agentCount() != instance.goalCount() && !instance.map().isRoadmap();
  for (int row = instance.agentCount(); isFilledUp && row < instance.goalCount(); ++row)
    instance.starts.push_back(instance.goals[row]);
  for (int row = instance.goalCount(); isFilledUp && row < instance.agentCount(); ++row)
    instance.goals.push_back(instance.starts[row]);
  const auto announce = [=, &workspace = workspace_, agents = countOf(sketch.starts),
                         goals = countOf(sketch.goals)] {
    emit workspace.hinted("Saved " + QFileInfo(paths->map).fileName() + " and " +
                          QFileInfo(paths->scenario).fileName());
    if (!isFilledUp) return;
    workspace.notices.post({.text = qt("A scenario lists pairs, so the last rows were filled up. "
                                       "To get this instance back, open it as CMAPF with " +
                                       counted(agents, "agent") + " and " + counted(goals, "goal") + ".")});
  };
  workspace_.write(
      paths->map,
      [=](const JobContext&) { saveInstance(instance, pathOf(paths->map), pathOf(paths->scenario)); },
      [=, this] {
        workspace_.editor.markSaved(*drawing, sketch, QFileInfo(paths->map).completeBaseName().toStdString(),
                                    announce);
        if (then) then();
      });
}

void Saving::closeSoon() { QMetaObject::invokeMethod(window_, &QWidget::close, Qt::QueuedConnection); }

bool Saving::mayClose() {
  if (workspace_.writer.isBusy()) {
    // A save that fails must be seen, so the window then stays.
    connect(
        &workspace_.writer, &Worker::busyChanged, this,
        [this] {
          if (!workspace_.lastWriteFailed()) closeSoon();
        },
        Qt::SingleShotConnection);
    return false;
  }
  if (discarding_ || !workspace_.hasUnsavedWork()) return true;
  if (question_.isNull()) askBeforeClosing();
  return false;
}

void Saving::askBeforeClosing() {
  constexpr int kMostNamed = 5;
  QStringList names;
  // A drawing is saved as a map if it is the one at hand, or has no run for a session to hold.
  std::optional<Request> drawing;
  if (!workspace_.producer.isCurrent() && workspace_.producer.request()->isUnsavedDrawing()) {
    drawing = *workspace_.producer.request();
    names.append("the map that you are drawing");
  }
  for (const Entry& entry : workspace_.shelf.entries()) {
    if (!entry.isUnsaved()) continue;
    names.append(entry.label);
    if (!drawing && !entry.saved && entry.request.isUnsavedDrawing() &&
        (!entry.digest || &entry == workspace_.shelf.a()))
      drawing = entry.request;
  }
  question_ = new QMessageBox(QMessageBox::Question, "Not saved",
                              "Bookmarks, names or drawings are not saved in:\n\n" +
                                  names.mid(0, kMostNamed).join('\n') +
                                  (names.size() > kMostNamed ? "\nand more" : ""),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
  question_->setTextFormat(Qt::PlainText);
  question_->button(QMessageBox::Cancel)->setText("Keep working");
  question_->button(QMessageBox::Discard)->setText("Discard");
  connect(question_, &QMessageBox::finished, this, [this, drawing](int answer) {
    QMessageBox* question = std::exchange(question_, nullptr);
    if (answer == QMessageBox::Discard) {
      const QScopedValueRollback guard(discarding_, true);
      window_->close();
    } else if (answer == QMessageBox::Save && drawing) {
      saveDrawing(drawing->solving()->instance(), drawing->drawing, [this] { closeSoon(); });
    } else if (answer == QMessageBox::Save) {
      saveSession(false, [this] { closeSoon(); });
    }
    // Last, or the file dialog's event loop could delete the box while its button is still being clicked.
    question->deleteLater();
  });
  question_->open();
}

}  // namespace antstick::ui
