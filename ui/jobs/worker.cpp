#include "ui/jobs/worker.hpp"

namespace antstick::ui {

Worker::~Worker() {
  stop_.request_stop();
  if (thread_.joinable()) thread_.join();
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
  auto run = [this, number, job = std::move(job), context = JobContext{stop_.get_token(), post, report},
              before = std::move(thread_)]() mutable {
    if (before.joinable()) before.join();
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
  };
  try {
    thread_ = std::jthread(std::move(run));
  } catch (const std::system_error&) {
    // Unlike Qt's pools, this tells when there is no memory for a thread.
    post([this, error = std::current_exception()] {
      emit failed(error);
      setBusy(false);
    });
  }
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
