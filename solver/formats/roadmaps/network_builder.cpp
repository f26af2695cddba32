#include "solver/formats/roadmaps/network_builder.hpp"

#include <cmath>
#include <numbers>

#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/roadmaps/geometry.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// 1 for small whole weights, so that lengths are steps. Otherwise a quarter of the median edge, which keeps
/// the times of routes within a few percent.
double usualStepLength(const Network& network) {
  constexpr double kSmall = 32;
  std::vector<double> lengths;
  for (const Network::Edge& edge : network.edges) {
    if (edge.length > 0) lengths.push_back(edge.length);
  }
  if (lengths.empty()) return 1;
  const auto middle = lengths.begin() + countOf(lengths) / 2;
  std::ranges::nth_element(lengths, middle);
  const bool areWhole =
      std::ranges::all_of(lengths, [](double length) { return length == std::floor(length); });
  return areWhole && *middle <= kSmall ? 1 : std::max(1e-9, *middle / 4);
}

/// Of the arcs that lead to the higher vertex, or else to the lower: the shortest or null, and their count.
std::pair<NetworkBuilder::Arc*, int> shortestOf(std::span<NetworkBuilder::Arc> arcs, bool rising) {
  NetworkBuilder::Arc* best = nullptr;
  int count = 0;
  for (NetworkBuilder::Arc& arc : arcs) {
    if (!arc.bothWays && (arc.from < arc.to) != rising) continue;
    ++count;
    if (best == nullptr || arc.length < best->length) best = &arc;
  }
  return {best, count};
}

}  // namespace

int NetworkBuilder::addVertex(std::string_view name, int line) {
  const auto [entry, isNew] = vertices_.emplace(cleanName(name), countOf(lines_));
  if (entry->first.empty()) throw Error(file_, line, "this vertex has no name");
  if (!isNew)
    throw Error(file_, line,
                "the name " + excerpt(name) + " is also that of the vertex on line " +
                    std::to_string(lines_[entry->second]));
  if (countOf(lines_) == limits::kPlaces)
    throw Error(file_, line, "the roadmap passes the limit of " + counted(limits::kPlaces, "place"));
  network.vertices.push_back({entry->first});
  lines_.push_back(line);
  placed_.push_back(false);
  return entry->second;
}

std::optional<int> NetworkBuilder::find(std::string_view name) const {
  const auto found = vertices_.find(cleanName(name));
  return found == vertices_.end() ? std::nullopt : std::optional(found->second);
}

int NetworkBuilder::vertexNamed(std::string_view name, int line) const {
  if (const auto vertex = find(name)) return *vertex;
  throw Error(file_, line, "there is no vertex " + excerpt(name));
}

void NetworkBuilder::requireNear(Position position, int line) const {
  if (std::abs(position.x) <= limits::kCoordinate && std::abs(position.y) <= limits::kCoordinate) return;
  throw Error(file_, line, "a coordinate passes the limit of " + rounded(limits::kCoordinate));
}

void NetworkBuilder::place(int vertex, Position position, int line) {
  requireNear(position, line);
  network.vertices[vertex].position = position;
  placed_[vertex] = true;
}

void NetworkBuilder::add(Arc arc) {
  if (const double length = arc.length.value_or(0); !(length >= 0) || length > limits::kCoordinate)
    throw Error(file_, arc.line,
                "a length must lie between 0 and " + rounded(limits::kCoordinate) + ", but this one is " +
                    rounded(length));
  if (countOf(arc.bends) > limits::kBends)
    throw Error(file_, arc.line, "this edge passes the limit of " + counted(limits::kBends, "corner"));
  for (const Position bend : arc.bends) requireNear(bend, arc.line);
  arcs_.push_back(std::move(arc));
}

void NetworkBuilder::addWall(Network::Wall wall, int line) {
  for (const Position end : {wall.from, wall.to}) requireNear(end, line);
  network.walls.push_back(wall);
}

void NetworkBuilder::doubt(const std::string& words) {
  const std::string whole = baseName(file_) + " " + words;
  if (std::ranges::count(doubts_, whole) == 0) doubts_.push_back(whole);
}

void NetworkBuilder::projectToMetres() {
  constexpr double kMetresPerDegree = 111'195;
  for (int vertex = 0; vertex < countOf(lines_); ++vertex) {
    if (const Position position = network.vertices[vertex].position;
        std::abs(position.x) > 360 || std::abs(position.y) > 90)
      throw Error(file_, lines_[vertex], "this position should be in degrees, but is too large for that");
  }
  const Position origin = network.vertices.front().position;
  const double across = kMetresPerDegree * std::cos(origin.y * std::numbers::pi / 180);
  const auto project = [&](Position& point) {
    point = {std::remainder(point.x - origin.x, 360) * across,
             std::clamp(point.y - origin.y, -180.0, 180.0) * kMetresPerDegree};
  };
  for (Network::Vertex& vertex : network.vertices) project(vertex.position);
  for (Arc& arc : arcs_) std::ranges::for_each(arc.bends, project);
  for (Network::Wall& wall : network.walls) {
    project(wall.from);
    project(wall.to);
  }
  network.unit = "m";
}

