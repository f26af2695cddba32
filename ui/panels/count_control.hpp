#pragma once

#include <QSlider>
#include <QSpinBox>
#include <QWidget>

namespace antstick::ui {

/// A slider and a number field for one count.
class CountControl : public QWidget {
  Q_OBJECT

 public:
  CountControl(const QString& id, const QString& name, const QString& tip);
  void showCount(int count, int most);

 signals:
  void chosen(int count);

 private:
  QSlider* slider_;
  QSpinBox* field_;
};

}  // namespace antstick::ui
