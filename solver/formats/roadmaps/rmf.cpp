#include <map>

#include "solver/formats/format.hpp"
#include "solver/formats/roadmaps/rmf_levels.hpp"
#include "solver/model/limits.hpp"

namespace antstick {
namespace {

/// Takes the parameters that are set to nothing, and so leaves those that would matter.
void takeUnset(const JsonValue& parameters) {
  for (const std::string& key : parameters.keys()) {
    const nlohmann::json& entry = parameters.raw()[key];
    const nlohmann::json& value = entry.is_array() && entry.size() == 2 ? entry[1] : entry;
    if (value.is_null() || value == 0 || (value.is_string() && value.get<std::string>().empty()) ||
        lowercase(spelledOut(value)) == "\"false\"")
      parameters.dismiss({key.c_str()}, "it is not set");
  }
}

bool isSet(const JsonValue& parameters, const std::string& key) {
  const std::optional<JsonValue> value = rmfParameter(parameters, key);
  return value && !value->spelling().empty() && lowercase(value->spelling()) != "false";
}

class RmfReader {
 public:
  explicit RmfReader(Input& input)
      : input_(input),
        root_(input.yaml()),
        builder_(input),
        isNavGraph_(looksLikeNavGraph()),
        levels_(readRmfLevels(root_, isNavGraph_, builder_)) {}

  NamedMap read(const MapReading& reading) {
    root_.dismiss({"name", "building_name", "graphs", "parameters", "crowd_sim", "crs_name", "offset"},
                  "they name the building, or serve its simulation");
    std::set<int> graphs;
    for (const RmfLevel& level : levels_) {
      for (const JsonValue& lane : entriesOf(level, "lanes")) graphs.insert(graphOf(lane));
    }
    if (graphs.empty()) root_["levels"].fail("has no lanes");
    const std::vector<int> numbers(graphs.begin(), graphs.end());
    const int chosen = chosenGraph(input_, reading, numbers);
    for (int level = 0; level < countOf(levels_); ++level) readLevel(level, chosen);
    const auto lifts = root_.find("lifts");
    if (lifts && !isNavGraph_ && !lifts->raw().empty()) {
      for (const std::string& name : lifts->keys()) findCabins(name, (*lifts)[name]);
    }
    if (lifts) lifts->whole();
    joinCabins();
    NamedMap map = builder_.finish(reading);
    noteGraphs(map, numbers, chosen);
    return map;
  }

 private:
  bool looksLikeNavGraph() const {
    return std::ranges::any_of(root_["levels"].keys(), [&](const std::string& name) {
      const auto vertices = root_["levels"][name].find("vertices");
      return vertices && vertices->size() > 0 && (*vertices)[0].size() > 2 &&
             (*vertices)[0][2].raw().is_object();
    });
  }

  static std::vector<JsonValue> entriesOf(const RmfLevel& level, const char* key) {
    const auto list = level.json.find(key);
    return list ? list->map([](const JsonValue& entry) { return entry; }) : std::vector<JsonValue>();
  }

  int graphOf(const JsonValue& lane) const {
    const auto index = rmfParameter(lane[2], "graph_idx");
    return index && !isNavGraph_ ? index->integer(0, limits::kPlaces) : 0;
  }

  void readLevel(int number, int graph) {
    const RmfLevel& level = levels_[number];
    level.json.dismiss({"drawing", "floors", "holes", "models", "layers", "features", "constraints",
                        "x_meters", "y_meters", "flattened_x_offset", "flattened_y_offset", "human_lanes"},
                       "they make the picture and the simulation");
    if (entriesOf(level, "doors").empty()) level.json.dismiss({"doors"}, "there are none");
    for (const JsonValue& door : entriesOf(level, "doors")) {
      door.whole();
      builder_.doubt("has doors, but here nobody waits for one to open");
    }
    const std::vector<JsonValue> vertices = entriesOf(level, "vertices");
    const auto endOf = [&](const JsonValue& entry, int end) {
      return entry[end].integer(0, countOf(vertices) - 1);
    };
    std::map<int, int> kept;
    std::vector<JsonValue> lanes;
    for (const JsonValue& lane : entriesOf(level, "lanes")) {
      if (graphOf(lane) != graph) {
        lane.whole();
        continue;
      }
      lanes.push_back(lane);
      for (const int end : {0, 1}) {
        if (const int index = lane[end].integer(0, limits::kPlaces); index >= countOf(vertices))
          throw Error(input_.name(), lane[2].line(),
                      "there is no vertex " + std::to_string(index) + " on the level " + excerpt(level.name));
        kept[endOf(lane, end)] = 0;
      }
    }
    for (int index = 0; index < countOf(vertices); ++index) {
      if (kept.contains(index)) {
        kept[index] = addVertex(number, index, vertices[index]);
      } else {
        vertices[index].whole();
      }
    }
    for (const JsonValue& lane : lanes) {
      const bool bothWays = isSet(lane[2], "bidirectional") || isSet(lane[2], "is_bidirectional");
      builder_.add({kept[endOf(lane, 0)], kept[endOf(lane, 1)], {}, bothWays, lane[2].line()});
      takeUnset(lane[2]);
    }
    for (const JsonValue& wall : entriesOf(level, "walls")) {
      builder_.addWall({level.positionOf(endOf(wall, 0)), level.positionOf(endOf(wall, 1)), number},
                       wall.line());
      wall.whole();
    }
  }

