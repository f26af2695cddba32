#include "ui/scene/trace_scene.hpp"

#include <map>
#include <set>

#include "ui/scene/arrow.hpp"
#include "ui/scene/layers.hpp"
#include "ui/scene/scene.hpp"
#include "ui/scene/trace_colours.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

class FramePainter {
 public:
  FramePainter(Surface& surface, const TraceScene& scene)
      : surface_(surface),
        painter_(surface.painter()),
        scene_(scene),
        picture_(scene.picture),
        trace_(scene.study.trace()),
        theme_(scene.theme),
        ground_(scene.ground()),
        scale_(scene.camera.scale),
        radius_(scene.agentRadius()),
        view_(QRectF({0, 0}, scene.camera.viewport).adjusted(-scale_, -scale_, scale_, scale_)) {}

  void paint() {
    painter_.setRenderHint(QPainter::Antialiasing);
    paintConstraints();
    if (picture_.hasPaths()) {
      paintPaths();
    } else {
      paintPairs();
    }
    for (const Mark& mark : trace_.marksOf(picture_.frame)) {
      if (std::cmp_equal(mark.pane, scene_.pane)) paintLine(mark);
    }
    paintWay();
    paintGoals();
    if (picture_.target)
      surface_.mark(Shape::Goal, at(*picture_.target), std::max(5.0, scale_ * 0.45), theme_.goal);
    paintAgents();
    paintNumbers();
    if (scene_.showsPrices()) paintPrices();
    if (showsNumbers() && !isWave() && !picture_.hasPaths()) paintDistances();
    paintTrouble();
    if (showsNumbers()) paintTags();
  }

 private:
  QPointF at(Cell place) const { return ground_.toScreen(place); }
  bool showsNumbers() const { return scale_ >= Scene::kNumberScale; }
  bool isWave() const { return scene_.isWave(); }

  void write(QPointF centre, const QString& text, double pixels, const QColor& ink, bool bold = false) {
    QFont font = painter_.font();
    font.setPixelSize(std::max(7, qRound(pixels)));
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    if (font != painter_.font()) painter_.setFont(font);
    painter_.setPen(ink);
    const QFontMetricsF metrics(font);
    painter_.drawText(centre + QPointF(-metrics.horizontalAdvance(text), metrics.capHeight()) / 2, text);
  }

  /// The number of an agent or a goal, where the middle of its place is taken.
  void badge(QPointF centre, Shape shape, int number, const QColor& colour) {
    surface_.mark(shape, centre, scale_ * 0.18, colour);
    write(centre, QString::number(number), scale_ * 0.21, inkOn(colour), true);
  }

  double tagHeight() const { return std::clamp(scale_ * 0.3, 13.0, 20.0); }

  /// Stacked above a place.
  void tag(Cell place, int level, const QString& text, const QColor& colour) {
    const QPointF centre = at(place) - QPointF(0, scale_ * 0.4 + (level + 0.5) * (tagHeight() + 1));
    paintTag(painter_, tagAround(centre, text, tagHeight()), text, colour);
  }

  void paintWalk(std::span<const Cell> walk, double width, const QColor& colour, QPointF shift = {}) {
    if (walk.empty()) return;
    ground_.forEachLine(at(walk.front()), walk, [&](QPointF from, QPointF to) {
      if (from == to) return;
      if (width > 2) {
        surface_.band(from + shift, to + shift, width / 2, colour);
      } else {
        surface_.thread(from + shift, to + shift, width, colour);
      }
    });
  }

  /// Between the numbers of a wave, and not through them.
  void paintWay() {
    if (!isWave()) paintWalk(picture_.way, 2, theme_.accent);
    for (int i = 1; isWave() && i < countOf(picture_.way); ++i) {
      const QLineF move(at(picture_.way[i - 1]), at(picture_.way[i]));
      surface_.thread(move.pointAt(0.34), move.pointAt(0.66), 2, theme_.accent);
    }
  }

  /// So that paths which share a corridor all show.
  QPointF laneOf(AgentId agent) const {
    return QPointF(1, 1) * (agent % 5 - 2) * std::min(3.0, scale_ * 0.05);
  }

  void paintPaths() {
    constexpr int kMostBold = 24;
    constexpr Total kMostCells = 400'000;
    const bool isFew = countOf(picture_.paths) <= kMostBold;
    const double bold = std::clamp(scale_ * 0.1, 2.5, 5.0);
    Total cells = 0;
    for (AgentId agent = 0; agent < countOf(picture_.paths) && cells < kMostCells; ++agent) {
      cells += countOf(picture_.paths[agent]);
      paintWalk(picture_.paths[agent], isFew ? 2 : 1,
                mixed(theme_.floor, theme_.identity(agent), isFew ? 0.55 : 0.3), laneOf(agent));
    }
    for (const auto& [agent, former] : picture_.formerPaths) {
      if (scene_.agent == kNoAgent ? countOf(picture_.formerPaths) > kMostBold : agent != scene_.agent)
        continue;
      paintWalk(former, 2, theme_.rival, laneOf(agent) + QPointF(bold, bold));
      paintWalk(picture_.paths[agent], bold, theme_.identity(agent), laneOf(agent));
    }
    if (scene_.agent >= 0 && scene_.agent < countOf(picture_.paths))
      paintWalk(picture_.paths[scene_.agent], bold, theme_.identity(scene_.agent), laneOf(scene_.agent));
  }

