#include "ui/window/page_export.hpp"

#include <QFormLayout>

#include "solver/formats/text/atomic_write.hpp"
#include "solver/page/page.hpp"
#include "ui/files/shelf_copy.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/file_dialogs.hpp"

namespace antstick::ui {
namespace {

/// Asks only if not all steps fit, and some do. None if the user declines.
std::optional<StepRange> askPageSteps(QWidget* window, const Session& session) {
  const Step end = lastStepOnPage(session);
  const Step fits = lastStepThatFits(session, 0);
  if (fits == end || fits < 0) return StepRange{0, end};
  QDialog dialog(window);
  dialog.setWindowTitle("Export a web page");
  auto* form = new QFormLayout(&dialog);
  form->addRow(
      makeLabel(QString("This is too large for a page. About %1 of its %2 steps fit.").arg(fits).arg(end)));
  QSpinBox* first = makeSpinBox("pageFirst", "From step", "The first step on the page");
  QSpinBox* last = makeSpinBox("pageLast", "To step", "The last step on the page");
  const auto follow = [&](Step step) {
    last->setRange(step, std::max(step, lastStepThatFits(session, step)));
    last->setValue(last->maximum());
  };
  first->setRange(0, end);
  follow(0);
  QObject::connect(first, &QSpinBox::valueChanged, &dialog, follow);
  first->setValue(session.view.step > fits ? session.view.step - fits / 2 : 0);
  for (QSpinBox* box : {first, last}) form->addRow(makeLabel(box->accessibleName(), TextRole::Muted), box);
  form->addRow(makeAnswers(&dialog));
  if (dialog.exec() != QDialog::Accepted) return std::nullopt;
  return StepRange{first->value(), last->value()};
}

void exportPage(Workspace& workspace, QSettings& settings, QWidget* window) {
  workspace.playback.pause();
  ShelfCopy copy(workspace.shelf, workspace.view());
  Session& session = copy.session;
  for (int index = 0; index < countOf(copy.entries); ++index)
    session.runs[index].name = copy.entries[index].label.toStdString();
  // Runs on slides, and those on screen, never leave memory.
  const std::optional<StepRange> steps = askPageSteps(window, session);
  const QString path = steps ? askSavePath(window, settings, "Export a web page",
                                           stemOf(session.shown().run->instance) + ".html")
                             : QString();
  if (path.isEmpty()) return;
  workspace.write(path, [=](const JobContext& job) {
    writeAtomically(
        pathOf(path), [&](std::ostream& out) { writePage(out, session, *steps, job.stop); }, job.stop);
  });
}

}  // namespace

void addPageExport(QMenu* menu, Workspace& workspace, QSettings& settings, QWidget* window) {
  addRunCommand(
      workspace, menu,
      {"exportPage", "&Web page…",
       "One HTML file that plays the runs on screen, and the slides, in any browser"},
      [&workspace, &settings, window] { exportPage(workspace, settings, window); },
      [&workspace] { return workspace.course.sheet() == nullptr; });
}

}  // namespace antstick::ui
