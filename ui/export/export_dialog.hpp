#pragma once

#include <QDialog>

#include "ui/export/shot.hpp"
#include "ui/widgets/controls.hpp"

class QFormLayout;
class QSettings;

namespace antstick::ui {

class Chart;

/// Asks what to export, beside a picture of it.
class ExportDialog : public QDialog {
 public:
  /// With a `chart`, it asks only for that chart's size.
  ExportDialog(QWidget* parent, const Workspace& workspace, QSettings& settings, bool isFilm,
               Chart* chart = nullptr);

  ExportChoices choices() const;
  bool isFilm() const;
  QSize chartSize() const;

 private:
  void addRows();
  void refresh();
  void showPreview(const QImage& image, const QString& more);

  const Workspace& workspace_;
  Chart* chart_;
  QFormLayout* form_;
  QComboBox* content_;
  QComboBox* size_;
  QDoubleSpinBox* width_;
  QComboBox* backdrop_;
  QSpinBox* first_;
  QSpinBox* last_;
  QLineEdit* steps_;
  QDoubleSpinBox* speed_;
  QCheckBox* legend_;
  QCheckBox* selection_;
  QCheckBox* both_;
  QLabel* preview_;
  QLabel* facts_;
  QPushButton* save_ = nullptr;
  Worker worker_;
};

}  // namespace antstick::ui
