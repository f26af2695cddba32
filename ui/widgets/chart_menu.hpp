#pragma once

#include <QMenu>
#include <QPointer>

namespace antstick::ui {

class Chart;

/// The context menu of every chart in a window, and in the windows that belong to it.
class ChartMenu : public QMenu {
  Q_OBJECT

 public:
  explicit ChartMenu(QWidget* window);

  /// Does nothing for a chart in a window without one.
  static void popUpFor(Chart* chart, QPoint onScreen);

 signals:
  void pictureWanted(Chart* chart);
  void tableWanted(Chart* chart);

 private:
  void editTitles();

  QPointer<Chart> chart_;
};

}  // namespace antstick::ui
