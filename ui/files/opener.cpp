#include "ui/files/opener.hpp"

#include "solver/formats/instances/tasks.hpp"
#include "solver/formats/plans/own_columns.hpp"
#include "solver/model/words.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

QString firstOf(const QStringList& failures) {
  constexpr int kMost = 3;
  const QString named = failures.mid(0, kMost).join('\n');
  return failures.size() <= kMost
             ? named
             : named + "\nAnd " + qt(counted(failures.size() - kMost, "more file")) + " could not be read.";
}

/// Whether the file gives each agent its own goal, and the options ask for nothing else.
bool callsForLabels(const SolveSource& source) {
  const Options& options = source.options;
  return source.scenario && source.scenario->mode && rulesOf(*source.scenario->mode).labelled &&
         rulesOf(source.setup.mode).pairsFreely() && options.assignment == Assignment::Sum &&
         options.planner == Planner::Ants && !options.allowSpares && !options.range;
}

void suitModeToFiles(SolveSource& source) {
  if (callsForLabels(source)) source.setup.mode = *source.scenario->mode;
  if (source.scenario && source.scenario->hasTasks())
    source.setup = fittedToTasks(source.setup, *source.scenario);
}

}  // namespace

/// The runs of sessions, or of several files.
struct Opener::Batch {
  std::vector<Entry> entries;
  /// Positions in `entries`: A, then B.
  std::vector<int> sides;
  std::optional<SessionView> view;
  QStringList failures;

  Batch(const std::vector<Request>& requests, const JobContext& job) {
    for (int index = 0; index < countOf(requests); ++index) {
      job.report("Reading", static_cast<double>(index) / countOf(requests));
      try {
        if (requests[index].purpose == Request::Purpose::Session) {
          addSession(std::get<SessionSource>(requests[index].source).file, requests.size() == 1, job);
        } else {
          addPlan(requests[index], job);
        }
      } catch (const Error& error) {
        failures.append(qt(printable(error.what())) + ".");
      }
    }
  }

 private:
  void addPlan(Request request, const JobContext& job) {
    request.stamp = FileStamp::of(request.planPath());
    Entry entry = Entry::of(request, produce(request.source, {job.stop}), job);
    if (sides.size() < 2) sides.push_back(countOf(entries));
    add(std::move(entry));
  }

  void addSession(const InputFile& file, bool alone, const JobContext& job) {
    Session session = parseSession(*file.read(), job.stop);
    if (sides.empty()) view = session.view;
    if (sides.size() < 2) sides.push_back(countOf(entries) + session.a);
    if (alone && session.b) sides.push_back(*session.b);
    for (SessionRun& saved : session.runs) {
      Entry entry = Entry::ofSaved(file, saved, job);
      // From here on, only the budget decides whether it stays in memory.
      saved.run.reset();
      entry.digest->warnings = session.doubts;
      entry.saved = {qt(toUtf8(file.path)), entry.name, saved.notes.bookmarks};
      add(std::move(entry));
    }
  }

  /// The budget holds while the files are being read, too.
  void add(Entry entry) {
    if (std::ranges::count(sides, countOf(entries)) == 0) {
      bytes_ += entry.digest->bytes;
      if (bytes_ > Shelf::kBudget && entry.canBeReleased()) entry.history.reset();
    }
    entries.push_back(std::move(entry));
  }

  Total bytes_ = 0;
};

Opener::Opener(Shelf& shelf, Producer& producer, NoticeBoard& notices)
    : shelf_(shelf), producer_(producer), notices_(notices) {
  connect(&timer_, &QTimer::timeout, this, &Opener::poll);
  timer_.start(250);
  connect(&producer.worker(), &Worker::busyChanged, this, [this] {
    if (!producer_.worker().isBusy() && !values_.empty()) addValues(std::exchange(values_, {}));
  });
}

void Opener::open(const QStringList& paths) { openKeepingOptions(paths, {}); }

void Opener::reopenMap(const MapReading& reading, const QString& scenario) {
  const auto problem = producer_.problem();
  if (!problem) return;
  QStringList paths{qt(problem->map.name)};
  if (!scenario.isEmpty()) paths.append(scenario);
  if (problem->scenario && !problem->scenario->taskFile.empty() && !problem->scenario->mode)
    paths.append(qt(problem->scenario->taskFile));
  openKeepingOptions(paths, reading);
}

void Opener::openKeepingOptions(const QStringList& paths, const MapReading& reading) {
  const auto problem = producer_.problem();
  // The options of an example or a drawing were chosen for it, not by the user.
  const bool isSameMap = problem && paths.value(0) == qt(problem->map.name);
  if (!problem || (producer_.request()->isBuiltIn() && !isSameMap) || producer_.request()->drawing) {
    open(paths, {}, {}, {}, reading);
    return;
  }
  const Setup& setup = problem->setup;
  // A mode that a file has brought along is not the user's either.
  const Mode mode = !isSameMap && problem->scenario &&
                            (problem->scenario->mode == setup.mode || problem->scenario->hasTasks())
                        ? kOurMode
                        : setup.mode;
  Setup kept =
      isSameMap ? setup
                : Setup{.mode = mode, .connectivity = setup.connectivity, .startOnGoals = setup.startOnGoals};
  kept.agents = kept.goals = std::nullopt;
  Options options = problem->options;
  if (!isSameMap) options.steps.reset();
  open(paths, kept, options, {}, reading);
}

