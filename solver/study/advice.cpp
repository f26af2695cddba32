#include "solver/study/advice.hpp"

#include <condition_variable>
#include <thread>

#include "solver/control/parallel.hpp"
#include "solver/model/words.hpp"
#include "solver/sources/produce.hpp"
#include "solver/study/findings.hpp"

namespace antstick {
namespace {

/// Asks for a stop after a time, or when another token does.
class Alarm {
 public:
  Alarm(const std::stop_token& other, double seconds)
      : link_(other, [this] { source_.request_stop(); }),
        timer_([this, seconds](const std::stop_token& needless) {
          std::mutex mutex;
          std::unique_lock lock(mutex);
          std::condition_variable_any().wait_for(
              lock, needless, std::chrono::duration<double>(std::min(seconds, 1e7)), [] { return false; });
          source_.request_stop();
        }) {}

  std::stop_token token() const { return source_.get_token(); }

 private:
  std::stop_source source_;
  std::stop_callback<std::function<void()>> link_;
  std::jthread timer_;
};

Figure figureIn(const Run& run, std::string_view key) {
  const std::vector<Figure> figures = figuresOf(run);
  return *std::ranges::find(figures, key, &Figure::key);
}

/// A fleet that keeps up with its tasks can only finish them sooner. The objective of tours knows no waits.
std::string_view keyFor(const Run& run, const Profile& profile) {
  if (!run.plansOn()) return run.hasCostBound() ? kSumOfCosts.key : kMakespan.key;
  const bool keepsUp = run.tasksFinished() == countOf(run.instance.tasks) ||
                       profile.bottleneck->kind == Bottleneck::Kind::Tasks;
  return keepsUp && !run.impasse ? "service_time" : "tasks_finished";
}

class Consultant {
 public:
  Consultant(const Run& run, const Consultation& asked)
      : asked_(asked), seconds_(asked.seconds.value_or(run.plansOn() ? 45 : 8)), end_(asked.stop, seconds_) {
    Options options = run.options;
    options.timeLimit = options.stepTime = std::nullopt;
    options.threads = asked.threads;
    counsel_.base = produce(SolveSource::of(run.instance, options), {end_.token()}).run;
    Watch(asked.stop).check();
    if (!counsel_.base)
      throw Error("the run itself could not be made again in " + duration(seconds_) +
                  ", so no change was tried");
    const History history(counsel_.base, Watch(asked.stop));
    const Profile profile = profileOf(history, Watch(asked.stop));
    counsel_.before = figureIn(base(), keyFor(base(), profile));
    counsel_.differs = counsel_.before.number() != figureIn(run, counsel_.before.key).number();
    proposals_ = proposalsFor(history, profile, Watch(asked.stop));
  }

  Counsel run() && {
    for (Advice& advice : shortlist(search())) {
      if (!variesBySeed(advice.proposal) || confirm(advice)) counsel_.advice.push_back(std::move(advice));
    }
    return std::move(counsel_);
  }

 private:
  static constexpr int kOtherSeeds = 8;

  const Run& base() const { return *counsel_.base; }
  double gainOf(double change) const { return counsel_.before.key == "tasks_finished" ? change : -change; }
  bool variesBySeed(const Proposal& proposal = {}) const {
    return methodFor(base().instance.mode, base().options).supports.seed ||
           (proposal.method != nullptr && proposal.method->supports.seed);
  }

  /// Without a proposal, of the run as it is. None if no valid plan comes of it in time.
  std::optional<Figure> measure(const Proposal* proposal, int seedsOn, const std::stop_token& stop) const {
    try {
      Product product{{{.run = counsel_.base}}};
      const bool isFork = proposal != nullptr && proposal->block;
      if (!isFork || seedsOn > 0) {
        SolveSource solving = proposal == nullptr || isFork ? SolveSource::of(base().instance, base().options)
                                                            : proposal->appliedTo(base());
        solving.options.threads = 1;
        solving.options.seed += seedsOn;
        product = produce(solving, {stop});
      }
      if (isFork && !product.run) return std::nullopt;
      if (isFork) product = produce(ForkSource{product.run, {*proposal->block}}, {stop});
      const bool counts =
          product.status == Status::Solved || (proposal == nullptr && product.status == Status::Stalled);
      // A service time is low if the slow tasks are left undone.
      if (!counts || (counsel_.before.key == "service_time" && seedsOn == 0 &&
                      *product.run->tasksFinished() < 0.99 * *base().tasksFinished()))
        return std::nullopt;
      return figureIn(*product.run, counsel_.before.key);
    } catch (const Error&) {
      return std::nullopt;
    } catch (const Interrupted&) {
      return std::nullopt;
    }
  }

  std::vector<Advice> search() {
    // The rest of the time is for other seeds.
    const double seconds = (seconds_ - clock_.elapsed()) * (variesBySeed() ? 0.45 : 1);
    const Alarm alarm(end_.token(), seconds);
    std::vector<std::optional<Figure>> figures(proposals_.size());
    forEachInParallel(countOf(proposals_), asked_.threads, [&] {
      return [&](int index) {
        if (alarm.token().stop_requested()) return;
        // One slow method must not take all of the time.
        const Alarm patience(alarm.token(), proposals_[index].method != nullptr ? seconds / 2 : seconds);
        figures[index] = measure(&proposals_[index], 0, patience.token());
        const std::scoped_lock lock(mutex_);
        if (figures[index] || !patience.token().stop_requested()) ++counsel_.tried[proposals_[index].kind];
        report();
      };
    });
    std::vector<Advice> gains;
    for (int index = 0; index < countOf(proposals_); ++index) {
      if (figures[index] && gainOf(figures[index]->number() - counsel_.before.number()) > 0)
        gains.push_back({proposals_[index], *figures[index]});
    }
    std::ranges::stable_sort(gains, std::greater(),
                             [&](const Advice& each) { return gainOf(each.after.number()); });
    return gains;
  }

