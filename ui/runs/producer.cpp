#include "ui/runs/producer.hpp"

#include <QElapsedTimer>

#include "solver/experiment/diff.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "ui/runs/remedies.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

QString titleOfJob(const Request& request) {
  if (request.solving() != nullptr) return request.solver() ? "Running your solver" : "Solving";
  if (request.forking() != nullptr) return request.forking()->moreSteps > 0 ? "Running on" : "Forking";
  return "Reading the plan";
}

/// Tells when to show more of a run that is still being planned. That never takes more than a tenth of the
/// time.
class Instalments {
 public:
  Instalments() { clock_.start(); }

  void ifDue(const std::function<void()>& show) {
    constexpr qint64 kPause = 1000;
    const qint64 begun = clock_.elapsed();
    if (begun < due_) return;
    show();
    due_ = clock_.elapsed() + std::max(kPause, 10 * (clock_.elapsed() - begun));
  }

 private:
  QElapsedTimer clock_;
  /// In milliseconds. A quick run comes whole.
  qint64 due_ = 700;
};

}  // namespace

Producer::Producer(Screen& screen, Shelf& shelf, NoticeBoard& notices)
    : screen_(screen), shelf_(shelf), notices_(notices) {
  connect(&worker_, &Worker::failed, this,
          [this](const std::exception_ptr& error) { notices_.post(noticeAbout(error, *this, notices_)); });
  connect(&worker_, &Worker::busyChanged, this, [this] { showSearch({}); });
}

const Request* Producer::request() const {
  if (unanswered_) return &*unanswered_;
  return shelf_.a() != nullptr ? &shelf_.a()->request : nullptr;
}

std::optional<SolveSource> Producer::problem() const {
  if (request() == nullptr || request()->reading() != nullptr) return std::nullopt;
  if (const SolveSource* source = request()->solving()) return *source;
  const Run& run = unanswered_ && unanswered_->forking() != nullptr ? *unanswered_->forking()->parent
                                                                    : shelf_.a()->history->run();
  return run.hasMethod() ? std::optional(SolveSource::of(run.instance, run.options)) : std::nullopt;
}

std::stop_token Producer::beginSearch() {
  enough_ = {};
  showSearch({});
  return enough_.get_token();
}

void Producer::deliver(const Entry& entry, const std::function<void(Entry)>& then) {
  const SharedHistory former = std::exchange(growing_, entry.history).lock();
  if (!std::exchange(hasDelivered_, true)) {
    then(entry);
  } else if (former) {
    shelf_.extend(former, entry);
  }
}

void Producer::deliverLast(const Entry& entry, const std::function<void(Entry)>& then) {
  showSearch({});
  const bool hasGrown = hasDelivered_;
  deliver(entry, then);
  if (!hasGrown || shelf_.a() == nullptr || shelf_.a()->history != entry.history) return;
  emit requestChanged();
  notices_.post(noticeAbout(*shelf_.a(), *this, notices_));
}

void Producer::postFirstSteps(const Request& request, const Progress& progress, const JobContext& job,
                              const std::function<void(Entry)>& then) {
  Entry entry = Entry::of(request, Product{{{.run = progress.soFar()}}}, {.stop = job.stop});
  entry.digest->repeatable = false;
  job.post([this, then, entry] {
    const bool isFirst = !hasDelivered_;
    deliver(entry, then);
    if (isFirst) emit growthBegun();
  });
}

void Producer::postDraft(const SolveSource& source, const Progress& progress, const JobContext& job) {
  if (rulesOf(source.setup.mode).hasTasks()) return;
  job.post([this, progress, grid = source.map.grid, mode = source.setup.mode] {
    if (progress.draft || progress.canSettle != search_.canSettle)
      showSearch({progress.canSettle, progress.draft ? Draft{grid, mode, progress.draft} : search_.draft});
  });
}

