#pragma once

#include <QSplitter>

#include "ui/study/results_model.hpp"
#include "ui/study/sweep_charts.hpp"

class QComboBox;
class QGridLayout;
class QTabWidget;
class QTableView;

namespace antstick::ui {

class Chart;

/// A sweep's charts above its table.
class SweepViews : public QSplitter {
  Q_OBJECT

 public:
  explicit SweepViews(const Appearance& appearance);

  void showRows(const std::vector<SweepRow>& rows);
  void showThePaper();

 signals:
  void rowChosen(int row);

 private:
  struct Panel {
    Chart* chart;
    std::function<SweepChart()> draw;
    std::vector<std::vector<int>> rows;
  };

  Chart* addChart(const QString& id, std::function<SweepChart()> draw);
  QWidget* makeComparison();
  QWidget* makeFigures();
  void addTable();
  void redraw();

  const Appearance& appearance_;
  ResultsModel* model_;
  QTabWidget* tabs_;
  QTableView* table_ = nullptr;
  QComboBox* first_;
  QComboBox* second_;
  QComboBox* measure_;
  std::vector<Panel> panels_;
};

}  // namespace antstick::ui
