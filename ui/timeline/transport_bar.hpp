#pragma once

#include <QLabel>
#include <QSpinBox>
#include <QToolButton>
#include <QWidget>

#include "ui/viewing/playback.hpp"

namespace antstick::ui {

/// The playback buttons, the step and the speed.
class TransportBar : public QWidget {
 public:
  /// A null action leaves a gap between groups of buttons.
  TransportBar(Playback& playback, const QList<QAction*>& actions, const QList<QAction*>& drawers);

  /// Lets the user type a step.
  void editStep();
  /// Names what the clock counts.
  void setCounts(const QString& noun);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  QList<QToolButton*> drawers_;
  QLabel* counts_;
  QSpinBox* step_;
};

}  // namespace antstick::ui
