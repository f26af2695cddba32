#pragma once

#include <QButtonGroup>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include "ui/lessons/bar_view.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The words of a lesson's page, its choices or switches, and the way on. Hidden outside lessons.
class LessonPanel : public QWidget {
 public:
  explicit LessonPanel(Workspace& workspace);
  QSize sizeHint() const override;
  /// Tab goes from there to the answers, and then to the ways on.
  void followInTabOrder(QWidget* first);

 private:
  void showPage();
  void showAnswer();
  void addDial(const Dial& dial);
  void judgeChallenge(bool met);
  /// Ticks the right choice and crosses a wrong guess. Returns the verdict in words.
  QString markChoices();

  Workspace& workspace_;
  QLabel* place_;
  QLabel* title_;
  QLabel* text_;
  QLabel* answer_;
  QLabel* verdict_;
  BarView* bars_;
  QVBoxLayout* options_;
  QButtonGroup* group_;
  QWidget* dial_ = nullptr;
  QPushButton* back_ = nullptr;
  QPushButton* next_ = nullptr;
  QPushButton* play_ = nullptr;
};

}  // namespace antstick::ui
