#include "solver/model/roadmap_part.hpp"

#include <set>

#include "solver/model/roadmap.hpp"

namespace antstick {
namespace {

class RoadmapPart {
 public:
  explicit RoadmapPart(const Instance& instance)
      : grid_(*instance.grid),
        whole_(*grid_.roadmap()),
        part_(whole_.network()),
        vertexAt_(whole_.placeCount(), -1) {
    part_.vertices.clear();
    part_.edges.clear();
    std::set<Cell> ends(instance.starts.begin(), instance.starts.end());
    ends.insert(instance.goals.begin(), instance.goals.end());
    for (int place = 0; place < whole_.placeCount(); ++place) {
      const auto isCut = [&](Roadmap::Link link) { return !isFree(link.place); };
      if (!isFree(place)) {
        part_.walls.clear();
      } else if (whole_.isVertex(place) || ends.contains(Roadmap::cellOf(place)) ||
                 std::ranges::any_of(whole_.linksOf(place), isCut)) {
        addVertex(place);
      }
    }
    for (int edge = 0; edge < countOf(whole_.network().edges); ++edge) addPiecesOf(edge);
    std::ranges::sort(part_.edges, {}, &Network::Edge::ends);
    if (part_.walls.empty() && std::ranges::adjacent_find(part_.vertices, std::not_equal_to(),
                                                          &Network::Vertex::level) == part_.vertices.end()) {
      part_.levels.clear();
      for (Network::Vertex& vertex : part_.vertices) vertex.level = 0;
    }
  }

  Cell cellOf(Cell former) const { return Roadmap::cellOf(vertexAt_[Roadmap::placeOf(former)]); }
  Network take() { return std::move(part_); }

 private:
  bool isFree(int place) const { return grid_.isFree(Roadmap::cellOf(place)); }

  void addVertex(int place) {
    vertexAt_[place] = countOf(part_.vertices);
    if (whole_.isVertex(place)) {
      part_.vertices.push_back(whole_.network().vertices[place]);
      return;
    }
    std::string name = "p" + std::to_string(++named_);
    while (whole_.vertexNamed(name)) name = "p" + std::to_string(++named_);
    const int level = whole_.frame().levelAt(whole_.positionOf(place));
    part_.vertices.push_back({name, whole_.frame().own(whole_.positionOf(place), level), level});
  }

  void addPiecesOf(int index) {
    const Network::Edge& edge = whole_.network().edges[index];
    // The last vertex passed, while no wall has come since.
    int from = -1;
    for (int along = 0, first = 0; along <= whole_.stepsOf(index); ++along) {
      const int place = whole_.placeOn(index, along);
      if (!isFree(place)) from = -1;
      if (vertexAt_[place] < 0) continue;
      const bool isWhole = along - first == whole_.stepsOf(index);
      if (from >= 0)
        part_.edges.push_back(
            upright({from, vertexAt_[place], isWhole ? edge.length : (along - first) * part_.stepLength,
                     edge.way, isWhole ? edge.bends : std::vector<Position>()}));
      from = vertexAt_[place];
      first = along;
    }
  }

  const Grid& grid_;
  const Roadmap& whole_;
  Network part_;
  std::vector<int> vertexAt_;
  int named_ = 0;
};

}  // namespace

Instance tidied(Instance instance) {
  const Map map = instance.map();
  const auto isStop = [&](Cell cell) { return map.isStop(cell); };
  if (!map.isRoadmap() ||
      (countOf(map.freePlaces()) == map.roadmap()->placeCount() &&
       std::ranges::all_of(instance.starts, isStop) && std::ranges::all_of(instance.goals, isStop)))
    return instance;
  RoadmapPart part(instance);
  for (std::vector<Cell>* cells : {&instance.starts, &instance.goals}) {
    for (Cell& cell : *cells) cell = part.cellOf(cell);
  }
  instance.grid = std::make_shared<const Grid>(std::make_shared<const Roadmap>(part.take()));
  return instance;
}

}  // namespace antstick
