#include <complex>
#include <map>

#include "solver/formats/format.hpp"
#include "solver/formats/roadmaps/network_builder.hpp"
#include "solver/formats/text/xml.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

using PlantPoint = std::complex<double>;

constexpr double kMillimetres = 1000;

PlantPoint onBezier(std::vector<PlantPoint> points, double share) {
  for (; points.size() > 1; points.pop_back()) {
    for (std::size_t i = 0; i + 1 < points.size(); ++i) points[i] += (points[i + 1] - points[i]) * share;
  }
  return points.front();
}

/// A plant has its true positions, and a drawing with its own, in which the curves are given.
class PlantReader {
 public:
  explicit PlantReader(Input& input) : input_(input), builder_(input) {}

  NamedMap read(const MapReading& reading) {
    const XmlElement model = input_.xml();
    builder_.network.unit = "m";
    model.dismiss({"version", "name", "property", "locationType", "vehicle"},
                  "they say nothing of the ways, nor where a vehicle stands");
    for (const XmlElement& layout : model.children("visualLayout")) readDrawing(layout);
    const std::vector<XmlElement> points = model.children("point");
    for (const XmlElement& point : points) readPoint(point);
    // Many models have only been drawn.
    const std::vector<Network::Vertex>& vertices = builder_.network.vertices;
    if (std::ranges::all_of(vertices,
                            [](const Network::Vertex& vertex) { return vertex.position == Position(); })) {
      for (int vertex = 0; vertex < countOf(points); ++vertex)
        builder_.place(vertex, {drawn_[vertex].real(), drawn_[vertex].imag()}, points[vertex].line());
    }
    for (const XmlElement& path : model.children("path")) readPath(path);
    for (const XmlElement& location : model.children("location")) {
      for (const XmlElement& link : location.children("link"))
        builder_.network.vertices[builder_.vertexNamed(link["point"], link.line())].role =
            Network::Role::Station;
      location.takeWhole();
    }
    const std::vector<XmlElement> blocks = model.children("block");
    std::ranges::for_each(blocks, &XmlElement::takeWhole);
    if (!blocks.empty())
      builder_.doubt("has " + counted(countOf(blocks), "block") +
                     " that limit who may be on some paths together. That is not modelled");
    if (speeds_.size() > 1)
      builder_.doubt("has several speed limits ('maxVelocity'), but here all agents are equally fast");
    return builder_.finish(reading);
  }

 private:
  /// Old versions keep all of the drawing here.
  void readDrawing(const XmlElement& layout) {
    if (layout.find("scaleX") && layout.find("scaleY"))
      scale_ = {layout.number("scaleX"), -layout.number("scaleY")};
    for (const XmlElement& element : layout.children("modelLayoutElement")) {
      for (const XmlElement& property : element.children("property"))
        drawing_[{element["visualizedObjectName"], property["name"]}] = property["value"];
    }
    layout.takeWhole();
  }

  std::optional<std::string_view> drawnValue(const XmlElement& element, std::string_view key) const {
    const auto found = drawing_.find({element["name"], key});
    return found == drawing_.end() ? std::nullopt : std::optional(found->second);
  }

  static std::optional<PlantPoint> positionOf(const XmlElement& element) {
    for (const auto& [x, y] : {std::pair{"positionX", "positionY"}, {"xPosition", "yPosition"}}) {
      if (element.find(x)) return PlantPoint(element.number(x), element.number(y)) / kMillimetres;
    }
    return std::nullopt;
  }

  void readPoint(const XmlElement& point) {
    const int vertex = builder_.addVertex(point["name"], point.line());
    const std::optional<PlantPoint> position = positionOf(point);
    if (position) builder_.place(vertex, {position->real(), position->imag()}, point.line());
    if (point.find("type") == "PARK_POSITION")
      builder_.network.vertices[vertex].role = Network::Role::Station;
    const auto layout = point.child("pointLayout");
    PlantPoint& drawn =
        drawn_.emplace_back((layout ? positionOf(*layout) : std::nullopt).value_or(position.value_or(0)));
    if (const auto x = drawnValue(point, "POSITION_X"), y = drawnValue(point, "POSITION_Y"); x && y)
      drawn = PlantPoint(point.numberIn(*x, "POSITION_X"), point.numberIn(*y, "POSITION_Y")) / kMillimetres;
    point.dismiss({"positionZ", "zPosition", "vehicleOrientationAngle", "outgoingPath", "pointLayout",
                   "property", "maxVehicleBoundingBox"},
                  "the paths list the ways, and agents have no size");
  }