void Producer::make(Request request, std::function<void(Entry)> then, bool early,
                    std::optional<Request> filedAs) {
  hasDelivered_ = false;
  growing_.reset();
  const QString task = titleOfJob(request);
  worker_.start(task, [this, request = std::move(request), then = std::move(then), early,
                       filedAs = std::move(filedAs), enough = beginSearch()](const JobContext& job) mutable {
    Instalments instalments;
    const auto observe = [&](const Progress& progress) {
      job.report(taskOf(progress.phase), progress.fraction);
      if (progress.soFar && early)
        instalments.ifDue([&] { postFirstSteps(filedAs.value_or(request), progress, job, then); });
      if (request.solving() != nullptr) postDraft(*request.solving(), progress, job);
    };
    const auto listen = [&](double seconds, const std::string& output) {
      job.report(QString("Running your solver, %1 s").arg(static_cast<int>(seconds)),
                 seconds / request.solving()->options.timeLimit.value_or(UserSolver::kUsualSeconds));
      job.post([this, output] { showOutput(output); });
    };
    request.stamp = FileStamp::of(request.planPath());
    const Product product = produce(request.source, {job.stop, observe, enough, listen, request.tracePath()});
    if (!product.run && request.forking() != nullptr)
      return Worker::Delivery([this, request, reason = product.reason] {
        notices_.post(noticeAboutFork(*request.forking(), reason, notices_));
      });
    if (!product.run && product.failure) throw SolverFailed(product);
    if (!product.run) {
      const SolveSource& source = *request.solving();
      throw NoPlan("No plan for " + baseName(source.scenario ? source.scenario->name : source.map.name) +
                       ": " + product.reason,
                   product);
    }
    Entry entry = Entry::of(filedAs.value_or(request), product, job);
    if (enough.stop_requested() || filedAs) entry.digest->repeatable = false;
    return Worker::Delivery([this, then, entry] { deliverLast(entry, then); });
  });
}

void Producer::showOutput(const std::string& output) {
  if (std::exchange(search_.output, output)) return;
  notices_.post({.text = "Your solver is still running.",
                 .remedyLabel = "Stop it, and see its output",
                 .remedy = [this] {
                   const QString printed = qt(search_.output.value_or(""));
                   stop();
                   emit notices_.outputWanted(printed);
                 }});
}

void Producer::showSearch(SearchState search) {
  search_ = std::move(search);
  emit searchChanged();
}

void Producer::setUnanswered(std::optional<Request> request) {
  const std::optional<Request> left = std::exchange(unanswered_, std::move(request));
  // A drawing that has no run is the user's work all the same.
  if (left && left->isUnsavedDrawing() && !(unanswered_ && unanswered_->follows(*left)))
    shelf_.put({Entry{*left}});
}

void Producer::present(EntryId a, std::optional<EntryId> b) {
  setUnanswered({});
  shelf_.show(a, b);
  emit requestChanged();
  notices_.post(noticeAbout(*shelf_.a(), *this, notices_));
}

void Producer::ask(Request request, const std::function<void()>& then, std::optional<EntryId> apart) {
  if (request.purpose == Request::Purpose::EarlierFile) request.purpose = Request::Purpose::File;
  request.stamp = FileStamp::of(request.planPath());
  const bool isTraced = request.solver() && request.solver()->writesTrace();
  request.traceFolder = isTraced ? std::make_shared<const QTemporaryDir>() : nullptr;
  setUnanswered(request);
  make(std::move(request), [this, then, apart](Entry entry) {
    const Entry* b = shelf_.b();
    const std::optional<EntryId> rival =
        b != nullptr && isMapOrVariant(b->digest->instance, entry.digest->instance) &&
                shelf_.a()->history->hasTours() == entry.history->hasTours()
            ? shelf_.idOfB()
            : std::nullopt;
    const EntryId former =
        shelf_.a() != nullptr && entry.request.follows(shelf_.a()->request) ? shelf_.a()->id : EntryId();
    const EntryId id = shelf_.put({std::move(entry)}, apart ? apart : rival).front();
    unanswered_.reset();
    present(id, rival);
    offerPreviousVersion(former, id);
    if (then) then();
  });
  emit requestChanged();
}

void Producer::pose(Request request) {
  worker_.cancel();
  if (request.purpose == Request::Purpose::Drawing) shelf_.put({Entry{request}});
  setUnanswered(std::move(request));
  emit requestChanged();
}

void Producer::setAside(Entry entry) {
  entry.kept = true;
  entry.digest->title += " (undone)";
  shelf_.put({std::move(entry)});
}

void Producer::askAgain() {
  if (request() == nullptr) return;
  if (const auto source = problem(); source && request()->solving() == nullptr) {
    ask({*source});
  } else if (request()->solving() != nullptr || request()->reading() != nullptr) {
    ask(*request());
  }
}

void Producer::change(const Setup& setup, const Options& options) {
  if (const auto source = problem(); source && (setup != source->setup || options != source->options))
    change(setup, options, source->solver);
}

