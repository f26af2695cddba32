#pragma once

#include <QSplitter>

#include "ui/state/workspace.hpp"
#include "ui/study/results_model.hpp"
#include "ui/study/study_charts.hpp"
#include "ui/widgets/controls.hpp"

class QTreeWidget;
class QTabWidget;
class QTableView;

namespace antstick::ui {

class Chart;

/// A study's findings, its charts and its table.
class StudyViews : public QSplitter {
  Q_OBJECT

 public:
  explicit StudyViews(Workspace& workspace);

  void showRows();
  void showMeans();
  void showThePaper();

 signals:
  void runWanted();

 private:
  Chart* addChart(const QString& id);
  QWidget* makeHead();
  QWidget* makeMeans();
  QWidget* makeVersus();
  QWidget* makeFigures();
  void addTable();
  void openRow(int row);
  void draw(Chart* chart, StudyChart drawn);
  void drawMeans(Axis axis, const Measure& measure);
  void redraw();

  Workspace& workspace_;
  ResultsModel* model_;
  QTabWidget* tabs_;
  QLabel* findings_;
  QComboBox* measure_;
  QComboBox* axis_;
  QComboBox* first_;
  QComboBox* second_;
  QTreeWidget* costs_;
  QGridLayout* panels_ = nullptr;
  QTableView* table_ = nullptr;
  /// Until the user chooses them, the measure and the axis follow the rows.
  bool isChosen_ = false;
  /// For each chart, series and point, the row that it opens.
  std::map<Chart*, std::vector<std::vector<int>>> rows_;
};

}  // namespace antstick::ui