  int addVertex(int level, int index, const JsonValue& entry) {
    const int at = isNavGraph_ ? 2 : 4;
    const std::optional<JsonValue> parameters = entry.size() > at ? std::optional(entry[at]) : std::nullopt;
    const std::optional<JsonValue> named = isNavGraph_
                                               ? (parameters ? parameters->find("name") : std::nullopt)
                                           : entry.size() > 3 ? std::optional(entry[3])
                                                              : std::nullopt;
    const std::string own = named && !named->raw().is_null() ? cleanName(named->spelling()) : "";
    // A vertex is known by its level and its index, and its name is only a label.
    const std::string known = levels_[level].name + "." + std::to_string(index);
    const int line = parameters.value_or(entry).line();
    const int vertex = builder_.addVertex(own.empty()          ? known
                                          : builder_.find(own) ? own + " " + known
                                                               : own,
                                          line);
    builder_.place(vertex, levels_[level].positionOf(index), line);
    Network::Vertex& added = builder_.network.vertices[vertex];
    added.level = level;
    if (!own.empty()) added.role = Network::Role::Station;
    if (!parameters) return vertex;
    for (const char* key : {"is_charger", "is_parking_spot"}) {
      if (isSet(*parameters, key)) added.role = Network::Role::Station;
    }
    if (isSet(*parameters, "spawn_robot_name")) added.role = Network::Role::Start;
    for (const char* key : {"lift", "lift_cabin"}) {
      if (isSet(*parameters, key)) cabins_[rmfParameter(*parameters, key)->spelling()][level] = vertex;
    }
    parameters->dismiss({"spawn_robot_type", "is_holding_point", "is_cleaning_zone", "pickup_dispenser",
                         "dropoff_ingestor", "workcell_name", "dock_name"},
                        "they say what a robot does there");
    takeUnset(*parameters);
    return vertex;
  }

  /// A vertex inside the cabin need not be marked.
  void findCabins(const std::string& name, const JsonValue& lift) {
    const auto floor = lift.find("reference_floor_name");
    const auto reference = std::ranges::find(levels_, floor ? floor->spelling() : "", &RmfLevel::name);
    const Position centre = (reference != levels_.end() ? *reference : levels_.front())
                                .placed(lift["x"].decimal(), lift["y"].decimal());
    const auto yaw = lift.find("yaw");
    const std::complex<double> turn =
        std::polar(1.0, (yaw ? yaw->decimal() : 0) * (builder_.network.yIsUp ? -1 : 1));
    const Position half{lift["width"].decimal() / 2, lift["depth"].decimal() / 2};
    const auto doors = lift.find("level_doors");
    const bool isInDegrees = root_.raw().value("coordinate_system", nlohmann::json()) == "wgs84";
    for (int vertex = 0; vertex < countOf(builder_.network.vertices) && !isInDegrees; ++vertex) {
      const Network::Vertex& own = builder_.network.vertices[vertex];
      const std::complex<double> offset =
          std::complex(own.position.x - centre.x, own.position.y - centre.y) * turn;
      const bool stopsHere = !doors || doors->raw().empty() || doors->raw().contains(levels_[own.level].name);
      if (stopsHere && std::abs(offset.real()) <= half.x && std::abs(offset.imag()) <= half.y)
        cabins_[name].emplace(own.level, vertex);
    }
  }

  void joinCabins() {
    constexpr double kUsualStorey = 4;
    for (const auto& [name, stops] : cabins_) {
      for (auto lower = stops.begin(), upper = std::next(lower); upper != stops.end(); lower = upper++) {
        const double rise = levels_[upper->first].elevation - levels_[lower->first].elevation;
        builder_.add({lower->second, upper->second, rise > 0 ? rise : kUsualStorey, true, 1});
        builder_.doubt(
            "has lifts. Here each is an edge as long as its height, and nobody waits for the cabin");
      }
    }
  }

  Input& input_;
  JsonValue root_;
  NetworkBuilder builder_;
  bool isNavGraph_;
  std::vector<RmfLevel> levels_;
  /// By lift and by level, the vertex in the cabin.
  std::map<std::string, std::map<int, int>> cabins_;
};

}  // namespace

const Format kRmfFormat{
    .name = "rmf",
    .title = "Open-RMF building or nav graph",
    .patterns = "*.yaml *.yml",
    .kind = FileKind::Map,
    .recognise =
        [](const Head& head) { return Head::weakly(head.hasTopKey("levels") && head.mentions("vertices")); },
    .readMap = [](Input& input, const MapReading& reading) { return RmfReader(input).read(reading); }};

}  // namespace antstick
