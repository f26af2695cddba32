#include "ui/state/worker.hpp"

namespace antstick::ui {

// One thread, so that two large solves never hold their memory at once.
Worker::Worker() { pool_.setMaxThreadCount(1); }

Worker::~Worker() {
  stop_.request_stop();
  pool_.waitForDone();
}

void Worker::start(const QString& task, Job job) {
  stop_.request_stop();
  stop_ = {};
  const int number = ++newest_;
  const auto post = [this, number](std::function<void()> function) {
    const auto ifNewest = [this, number, function = std::move(function)] {
      if (number == newest_) function();
    };
    QMetaObject::invokeMethod(this, ifNewest, Qt::QueuedConnection);
  };
  const auto report = [this, post](const QString& what, double fraction) {
    post([this, what, fraction] { emit progressed(what, fraction); });
  };
  pool_.start([this, number, job = std::move(job), context = JobContext{stop_.get_token(), post, report}] {
    if (context.stop.stop_requested()) return;
    Delivery delivery;
    try {
      delivery = job(context);
    } catch (...) {
      delivery = [this, error = std::current_exception()] { emit failed(error); };
    }
    context.post([this, number, delivery = std::move(delivery)] {
      delivery();
      // The delivery may have started the next job.
      if (number == newest_) setBusy(false);
    });
  });
  setBusy(true);
  emit progressed(task, 0);
}

void Worker::derive(bool small, Job job) {
  if (small) {
    cancel();
    job({})();
  } else {
    start({}, std::move(job));
  }
}

void Worker::cancel() {
  stop_.request_stop();
  ++newest_;
  setBusy(false);
}

void Worker::setBusy(bool busy) {
  if (std::exchange(busy_, busy) != busy) emit busyChanged();
}

}  // namespace antstick::ui