void Producer::change(const Setup& setup, const Options& options, const std::optional<UserSolver>& solver) {
  std::optional<SolveSource> source = problem();
  if (!source || (setup == source->setup && options == source->options && !solver && !source->solver)) return;
  Request changed = request()->solving() != nullptr ? *request() : Request();
  source->setup = changed.drawing ? source->withAllPieces(setup) : setup;
  source->options = options;
  source->solver = solver;
  changed.source = *source;
  ask(changed);
}

void Producer::reread(const Reading& reading) {
  if (request() == nullptr || request()->reading() == nullptr) return;
  Request changed = *request();
  std::get<PlanSource>(changed.source).reading = reading;
  ask(changed);
}

std::optional<SolveSource> Producer::solvableInstanceOfA() {
  if (shelf_.a() == nullptr) return std::nullopt;
  const Run& run = shelf_.a()->history->run();
  if (run.plansOn()) return SolveSource::of(run.instance, run.options);
  if (run.isLifelong() && !run.taskLog.empty()) {
    SolveSource source = SolveSource::ofTasksIn(run);
    // Its problem has the tasks that its solver never came to.
    if (const PlanSource* plan = shelf_.a()->request.reading();
        plan != nullptr && plan->scenario && plan->scenario->hasTasks()) {
      std::tie(source.map, source.scenario) = std::tie(plan->map, plan->scenario);
      source.setup.agents = run.plan.agentCount();
    }
    return source;
  }
  if (!run.instance.goals.empty() || run.hasMethod()) {
    SolveSource source = SolveSource::of(run.instance, {});
    if (!run.plan.headings.empty() && !run.isLifelong())
      source.map.doubts.emplace_back("these agents need no steps to turn, unlike those of the plan");
    return source;
  }
  notices_.post({Notice::Kind::BadInput,
                 "This plan's goals are unknown, so there is nothing to solve. Open its scenario too"});
  return std::nullopt;
}

void Producer::solveInstead() {
  if (const auto source = solvableInstanceOfA()) ask({*source});
}

void Producer::fork(EntryId parent, const std::vector<Change>& changes, const std::function<void()>& then) {
  branch(
      parent,
      [changes](const History& history) {
        return Request{ForkSource{history.sharedRun(), changes}, Request::Purpose::Fork};
      },
      then);
}

void Producer::branch(EntryId parent, const std::function<Request(const History&)>& request,
                      const std::function<void()>& then, const QString& note) {
  inMemory(parent, [=, this](EntryId id) {
    shelf_.keep(id);
    const SharedHistory history = shelf_.find(id)->history;
    make(request(*history), [=, this](Entry entry) {
      entry.kept = true;
      entry.note = note;
      const EntryId fork = shelf_.put({std::move(entry)}, id).front();
      shelf_.restore(id, history);
      present(fork, id);
      if (then) then();
    });
  });
}

void Producer::runOn() {
  if (!isCurrent() || !shelf_.a()->history->run().plansOn()) return;
  const Entry& shown = *shelf_.a();
  const SharedHistory history = shown.history;
  if (const Run& run = history->run();
      !run.instance.supply.isEndless() && run.tasksFinished() == countOf(run.instance.tasks) &&
      (run.instance.supply.rule == Supply::Rule::Listed || !run.options.steps)) {
    notices_.post({.text = "All tasks are finished, so there is nothing to run on with."});
    return;
  }
  const bool hasForks = std::ranges::any_of(
      shelf_.entries(), [&](const Entry& each) { return shelf_.parentOf(each) == &shown; });
  Request asked = shown.request;
  if (auto* source = std::get_if<SolveSource>(&asked.source))
    source->options.steps = history->run().plan.lastStep() + kMoreSteps;
  make(
      {ForkSource{history->sharedRun(), {}, kMoreSteps}, Request::Purpose::Fork},
      [=, this](const Entry& entry) {
        // Forks point to the run as it was.
        hasForks ? present(shelf_.put({entry}).front(), {}) : shelf_.extend(history, entry);
        emit requestChanged();
        notices_.post(noticeAbout(entry, *this, notices_));
      },
      true, asked);
}

void Producer::reload(Side side) {
  if (side == Side::A) {
    askAgain();
    return;
  }
  make(shelf_.b()->request, [this, former = shelf_.b()->id](Entry entry) {
    const EntryId a = shelf_.a()->id;
    const EntryId id = shelf_.put({std::move(entry)}, a).front();
    shelf_.show(a, shelf_.idOfB() == former ? id : shelf_.idOfB());
    offerPreviousVersion(former, id);
  });
}

