#include "ui/window/saving.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

#include "solver/experiment/extract.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/reports/events_csv.hpp"
#include "solver/formats/reports/result_file.hpp"
#include "solver/formats/reports/tallies_csv.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/file_dialogs.hpp"

namespace antstick::ui {

Saving::Saving(Workspace& workspace, QSettings& settings, QWidget* window)
    : QObject(window), workspace_(workspace), settings_(settings), window_(window) {
  workspace.document.setGate([this](bool keepsSketch, std::function<void()> proceed) {
    whenSafe({std::move(proceed), keepsSketch});
  });
  connect(&workspace, &Workspace::runChanged, this, [this] { sessionPath_.clear(); });
  connect(&workspace.document, &Document::sessionOpened, this,
          [this](const Session&, const QString& path) { sessionPath_ = path; });
}

Saving::~Saving() { workspace_.document.setGate({}); }

QMenu* Saving::addTo(QMenu* menu) {
  addCommand(menu,
             {"save",
              "&Save",
              "Save the run, the notes and the view as a session; or while editing, the map and its agents",
              {QKeySequence::Save}},
             [this] {
               workspace_.editor.isActive() && !workspace_.editor.isLesson() ? saveSketch()
                                                                             : saveSession(false);
             });
  needingRun(workspace_, addCommand(menu,
                                    {"saveAs",
                                     "Save session &as…",
                                     "Save the session under another name",
                                     {QKeySequence("Ctrl+Shift+S")}},
                                    [this] { saveSession(true); }));
  needingRun(workspace_,
             addCommand(menu,
                        {"extract",
                         "E&xtract the selection…",
                         "Save the selected region or agents, at this step, as a small new instance",
                         {QKeySequence("Ctrl+Shift+X")}},
                        [this] { extractSelection(); }));
  QMenu* exports = addSubmenu(menu, {"export", "Ex&port", "Write the run in other formats"});
  needingRun(
      workspace_,
      addCommand(
          exports, {"exportPlan", "&Plan as result.txt…", "The layout that other MAPF viewers open"}, [this] {
            exportText("Export the plan", "-plan.txt",
                       [](std::ostream& out, const History& history) { writeResult(out, history.run()); });
          }));
  needingRun(
      workspace_, addCommand(exports, {"exportEvents", "&Events as CSV…", "One row per event"}, [this] {
        exportText("Export the events", "-events.csv",
                   [](std::ostream& out, const History& history) { writeEventsCsv(out, history.run()); });
      }));
  needingRun(workspace_, addCommand(exports,
                                    {"exportTallies", "&Figures per step as CSV…",
                                     "One row per step, with what the charts show"},
                                    [this] {
                                      exportText("Export the figures per step", "-steps.csv",
                                                 [](std::ostream& out, const History& history) {
                                                   writeTalliesCsv(out, history.tallies());
                                                 });
                                    }));
  return exports;
}

QString Saving::askPath(const QString& title, const QString& ending) {
  if (workspace_.history() == nullptr) return {};
  workspace_.playback.pause();
  return askSavePath(window_, settings_, title, stemOf(workspace_.history()->run().instance) + ending);
}

void Saving::saveSession(bool askName, const std::function<void()>& then) {
  const QString path =
      askName || sessionPath_.isEmpty() ? askPath("Save the session", ".antstick") : sessionPath_;
  if (path.isEmpty()) return;
  const Session session = workspace_.session();
  workspace_.write(
      path,
      [=](const JobContext& job) {
        writeAtomically(pathOf(path), [&](std::ostream& out) { writeSession(out, session); }, job.stop);
      },
      [=, this] {
        if (&workspace_.history()->run() != session.shown().run.get()) return;
        sessionPath_ = path;
        workspace_.notebook.markSaved(session.shown().notes.bookmarks);
        if (then) then();
      });
}

void Saving::exportText(const QString& title, const QString& ending,
                        const std::function<void(std::ostream&, const History&)>& write) {
  const QString path = askPath(title, ending);
  if (path.isEmpty()) return;
  workspace_.write(path, [=, history = workspace_.sharedHistory()](const JobContext& job) {
    writeAtomically(pathOf(path), [&](std::ostream& out) { write(out, *history); }, job.stop);
  });
}

void Saving::extractSelection() {
  const Focus focus = workspace_.selection.focus();
  if (!focus.region && focus.agents.empty()) {
    workspace_.document.announce(
        {.text = "Select what to extract first: drag a region with Shift, or click agents with Ctrl."});
    return;
  }
  const SharedHistory history = workspace_.sharedHistory();
  const Step step = workspace_.step();
  const auto paths = askInstancePaths(window_, settings_, "Extract as .map and .scen",
                                      stemOf(history->run().instance) + "-step" + QString::number(step));
  if (!paths) return;
  const auto open = [this, paths, setup = Setup{.connectivity = history->run().instance.connectivity}] {
    workspace_.document.open({paths->map, paths->scenario}, setup, {.assignment = Assignment::Given});
  };
  workspace_.write(
      paths->scenario,
      [=](const JobContext&) {
        const Region region = focus.region ? *focus.region : regionAround(*history, step, focus.agents);
        saveInstance(extract(*history, step, region, focus.agents), pathOf(paths->map),
                     pathOf(paths->scenario));
      },
      [=, this] {
        workspace_.document.announce(
            {.text = "Saved " + QFileInfo(paths->scenario).fileName() + " and its map.",
             .remedyLabel = "Open it",
             .remedy = open});
      });
}

void Saving::saveSketch(const std::function<void()>& then) {
  Instance instance = workspace_.editor.instance();
  const Sketch sketch = workspace_.editor.sketch();
  const auto paths = askInstancePaths(window_, settings_, "Save as .map and .scen", stemOf(instance));
  if (!paths) return;
  // A scenario's rows are pairs, so the shorter list is filled up from the longer.
  for (int row = instance.agentCount(); row < instance.goalCount(); ++row)
    instance.starts.push_back(instance.goals[row]);
  for (int row = instance.goalCount(); row < instance.agentCount(); ++row)
    instance.goals.push_back(instance.starts[row]);
  workspace_.write(
      paths->scenario,
      [=](const JobContext&) { saveInstance(instance, pathOf(paths->map), pathOf(paths->scenario)); },
      [=, this] {
        workspace_.editor.markSaved(sketch, QFileInfo(paths->map).completeBaseName().toStdString());
        if (sketch.starts.size() != sketch.goals.size()) {
          workspace_.document.announce({.text = qt("A scenario lists pairs, so the last rows were filled up. "
                                                   "To get this instance back, open it as CMAPF with " +
                                                   counted(countOf(sketch.starts), "agent") + " and " +
                                                   counted(countOf(sketch.goals), "goal") + ".")});
        }
        if (then) then();
      });
}

void Saving::whenSafe(Request request) {
  Editor& editor = workspace_.editor;
  Notebook& notebook = workspace_.notebook;
  const bool sketchAtStake = !request.keepsSketch && !request.dropsSketch && editor.hasUnsavedWork();
  if (!sketchAtStake && (request.dropsNotes || !notebook.hasUnsavedNotes())) {
    // Only now, since a later question could still have called it all off.
    if (request.dropsSketch) editor.markSaved(editor.sketch(), {});
    if (request.dropsNotes) notebook.markSaved(notebook.notes().bookmarks);
    request.proceed();
    return;
  }
  // A newer request takes the place of one that is still waiting for the answer. After one answer the other
  // may be due.
  waiting_ = std::move(request);
  if (!question_.isNull()) return;
  if (sketchAtStake) {
    ask("The map that you have drawn is not saved. Save it first?", &Request::dropsSketch,
        [this](const auto& then) { saveSketch(then); });
  } else {
    ask("This run has bookmarks that are not saved. Save them in a session first?", &Request::dropsNotes,
        [this](const auto& then) { saveSession(false, then); });
  }
}

void Saving::ask(const QString& text, bool Request::* drops,
                 const std::function<void(const std::function<void()>&)>& save) {
  question_ = new QMessageBox(QMessageBox::Question, "Not saved", text,
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
  question_->button(QMessageBox::Cancel)->setText("Keep working on it");
  question_->button(QMessageBox::Discard)->setText("Discard");
  connect(question_, &QMessageBox::finished, this, [=, this](int answer) {
    QMessageBox* question = question_;
    question_ = nullptr;
    Request request = std::exchange(waiting_, {});
    if (answer == QMessageBox::Discard) {
      request.*drops = true;
      whenSafe(request);
    } else {
      // Until a save has succeeded, the user is still on the old run.
      workspace_.document.revert();
      if (answer == QMessageBox::Save) save([this, request] { whenSafe(request); });
    }
    // Last, or the file dialog's event loop could delete the box while its button is still being clicked.
    question->deleteLater();
  });
  question_->open();
}

}  // namespace antstick::ui
