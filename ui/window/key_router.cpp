#include "ui/window/key_router.hpp"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSlider>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QTabBar>
#include <QTimer>

namespace antstick::ui {
namespace {

template <class... Types>
bool isAnyOf(const QObject* object) {
  return ((qobject_cast<const Types*>(object) != nullptr) || ...);
}

bool needsKey(const QObject* control, int key) {
  switch (key) {
    case Qt::Key_Space: {
      // In a list it ticks a check box.
      const auto* list = qobject_cast<const QListView*>(control);
      return isAnyOf<QAbstractButton, QComboBox>(control) ||
             (list != nullptr && list->currentIndex().data(Qt::CheckStateRole).isValid());
    }
    case Qt::Key_Escape:
      return isAnyOf<QLineEdit>(control) && isAnyOf<QAbstractItemView>(control->parent()->parent());
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
    case Qt::Key_Up:
    case Qt::Key_Down:
      return isAnyOf<QAbstractScrollArea, QAbstractSpinBox, QAbstractSlider, QComboBox, QTabBar>(control);
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Home:
    case Qt::Key_End: return isAnyOf<QAbstractSlider, QTabBar>(control);
    default: return false;
  }
}

}  // namespace

KeyRouter::KeyRouter(QWidget* window, QWidget* home) : QObject(window), home_(home) {
  connect(qApp, &QApplication::focusChanged, this, [this, window](QWidget* before, QWidget* now) {
    if (before != nullptr) before->removeEventFilter(this);
    if (now != nullptr && now->window() == window) now->installEventFilter(this);
  });
}

bool KeyRouter::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) return false;
  const auto* press = static_cast<QKeyEvent*>(event);
  if (event->type() == QEvent::KeyPress) {
    if (isAnyOf<QAbstractSpinBox, QLineEdit>(watched) &&
        (press->key() == Qt::Key_Return || press->key() == Qt::Key_Enter)) {
      QTimer::singleShot(0, home_, qOverload<>(&QWidget::setFocus));
    }
    return false;
  }
  if (press->modifiers() != Qt::NoModifier || !needsKey(watched, press->key())) return false;
  event->accept();
  return true;
}

}  // namespace antstick::ui
