#pragma once

#include "solver/study/sweep.hpp"
#include "ui/runs/shelf.hpp"

namespace antstick::ui {

/// What the window can ask about the runs on screen.
enum class Question : std::uint8_t { IsItReal, FleetSizes, Delays };

/// What a study is to run: each combination of its variants, on each of its samples. An empty list leaves
/// things as they are.
struct StudyDesign {
  enum class Samples : std::uint8_t { Own, Scenarios, Scattered, Folder };

  std::vector<EntryId> runs;
  /// Jobs without a scenario.
  std::vector<SweepJob> methods;
  std::vector<int> agents;
  /// In percent.
  std::vector<int> delays;
  Samples samples = Samples::Own;
  QString folder;
  int seeds = 1;
  std::optional<double> timeLimit;

  /// The study that answers it. There must be a run A.
  static StudyDesign of(Question question, const Shelf& shelf);

  /// `entries` are those of `runs`, whose sessions it writes into `home`. Throws `Error`.
  std::vector<SweepJob> jobs(const std::vector<Entry>& entries, const std::filesystem::path& home,
                             const std::stop_token& stop) const;
};

}  // namespace antstick::ui
