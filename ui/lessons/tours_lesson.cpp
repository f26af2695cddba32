#include <numeric>

#include "solver/planners/trace/tour_frames.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/on_stage.hpp"
#include "ui/widgets/chart_legend.hpp"

namespace antstick::ui {
namespace {

double scoreOn(const TourBoard& board) { return board.sites().objectiveOf(board.tours()); }

double solverScore(const TourBoard& board) {
  Instance instance = board.instance();
  instance.mode = Mode::Cmapf;
  const Metrics metrics = solve(instance, {.threads = 1}).run->metrics;
  return objectiveOf(metrics.assignedLongest, metrics.assignedDistance, instance.agentCount());
}

std::vector<Bar> tourBars(const Workspace& workspace) {
  const TourBoard& board = workspace.course.board();
  std::vector<Bar> bars;
  bars.reserve(board.tours().size());
  for (AgentId agent = 0; agent < countOf(board.tours()); ++agent)
    bars.push_back(barOf(QString("Tour %1").arg(agent), board.sites().lengthOf(board.tours()[agent]),
                         workspace.theme().identity(agent)));
  return bars;
}

QString tellScore(const Workspace& workspace) {
  const TourBoard& board = workspace.course.board();
  if (board.openGoals() > 0) return qt(counted(board.openGoals(), "goal") + " still to visit.");
  const std::vector<Bar> bars = tourBars(workspace);
  const double longest = std::ranges::max(bars, {}, &Bar::value).value;
  return "Score: the longest tour, " + valueText(longest) + ", plus the mean tour, " +
         valueText(scoreOn(board) - longest) + ", is " + valueText(scoreOn(board)) + ". Lower is better.";
}

QString tellBothScores(const Workspace& workspace) {
  return tellScore(workspace) + " The solver scores " + valueText(solverScore(workspace.course.board())) +
         ".";
}

Switch aimFor(const QString& label, TourBoard::Aim aim) {
  return {label, [=](Workspace& workspace) {
            workspace.course.changeBoard([=](TourBoard& board) { board.aimFor(aim); });
          }};
}

std::vector<double> scoresIn(const Trace& trace) {
  std::vector<double> scores;
  for (FrameId frame = 0; frame < trace.frameCount(); ++frame) {
    if (const auto score = trace.costOf(frame)) scores.push_back(*score);
  }
  return scores;
}

constexpr Nrpa::Settings kNested{.level = 2, .iterations = 8, .learningRate = 0.7, .sharpness = 0};

auto rolloutsOf(const Nrpa::Settings& settings) {
  return [settings](const Instance& instance) { return traceRollouts(instance, settings); };
}

QString tellRound(const Workspace& workspace) {
  if (workspace.playback.step() < workspace.playback.lastStep()) return tellFrame(workspace);
  const Trace& nested = workspace.tracing.trace();
  Nrpa::Settings flat = kNested;
  flat.level = 1;
  flat.iterations *= flat.iterations;
  return "The rounds end with a best score of " + valueText(std::ranges::min(scoresIn(nested))) +
         ". One long round with as many rollouts ends with " +
         valueText(std::ranges::min(scoresIn(traceRollouts(nested.instance, flat)))) +
         ". A large search nests rounds of rounds in the same way.";
}

/// The mean score of the rollouts from `first` on.
double meanScore(const Workspace& workspace, int first, int count) {
  const std::vector<double> scores = scoresIn(workspace.tracing.trace());
  return std::accumulate(scores.begin() + first, scores.begin() + first + count, 0.0) / count;
}

}  // namespace

Lesson toursLesson() {
  constexpr int kRollouts = 40;
  constexpr int kFew = 5;
  const std::vector<std::string> field{"....*....", "..*......", "........b", ".....*...", "a........",
                                       "...*.....", ".......*.", "..*......", "......*.."};
  const Switch oneRollout = oneFrameOn("One rollout");
  const Nrpa::Settings flat{.level = 1, .iterations = kRollouts, .learningRate = 0.7, .sharpness = 0};
  const Switch clear{"Reset", [](Workspace& workspace) { workspace.course.changeBoard(&TourBoard::clear); },
                     true};
  return {
      "Tours, and NRPA",
      {{.text = "Now there are more goals than agents, and each goal needs just one visit. An agent's goals, "
                "in order, are its <i>tour</i>. Short tours get a low score."
                "<p><b>Click an agent, and then goals in order, until all are visited.</b>",
        .picture = field,
        .isBoard = true,
        .switches = {clear},
        .answer = tellBothScores,
        .bars = tourBars},
       {.text = "Which tours are best? <b>Try each aim.</b><p>If only the mean length of the tours counts, "
                "one agent may do all the work. If only the longest tour counts, the others may dawdle. So "
                "the score adds the two.",
        .picture = {"............", "..*.*.......", ".a..........", "....*.*.....", "............",
                    "............", "...........*", "b..........."},
        .isBoard = true,
        .means = {},
        .switches = {aimFor("Least mean tour", TourBoard::Aim::Total),
                     aimFor("Least longest tour", TourBoard::Aim::Longest),
                     aimFor("Least sum of both", TourBoard::Aim::Both)},
        .answer = tellScore,
        .bars = tourBars},
       {.text = "NRPA, <i>nested rollout policy adaptation</i>, learns tours by trying. A <i>rollout</i> "
                "draws tours at random: whichever agent is free first picks its next goal. The <i>policy</i> "
                "is the odds, and a thicker edge has better ones. The best tours' edges are coloured."
                "<p><b>Make a few rollouts, and watch the odds.</b>",
        .picture = field,
        .trace = rolloutsOf(flat),
        .means = {},
        .switches = {oneRollout},
        .answer = tellFrame},
       {.text = "After each rollout, the odds shift towards the best so far. Each dot in the chart is a "
                "rollout's score.<p><b>What are the last of forty rollouts like?</b>",
        .picture = field,
        .trace = rolloutsOf(flat),
        .means = {},
        .choices = {"As random as the first", "Mostly near the best so far",
                    "Each better than the one before"},
        .right =
            [](const Workspace& workspace) {
              return meanScore(workspace, kRollouts - kFew, kFew) < 0.9 * meanScore(workspace, 0, kFew) ? 1
                                                                                                        : 0;
            },
        .answer =
            [](const Workspace& workspace) {
              return "The first five score " + valueText(meanScore(workspace, 0, kFew)) +
                     " on average, and the last five " +
                     valueText(meanScore(workspace, kRollouts - kFew, kFew)) +
                     ". But the sharper the odds, the less they explore.";
            }},
       {.text = "So the search is <i>nested</i>. Each round sharpens a copy of the outer odds, hands back "
                "its best, and throws the copy away."
                "<p><b>Play, and watch the end of a round.</b>",
        .picture = field,
        .trace = rolloutsOf(kNested),
        .means = {},
        .switches = {oneRollout},
        .answer = tellRound},
       {.text = "On a map, tours can meet. Here they were dealt badly: each agent's three goals lie in the "
                "far room.<p><b>What changes hands when they meet?</b>",
        .picture = {"B.D#######A.C", "...a......b..", "..F#######E.."},
        .mode = Mode::Cmapf,
        .options = {.router = Router::Given},
        .colouring = Colouring::Route,
        .choices = {"Nothing", "The next goal", "All that is left of each tour"},
        .right =
            [](const Workspace& workspace) {
              return workspace.history()->carryAfter(0, workspace.history()->lastStep()).route == 1 ? 2 : 0;
            },
        .answer =
            [](const Workspace& workspace) {
              return QString(
                         "At step %1 they swap, as in lesson 2. Each turns back with the other's tour. A "
                         "colour belongs to a tour here, so they exchange colours too.")
                  .arg(firstOn(workspace, EventKind::Swap)->step);
            }},
       {.text = "<b>Make tours that score as well as the solver's.</b><p>Click an agent, and then its goals "
                "in order. A second click takes a goal out.",
        .picture = {".*........*.", "............", "...a..*.....", "*...........", ".......b...*",
                    "............", "..*.....*..."},
        .isBoard = true,
        .switches = {clear},
        .answer = tellBothScores,
        .bars = tourBars,
        .isMet =
            [](const Workspace& workspace) {
              return workspace.course.board().openGoals() == 0 &&
                     scoreOn(workspace.course.board()) <= solverScore(workspace.course.board());
            },
        .hint = "Give both agents about the same work, and let each end far from its start."}}};
}

}  // namespace antstick::ui
