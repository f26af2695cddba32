#pragma once

#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The figures of the run on screen, and while comparing, those of B beside them.
class ResultPanel : public QWidget {
 public:
  explicit ResultPanel(Workspace& workspace);

 protected:
  /// A click on a figure leads to its cause.
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  /// The name, A, B, and A as a share of B.
  using Row = std::array<QLabel*, 4>;

  void showFigures();
  void showRemark();
  /// Columns without a text are hidden, and so are all but the first few rows until the user asks for more.
  void fill(int index, const QStringList& texts, const QString& id, const QString& tip);

  Workspace& workspace_;
  QWidget* figures_;
  QGridLayout* grid_;
  std::vector<Row> rows_;
  QToolButton* more_;
  QLabel* remark_;
  QString aboutFigures_;
};

}  // namespace antstick::ui
