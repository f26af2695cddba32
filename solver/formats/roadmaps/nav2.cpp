#include "solver/formats/format.hpp"
#include "solver/formats/roadmaps/network_builder.hpp"

namespace antstick {
namespace {

NamedMap readNav2(Input& input, const MapReading& reading) {
  const JsonValue root = input.json();
  root.dismiss({"type", "name", "crs", "date_generated"}, "positions are metres, whatever these say");
  NetworkBuilder builder(input);
  builder.network.unit = "m";
  const JsonValue features = root["features"];
  // JSON keeps no lines, but the features stand in the file in their order.
  for (const bool points : {true, false}) {
    const std::vector<int> lines = linesWith(input.text(), points ? "\"Point\"" : "\"startid\"");
    for (int index = 0, count = 0; index < features.size(); ++index) {
      const JsonValue geometry = features[index]["geometry"];
      if ((geometry["type"].text() == "Point") != points) continue;
      const JsonValue own = features[index]["properties"];
      features[index].dismiss({"type"}, "all are features");
      const int line = count < countOf(lines) ? lines[count++] : 1;
      if (points) {
        own.dismiss({"frame"}, "one graph has one frame");
        builder.place(builder.addVertex(own["id"].spelling(), line),
                      {geometry["coordinates"][0].number(), geometry["coordinates"][1].number()}, line);
        continue;
      }
      own.dismiss({"id"}, "an edge is known by its ends");
      geometry.dismiss({"coordinates"}, "Nav2 drives straight from end to end");
      NetworkBuilder::Arc arc{.from = builder.vertexNamed(own["startid"].spelling(), line),
                              .to = builder.vertexNamed(own["endid"].spelling(), line),
                              .line = line};
      const auto cost = own.find("cost");
      if (const auto overridable = own.find("overridable");
          cost && cost->number() != 0 && overridable && !overridable->truth())
        arc.length = cost->number();
      builder.add(arc);
    }
  }
  return builder.finish(reading);
}

}  // namespace

const Format kNav2Format{.name = "nav2",
                         .title = "Nav2 route graph",
                         .patterns = "*.geojson",
                         .kind = FileKind::Map,
                         .recognise =
                             [](const Head& head) {
                               return Head::atOnce(head.isJson() && head.mentions("\"FeatureCollection\""));
                             },
                         .readMap = readNav2};

}  // namespace antstick
