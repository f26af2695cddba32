#pragma once

#include <stop_token>
#include <vector>

#include <QString>

#include "ui/drawing/editor.hpp"
#include "ui/drawing/sketch.hpp"
#include "ui/runs/entry.hpp"
#include "ui/runs/shelf.hpp"
#include "ui/viewing/playback.hpp"

namespace antstick::ui {

/// What a crash would take from the user: the drawings that are not saved, and the shelf if that is not.
/// On disk it is a folder with a list, and a session for each run, so that a change writes little.
struct WorkCopy {
  struct Drawn {
    Sketch sketch;
    std::string stem;
    Mode mode{};
    Connectivity connectivity = Connectivity::Four;
    std::string method;

    Instance instance() const { return sketch.instance(stem, mode, connectivity); }
    Options options() const;
    bool gives(const Digest& run) const;
    friend bool operator==(const Drawn&, const Drawn&) = default;
  };

  /// `read` solves them, and leaves them among the runs.
  std::vector<Drawn> drawings;
  std::vector<Entry> runs;
  /// Positions in the runs followed by the drawings, or -1.
  int a = -1;
  int b = -1;
  bool editing = false;
  Step step = 0;
  /// After `read`, why some runs are missing.
  QStringList losses;

  static WorkCopy of(const Shelf& shelf, const Editor& editor, const Playback& playback);
  /// Throws `Error`.
  static WorkCopy read(const QString& folder, const JobContext& job);
  static bool isIn(const QString& folder);
  /// What these hold, such as "1 drawing and 2 runs".
  static std::string describe(const QStringList& folders);

  bool isEmpty() const { return drawings.empty() && runs.empty(); }
  bool hasListOf(const WorkCopy& other) const;
  bool hasRuns(const std::vector<Entry>& others) const;
  // Both throw `Error`, and may run at once.
  void writeList(const QString& folder) const;
  /// Passes over those that the folder holds from `before`.
  void writeRuns(const QString& folder, const std::vector<Entry>& before, const std::stop_token& stop) const;
};

}  // namespace antstick::ui
