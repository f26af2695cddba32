#include "ui/widgets/veil.hpp"

#include <QApplication>
#include <QEvent>
#include <QPainter>
#include <QTimer>

namespace antstick::ui {
namespace {

/// Covers its parent, and lets the mouse through.
class Veil : public QWidget {
 public:
  explicit Veil(QWidget* panel) : QWidget(panel) {
    setObjectName("veil");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    panel->installEventFilter(this);
    hide();
  }

 protected:
  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() == QEvent::Resize) resize(parentWidget()->size());
    return false;
  }
  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter(this).fillRect(rect(), faded(QApplication::palette().color(QPalette::Window), 0.62));
  }
};

}  // namespace

void dimWhileStale(QWidget* panel, const Workspace& workspace, const std::function<bool()>& exempt) {
  auto* veil = new Veil(panel);
  auto* grace = new QTimer(veil);
  grace->setSingleShot(true);
  grace->setInterval(200);
  QObject::connect(grace, &QTimer::timeout, veil, [veil] {
    veil->raise();
    veil->show();
  });
  const auto refresh = [=, &workspace] {
    if (!workspace.isStale() || (exempt && exempt())) {
      grace->stop();
      veil->hide();
    } else if (veil->isHidden() && !grace->isActive()) {
      grace->start();
    }
  };
  QObject::connect(&workspace.screen, &Screen::stageChanged, veil, refresh);
  QObject::connect(&workspace.producer, &Producer::searchChanged, veil, refresh);
}

}  // namespace antstick::ui
