#pragma once

#include "solver/formats/session/session.hpp"
#include "solver/model/notes.hpp"
#include "solver/sources/produce.hpp"
#include "ui/jobs/solving.hpp"
#include "ui/runs/request.hpp"

namespace antstick::ui {

/// Never 0, and never used twice.
enum class EntryId : std::uint32_t {};

/// What is remembered of a run while the run itself is out of memory.
struct Digest {
  Instance instance;
  Options options;
  Fingerprint fingerprint{};
  /// Of the run that it is a fork of.
  std::optional<Fingerprint> parent;
  int changes = 0;
  /// The plan's file, or the method and the scenario.
  QString title;
  QString verdict;
  bool failed = false;
  /// Such as "makespan 54 · cost 2,588".
  QString headline;
  /// About how much memory the run and its index take.
  Total bytes = 0;
  /// False for a search that the clock or the user ended, and for the user's solver, which runs only when
  /// asked to.
  bool repeatable = true;
  Interpretation interpretation;
  std::vector<std::string> warnings;
  /// The last that the user's solver printed.
  std::string output;
  /// Why that solver's plan fails, if it is valid but was to be optimal.
  std::string shortfall;
};

/// One place on the shelf: a source, its run and its notes.
struct Entry {
  /// What a session's file holds of it.
  struct Saved {
    QString path;
    QString name;
    std::vector<Bookmark> bookmarks;
  };

  Request request;
  /// None for a drawing that has no plan.
  std::optional<Digest> digest;
  /// Null while the run is out of memory.
  SharedHistory history;
  Notes notes;
  /// The user's own name for it, if any.
  QString name;
  /// A pinned run stays in memory.
  bool pinned = false;
  /// Until then it is scratch, and the next try takes its place.
  bool kept = false;
  std::optional<Saved> saved;
  /// What sets it apart from the run that it was made from. It takes the place of the title.
  QString note;

  // Set by the shelf.
  EntryId id{};
  /// Tells it from every other entry.
  QString label;
  /// On the shelf's own clock.
  int arrived = 0;
  int lastShown = 0;

  /// The part of a job that indexes a run and sums it up.
  static Entry of(Request request, const Product& product, const JobContext& job);

  /// The same for a run that a session holds.
  static Entry ofSaved(const InputFile& session, const SessionRun& saved, const JobContext& job);

  /// Its run, made again if that has left memory. Null if its source now gives another. Throws `Error`.
  std::shared_ptr<const Run> run(const std::stop_token& stop) const;
  /// How a bookmark names this run. Empty for a drawing that has no plan.
  std::string key() const {
    return digest ? std::to_string(static_cast<std::uint64_t>(digest->fingerprint)) : "";
  }
  /// Whether the next try would take its place. A plan's file is listed until it is read anew.
  bool isScratch() const { return !kept && request.purpose != Request::Purpose::File; }
  /// Whether the run can leave memory, because its source gives it again and no note points into it.
  bool canBeReleased() const;
  /// Whether a name, a bookmark or a drawing would be lost with it.
  bool isUnsaved() const;
};

}  // namespace antstick::ui
