#pragma once

#include <QDateTime>
#include <QObject>
#include <QTimer>

namespace antstick::ui {

/// Tells when a file has changed and then stayed the same for a moment, so that its writer has finished.
/// It polls, because change notices are lost when a file is replaced, and on the network drives of clusters.
class FileWatch : public QObject {
  Q_OBJECT

 public:
  FileWatch();
  /// An empty path ends the watch.
  void watch(const QString& path);

 signals:
  void changed();

 private:
  using Stamp = std::pair<QDateTime, qint64>;
  Stamp stamp() const;
  void poll();

  QString path_;
  Stamp reported_;
  Stamp seen_;
  QTimer timer_;
};

}  // namespace antstick::ui
