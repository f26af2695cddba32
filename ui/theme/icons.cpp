#include "ui/theme/icons.hpp"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace antstick::ui {
namespace {

class TintedIcon : public QIconEngine {
 public:
  TintedIcon(QString name, QPalette::ColorRole role) : name_(std::move(name)), role_(role) {}

  QIconEngine* clone() const override { return new TintedIcon(name_, role_); }

  void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
    painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
    const QString colour = QApplication::palette()
                               .color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, role_)
                               .name();
    const QString key = name_ + colour + QString::number(size.width());
    QPixmap picture;
    if (QPixmapCache::find(key, &picture)) return picture;
    picture = QPixmap(size);
    picture.fill(Qt::transparent);
    if (QFile file(":/resources/icons/" + name_ + ".svg"); file.open(QIODevice::ReadOnly)) {
      QPainter painter(&picture);
      QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
    }
    QPixmapCache::insert(key, picture);
    return picture;
  }

 private:
  QString name_;
  QPalette::ColorRole role_;
};

}  // namespace

QIcon icon(const QString& name, QPalette::ColorRole role) { return QIcon(new TintedIcon(name, role)); }

}  // namespace antstick::ui
