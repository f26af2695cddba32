#pragma once

#include <QDialog>
#include <QSettings>
#include <QTimer>

#include "ui/study/study_form.hpp"
#include "ui/study/study_views.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// What to study, beside what has come of it.
class StudyWindow : public QDialog {
 public:
  StudyWindow(Workspace& workspace, QSettings& settings, QWidget* parent);

  /// Fills in the study that answers it, and starts that.
  void ask(Question question);
  void openCsv(const QString& path);
  /// Whether the rows may go: they are saved or quickly made, or the user says so.
  bool mayReplaceRows();
  /// Esc stops a study before it closes the window.
  void reject() override;

 private:
  QLayout* makeTools();
  void start();
  void refresh();

  Workspace& workspace_;
  Studying& studying_;
  QSettings& settings_;
  StudyForm* form_;
  StudyViews* views_;
  ShortLabel* status_;
  /// What the study had to tell, which goes before the count of its rows.
  QString news_;
  QTimer pace_;
};

}  // namespace antstick::ui
