#include "solver/experiment/outside/user_solver.hpp"

#include <cmath>
#include <csignal>
#include <random>

#include "solver/check/verdict.hpp"
#include "solver/experiment/outside/command_line.hpp"
#include "solver/formats/plans/import_plan.hpp"
#include "solver/formats/plans/python_values.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/roadmap_part.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// A new folder that only this user can enter, and that goes away with its contents.
class WorkFolder {
 public:
  WorkFolder() {
    namespace fs = std::filesystem;
    do {
      path_ =
          fs::absolute(fs::temp_directory_path()) / ("antstick-" + std::to_string(std::random_device()()));
    } while (!fs::create_directory(path_));
    fs::permissions(path_, fs::perms::owner_all);
  }
  ~WorkFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

std::string signalWords(int signal) {
  std::string number = "signal " + std::to_string(signal);
  switch (signal) {
    case SIGSEGV: return "a segmentation fault (" + number + ")";
    case SIGABRT: return "an abort (" + number + ")";
    case SIGFPE: return "an arithmetic fault (" + number + ")";
    default: return number;
  }
}

class SolverCall {
 public:
  SolverCall(const UserSolver& solver, const Instance& instance, const Options& options, std::stop_token stop)
      : solver_(solver),
        instance_(instance),
        seed_(options.seed),
        limit_(options.timeLimit.value_or(UserSolver::kUsualSeconds)),
        stop_(std::move(stop)) {}

  Attempt make(const Listener& listener, const std::filesystem::path& trace) {
    // A solver that uses all of its time still has to write its plan.
    const double grace = std::max(0.5, limit_ / 10);
    Ending ending =
        runToEnd({words(trace), workingFolder(), limit_ + grace, limits::kPrintedBytes}, stop_, listener);
    attempt_.seconds[Phase::Routes] = ending.seconds;
    attempt_.output = std::move(ending.log);
    switch (ending.kind) {
      case Ending::Kind::TooLong:
        fail({Failure::Kind::Hang},
             "was still running after its time limit of " + duration(limit_) + ", and was ended");
        break;
      case Ending::Kind::TooLoud:
        fail({Failure::Kind::Flood}, "flooded its output with more than " +
                                         grouped(limits::kPrintedBytes >> 20) + " MiB, and was ended");
        break;
      case Ending::Kind::Killed:
        fail({.kind = Failure::Kind::Crash, .code = -ending.code}, killedWords(ending.code));
        break;
      case Ending::Kind::Exited: takePlan(std::move(ending.out), ending.code); break;
    }
    return std::move(attempt_);
  }

 private:
  std::filesystem::path workingFolder() const {
    if (solver_.folder.empty()) return folder_.path();
    if (std::error_code ignored; !std::filesystem::is_directory(solver_.folder, ignored))
      throw Error(toUtf8(solver_.folder), "there is no such folder for the solver to run in");
    return std::filesystem::absolute(solver_.folder);
  }
  std::filesystem::path planPath() const { return folder_.path() / "plan.txt"; }
  bool printsItsPlan() const { return solver_.command.find("{plan}") == std::string::npos; }

  static std::string killedWords(int signal) {
#ifdef SIGXFSZ
    if (signal == SIGXFSZ)
      return "wrote a file of more than " + grouped(limits::kFileBytes >> 20) + " MiB, and was ended";
#endif
    return "crashed with " + signalWords(signal);
  }

  std::vector<std::string> words(const std::filesystem::path& trace) const {
    std::vector<std::string> words = splitCommand(solver_.command);
    const InstanceFiles files = writeInstanceInto(folder_.path(), instance_, solver_.input, solver_.originals,
                                                  solver_.command.find("{agents}") != std::string::npos);
    const std::map<std::string_view, std::string> values{
        {"map", toUtf8(files.map)},
        {"scen", toUtf8(files.scenario)},
        {"agents", std::to_string(instance_.agentCount())},
        {"plan", toUtf8(planPath())},
        {"trace", toUtf8(trace.empty() ? folder_.path() / "trace.jsonl" : std::filesystem::absolute(trace))},
        {"seed", std::to_string(seed_)},
        {"whole_seconds", decimal(std::ceil(limit_), 0)},
        {"time_limit", decimal(limit_, limit_ == std::floor(limit_) ? 0 : 3)}};
    for (std::string& word : words) {
      const std::string filled = fillIn(word, values);
      word = filled == word ? anchored(word, &word == words.data()) : filled;
    }
    return words;
  }

