#pragma once

#include <QTimer>

#include "solver/formats/session/session.hpp"
#include "ui/files/examples.hpp"
#include "ui/files/file_watch.hpp"
#include "ui/files/loading.hpp"
#include "ui/runs/producer.hpp"

namespace antstick::ui {

/// Opens files, and opens the plans on screen again when their files change.
class Opener : public QObject {
  Q_OBJECT

 public:
  Opener(Shelf& shelf, Producer& producer, NoticeBoard& notices);

  /// Keeps the options, and takes all rows.
  void open(const QStringList& paths);
  /// Several plans or sessions are all shelved, and the first two compared.
  void open(const QStringList& paths, const Setup& setup, const Options& options, const Reading& reading = {},
            const MapReading& mapReading = {}, const std::optional<UserSolver>& solver = {});
  /// Opens the map that is being solved on again, read this way and with this scenario, if any.
  void reopenMap(const MapReading& reading, const QString& scenario);
  void open(const Example& example) { open(example.paths(), example.setup, example.options); }

 signals:
  /// These files have been understood, and their runs are about to come.
  void opened(const QStringList& paths);
  /// A session is on screen, and this is how it was looked at.
  void viewOpened(const SessionView& view);
  void sweepChosen(const QString& path);
  void traceOpened(const TraceFile& file);
  /// A has new values for its places, and this is the first.
  void valuesAdded(const std::string& name);
  /// The user is to choose a map, beginning in this folder.
  void mapWanted(const QString& folder);

 private:
  struct Batch;

  void openKeepingOptions(const QStringList& paths, const MapReading& reading);
  Surroundings surroundings() const;
  /// Runs on the job's thread.
  Worker::Delivery deliveryOf(const QStringList& paths, const Opening& opening, const JobContext& job);
  void addValues(const std::vector<Text>& tables);
  void askForMap(const MapMissing& missing, const std::function<void(const QString&)>& retry);
  void shelve(const Batch& batch);
  void poll();

  Shelf& shelf_;
  Producer& producer_;
  NoticeBoard& notices_;
  /// Files whose map is missing.
  QStringList waiting_;
  /// Tables that wait for their run.
  std::vector<Text> values_;
  std::array<FileWatch, 2> watches_;
  QTimer timer_;
};

}  // namespace antstick::ui
