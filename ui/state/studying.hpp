#pragma once

#include <QLockFile>

#include "solver/experiment/stress.hpp"
#include "ui/jobs/worker.hpp"
#include "ui/state/study_design.hpp"

namespace antstick::ui {

class Workspace;

/// The window's one study. Its jobs, its runs and each finished row lie in a folder, so it can go on after a
/// stop or a crash.
class Studying : public QObject {
  Q_OBJECT

 public:
  struct Cost : DelayCost {
    std::string variant;
    std::shared_ptr<const Run> run;
  };

  explicit Studying(Workspace& workspace);

  /// Until this is called, and while another window has that folder, a temporary one serves.
  void keepIn(const QString& folder);

  const std::vector<SweepRow>& rows() const { return rows_; }
  /// How many rows are still to come. 0 for those of a file.
  int missing() const { return std::max(0, planned_ - countOf(rows_)); }
  /// Where delays befall plans: whose own delay costs most in each.
  const std::vector<Cost>& costs() const { return costs_; }
  /// Whether the rows in the folder took long to make, and are in no file of the user's.
  bool isPrecious() const;
  bool outlastsTheWindow() const { return lock_ != nullptr; }
  const Worker& worker() const { return worker_; }

  void start(const StudyDesign& design);
  /// Shows the study that the folder holds.
  void recall();
  /// A command in a file is never run, so after a crash the user has to name their solver again.
  void resume(const std::vector<SweepJob>& methods);
  void stop() { worker_.cancel(); }
  void open(const QString& path);
  /// The runs that the rows point to are copied beside them.
  void save(const QString& path);
  void saveSummary(const QString& path);

  // These put a run on screen.
  void showRow(int index);
  void showCost(int index);

 signals:
  void asked(Question question);
  void changed();
  /// Something that the user should read.
  void told(const QString& text);

 private:
  /// With the label of the run that it has made, if any. Two may share a command.
  using Solvers = std::vector<std::pair<QString, UserSolver>>;

  void trust(const std::optional<UserSolver>& solver, const QString& label = {});
  void replaceRows(std::vector<SweepRow> rows, int planned);
  /// Runs on the job's thread.
  Worker::Delivery work(const std::filesystem::path& home, const Solvers& solvers, const JobContext& job);
  void showSource(const Source& source);

  Workspace& workspace_;
  std::optional<QTemporaryDir> temporary_;
  std::unique_ptr<QLockFile> lock_;
  std::filesystem::path home_;
  std::vector<SweepRow> rows_;
  int planned_ = 0;
  /// Those that the user has chosen in this window.
  Solvers solvers_;
  std::vector<Cost> costs_;
  Worker worker_;
};

}  // namespace antstick::ui