  void link(AgentId agent, int goal, double width, const QColor& colour, Qt::PenStyle style = Qt::SolidLine) {
    const QPointF from = at(scene_.instance().starts[agent]);
    const QPointF to = at(scene_.instance().goals[goal]);
    if (scene_.agentCount() > 200 && width < 3) {
      surface_.thread(from, to, 1, colour);
      return;
    }
    painter_.setPen(QPen(colour, width, style, Qt::RoundCap));
    painter_.drawLine(from, to);
  }

  void paintPairs() {
    constexpr int kMostForTight = 40;
    const int agents = countOf(picture_.goalOf);
    for (AgentId agent = 0; agent < agents && agents <= kMostForTight && !trace_.table.empty(); ++agent) {
      for (int goal = 0; goal < countOf(picture_.rows); ++goal) {
        if (picture_.isTight(trace_, goal, agent) && goal != picture_.goalOf[agent])
          link(agent, goal, 1.5, tightColour(theme_), Qt::DashLine);
      }
    }
    int changes = 0;
    for (AgentId agent = 0; agent < agents; ++agent)
      changes += static_cast<int>(picture_.goalOf[agent] != picture_.formerGoalOf[agent]);
    for (AgentId agent = 0; agent < agents; ++agent) {
      const int goal = picture_.goalOf[agent];
      const int former = picture_.formerGoalOf[agent];
      const bool isNew = goal != former && changes <= kMostForTight;
      if (isNew && former >= 0) link(agent, former, 2, theme_.rival, Qt::DotLine);
      if (goal >= 0) link(agent, goal, isNew ? 3.5 : 1.8, isNew ? theme_.accent : theme_.muted);
    }
    if (scene_.agent >= 0 && scene_.agent < agents && scene_.goal >= 0)
      link(scene_.agent, scene_.goal, 3.5, theme_.text);
  }