  void fail(Failure failure, const std::string& what) {
    attempt_.status = failure.kind == Failure::Kind::Hang ? Status::TimedOut : Status::Failed;
    attempt_.failure = failure;
    attempt_.reason = "the solver " + what;
    attempt_.run.reset();
  }

  void takePlan(std::string printed, int exitCode) {
    try {
      std::error_code ignored;
      // Continuous-CBS writes its log beside its task, whatever it is told.
      if (const auto log = folder_.path() / "instance_task_log.xml"; printsItsPlan() && isFile(log))
        printed = readBytes(log, limits::kFileBytes);
      if (printsItsPlan() ? trimmed(printed).empty()
                          : !isFile(planPath()) || std::filesystem::is_empty(planPath(), ignored)) {
        fail({Failure::Kind::NoPlan},
             printsItsPlan() ? "printed no plan. To have it write a file instead, put {plan} in its command"
                             : "wrote no plan");
      } else if (const Text text = decodeText(
                     "the solver's plan",
                     printsItsPlan() ? std::move(printed) : readBytes(planPath(), limits::kFileBytes));
                 printsItsPlan() && detectKind(text) != FileKind::Plan &&
                 detectKind(text) != FileKind::Refused) {
        fail({Failure::Kind::NoPlan},
             "printed no paths. In Python, print(paths) would do. To have it write a file instead, put "
             "{plan} in its command");
      } else {
        judge(text);
      }
    } catch (const EmptyPlan&) {
      fail({Failure::Kind::NoPlan}, "found no plan");
      return;
    } catch (const Error& error) {
      fail({Failure::Kind::Unreadable},
           "wrote a plan that is cut off or cannot be read: " + printable(error.what()));
    }
    if (exitCode == 0) return;
    if (attempt_.run) {
      attempt_.warnings.push_back("the solver exited with code " + std::to_string(exitCode) +
                                  ", so its plan may be incomplete");
    } else {
      failWithItsLastWords(exitCode);
    }
  }

  /// The course's solvers raise an exception where they find no plan.
  void failWithItsLastWords(int exitCode) {
    const std::vector<std::string_view> lines = split(attempt_.output, "\r\n");
    const std::string last = lines.empty() ? "" : printable(lines.back().substr(0, 200));
    const auto says = [words = lowercase(last)](std::initializer_list<const char*> phrases) {
      return std::ranges::any_of(phrases,
                                 [&](const char* phrase) { return words.find(phrase) != std::string::npos; });
    };
    if (says({"no solution", "no path", "no plan", "solution not found", "path not found", "unsolvable",
              "give up", "giving up", "gave up"})) {
      fail({Failure::Kind::NoPlan}, "gave up, with the words '" + last + "'");
      return;
    }
    const bool missesItsFolder = solver_.folder.empty() && says({"no such file", "filenotfound"});
    fail({.kind = Failure::Kind::Crash, .code = exitCode},
         "exited with code " + std::to_string(exitCode) + ", and left no plan that can be read" +
             (last.empty() ? "" : ". Its last line is '" + last + "'") +
             (missesItsFolder ? ". It ran in an empty folder. To run it among its own files, name their "
                                "folder (--solver-folder)"
                              : ""));
  }

  /// A solver may print its drafts before its answer.
  PlanFile lastPlanIn(const Text& text) {
    const int plans =
        detectFormat(text) == &kPythonFormat ? countOf(findPrintedPlans(text, kMostPrintedPlans + 1)) : 0;
    PlanFile file = parsePlan(text, nullptr, std::max(0, plans - 1));
    if (file.choice + 1 < countOf(file.choices)) file = parsePlan(text, nullptr, countOf(file.choices) - 1);
    if (file.choices.size() > 1)
      attempt_.warnings.push_back("the solver gave " + counted(countOf(file.choices), "plan") +
                                  ", of which the last is judged: " + file.choices.back());
    return file;
  }

