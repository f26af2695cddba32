#include "ui/state/recovery.hpp"

#include <QDir>
#include <QUuid>

#include "ui/state/workspace.hpp"

namespace antstick::ui {
namespace {

/// Null if a window that is still running has it.
std::unique_ptr<QLockFile> lockOf(const QString& folder) {
  auto lock = std::make_unique<QLockFile>(folder + ".lock");
  lock->setStaleLockTime(0);
  return lock->tryLock(0) ? std::move(lock) : nullptr;
}

}  // namespace

Recovery::Recovery(Workspace& workspace) : workspace_(workspace) {
  connect(&timer_, &QTimer::timeout, this, &Recovery::save);
}

void Recovery::keepIn(const QString& root) {
  QDir().mkpath(root);
  for (const QFileInfo& each : QDir(root).entryInfoList({"window-*"})) {
    const QString folder = root + '/' + each.baseName();
    // Taking the lock of a window that had nothing to keep clears that lock away.
    if (auto lock = lockOf(folder); lock && WorkCopy::isIn(folder)) leftovers_[folder] = std::move(lock);
  }
  emit leftoversChanged();

  const QString own = root + "/window-" + QUuid::createUuid().toString(QUuid::Id128);
  own_[own] = lockOf(own);
  connect(&writer_.emplace(), &Worker::failed, this, [this](const std::exception_ptr& error) {
    if (!std::exchange(hasComplained_, true))
      workspace_.notices.post({.text = "Unsaved work would not survive a crash: " + bannerTextOf(error)});
  });
  timer_.start(kInterval);
}

void Recovery::remove(Folders& folders) {
  for (const auto& [folder, lock] : folders) QDir(folder).removeRecursively();
  folders.clear();
}

void Recovery::finish() {
  timer_.stop();
  writer_.reset();
  remove(own_);
  remove(adopted_);
}

void Recovery::save() {
  if (!writer_ || writer_->isBusy()) return;
  WorkCopy copy = WorkCopy::of(workspace_);
  if (copy.isSameAs(written_)) return;
  writer_->start({}, [this, copy = std::move(copy), before = written_, folder = own_.begin()->first,
                      holdsAdopted = adopted_.size()](const JobContext& job) mutable {
    copy.write(folder, before, job.stop);
    for (Entry& entry : copy.runs) {
      entry.history.reset();
      entry.request = {};
    }
    return [this, copy, holdsAdopted] {
      written_ = copy;
      if (holdsAdopted == adopted_.size()) remove(adopted_);
    };
  });
}

void Recovery::offer() {
  if (!hasLeftovers()) return;
  workspace_.notices.post(
      {.text = "antstick did not close properly, and has kept the work that was not saved.",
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
  QStringList folders;
  for (const auto& [folder, lock] : leftovers_) folders.append(folder);
  workspace_.producer.start("Recovering", [this, folders](const JobContext& job) {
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
        workspace_.notices.post({Notice::Kind::BadInput, "Not all could be recovered: " + losses.front()});
    };
  });
}

void Recovery::adopt(const WorkCopy& copy) {
  workspace_.course.abandon();
  workspace_.playback.pause();
  if (!copy.runs.empty()) {
    const std::vector<EntryId> ids = workspace_.shelf.put(copy.runs);
    workspace_.producer.present(ids[std::max(0, copy.a)],
                                copy.b < 0 ? std::nullopt : std::optional(ids[copy.b]));
  }
  Editor& editor = workspace_.editor;
  for (const WorkCopy::Drawn& drawn : copy.drawings) {
    editor.begin(drawn.instance(), drawn.options(), false);
    editor.markSaved(*editor.drawing(), {}, drawn.stem);
    workspace_.viewpoint.fit();
  }
}

}  // namespace antstick::ui
