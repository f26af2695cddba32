#pragma once

#include "ui/jobs/notice.hpp"
#include "ui/runs/shelf.hpp"

namespace antstick::ui {

enum class Side : std::uint8_t { A, B };

/// Turns requests into runs off the window's thread, and puts them on the shelf. The newest request wins.
class Producer : public QObject {
  Q_OBJECT

 public:
  /// The best result of a search that is under way, on the map that it is about.
  struct Draft {
    std::shared_ptr<const Grid> grid;
    Mode mode;
    std::shared_ptr<const TourDraft> best;
    /// Set by a search that is not for a better plan.
    QString status;
  };
  struct SearchState {
    /// Whether there is a result that `settle` would take.
    bool canSettle = false;
    std::optional<Draft> draft;
    /// What the user's solver has printed, once it has run for a while.
    std::optional<std::string> output;

    /// Whether the draft comes with the course of its objective.
    bool hasChart() const { return draft && !draft->best->search.empty(); }
  };

  Producer(Screen& screen, Shelf& shelf, NoticeBoard& notices);

  /// What the user has asked to see: A's request, or a later one that has given no run. Null at first.
  const Request* request() const;
  /// Whether A answers that request.
  bool isCurrent() const { return !unanswered_ && shelf_.a() != nullptr; }
  /// The files and options that can be changed. None for another solver's plan.
  std::optional<SolveSource> problem() const;
  const SearchState& search() const { return search_; }
  const Worker& worker() const { return worker_; }

  /// Its run becomes A, and `then` is called. It is never merged into the entry `apart`.
  void ask(Request request, const std::function<void()>& then = {}, std::optional<EntryId> apart = {});
  /// The same for a request that is known to have no plan, so that nothing is solved.
  void pose(Request request);
  /// Keeps a run on the shelf, and leaves the screen as it is.
  void setAside(Entry entry);
  void askAgain();
  void change(const Setup& setup, const Options& options);
  /// The same, by the user's solver or else by a method of ours.
  void change(const Setup& setup, const Options& options, const std::optional<UserSolver>& solver);
  /// Reads the plan another way.
  void reread(const Reading& reading);
  /// Solves the instance of another solver's plan.
  void solveInstead();
  /// Shows what follows when `changes` befall a run, against that run, and then calls `then`. Until then, and
  /// if no plan is left, all stays as it is.
  void fork(EntryId parent, const std::vector<Change>& changes, const std::function<void()>& then);
  /// The same for any request that is made from that run. `note` is that of the new entry.
  void branch(EntryId parent, const std::function<Request(const History&)>& request,
              const std::function<void()>& then, const QString& note = {});
  static constexpr Step kMoreSteps = 500;
  /// The fleet of A goes on for that long.
  void runOn();
  /// Reads a side's plan again, because its file has changed.
  void reload(Side side);

  // These make a run again if it has left memory.
  /// Choosing B swaps the sides.
  void show(EntryId id, const std::function<void()>& then = {});
  /// Keeps both runs. None ends the comparison.
  void compareWith(std::optional<EntryId> id);
  /// Solves a variant of A's problem by a method of ours. Its run becomes B.
  void askForRival(const std::function<void(SolveSource&)>& vary);
  /// Has the user name a solver, and gives it the problem on screen.
  void askForSolver();

  /// Runs any other job that brings runs, which end with `present`.
  void start(const QString& task, Worker::Job job) { worker_.start(task, std::move(job)); }
  /// Puts two entries of the shelf on screen, as the answer to whatever was asked.
  void present(EntryId a, std::optional<EntryId> b);
  /// For a job that searches. `settle` stops the token.
  std::stop_token beginSearch();
  void showSearch(SearchState search);
  /// Ends a search with its best result so far.
  void settle() { enough_.request_stop(); }
  void stop();

 signals:
  /// `request` or `isCurrent` may have changed.
  void requestChanged();
  void searchChanged();
  /// The first steps of a fleet are on screen, and more are to come.
  void growthBegun();
  /// The request is now a drawing that has no run, which only the editor can show.
  void drawingChosen();

 private:
  /// With `early`, `then` may get the first steps of a fleet, whose entry grows while the others are planned.
  /// The entry is `filedAs` another request, if one is given, and cannot be made again.
  void make(Request request, std::function<void(Entry)> then, bool early = true,
            std::optional<Request> filedAs = {});
  void deliver(const Entry& entry, const std::function<void(Entry)>& then);
  // These two run on the job's thread.
  void postFirstSteps(const Request& request, const Progress& progress, const JobContext& job,
                      const std::function<void(Entry)>& then);
  void postDraft(const SolveSource& source, const Progress& progress, const JobContext& job);
  void deliverLast(const Entry& entry, const std::function<void(Entry)>& then);
  void showOutput(const std::string& output);
  void inMemory(EntryId id, const std::function<void(EntryId)>& then);
  void setUnanswered(std::optional<Request> request);

  std::optional<SolveSource> solvableInstanceOfA();
  void offerPreviousVersion(EntryId former, EntryId fresh);

  Screen& screen_;
  Shelf& shelf_;
  NoticeBoard& notices_;
  std::optional<Request> unanswered_;
  SearchState search_;
  /// What the job at hand has put on the shelf so far.
  std::weak_ptr<const History> growing_;
  bool hasDelivered_ = false;
  std::stop_source enough_;
  /// Last, so that it stops before anything its deliveries touch is gone.
  Worker worker_;
};

}  // namespace antstick::ui
