#include "solver/planners/trace/tour_frames.hpp"

#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// With more, the odds would cover the map.
constexpr int kFewSites = 24;

std::string scoreWords(double objective) { return rounded(std::round(objective * 10) / 10, 12); }

}  // namespace

Nrpa::Listener TourFrames::listenerFor(const Nrpa::Settings& settings) {
  if (!settings_) tracer_.beginStage();
  settings_ = settings;
  return [this](const Nrpa::Adaptation& step) { addAdaptation(step); };
}

void TourFrames::endRollouts() {
  settings_.reset();
  tracer_.beginStage();
}

void TourFrames::addTours(const Tours& tours, std::uint8_t pane) {
  for (AgentId agent = 0; agent < countOf(tours); ++agent) {
    for (std::size_t leg = 1; leg < tours[agent].size(); ++leg)
      tracer_.trace().add({.kind = Mark::Kind::Leg,
                           .pane = pane,
                           .agent = agent,
                           .cell = cellOf(tours[agent][leg]),
                           .from = cellOf(tours[agent][leg - 1])});
  }
}

void TourFrames::addOdds(const Nrpa::Adaptation& step, std::uint8_t pane) {
  std::vector<std::pair<Site, AgentId>> taken(sites_.count(), {kNoSite, kNoAgent});
  for (AgentId agent = 0; agent < countOf(step.best.tours); ++agent) {
    const std::vector<Site>& tour = step.best.tours[agent];
    for (std::size_t leg = 1; leg < tour.size(); ++leg) taken[tour[leg - 1]] = {tour[leg], agent};
  }
  for (Site site = 0; site < sites_.count(); ++site) {
    const std::vector<double> odds = step.oddsFrom(site);
    for (int slot = 0; slot < countOf(odds); ++slot) {
      const Site next = sites_.neighbours(site)[slot];
      if (odds[slot] > 0)
        tracer_.trace().add({.kind = Mark::Kind::Odds,
                             .pane = pane,
                             .agent = taken[site].first == next ? taken[site].second : kNoAgent,
                             .cell = cellOf(next),
                             .from = cellOf(site),
                             .value = odds[slot]});
    }
  }
}

std::string TourFrames::describe(const Nrpa::Adaptation& step) const {
  if (step.level > 1)
    return (step.level == 2 ? "Round " + grouped(rounds_) : std::string("A round of rounds")) +
           " is over, and its odds are thrown away. The outer odds shift once, towards the best of all "
           "rounds. "
           "The next round gets a copy of them.";
  const std::string best = settings_->level > 1 ? "the best of its round so far" : "the best so far";
  return "Rollout " + grouped(rollouts_) + " scores " + scoreWords(step.result.objective) +
         (step.result.objective < roundBest_ ? ". It is " + best + ", so the odds shift towards it."
          : step.result.objective > roundBest_
              ? ". It is worse than " + best + ", and is forgotten. The odds shift towards the best again."
              : ". It only matches " + best + ". The sharper the odds, the more often that happens.");
}

void TourFrames::addAdaptation(const Nrpa::Adaptation& step) {
  const bool isRollout = step.level <= 1;
  const bool isNested = settings_->level > 1;
  if (isRollout && rollouts_++ % settings_->iterations == 0) roundBest_ = std::numeric_limits<double>::max();
  if (isRollout) tracer_.beginChapter(isNested ? "Round " + grouped(rounds_ + 1) : "Rollouts");
  if (step.level == 2) ++rounds_;
  if (tracer_.isDue()) {
    tracer_.addFrame(describe(step), isRollout ? std::optional(step.result.objective) : std::nullopt);
    const auto addPane = [&](const std::string& caption, const ScoredTours& tours, std::uint8_t pane) {
      tracer_.trace().addValue("", caption + "\nscore " + scoreWords(tours.objective));
      addTours(tours.tours, pane);
    };
    addPane(isRollout ? "Rollout " + grouped(rollouts_) + ", drawn by the odds" : "The best of this round",
            step.result, 0);
    addPane(!isRollout ? "The best of all rounds"
            : isNested ? "The best of this round"
                       : "The best so far",
            step.best, 1);
    if (sites_.count() <= kFewSites) {
      tracer_.trace().addValue("", std::string(!isRollout ? "The outer odds"
                                               : isNested ? "This round's odds"
                                                          : "The odds") +
                                       "\nshifted towards the best");
      addOdds(step, 2);
    }
  }
  if (isRollout) roundBest_ = step.best.objective;
}

void TourFrames::addBest(const Tours& tours, double objective) {
  best_ = {tours, objective};
  if (settings_ || !tracer_.isDue()) return;
  const bool isFirst = tracer_.trace().frameCount() == 0;
  tracer_.beginChapter(isFirst ? "First tours" : "Annealing");
  tracer_.addFrame(
      std::string(isFirst
                      ? "The goals are dealt to the agents without any search. These tours score "
                      : "Local search moves goals within the tours and between them. The best now score ") +
          scoreWords(objective) + ": the longest tour, plus the mean one.",
      objective);
  addTours(tours, 0);
}

void TourFrames::addResult(std::span<const Route> routes) {
  tracer_.beginChapter("Result");
  tracer_.addFrame("The best of all tours score " + scoreWords(best_.objective) + ".", best_.objective);
  addTours(best_.tours, 0);
  tracer_.addRoutes(
      "Each agent gets the shortest route along its tour, as if it were alone. Where routes meet, the step "
      "rule decides.",
      routes);
}

Trace traceRollouts(const Instance& instance, const Nrpa::Settings& settings) {
  const Graph graph(instance.map());
  Watch watch;
  const Sites sites(graph, instance, findComponents(graph, instance), 1, watch);
  Tracer tracer(instance);
  TourFrames frames(tracer, graph, sites);
  Nrpa(sites, settings, 1, 1).search([](const ScoredTours&) { return true; }, frames.listenerFor(settings));
  return std::move(tracer).finish();
}

}  // namespace antstick