  std::vector<Position> bendsOf(const XmlElement& path, int from, int to) const {
    constexpr int kPieces = 10;
    constexpr std::size_t kMostForBezier = 7;
    std::vector<PlantPoint> points{drawn_[from]};
    const auto add = [&](double x, double y) {
      points.push_back(PlantPoint(x * scale_.x, y * scale_.y) / kMillimetres);
    };
    std::string_view kind = drawnValue(path, "CONN_TYPE").value_or("");
    const auto words = split(drawnValue(path, "CONTROL_POINTS").value_or(""), ",;");
    for (std::size_t i = 0; i + 1 < words.size(); i += 2)
      add(path.numberIn(words[i], "CONTROL_POINTS"), path.numberIn(words[i + 1], "CONTROL_POINTS"));
    if (const auto layout = path.child("pathLayout")) {
      kind = layout->find("connectionType").value_or("");
      for (const XmlElement& control : layout->children("controlPoint"))
        add(control.number("x"), control.number("y"));
    }
    points.push_back(drawn_[to]);
    if (points.size() == 2 || kind == "DIRECT" || std::abs(drawn_[to] - drawn_[from]) < 1e-6) return {};
    std::vector<PlantPoint> curve(points.begin() + 1, points.end() - 1);
    if (kind.starts_with("BEZIER") && points.size() <= kMostForBezier) {
      curve.clear();
      // Five control points make two cubic curves.
      const int span = points.size() == kMostForBezier ? 3 : countOf(points) - 1;
      for (auto first = points.begin(); first + 1 != points.end(); first += span) {
        for (int piece = 1; piece <= kPieces; ++piece)
          curve.push_back(onBezier({first, first + span + 1}, 1.0 * piece / kPieces));
      }
      curve.pop_back();
    }
    const auto trueOf = [&](int vertex) {
      return PlantPoint(builder_.network.vertices[vertex].position.x,
                        builder_.network.vertices[vertex].position.y);
    };
    std::vector<Position> bends;
    for (const PlantPoint point : curve) {
      const PlantPoint bend =
          trueOf(from) + (point - drawn_[from]) * (trueOf(to) - trueOf(from)) / (drawn_[to] - drawn_[from]);
      bends.push_back({bend.real(), bend.imag()});
    }
    return bends;
  }

  void readPath(const XmlElement& path) {
    NetworkBuilder::Arc arc{.from = builder_.vertexNamed(path["sourcePoint"], path.line()),
                            .to = builder_.vertexNamed(path["destinationPoint"], path.line()),
                            .line = path.line()};
    if (path.find("length")) arc.length = path.number("length") / kMillimetres;
    arc.bends = bendsOf(path, arc.from, arc.to);
    path.dismiss({"name", "pathLayout"}, "they are for the drawing");
    if (path.find("routingCost").value_or("1") != "1") input_.leave("'routingCost'");
    const bool isLocked = path.find("locked") == "true";
    for (const char* speed : {"maxVelocity", "maxReverseVelocity"}) {
      if (path.find(speed) && path.number(speed) != 0 && !isLocked) {
        speeds_.insert(path.number(speed));
        builder_.add(arc);
      }
      std::swap(arc.from, arc.to);
      std::ranges::reverse(arc.bends);
    }
  }

  Input& input_;
  NetworkBuilder builder_;
  /// Millimetres for a pixel of the drawing, whose y is down.
  Position scale_{50, -50};
  /// By an object's name and a key.
  std::map<std::pair<std::string_view, std::string_view>, std::string_view> drawing_;
  std::vector<PlantPoint> drawn_;
  std::set<double> speeds_;
};

}  // namespace

const Format kOpenTcsFormat{
    .name = "opentcs",
    .title = "openTCS plant model",
    .patterns = "*.xml",
    .kind = FileKind::Map,
    .recognise =
        [](const Head& head) {
          return Head::atOnce(head.isXml() && head.mentions("<model") && head.mentions("<point"));
        },
    .readMap = [](Input& input, const MapReading& reading) { return PlantReader(input).read(reading); }};

}  // namespace antstick