  /// The best two of each kind, and at different places.
  std::vector<Advice> shortlist(const std::vector<Advice>& gains) const {
    std::vector<Advice> chosen;
    for (const Advice& gain : gains) {
      const Proposal& own = gain.proposal;
      const auto isKin = [&](const Advice& other) { return other.proposal.kind == own.kind; };
      const auto isTwin = [&](const Advice& other) {
        return isKin(other) && own.kind > Proposal::Kind::Agents &&
               (own.cells.front() == other.proposal.cells.front() ||
                base().instance.map().areNeighbours(own.cells.front(), other.proposal.cells.front()));
      };
      if (std::ranges::count_if(chosen, isKin) < 2 && std::ranges::none_of(chosen, isTwin))
        chosen.push_back(gain);
    }
    return chosen;
  }

  /// None unless every seed gives one.
  std::optional<std::vector<double>> onOtherSeeds(const Proposal* proposal) {
    std::vector<double> values(kOtherSeeds, -1);
    forEachInParallel(kOtherSeeds, asked_.threads, [&] {
      return [&](int index) {
        if (end_.token().stop_requested()) return;
        if (const auto figure = measure(proposal, index + 1, end_.token())) values[index] = figure->number();
        const std::scoped_lock lock(mutex_);
        report();
      };
    });
    return std::ranges::min(values) >= 0 ? std::optional(values) : std::nullopt;
  }

  bool confirm(Advice& advice) {
    if (!baseline_) baseline_ = onOtherSeeds(nullptr).value_or(std::vector<double>());
    auto values = baseline_->empty() ? std::nullopt : onOtherSeeds(&advice.proposal);
    if (!values) {
      ++(baseline_->empty() || end_.token().stop_requested() ? counsel_.unconfirmed : counsel_.refuted);
      return false;
    }
    std::ranges::transform(*values, *baseline_, values->begin(), std::minus());
    const Estimate change = estimateOf(*values);
    advice.onOtherSeeds = {change, estimateOf(*baseline_).mean};
    const bool holds = change.isClear() && gainOf(change.mean) > 0;
    counsel_.refuted += static_cast<int>(!holds);
    return holds;
  }

  void report() const {
    const int tried = std::accumulate(counsel_.tried.values.begin(), counsel_.tried.values.end(), 0);
    if (asked_.progress)
      asked_.progress(tried, std::clamp((variesBySeed() ? 0.45 : 1) * tried / countOf(proposals_),
                                        std::min(1.0, clock_.elapsed() / seconds_), 1.0));
  }

  const Consultation& asked_;
  const double seconds_;
  const Watch clock_;
  const Alarm end_;
  Counsel counsel_;
  std::vector<Proposal> proposals_;
  /// The figures of the run as it is on the other seeds, once they are asked for. Empty if one has none.
  std::optional<std::vector<double>> baseline_;
  std::mutex mutex_;
};

std::string triedInWords(const Counsel& counsel) {
  constexpr Per<Proposal::Kind, const char*> kNouns{
      {"other method", "fleet size", "opening", "detour", "one-way aisle"}};
  std::string words;
  for (const Proposal::Kind kind : valuesOf<Proposal::Kind>()) {
    if (counsel.tried[kind] > 0)
      words += (words.empty() ? "Tried: " : ", ") + counted(counsel.tried[kind], kNouns[kind]);
  }
  return (words.empty() ? "No change could be tried" : words) + "." +
         (counsel.refuted > 0
              ? " Left out, because the gain did not hold on other seeds: " + grouped(counsel.refuted) + "."
              : "") +
         (counsel.unconfirmed > 0 ? " Left out, because it could not be tried on other seeds in time: " +
                                        grouped(counsel.unconfirmed) + "."
                                  : "");
}

}  // namespace

Source Counsel::sourceOf(const Advice& chosen) const {
  if (chosen.proposal.block) return ForkSource{base, {*chosen.proposal.block}};
  return chosen.proposal.appliedTo(*base);
}

Phrase Counsel::sentenceOf(int index) const {
  const auto& [proposal, after, onOtherSeeds] = advice[index];
  return Phrase(proposal.text, Subject{Subject::Kind::Advice, index}) + ": " + lowercase(after.label) + " " +
         after.text() + " instead of " + before.text() + "." +
         (onOtherSeeds
              ? " It holds, with " + describe(*onOtherSeeds, measureNamed(after.key), "other seed") + "."
              : "");
}

Section Counsel::section() const {
  Section section{"What would help?"};
  if (differs)
    section.lines.emplace_back("Each change was tried with a fixed effort, at which the run itself has " +
                               lowercase(before.label) + " " + before.text() + ".");
  for (int index = 0; index < countOf(advice); ++index) section.lines.push_back(sentenceOf(index));
  section.lines.emplace_back((advice.empty() ? "Nothing helped. " : "") + triedInWords(*this));
  return section;
}

std::string whyNoAdvice(const Run& run) {
  if (!run.hasMethod())
    return "advice makes a run again with each change, and this plan is another solver's. Solve its instance "
           "first";
  if (run.fork) return "advice is for a run as it was planned, and this one is a fork";
  return run.circling ? "this run never ends, so it has no figure to improve" : "";
}

Counsel advise(const Run& run, const Consultation& consultation) {
  if (const std::string reason = whyNoAdvice(run); !reason.empty()) throw Error(reason);
  return Consultant(run, consultation).run();
}

}  // namespace antstick
