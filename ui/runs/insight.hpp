#pragma once

#include <optional>
#include <vector>

#include <QObject>
#include <QTimer>

#include "solver/explain/summary.hpp"
#include "ui/jobs/worker.hpp"
#include "ui/runs/shelf.hpp"

namespace antstick::ui {

/// What is worked out about run A once it is on screen: its profile, and how fast a plan for its instance can
/// be. For all but small runs that happens off the window's thread.
class Insight : public QObject {
  Q_OBJECT

 public:
  /// How long the optimal planner may look for a faster plan.
  static constexpr int kSearchSeconds = 10;

  Insight(Screen& screen, const Shelf& shelf);

  /// Null while it is being worked out.
  const Profile* profile() const { return profile_.get(); }
  const Prospect& prospect() const { return prospect_; }
  /// The plan that `prospect` calls possible, ready for the shelf.
  const std::optional<Entry>& bestPlan() const { return bestPlan_; }
  /// By agent. Empty until `wantDetours` has been answered.
  const std::vector<std::optional<Distance>>& detours() const { return detours_; }
  bool isBusy() const { return profiling_.isBusy() || bounding_.isBusy() || measuring_.isBusy(); }

  /// They take a search for each agent, so they are found only for a view that shows them.
  void wantDetours();

 signals:
  void changed();
  void failed(std::exception_ptr error);

 private:
  /// What is known of its instance is kept, if that is the same as before.
  void study(const Entry& entry);
  void prove();
  void searchForBestPlan();
  void searchForLeastCost();
  void takeBoundOf(const Run& run);
  void settle();
  bool isTiny() const;

  Screen& screen_;
  SharedHistory history_;
  Request request_;
  std::shared_ptr<const Profile> profile_;
  Prospect prospect_;
  std::optional<Entry> bestPlan_;
  std::vector<std::optional<Distance>> detours_;
  std::stop_source enough_;
  QTimer patience_;
  Worker profiling_;
  Worker bounding_;
  Worker measuring_;
};

}  // namespace antstick::ui
