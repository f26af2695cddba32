#pragma once

#include <QWidget>

namespace antstick::ui {

/// Space and the arrows drive playback from anywhere in the window, except that a control with the focus
/// keeps the keys it needs. Enter in a field gives the focus back to `home`.
class KeyRouter : public QObject {
 public:
  KeyRouter(QWidget* window, QWidget* home);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  QWidget* home_;
};

}  // namespace antstick::ui
