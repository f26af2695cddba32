#pragma once

#include <exception>
#include <functional>
#include <stop_token>
#include <thread>

#include <QObject>

namespace antstick::ui {

/// What a job may use from its own thread.
struct JobContext {
  std::stop_token stop;
  /// Runs a function on the window's thread, unless the job has been replaced by then.
  std::function<void(std::function<void()>)> post;
  std::function<void(const QString& task, double fraction)> report = [](const QString&, double) {};
};

/// Runs one job at a time off the window's thread. The newest wins: whatever an older job delivers is
/// dropped.
class Worker : public QObject {
  Q_OBJECT

 public:
  /// Runs on the window's thread once the job is done.
  using Delivery = std::function<void()>;
  /// A job owns copies of its inputs.
  using Job = std::function<Delivery(const JobContext&)>;

  Worker() = default;
  /// Stops the job and waits for it.
  ~Worker() override;

  void start(const QString& task, Job job);
  /// The same, but a `small` job runs here and now, which spares the view a blank moment. It must not throw.
  void derive(bool small, Job job);
  /// Drops the job at once. Its thread winds down in the background.
  void cancel();
  bool isBusy() const { return busy_; }

 signals:
  void busyChanged();
  void progressed(const QString& task, double fraction);
  void failed(std::exception_ptr error);

 private:
  void setBusy(bool busy);

  /// Each job's thread first waits for the one before, so that two large solves never hold their memory at
  /// once.
  std::jthread thread_;
  std::stop_source stop_;
  int newest_ = 0;
  bool busy_ = false;
};

}  // namespace antstick::ui
