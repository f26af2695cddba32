#pragma once

#include <map>
#include <memory>

#include <QLockFile>
#include <QTimer>

#include "ui/drawing/editor.hpp"
#include "ui/files/work_copy.hpp"
#include "ui/jobs/worker.hpp"
#include "ui/runs/producer.hpp"
#include "ui/viewing/viewing.hpp"

namespace antstick::ui {

/// Keeps a copy of unsaved work on disk, and brings back what a window has left that did not close.
/// Each window has a folder and holds its lock, so a folder with a free lock is such a leftover.
class Recovery : public QObject {
  Q_OBJECT

 public:
  static constexpr std::chrono::seconds kInterval{2};

  Recovery(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, NoticeBoard& notices);

  /// Until this is called, nothing is read or written.
  void keepIn(const QString& root);
  /// The user has closed the window, and with that given up what is not saved.
  void finish();
  bool isWriting() const { return writers_ && (writers_->list.isBusy() || writers_->runs.isBusy()); }

  bool hasLeftovers() const { return !leftovers_.empty(); }
  /// Posts a notice, if there are any.
  void offer();
  void recover();

 signals:
  void leftoversChanged();
  /// Recovered work is about to take the stage.
  void arriving();

 private:
  using Folders = std::map<QString, std::unique_ptr<QLockFile>>;

  /// Two, so that a stroke never waits for a large run.
  struct Writers {
    Worker list;
    Worker runs;
  };

  static void remove(Folders& folders);
  QStringList leftoverFolders() const;
  WorkCopy present() const { return WorkCopy::of(shelf_, editor_, viewing_.playback); }
  void save();
  void dropAdopted();
  void adopt(const WorkCopy& copy);

  Viewing& viewing_;
  Shelf& shelf_;
  Producer& producer_;
  Editor& editor_;
  NoticeBoard& notices_;
  Folders own_;
  Folders leftovers_;
  /// These go once their content is in this window's folder.
  Folders adopted_;
  // What the folder holds. These entries are without their runs, which the shelf may have given up.
  WorkCopy listed_;
  std::vector<Entry> written_;
  bool hasComplained_ = false;
  QTimer timer_;
  std::optional<Writers> writers_;
};

}  // namespace antstick::ui
