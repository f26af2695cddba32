#include "ui/files/recovery.hpp"

#include <QDir>
#include <QUuid>

#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

/// Null if a window that is still running has it.
std::unique_ptr<QLockFile> lockOf(const QString& folder) {
  auto lock = std::make_unique<QLockFile>(folder + ".lock");
  lock->setStaleLockTime(0);
  return lock->tryLock(0) ? std::move(lock) : nullptr;
}

WorkCopy withoutRuns(WorkCopy copy) {
  for (Entry& entry : copy.runs) {
    entry.history.reset();
    entry.request = {};
  }
  return copy;
}

}  // namespace

Recovery::Recovery(Viewing& viewing, Shelf& shelf, Producer& producer, Editor& editor, NoticeBoard& notices)
    : viewing_(viewing), shelf_(shelf), producer_(producer), editor_(editor), notices_(notices) {
  connect(&timer_, &QTimer::timeout, this, &Recovery::save);
}

void Recovery::keepIn(const QString& root) {
  QDir().mkpath(root);
  for (const QFileInfo& each : QDir(root).entryInfoList({"window-*"})) {
    const QString folder = root + '/' + each.baseName();
    auto lock = lockOf(folder);
    if (lock && WorkCopy::isIn(folder)) {
      leftovers_[folder] = std::move(lock);
    } else if (lock) {
      // That window had nothing to keep.
      QDir(folder).removeRecursively();
    }
  }
  emit leftoversChanged();

  const QString own = root + "/window-" + QUuid::createUuid().toString(QUuid::Id128);
  own_[own] = lockOf(own);
  writers_.emplace();
  for (Worker* writer : {&writers_->list, &writers_->runs}) {
    connect(writer, &Worker::failed, this, [this](const std::exception_ptr& error) {
      if (!std::exchange(hasComplained_, true))
        notices_.post({.text = "Unsaved work would not survive a crash: " + bannerTextOf(error)});
    });
  }
  timer_.start(kInterval);
}

void Recovery::remove(Folders& folders) {
  for (const auto& [folder, lock] : folders) QDir(folder).removeRecursively();
  folders.clear();
}

void Recovery::finish() {
  timer_.stop();
  writers_.reset();
  remove(own_);
  remove(adopted_);
}

void Recovery::save() {
  if (!writers_) return;
  const WorkCopy copy = present();
  const QString folder = own_.begin()->first;
  if (!writers_->list.isBusy() && !copy.hasListOf(listed_)) {
    writers_->list.start({}, [this, folder, list = withoutRuns(copy)](const JobContext&) {
      list.writeList(folder);
      return [this, list] {
        listed_ = list;
        dropAdopted();
      };
    });
  }
  if (!writers_->runs.isBusy() && !copy.hasRuns(written_)) {
    writers_->runs.start({}, [this, folder, copy, before = written_](const JobContext& job) {
      copy.writeRuns(folder, before, job.stop);
      return [this, runs = withoutRuns(copy).runs] {
        written_ = runs;
        dropAdopted();
      };
    });
  }
}

void Recovery::dropAdopted() {
  if (adopted_.empty()) return;
  const WorkCopy copy = present();
  if (copy.hasListOf(listed_) && copy.hasRuns(written_)) remove(adopted_);
}

QStringList Recovery::leftoverFolders() const {
  QStringList folders;
  for (const auto& [folder, lock] : leftovers_) folders.append(folder);
  return folders;
}

void Recovery::offer() {
  if (!hasLeftovers()) return;
  notices_.post({.text = qt("antstick did not close properly. It has kept " +
                            WorkCopy::describe(leftoverFolders()) + " that you had not saved."),
                 .remedyLabel = "Recover it",
                 .remedy = [this] { recover(); },
                 .otherLabel = "Discard it",
                 .other =
                     [this] {
                       remove(leftovers_);
                       emit leftoversChanged();
                     }});
}

void Recovery::recover() {
  producer_.start("Recovering", [this, folders = leftoverFolders()](const JobContext& job) {
    std::map<QString, WorkCopy> copies;
    QStringList losses;
    for (const QString& folder : folders) {
      try {
        losses += copies.emplace(folder, WorkCopy::read(folder, job)).first->second.losses;
      } catch (const Error&) {
        losses.append(bannerTextOf(std::current_exception()));
      }
    }
    return [this, copies, losses] {
      for (const auto& [folder, copy] : copies) {
        adopt(copy);
        if (copy.losses.isEmpty()) adopted_.insert(leftovers_.extract(folder));
      }
      emit leftoversChanged();
      if (!losses.isEmpty())
        notices_.post({Notice::Kind::BadInput, "Not all could be recovered: " + losses.front()});
    };
  });
}

void Recovery::adopt(const WorkCopy& copy) {
  emit arriving();
  viewing_.playback.pause();
  const std::vector<EntryId> ids = shelf_.put(copy.runs);
  if (ids.empty()) return;
  const EntryId a = ids[std::max(0, copy.a)];
  if (shelf_.find(a)->digest) {
    producer_.present(a, copy.b < 0 ? std::nullopt : std::optional(ids[copy.b]));
    viewing_.playback.pauseAt(copy.step);
    copy.editing ? editor_.resume() : editor_.putAway();
  } else {
    producer_.show(a);
  }
  viewing_.viewpoint.fit();
}

}  // namespace antstick::ui