Surroundings Opener::surroundings() const {
  Surroundings around{.waiting = waiting_};
  const Request* request = producer_.request();
  if (const auto problem = producer_.problem()) {
    around.map = problem->map;
    around.scenario = problem->scenario;
  } else if (request != nullptr && request->reading() != nullptr) {
    around.map = request->reading()->map;
    around.scenario = request->reading()->scenario;
    for (const Request* side : {request, shelf_.b() != nullptr ? &shelf_.b()->request : nullptr}) {
      if (side != nullptr && side->purpose == Request::Purpose::File && !side->reading()->scenario)
        around.barePlans.append(side->planPath());
    }
  }
  return around;
}

void Opener::open(const QStringList& paths, const Setup& setup, const Options& options,
                  const Reading& reading, const MapReading& mapReading,
                  const std::optional<UserSolver>& solver) {
  if (paths.isEmpty()) return;
  values_.clear();
  Surroundings around = surroundings();
  around.mapReading = mapReading;
  // An example may fill the window while the user's files wait.
  if (!paths.front().startsWith(":/")) waiting_.clear();
  producer_.start("Reading", [=, this](const JobContext& job) -> Worker::Delivery {
    Opening opening;
    try {
      opening =
          openingOf(paths, paths.front().startsWith(":/") ? Surroundings{.mapReading = mapReading} : around);
    } catch (const MapMissing& missing) {
      return [=, this] {
        waiting_ = paths;
        askForMap(missing, [=, this](const QString& map) {
          open(paths + QStringList{map}, setup, options, reading, mapReading, solver);
        });
      };
    } catch (const SweepFound& sweep) {
      return [=, this] {
        notices_.post({Notice::Kind::BadInput, qt(printable(sweep.what())), "Show its charts",
                       [=, this] { emit sweepChosen(sweep.path); }});
      };
    }
    for (Request& request : opening.requests) {
      if (auto* solving = std::get_if<SolveSource>(&request.source)) {
        std::tie(solving->setup, solving->options, solving->solver) = std::tie(setup, options, solver);
        if (!solver && !reading.mode) suitModeToFiles(*solving);
      }
      if (auto* plan = std::get_if<PlanSource>(&request.source)) plan->reading = reading;
    }
    if (opening.trace) {
      opening.trace->setup.connectivity = setup.connectivity;
      opening.trace->setup.mode = reading.mode.value_or(opening.trace->setup.mode);
    }
    return deliveryOf(paths, opening, job);
  });
}

Worker::Delivery Opener::deliveryOf(const QStringList& paths, const Opening& opening, const JobContext& job) {
  const std::vector<Request>& requests = opening.requests;
  const bool isOneRequest = requests.size() == 1 && requests.front().purpose != Request::Purpose::Session;
  return [=, this, batch = Batch(isOneRequest ? std::vector<Request>() : requests, job)] {
    if (isOneRequest || !batch.entries.empty() || opening.trace) emit opened(paths);
    if (isOneRequest) producer_.ask(opening.requests.front());
    if (!batch.entries.empty()) shelve(batch);
    if (opening.trace) emit traceOpened(*opening.trace);
    if (batch.failures.isEmpty()) {
      values_ = opening.values;
    } else {
      notices_.post({Notice::Kind::BadInput, firstOf(batch.failures)});
    }
  };
}

void Opener::addValues(const std::vector<Text>& tables) {
  if (!producer_.isCurrent()) {
    if (!notices_.notice().isError())
      notices_.post(
          {Notice::Kind::BadInput, qt(printable(tables.front().name)) +
                                       ": these are values for the places of a run. Open the run first."});
    return;
  }
  producer_.start("Reading the values", [this, tables, shown = *shelf_.a()](const JobContext& job) {
    Run run = shown.history->run();
    std::vector<std::string> warnings;
    const std::string first = addValueTables(run, tables, warnings);
    Entry entry = shown;
    entry.history = indexInJob(std::make_shared<const Run>(std::move(run)), job);
    entry.digest->repeatable = false;
    return [=, this] {
      shelf_.extend(shown.history, entry);
      shelf_.keep(shown.id);
      notices_.post({.text = sentencesOf(warnings)});
      emit valuesAdded(first);
    };
  });
}

void Opener::askForMap(const MapMissing& missing, const std::function<void(const QString&)>& retry) {
  Notice notice{Notice::Kind::BadInput, qt(printable(missing.what())), "Choose the map…",
                [this, folder = QFileInfo(waiting_.front()).absolutePath()] { emit mapWanted(folder); }};
  if (const QString map = missing.suggestion; !map.isEmpty()) {
    notice.text += ". There is one of that name in " + QFileInfo(map).path() + ".";
    notice.remedyLabel = "Use that map";
    notice.remedy = [retry, map] { retry(map); };
  }
  notices_.post(notice);
}

void Opener::shelve(const Batch& batch) {
  const std::vector<EntryId> ids = shelf_.put(batch.entries);
  const std::optional<EntryId> b = batch.sides.size() > 1 ? std::optional(ids[batch.sides[1]]) : std::nullopt;
  producer_.present(ids[batch.sides[0]], b);
  if (batch.view) emit viewOpened(*batch.view);
  if (b && shelf_.b() == nullptr && notices_.notice().text.isEmpty())
    notices_.post({.text = "The first two runs lie on maps of different sizes, so they are not compared."});
}

void Opener::poll() {
  for (const Side side : {Side::A, Side::B}) {
    const Request* request = side == Side::A         ? producer_.request()
                             : shelf_.b() != nullptr ? &shelf_.b()->request
                                                     : nullptr;
    if (request != nullptr && request->purpose == Request::Purpose::File && !producer_.worker().isBusy() &&
        watches_[ordinal(side)].hasChanged(request->planPath(), request->stamp))
      producer_.reload(side);
  }
}

}  // namespace antstick::ui