  void judge(const Text& text) {
    PlanFile file = lastPlanIn(text);
    if (file.plan.agentCount() != instance_.agentCount())
      throw Error("it has paths for " + counted(file.plan.agentCount(), "agent") + ", and " +
                  grouped(instance_.agentCount()) + " were asked for");

    // The names are those of the work folder, and the goals to visit are not the solver's to choose.
    file.mapName = file.scenarioName = "";
    if (instance_.rules().hasTours()) file.goals = instance_.goals;
    const bool isAnonymous = solver_.mayBeAnonymous && file.mode && rulesOf(*file.mode).pairsFreely();
    const Mode mode = isAnonymous ? *file.mode : instance_.mode;
    const Scenario scenario = scenarioOf(instance_);
    auto run =
        std::make_shared<Run>(*importPlan(std::move(file), {instance_.mapName, instance_.grid}, &scenario,
                                          {.mode = mode,
                                           .connectivity = instance_.connectivity,
                                           .gap = solver_.gap,
                                           .radius = solver_.radius},
                                          stop_)
                                   .run);
    if (isAnonymous)
      attempt_.warnings.emplace_back("the plan calls itself anonymous, and is judged as AMAPF");
    run->seconds = attempt_.seconds;
    run->imported->fileName = titleOfUserRun(instance_);
    attempt_.run = run;
    const std::vector<Violation> violations = violationsOf(*run);
    if (violations.empty()) {
      if (solver_.expectsOptimal) holdToTheOptimum();
      return;
    }
    attempt_.status = Status::Invalid;
    attempt_.failure = {Failure::Kind::Violation, violations.front().kind};
    attempt_.reason = "the solver's plan has " + counted(countOf(violations), "violation") +
                      (violations.size() > 1 ? ", first at " : ", at ") +
                      describe(violations.front(), instance_.map());
  }

  void holdToTheOptimum() {
    attempt_.optimum =
        seekOptimum(*attempt_.run, std::min(Optimum::kUsualSeconds, std::max(1.0, limit_ / 2)), 1, stop_);
    if (!attempt_.optimum || !attempt_.optimum->proven()) {
      attempt_.warnings.emplace_back("no optimum could be proven here, so the plan is not held to one");
    } else if (attempt_.optimum->isMissed()) {
      attempt_.status = Status::Suboptimal;
      attempt_.failure = {Failure::Kind::Suboptimal};
      attempt_.reason = "the solver's plan is valid, but " + attempt_.optimum->describe();
    }
  }

  const UserSolver& solver_;
  const Instance& instance_;
  std::uint64_t seed_;
  double limit_;
  std::stop_token stop_;
  WorkFolder folder_;
  Attempt attempt_;
};

}  // namespace

std::string Failure::name() const {
  if (kind == Kind::Suboptimal) return "suboptimal";
  return std::string(kind == Kind::Violation ? nameOf(violation) : kind == Kind::Crash ? "crash" : "no_plan");
}

std::string Failure::words() const {
  switch (kind) {
    case Kind::Violation: return "a violation of the kind '" + name() + "'";
    case Kind::Crash:
      return "a crash with " + (code < 0 ? signalWords(-code) : "exit code " + std::to_string(code));
    case Kind::Hang: return "no plan within the time limit";
    case Kind::Flood: return "a flood of output";
    case Kind::Unreadable: return "a plan that cannot be read";
    case Kind::Suboptimal: return "a valid plan that is not optimal";
    case Kind::NoPlan: break;
  }
  return "no plan, though there is one";
}

std::string titleOfUserRun(const Instance& instance) {
  return "my solver · " + toUtf8(pathFromUtf8(instance.scenarioName).stem());
}

Attempt runSolver(const UserSolver& solver, const Instance& instance, const Options& options,
                  const std::stop_token& stop, const Listener& listener, const std::filesystem::path& trace) {
  requireWellFormed(instance);
  if (instance.starts.empty()) throw Error("there are no agents to give to the solver");
  if (instance.rules().hasTasks() || !instance.obstacles.empty())
    throw Error("a solver cannot be given tasks or moving obstacles");
  if (instance.rules().labelled && instance.agentCount() > instance.goalCount())
    throw Error("a solver cannot be given " + counted(instance.agentCount(), "agent") + " with " +
                counted(instance.goalCount(), "goal"));
  const Instance whole = tidied(instance);
  return SolverCall(solver, whole, options, stop).make(listener, trace);
}

}  // namespace antstick
