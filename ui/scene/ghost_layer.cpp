#include "solver/model/counterpart.hpp"
#include "ui/scene/layers.hpp"

namespace antstick::ui {
namespace {

/// Puts the places of B on A's map: by position, or by name if the two are laid out differently.
class GhostGround {
 public:
  explicit GhostGround(const Scene& scene)
      : scene_(scene),
        goesByPosition_(haveOneLayout(scene.history.map(), scene.ghosts->map())),
        ground_(goesByPosition_ ? Ground(scene.ghosts->map(), scene.ground().cameraOn(scene.ghosts->map()))
                                : scene.ground()) {}

  const Ground& ground() const { return ground_; }
  /// A place of `ground()`, if there is one.
  std::optional<Cell> find(Cell place) const {
    return goesByPosition_ ? place : counterpartOf(place, scene_.ghosts->map(), scene_.history.map());
  }
  std::optional<QPointF> placeOf(AgentId agent) const {
    const auto step = static_cast<Step>(scene_.ghostTime);
    const std::optional<Cell> from = find(scene_.ghosts->cellOf(agent, step));
    if (!from) return std::nullopt;
    return ground_.toScreen(*from, find(scene_.ghosts->cellOf(agent, step + 1)).value_or(*from),
                            scene_.ghostTime - step);
  }

 private:
  const Scene& scene_;
  bool goesByPosition_;
  Ground ground_;
};

void paintGhostPath(Surface& surface, const Scene& scene, const GhostGround& ghosts, AgentId agent) {
  constexpr Step kStepsOfAFleet = 20;
  const std::optional<QPointF> place = ghosts.placeOf(agent);
  if (!place) return;
  std::span<const Cell> path = scene.ghosts->run().plan.paths[agent];
  // The whole way of a fleet's agent would cover the map.
  if (scene.ghosts->run().isLifelong())
    path = path.first(std::min(static_cast<Step>(scene.ghostTime) + kStepsOfAFleet, countOf(path)));
  // To one side, so that it shows where it runs along the agent's own route.
  const QPointF shift = QPointF(1, 1) * std::max(2.0, scene.camera.scale * 0.1);
  std::vector<Cell> ahead;
  for (const Cell cell : path.subspan(std::min(static_cast<Step>(scene.ghostTime) + 1, countOf(path)))) {
    const std::optional<Cell> found = ghosts.find(cell);
    if (!found) break;
    ahead.push_back(*found);
  }
  ghosts.ground().forEachLine(*place, ahead, [&](QPointF from, QPointF to) {
    if (from != to) surface.thread(from + shift, to + shift, 2, scene.theme.rival);
  });
  if (scene.isInView(*place))
    surface.mark(Shape::Ring, *place, std::max(8.0, scene.agentRadius() * 1.3), scene.theme.rival);
}

}  // namespace

void paintGhosts(Surface& surface, const Scene& scene) {
  constexpr std::size_t kMostPaths = 24;
  const double radius = scene.agentRadius();
  const QColor haze = faded(scene.theme.rival, radius > 3 ? 0.1 : 0.55);
  QPainter& painter = surface.painter();
  const bool numbered = setNumberFont(painter, scene, scene.ghosts->agentCount());
  const QFontMetricsF metrics(painter.font());
  const GhostGround ghosts(scene);
  for (AgentId agent = 0; agent < scene.ghosts->agentCount(); ++agent) {
    const std::optional<QPointF> found = ghosts.placeOf(agent);
    if (!found) continue;
    const QPointF place = *found;
    if (!scene.isInView(place) || scene.ghosts->isGone(agent, static_cast<Step>(scene.ghostTime)) ||
        (agent < scene.history.agentCount() && (scene.placeOf(agent) - place).manhattanLength() < 0.01))
      continue;
    if (numbered) surface.mark(Shape::Disc, place, radius, faded(scene.theme.floor, 0.8));
    surface.mark(Shape::Disc, place, radius, haze);
    // A little wider than an agent, so that it shows around another one on its cell.
    if (radius > 3) surface.mark(Shape::Ring, place, radius * 1.17, scene.theme.rival);
    if (numbered) paintNumber(painter, metrics, place, agent, scene.theme.rival);
  }
  for (const AgentId agent : scene.focus.agents) {
    if (agent < scene.ghosts->agentCount() && scene.focus.agents.size() <= kMostPaths)
      paintGhostPath(surface, scene, ghosts, agent);
  }
}

}  // namespace antstick::ui