void NetworkBuilder::mergeArcs() {
  using Way = Network::Way;
  const auto endsOf = [](const Arc& arc) {
    return std::pair(std::min(arc.from, arc.to), std::max(arc.from, arc.to));
  };
  const auto loops = std::erase_if(arcs_, [](const Arc& arc) { return arc.from == arc.to; });
  std::ranges::stable_sort(arcs_, {}, endsOf);
  int parallel = 0;
  int unequal = 0;
  for (auto arc = arcs_.begin(); arc != arcs_.end();) {
    const auto end =
        std::ranges::find_if(arc, arcs_.end(), [&](const Arc& each) { return endsOf(each) != endsOf(*arc); });
    const std::span<Arc> joining(std::exchange(arc, end), end);
    const auto [there, rising] = shortestOf(joining, true);
    const auto [back, falling] = shortestOf(joining, false);
    const bool hasRivals = std::max(rising, falling) > 1;
    const bool isBoth = there != nullptr && back != nullptr;
    Arc& longer = there == nullptr || (isBoth && back->length > there->length) ? *back : *there;
    parallel += hasRivals ? 1 : 0;
    unequal += isBoth && std::abs(*there->length - *back->length) > 1e-6 * *longer.length ? 1 : 0;
    network.edges.push_back(upright({longer.from, longer.to, *longer.length,
                                     isBoth ? Way::Both : Way::Forwards, std::move(longer.bends)}));
  }
  if (loops > 0)
    doubt("has " + counted(static_cast<Total>(loops), "loop") +
          " from a vertex to itself, left out here: an agent may wait anywhere");
  if (parallel > 0) doubt("has parallel arcs on " + counted(parallel, "edge") + ". The shortest is used");
  if (unequal > 0)
    doubt("has arcs of unequal length there and back on " + counted(unequal, "edge") +
          ". The longer counts both ways");
}

NamedMap NetworkBuilder::finish(const MapReading& reading) {
  const auto unplaced = std::ranges::count(placed_, false);
  if (unplaced > 0 && unplaced < countOf(placed_))
    doubt("gives no position for " +
          excerpt(network.vertices[std::ranges::find(placed_, false) - placed_.begin()].name) +
          ", so the whole graph is laid out anew");
  if (inDegrees_ && unplaced == 0 && !placed_.empty()) projectToMetres();
  for (Arc& arc : arcs_) {
    if (unplaced > 0) arc.bends.clear();
    if (arc.length) continue;
    Position last = network.vertices[arc.from].position;
    double length = 0;
    for (const Position bend : arc.bends) length += distanceBetween(std::exchange(last, bend), bend);
    length += distanceBetween(last, network.vertices[arc.to].position);
    arc.length = placed_[arc.from] && placed_[arc.to] ? std::min(length, limits::kCoordinate) : 1;
  }
  mergeArcs();
  arcs_ = {};
  network.stepLength = reading.stepLength ? *reading.stepLength
                       : stepLength       ? *stepLength
                                          : usualStepLength(network);
  if (unplaced > 0) layOut(network);
  if (const auto crossing = network.isLaidOut ? std::nullopt : findCrossing(network)) {
    const auto nameOf = [&](int edge) {
      return network.vertices[network.edges[edge].from].name + "–" +
             network.vertices[network.edges[edge].to].name;
    };
    doubt("has edges that cross without a vertex, such as " + nameOf(crossing->first) + " and " +
          nameOf(crossing->second) + ". Agents pass there as on a bridge");
  }
  const MapReading used{.stepLength = network.stepLength};
  const auto roadmap = inFile(file_, [&] { return std::make_shared<const Roadmap>(std::move(network)); });
  return {.name = file_, .grid = std::make_shared<const Grid>(roadmap), .reading = used, .doubts = doubts_};
}

int chosenGraph(const Input& input, const MapReading& reading, const std::vector<int>& numbers) {
  if (reading.choice.empty()) return numbers.front();
  const std::optional<int> wanted = parseInteger(reading.choice);
  if (wanted && std::ranges::count(numbers, *wanted) > 0) return *wanted;
  throw Error(input.name(),
              "there is no graph " + excerpt(reading.choice) + " in it, only " + listedNumbers(numbers, 10));
}

void noteGraphs(NamedMap& map, const std::vector<int>& numbers, int chosen) {
  for (const int number : numbers) map.choices.push_back(std::to_string(number));
  map.reading.choice = std::to_string(chosen);
  if (numbers.size() > 1)
    map.doubts.push_back(baseName(map.name) + " holds the graphs " + listedNumbers(numbers, 10) +
                         ". This is graph " + map.reading.choice);
}

std::vector<int> linesWith(const Text& text, std::string_view part) {
  std::vector<int> lines;
  const std::string_view content = text.content;
  int line = 1;
  for (std::size_t last = 0, at = content.find(part); at != std::string_view::npos;
       last = at, at = content.find(part, at + 1))
    lines.push_back(line += static_cast<int>(std::ranges::count(content.substr(last, at - last), '\n')));
  return lines;
}

}  // namespace antstick
