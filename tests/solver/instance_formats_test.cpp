#include <gmock/gmock.h>
#include <png.h>

#include "solver/formats/instances/instance_files.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

/// Every file here holds this instance, or its map.
Instance alley() { return drawn({"a#.A", "B..b"}); }

constexpr const char* kAlleyMap = "type octile\nheight 2\nwidth 4\nmap\n.@..\n....\n";
constexpr const char* kAlleyRows = "version 1\n0\tm\t4\t2\t0\t0\t3\t0\t5\n0\tm\t4\t2\t3\t1\t0\t1\t3\n";
constexpr const char* kRosKeys =
    "resolution: 0.5\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";

TEST(InstanceFormats, EachGivesTheSameInstanceHoweverItWasSaved) {
  const Scratch scratch;
  scratch.write("m.map", kAlleyMap);
  scratch.write("a.agents", "# starts\n2\n0\n7\n");
  scratch.write("t.tasks", "# tasks\n4\n3,2\n3\n4,0\n6\n");
  scratch.write("plain.pgm", "P2\n# by hand\n4 2\n255\n254 0 254 254\n254 254 254 255\n");
  scratch.write("unknown.pgm", "P5 4 2 255\n\xFE\xCD\xFE\xFE\xFE\xFE\xFE\xFE");
  const std::string rows = kAlleyRows;
  for (const auto& [map, agents] : std::vector<std::pair<std::string, std::string>>{
           {"2 4\n. @ . .\n. . . .\n2\n0 0 0 3\n1 3 1 0\n", ""},
           {"a#$A\nB!@b\n", ""},
           {R"({"mapFile": "m.map", "agentFile": "a.agents", "teamSize": 2, "taskFile": "t.tasks"})"
            "\n",
            ""},
           {"2,4\n.T..\n....\n", "2\n0,0,0,3,\n1,3,1,0,\n"},
           {kAlleyMap, "2\n0,0,0,3,\n1,3,1,0,\n"},
           {"2,4\n3\n2\n5000\nr@e.\n.ee.\n", rows},
           {"height 2\nwidth 4\n.@..\n....\n", "0 m 4 2 0 0 3 0\n0 m 4 2 3 1 0 1\n"},
           {"alley: |-\n  .#..\n  ....\nother: |-\n  ..\n", rows},
           {std::string("image: plain.pgm\n") + kRosKeys, rows},
           {std::string("image: ./unknown.pgm\n") + kRosKeys, rows}}) {
    const auto maps = waysToSave(map);
    const auto scenarios = waysToSave(agents.empty() ? map : agents);
    for (std::size_t way = 0; way < maps.size(); ++way) {
      const Instance instance =
          loadInstance(scratch.write("one", maps[way]), scratch.write("two", scenarios[way]));
      EXPECT_EQ(*instance.grid, *alley().grid) << map;
      EXPECT_EQ(std::pair(instance.starts, instance.goals), std::pair(alley().starts, alley().goals)) << map;
    }
  }
}

TEST(InstanceFormats, WhatIsNotSolvedForIsSaid) {
  const Scratch scratch;
  scratch.write("m.map", kAlleyMap);
  scratch.write("cells", "1\n0\n");
  for (const auto& [content, doubt] :
       {std::pair{"1 2\n. .\n1\n0 0 0 1", "its own goal"},
        {R"({"mapFile": "m.map", "agentFile": "cells", "teamSize": 1, "taskFile": "cells"})",
         "its first tasks"}}) {
    const Text text{scratch.path("i"), content};
    EXPECT_THAT(doubtsAbout(parseNamedMap(text), parseAgents(text)), Contains(HasSubstr(doubt)));
  }
}

TEST(InstanceFormats, OneOfManyMapsIsChosenByName) {
  const Text text{"maps.yaml", "first: |-\n  ..\n  ..\nsecond: |-\n  .#.\n"};
  EXPECT_THAT(parseNamedMap(text).choices, ElementsAre("first", "second"));
  EXPECT_THAT(parseNamedMap(text).doubts, Contains(HasSubstr("first")));
  EXPECT_EQ(parseNamedMap(text, {.choice = "second"}).grid->width(), 3);
  EXPECT_THAT(errorOf([&] { parseNamedMap(text, {.choice = "third"}); }), HasSubstr("'third'"));
}

TEST(InstanceFormats, ARosCellIsFreeOnlyIfAllItsPixelsAre) {
  const Scratch scratch;
  std::array<png_byte, 32> pixels{};
  pixels.fill(254);
  pixels[8 + 3] = 0;
  png_image image{.version = PNG_IMAGE_VERSION, .width = 8, .height = 4, .format = PNG_FORMAT_GRAY};
  ASSERT_NE(png_image_write_to_file(&image, scratch.path("floor.png").c_str(), 0, pixels.data(), 0, nullptr),
            0);
  const std::string keys = "image: floor.png\nresolution: 0.05\nfree_thresh: 0.2\n";
  const Text text{scratch.path("floor.yaml"), keys};
  EXPECT_THAT(parseNamedMap(text).doubts, Contains(HasSubstr("smaller than a robot")));
  EXPECT_EQ(*parseNamedMap(text, {.cellSize = 0.1}).grid, *alley().grid);
  const auto negated = parseNamedMap({text.name, keys + "negate: 1"}).grid;
  EXPECT_TRUE(negated->isFree({3, 1}) && !negated->isFree({0, 0}));
}

TEST(InstanceFormats, AFaultALimitOrARefusedFormatIsNamed) {
  const Scratch scratch;
  scratch.write("vast.pgm", "P5 60000 60000 255\n");
  scratch.write("short.pgm", "P5 4 2 255\nabc");
  scratch.write("photo.jpg", "\xFF\xD8\xFF");
  std::filesystem::resize_file(scratch.write("huge.pgm", "P5"), 300'000'000);
  const auto ros = [](const char* image) { return std::string("image: ") + image + "\n" + kRosKeys; };
  for (const auto& [content, cause] : std::vector<std::pair<std::string, std::string>>{
           {ros("vast.pgm"), "100,000,000 pixels"},
           {ros("huge.pgm"), "limit"},
           {ros("short.pgm"), "short.pgm"},
           {ros("photo.jpg"), "PGM"},
           {ros("lost.pgm"), "lost.pgm"},
           {ros("."), "no file"},
           {R"({"mapFile": "i", "agentFile": "i", "teamSize": 1, "taskFile": "i"})",
            "where a map is expected"},
           {"2 4\n. @ . .\n. . .\n1\n0 0 0 3\n", "line 3"},
           {"99999 99999\n. .\n", "limit"},
           {"a.#\n..\n", "line 2"},
           {"<?xml version=\"1.0\"?>\n<root>\n<map>\n<grid width=\"2\" height=\"1\">", "PathPlanning"},
           {"map_file=m.map\nagents=2\ntask_frequency=1\ntask_num=9\n", "pibt2"},
           {"Grid size (x, y)\n4,2\nid,type,station,x,y,weight_to_NORTH\n", "the names of the 10 columns"},
           {"Dear reader,\nthis is no map.", "no format that antstick knows"}}) {
    const Text text = readText(scratch.write("i", content));
    EXPECT_THAT(errorOf([&] { parseNamedMap(text); }), HasSubstr(cause)) << content;
  }
}

}  // namespace
}  // namespace antstick::test
