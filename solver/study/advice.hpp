#pragma once

#include "solver/explain/dossier.hpp"
#include "solver/model/figures.hpp"
#include "solver/study/proposals.hpp"
#include "solver/study/results.hpp"

namespace antstick {

/// A change that has helped.
struct Advice {
  Proposal proposal;
  /// Of the run with that change, and otherwise the same options.
  Figure after;
  /// Where results vary by seed: on seeds that did not choose it.
  std::optional<Results::Difference> onOtherSeeds;
};

/// What came of trying changes on a run.
struct Counsel {
  /// The run as it was made again, without any limit on its time.
  std::shared_ptr<const Run> base;
  Figure before;
  /// The best first.
  std::vector<Advice> advice;
  Per<Proposal::Kind, int> tried;
  /// Gains that did not hold on other seeds, or that the time did not suffice to try there.
  int refuted = 0;
  int unconfirmed = 0;
  /// Whether the run had another figure than `before`, because the clock or the user ended its search.
  bool differs = false;

  /// What gives an advice's run.
  Source sourceOf(const Advice& chosen) const;
  /// "Open the wall at (3, 4): makespan 41 instead of 58, which is 29% less."
  Phrase sentenceOf(int index) const;
  /// The advice, and what was tried.
  Section section() const;
};

struct Consultation {
  /// By default 8 seconds, and 45 for a fleet.
  std::optional<double> seconds;
  int threads = 0;
  /// Ends it with what is known by then.
  std::stop_token stop;
  /// Is told the changes tried so far, and the share of the work. Any thread may call it, one at a time.
  std::function<void(int tried, double fraction)> progress;
};

/// Empty if it can be advised on.
std::string whyNoAdvice(const Run& run);

/// Throws `Error`, and `Interrupted` if it is stopped before it has made the run itself again.
Counsel advise(const Run& run, const Consultation& consultation);

}  // namespace antstick
