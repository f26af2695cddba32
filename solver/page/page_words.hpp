#pragma once

#include <nlohmann/json.hpp>

#include "solver/experiment/diff.hpp"
#include "solver/explain/summary.hpp"

namespace antstick {

/// A page's coordinates are whole hundredths of a map's unit.
void addPoint(nlohmann::json& points, Position position);

/// Turns what is said of a run into a page's data. Each link holds all that a click on it shows.
class PageWords {
 public:
  PageWords(const History& history, StepRange steps, const Watch& watch);

  /// A sentence that offers what only the window can do is left out, with all after it.
  nlohmann::json of(const Phrase& phrase) const;
  nlohmann::json of(const Dossier& dossier) const;
  /// `rival` may be null.
  nlohmann::json summaryAgainst(const Run* rival);
  /// What a `SessionView` draws about the whole run. Null for none that a page can show.
  nlohmann::json findingNamed(std::string_view name) const;

 private:
  /// Null for a link that leads off the page.
  nlohmann::json targetOf(const Subject& subject) const;
  nlohmann::json at(std::optional<Step> step, nlohmann::json target) const;
  nlohmann::json placesOf(std::span<const Cell> cells) const;
  nlohmann::json criticalPath() const;
  nlohmann::json proof() const;

  const History& history_;
  StepRange steps_;
  const Watch& watch_;
  Profile profile_;
  Prospect prospect_;
  /// Against the rival of the summary at hand.
  Diff diff_;
};

}  // namespace antstick