  /// On the line of each pair, wherever it covers nothing. A line is straight, and the way may be longer.
  void paintDistances() {
    constexpr int kMost = 12;
    const Instance& instance = scene_.instance();
    if (trace_.table.empty() || countOf(picture_.goalOf) > kMost) return;
    std::vector<QRectF> taken;
    for (const std::vector<Cell>* places : {&instance.starts, &instance.goals}) {
      for (const Cell place : *places) taken.push_back(ground_.areaOf(place).adjusted(0, -tagHeight(), 0, 0));
    }
    for (AgentId agent = 0; agent < countOf(picture_.goalOf); ++agent) {
      const int goal = picture_.goalOf[agent];
      if (goal < 0) continue;
      const QString text = QString::number(trace_.distance(goal, agent));
      for (const double share : {0.5, 0.4, 0.6, 0.3, 0.7}) {
        const QRectF box = tagAround(
            QLineF(at(instance.starts[agent]), at(instance.goals[goal])).pointAt(share), text, tagHeight());
        if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); })) continue;
        paintTag(painter_, taken.emplace_back(box), text, theme_.hover);
        break;
      }
    }
  }

  void paintLine(const Mark& mark) {
    if (mark.kind == Mark::Kind::Leg && scale_ < Scene::kDetailScale) {
      surface_.thread(at(mark.from), at(mark.cell), 2, theme_.identity(mark.agent));
    } else if (mark.kind == Mark::Kind::Leg) {
      paintArrow(
          painter_,
          Arc::straight(at(mark.from), at(mark.cell) - unitOf(at(mark.cell) - at(mark.from)) * scale_ * 0.36),
          std::clamp(scale_ / 16, 2.0, 3.5), theme_.identity(mark.agent));
    } else if (mark.kind == Mark::Kind::Odds) {
      const QColor colour = mark.agent != kNoAgent
                                ? theme_.identity(mark.agent)
                                : faded(theme_.muted, std::min(0.6, 0.1 + 1.5 * mark.value));
      painter_.setPen(QPen(colour, std::max(10.0, scale_ * 0.4) * mark.value, Qt::SolidLine, Qt::FlatCap));
      painter_.drawLine(at(mark.from), at(mark.cell));
    }
  }

  void paintGoals() {
    const std::vector<Cell>& goals = scene_.instance().goals;
    const ModeRules& rules = scene_.instance().rules();
    const bool isNamed =
        (rules.labelled || (rules.pairsFreely() && !picture_.hasPaths())) && showsNumbers() && !isWave();
    for (int goal = 0; goal < countOf(goals); ++goal) {
      if (!view_.contains(at(goals[goal]))) continue;
      const QColor colour = rules.labelled ? theme_.identity(goal) : theme_.goal;
      // No line is to strike the number out.
      if (isNamed && (!picture_.hasPaths() || !picture_.numbers.empty()))
        surface_.mark(Shape::Disc, at(goals[goal]), scale_ * 0.3, theme_.floor);
      surface_.mark(showsNumbers() ? Shape::Frame : Shape::Goal, at(goals[goal]),
                    std::max(2.4, scale_ * (showsNumbers() ? 0.45 : 0.3)), colour);
      if (goal == picture_.goal || goal == scene_.goal)
        surface_.mark(Shape::Ring, at(goals[goal]), std::max(9.0, scale_ * 0.62),
                      goal == scene_.goal ? theme_.text : theme_.accent);
      if (isWave() && scale_ >= 2 * Scene::kNumberScale)
        badge(at(goals[goal]) - QPointF(0.32, 0.32) * scale_, Shape::Square, goal, colour);
      // The frame tells whose it is. Some of those colours are too pale to read.
      if (isNamed)
        write(at(goals[goal]), QString::number(goal), scale_ * 0.36,
              rules.labelled ? mixed(colour, theme_.text, 0.55) : colour, true);
    }
  }

  void paintPrices() {
    const auto paintEach = [this](const std::vector<Cell>& places, const std::vector<double>& prices) {
      for (int index = 0; index < countOf(prices); ++index) {
        if (view_.contains(at(places[index])))
          tag(places[index], 0, qt(rounded(prices[index], 4)), theme_.text);
      }
    };
    paintEach(scene_.instance().goals, picture_.goalPrices);
    paintEach(scene_.instance().starts, picture_.agentPrices);
  }

  void paintNumbers() {
    if (!isWave() && scale_ < 2 * Scene::kNumberScale) return;
    const double size = isWave() ? scale_ : scale_ / 2;
    const QPointF shift = isWave() ? QPointF() : QPointF(-0.3, -0.27) * scale_;
    for (const auto& [place, value, frame] : picture_.numbers) {
      if (std::isnan(value) || !view_.contains(at(place))) continue;
      const QString text = qt(rounded(value, 4));
      // On a ground of its own, since it shares the place with goals, agents and paths.
      if (!isWave()) surface_.mark(Shape::Disc, at(place) + shift, scale_ * 0.125, theme_.floor);
      write(at(place) + shift, text,
            size * std::min(0.36, (isWave() ? 1.3 : 0.85) / static_cast<double>(text.size())), theme_.text);
    }
  }

  void paintAgents() {
    for (const auto& [agent, former] : picture_.formerPaths) {
      if (const QPointF place = scene_.placeOn(former);
          view_.contains(place) && place != scene_.placeOf(agent) && radius_ > 3)
        surface_.mark(Shape::Ring, place, radius_ * 1.17, theme_.rival);
    }
    // Agents that collide stand side by side, so that neither hides the other.
    std::map<std::pair<double, double>, std::vector<AgentId>> crowds;
    for (AgentId agent = 0; agent < scene_.agentCount(); ++agent) {
      if (const auto place = scene_.placeOf(agent); place && view_.contains(*place))
        crowds[{place->x(), place->y()}].push_back(agent);
    }
    for (const auto& [place, crowd] : crowds) {
      const double radius = radius_ * (crowd.size() > 1 ? 0.66 : 1);
      for (int rank = 0; rank < countOf(crowd); ++rank) {
        const double aside = crowd.size() > 1 ? radius * (1.8 * rank / (countOf(crowd) - 1) - 0.9) : 0;
        paintAgent(crowd[rank], {place.first + aside, place.second}, radius);
      }
    }
  }

  void paintAgent(AgentId agent, QPointF place, double radius) {
    const QColor colour = theme_.identity(agent);
    surface_.mark(isWave() ? Shape::Ring : Shape::Disc, place, radius * (isWave() ? 1.2 : 1), colour);
    if (agent == scene_.agent || agent == picture_.agent)
      surface_.mark(Shape::Ring, place, std::max(8.0, radius * 1.5),
                    agent == scene_.agent ? theme_.text : theme_.accent);
    const QString number = QString::number(agent);
    if (isWave() && scale_ >= 2 * Scene::kNumberScale)
      badge(place + QPointF(0.32, -0.32) * scale_, Shape::Disc, agent, colour);
    if (showsNumbers() && !isWave())
      write(place, number, radius * std::min(1.05, 2.75 / static_cast<double>(number.size())), inkOn(colour),
            true);
  }

  /// Each place is drawn once, for its latest constraint.
  void paintConstraints() {
    std::set<Cell> drawn;
    for (const auto& [mark, frame] : picture_.constraints) {
      if (!view_.contains(at(mark.cell)) || !drawn.insert(mark.cell).second) continue;
      const QColor colour = colourOf(mark);
      surface_.mark(Shape::Square, at(mark.cell), std::max(6.0, scale_ * 0.58),
                    faded(colour, frame == picture_.frame ? 0.34 : 0.16));
      if (mark.from != kNowhere)
        paintArrow(painter_, Arc::straight(at(mark.from), (at(mark.from) + at(mark.cell) * 2) / 3), 2.5,
                   colour);
    }
  }

  QColor colourOf(const Mark& constraint) const {
    return constraint.kind == Mark::Kind::Ban ? theme_.event[EventKind::Held] : theme_.goal;
  }

  void paintTags() {
    constexpr int kMostPerPlace = 3;
    std::map<Cell, std::set<std::pair<AgentId, Step>>> tags;
    for (const auto& [mark, frame] : picture_.constraints) {
      auto& here = tags[mark.cell];
      if (!view_.contains(at(mark.cell)) || countOf(here) == kMostPerPlace ||
          !here.emplace(mark.agent, mark.step).second)
        continue;
      tag(mark.cell, countOf(here) - 1, QString("%1 at %2").arg(mark.agent).arg(mark.step), colourOf(mark));
    }
  }

  void paintTrouble() {
    const auto pathOf = [&](AgentId agent) {
      return agent >= 0 && agent < countOf(picture_.paths) ? picture_.paths[agent] : std::span<const Cell>();
    };
    for (const Mark& mark : trace_.marksOf(picture_.frame)) {
      if (mark.kind == Mark::Kind::Strait)
        surface_.mark(Shape::Frame, at(mark.cell), std::max(7.0, scale_ * 0.5), theme_.danger);
      if (const QLineF move(at(mark.kind == Mark::Kind::Want ? mark.from : mark.cell), at(mark.cell));
          !move.isNull())
        paintArrow(painter_, Arc::straight(move.pointAt(0.28), move.pointAt(0.7)), scale_ * 0.05,
                   theme_.text);
      if (mark.kind == Mark::Kind::Wait)
        surface_.mark(Shape::Ring, at(mark.cell), radius_ * 1.25, theme_.activity[Activity::Waiting]);
      if (mark.kind == Mark::Kind::Expansion)
        surface_.mark(Shape::Frame, at(mark.cell), std::max(6.0, scale_ * 0.5), theme_.accent);
      if (mark.kind != Mark::Kind::Conflict || pathOf(mark.agent).empty() || pathOf(mark.other).empty())
        continue;
      const QPointF middle =
          (at(cellOn(pathOf(mark.agent), mark.step)) + at(cellOn(pathOf(mark.other), mark.step))) / 2;
      surface_.mark(Shape::Burst, middle + QPointF(0, scale_ * 0.32), std::max(7.0, scale_ * 0.17),
                    theme_.event[EventKind::Violation]);
    }
    for (const TraceFault& fault : scene_.study.faultsOf(picture_.frame)) {
      if (fault.kind != TraceFault::Kind::Conflict && !pathOf(fault.agent).empty())
        surface_.mark(Shape::Cross,
                      at(cellOn(pathOf(fault.agent), fault.step)) + QPointF(0.42, -0.42) * scale_,
                      std::max(7.0, scale_ * 0.14), theme_.danger);
    }
  }

  Surface& surface_;
  QPainter& painter_;
  const TraceScene& scene_;
  const TracePicture& picture_;
  const Trace& trace_;
  const Theme& theme_;
  const Ground ground_;
  const double scale_;
  const double radius_;
  const QRectF view_;
};

}  // namespace

QPointF TraceScene::placeOn(std::span<const Cell> path) const {
  const auto step = static_cast<Step>(time);
  return ground().toScreen(cellOn(path, step), cellOn(path, step + 1), time - step);
}

std::optional<QPointF> TraceScene::placeOf(AgentId which) const {
  if (which < countOf(picture.paths) && !picture.paths[which].empty()) return placeOn(picture.paths[which]);
  return which < instance().agentCount() ? std::optional(ground().toScreen(instance().starts[which]))
                                         : std::nullopt;
}

bool TraceScene::isWave() const {
  return camera.scale >= Scene::kNumberScale && !picture.numbers.empty() && !picture.hasPaths();
}

bool TraceScene::showsPrices() const {
  return camera.scale >= Scene::kNumberScale && picture.hasPrices && !picture.hasPaths() && !isWave();
}

void paintTraceScene(Surface& surface, const TraceScene& scene) { FramePainter(surface, scene).paint(); }

}  // namespace antstick::ui