void Producer::offerPreviousVersion(EntryId former, EntryId fresh) {
  const Entry* earlier = shelf_.find(former);
  if (earlier == nullptr || earlier->request.purpose != Request::Purpose::EarlierFile) return;
  Notice notice = shelf_.a()->id == fresh ? notices_.notice() : Notice();
  notice.text = (earlier->digest->title + " has changed. " + notice.text).trimmed();
  notice.remedyLabel = "Compare with the previous version";
  notice.remedy = [this, former, fresh] { show(fresh, [this, former] { compareWith(former); }); };
  notices_.post(notice);
}

void Producer::inMemory(EntryId id, const std::function<void(EntryId)>& then) {
  const Entry* entry = shelf_.find(id);
  if (entry == nullptr) return;
  if (entry->history) {
    screen_.whenTold([=, this] {
      if (shelf_.find(id) != nullptr && shelf_.find(id)->history) then(id);
    });
    return;
  }
  make(
      entry->request,
      [=, this](Entry made) {
        const Entry* held = shelf_.find(id);
        if (held == nullptr) return;
        if (made.digest->fingerprint == held->digest->fingerprint) {
          shelf_.restore(id, made.history);
          then(id);
          return;
        }
        const QString label = held->label;
        shelf_.remove(id);
        then(shelf_.put({std::move(made)}).front());
        notices_.post(
            {.text =
                 label + " had left memory, and its file has changed since. This is the file as it is now."});
      },
      false);
}

void Producer::show(EntryId id, const std::function<void()>& then) {
  const Entry* entry = shelf_.find(id);
  if (entry == nullptr) return;
  if (!entry->digest) {
    pose(entry->request);
    emit drawingChosen();
    return;
  }
  worker_.cancel();
  inMemory(id, [this, then](EntryId chosen) {
    const Entry* b = shelf_.b();
    std::optional<EntryId> rival;
    if (b != nullptr && b->id == chosen) {
      rival = shelf_.a()->id;
    } else if (b != nullptr && (shelf_.a()->id == chosen ||
                                isMapOrVariant(b->digest->instance, shelf_.find(chosen)->digest->instance))) {
      rival = b->id;
    }
    present(chosen, rival);
    if (then) then();
  });
}

void Producer::compareWith(std::optional<EntryId> id) {
  if (shelf_.a() == nullptr) return;
  if (!id) {
    shelf_.show(shelf_.a()->id, {});
    return;
  }
  if (shelf_.find(id) == nullptr || !shelf_.isComparable(*shelf_.find(id))) return;
  inMemory(*id, [this](EntryId chosen) {
    for (const EntryId side : {shelf_.a()->id, chosen}) shelf_.keep(side);
    shelf_.show(shelf_.a()->id, chosen);
  });
}

void Producer::askForRival(const std::function<void(SolveSource&)>& vary) {
  if (!isCurrent()) return;
  std::optional<SolveSource> source = request()->solving() != nullptr ? problem() : solvableInstanceOfA();
  if (!source) return;
  Request variant = request()->solving() != nullptr ? *request() : Request();
  source->solver.reset();
  vary(*source);
  variant.source = *source;
  make(variant, [this](Entry entry) { compareWith(shelf_.put({std::move(entry)}, shelf_.a()->id).front()); });
}

void Producer::askForSolver() {
  if (!problem() || request()->purpose == Request::Purpose::Lesson) {
    notices_.post({.text = "Open a map and its scenario first, for your solver to solve."});
    return;
  }
  emit notices_.solverWanted([this](const UserSolver& solver, Mode mode) {
    if (const auto now = problem()) change(now->setup.inMode(mode), now->options, solver);
  });
}

void Producer::stop() {
  if (!worker_.isBusy()) return;
  const std::string output = search_.output.value_or("");
  worker_.cancel();
  Notice notice{.text = shelf_.a() != nullptr && !isCurrent()
                            ? "Stopped. The run on screen is the one from before."
                            : "Stopped.",
                .remedyLabel = unanswered_ ? "Try again" : "",
                .remedy = [this] { askAgain(); }};
  if (isCurrent() && growing_.lock() == shelf_.a()->history && shelf_.a()->history->run().plansOn()) {
    notice = {.text = "Stopped. The run keeps its first " +
                      qt(counted(shelf_.a()->history->lastStep(), "step")) + ".",
              .remedyLabel = "Run 500 more",
              .remedy = [this] { runOn(); }};
  }
  offerOutput(notice, output, notices_);
  notices_.post(notice);
}

}  // namespace antstick::ui
