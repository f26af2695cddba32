#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <png.h>

#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

/// Files that seem to say one thing, and say another.
class Claims : public testing::Test {
 protected:
  /// Words with a point in them are files of the scratch folder.
  nlohmann::json ask(std::vector<std::string> words, int code) {
    for (std::string& word : words) {
      if (word.find('.') != std::string::npos) word = scratch.path(word);
    }
    words.insert(words.begin(), "antstick-cli");
    words.emplace_back("--json");
    const Finished finished = runProgram(words);
    EXPECT_EQ(finished.code, code) << finished.out << finished.err;
    said = finished.out + finished.err;
    return nlohmann::json::parse(finished.out, nullptr, false);
  }

  void writeMap(const std::string& row, int rows = 1) {
    std::string text =
        "type octile\nheight " + std::to_string(rows) + "\nwidth " + std::to_string(row.size()) + "\nmap\n";
    for (int y = 0; y < rows; ++y) text += row + "\n";
    scratch.write("m.map", text);
  }

  /// The way from the left to the right of an image of three pixels.
  nlohmann::json cross(const std::string& image, const std::string& settings, int code) {
    scratch.write("floor.img", image);
    scratch.write("r.yaml", "image: floor.img\nresolution: 1\n" + settings);
    scratch.write("s.scen", "version 1\n0 r.yaml 3 1 0 0 2 0 2");
    return ask({"solve", "r.yaml", "s.scen"}, code);
  }

  Scratch scratch;
  std::string said;
};

TEST_F(Claims, AThirdNumberThatKeepsRisingIsTheStep) {
  writeMap("...");
  scratch.write("p.txt", "Agent 0:(0,0,0)->(1,0,4)->\nAgent 1:(2,0,0)->(1,0,3)->(2,0,5)->");
  EXPECT_EQ(ask({"check", "m.map", "p.txt"}, 1)["violations"][0]["step"], 4);
  scratch.write("p.txt", "Agent 0:(0,0,0)->(0,1,90)->");
  EXPECT_EQ(ask({"check", "m.map", "p.txt"}, 0)["makespan"], 1);
}

TEST_F(Claims, EachDocumentOfASubmissionIsAPlanAndNoneIsFlippedUnlessItSaysSo) {
  writeMap("..", 2);
  scratch.write("s.scen", "version 1\n0 m.map 2 2 0 0 0 1 1");
  scratch.write("p.yaml", "agent_count: 1\nsolution_plan: d\n---\nagent_count: 1\nsolution_plan: u\n");
  ask({"check", "m.map", "p.yaml", "--scen", "s.scen"}, 2);
  EXPECT_THAT(said, HasSubstr("holds 2 plans"));
  ask({"check", "m.map", "p.yaml", "--scen", "s.scen", "--index", "0"}, 0);
  ask({"check", "m.map", "p.yaml", "--scen", "s.scen", "--index", "1"}, 1);
  EXPECT_THAT(said, HasSubstr("valid if up is read as y+1"));
}

TEST_F(Claims, ACountIsHeldAgainstThePlanUnderAnyOfItsNames) {
  writeMap("..");
  scratch.write("p.txt", "num_agents=2\nsum_of_costs=5\nsolution=\n0:(0,0)\n1:(1,0)");
  ask({"check", "m.map", "p.txt"}, 0);
  EXPECT_THAT(said, testing::AllOf(HasSubstr("the agents as 2"), HasSubstr("the sum of costs as 5")));
}

TEST_F(Claims, OnlyTheTasksOfItsProblemCountForALeaguePlan) {
  writeMap("....");
  scratch.write("a.agents", "1\n0");
  scratch.write("p.json",
                R"({"mapFile": "m.map", "agentFile": "a.agents", "taskFile": "a.tasks", "teamSize": 1})");
  scratch.write("o.json", R"({"start": [[0, 0, "E"]], "actualPaths": ["F,F"], "tasks": [[0, 0, [0, 1, 0, 2]]],
                             "events": [[1, 0, 0, 1], [2, 0, 0, 2]]})");
  scratch.write("a.tasks", "2\n3\n1,2");
  EXPECT_EQ(ask({"check", "p.json", "o.json"}, 0)["tasks_finished"], 1);
  scratch.write("a.tasks", "2\n3\n2,1");
  const nlohmann::json verdict = ask({"check", "p.json", "o.json"}, 1);
  EXPECT_EQ(verdict["tasks_finished"], 0);
  EXPECT_EQ(verdict["violations"][0]["kind"], "errand");
  EXPECT_THAT(said, testing::Not(HasSubstr("would be valid")));
}

TEST_F(Claims, APlanThatHitsOnlyTreesIsToldSo) {
  scratch.write("p.txt", "0:(0,0)\n1:(1,0)\n2:(2,0)");
  for (const std::string row : {".TT", ".T@"}) {
    writeMap(row);
    ask({"check", "m.map", "p.txt"}, 1);
    EXPECT_EQ(said.find("is a 'T'") != std::string::npos, row == ".TT");
  }
}

TEST_F(Claims, OurPlanWithSparesIsValidOnlyIfItFillsAllItCan) {
  writeMap("....@.");
  scratch.write("s.scen", "version 1\n0 m.map 6 1 0 0 1 0 1\n0 m.map 6 1 5 0 3 0 1");
  ask({"solve", "s.scen", "--allow-spares", "--plan", "p.txt"}, 0);
  ask({"check", "m.map", "p.txt", "--scen", "s.scen"}, 0);
  EXPECT_THAT(said, HasSubstr("no plan fills more"));
  scratch.write("p.txt", "solver=antstick\nmode=amapf\ngoals=(0,0),(5,0)\nsolution=\n0:(0,0),(5,0)");
  ask({"check", "m.map", "p.txt", "--scen", "s.scen"}, 1);
}

TEST_F(Claims, AnImageIsReadAsRosReadsIt) {
  cross("P2 3 1 255 254 205 254", "free_thresh: 0.25", 0);
  EXPECT_THAT(said, HasSubstr("grey 205 stands for unknown space"));
  cross("P2 3 1 255 0 10 0", "free_thresh: 0.2\nmode: raw", 0);
  cross("P2 3 1 255 0 255 0", "free_thresh: 0.2\nmode: raw", 1);

  std::string bmp = "BM" + std::string(52, '\0') + std::string(9, '\xFE') + std::string(3, '\0');
  for (const auto& [at, value] : {std::pair{10, 54}, {14, 40}, {18, 3}, {22, 1}, {28, 24}})
    bmp[at] = static_cast<char>(value);
  EXPECT_EQ(cross(bmp, "free_thresh: 0.2", 0)["makespan"], 2);
  cross(bmp.replace(57, 3, 3, '\0'), "free_thresh: 0.2", 1);
  cross(bmp.substr(0, 60), "free_thresh: 0.2", 2);
  std::tie(bmp[28], bmp[30]) = std::pair<char, char>(32, 3);
  cross(bmp + std::string(12, '\xFF'), "free_thresh: 0.2", 2);
  EXPECT_THAT(said, HasSubstr("Convert it to PNG")) << "its colours stand under other masks";

  // libpng marks linear samples with a gamma of 1, by which the middle one would look light enough.
  png_image png{.version = PNG_IMAGE_VERSION, .width = 3, .height = 1, .format = PNG_FORMAT_LINEAR_Y};
  const std::array<png_uint_16, 3> samples{0xFFFF, 0xB000, 0xFFFF};
  ASSERT_NE(png_image_write_to_file(&png, scratch.path("a.png").c_str(), 0, samples.data(), 0, nullptr), 0);
  cross(contentOf(scratch.path("a.png")), "free_thresh: 0.2", 1);
}

TEST_F(Claims, PogemasMapsComeInTheOrderOfTheirFileAndWithTheirAgents) {
  scratch.write("p.yaml", "wide: \"a..A\\n....\"\nnarrow: |-\n  aA\n  ..\n");
  EXPECT_EQ(ask({"solve", "p.yaml"}, 0)["makespan"], 3);
  EXPECT_EQ(ask({"solve", "p.yaml", "--map-name", "narrow"}, 0)["makespan"], 1);
  scratch.write("full.txt", "aB\nAb");
  EXPECT_EQ(ask({"solve", "full.txt"}, 0)["agents"], 2);
}

TEST_F(Claims, GoalsInOrderAreRefusedByName) {
  writeMap("...");
  scratch.write("g.txt", "1\n2 0 0 1 0 2 0");
  ask({"solve", "m.map", "g.txt"}, 2);
  EXPECT_THAT(said, HasSubstr("MAPF-PC"));
}

TEST_F(Claims, NoOptimumIsNamedForOtherGoalsThanThoseThatWerePosed) {
  scratch.write("p.txt", "agent,t,x,y\n0,0,1,0\n0,1,2,0\n0,2,3,0");
  scratch.write("spare.yaml",
                "map: {dimensions: [4, 1]}\nagents:\n- {start: [1, 0], potentialGoals: [[0, 0], [3, 0]]}");
  EXPECT_FALSE(ask({"check", "spare.yaml", "p.txt", "--optimum"}, 0).contains("optimum"));
  scratch.write("q.txt", "agent,t,x,y\n0,0,0,0\n0,1,1,0\n0,2,2,0\n1,0,2,1\n1,1,1,1\n1,2,0,1");
  scratch.write("own.yaml",
                "map: {dimensions: [3, 2]}\nagents:\n- {start: [0, 0], potentialGoals: [[2, 0]]}\n- {start: "
                "[2, 1], potentialGoals: [[0, 1]]}");
  EXPECT_FALSE(ask({"check", "own.yaml", "q.txt", "--mode", "amapf", "--optimum"}, 0).contains("optimum"));
}

TEST_F(Claims, HoldingAnIdleAgentCostsNoThroughput) {
  writeMap("...", 2);
  scratch.write("o.json", R"({"start": [[0, 0, "E"], [1, 0, "E"]], "actualPaths": ["F,F", "F,F"],
     "tasks": [[0, 0, [0, 1, 0, 2]]], "events": [[1, 0, 0, 1], [2, 0, 0, 2]]})");
  const nlohmann::json fork =
      ask({"whatif", "m.map", "o.json", "--hold", "1@0+8", "--session", "f.antstick"}, 0);
  EXPECT_EQ(fork["steps"], 10);
  EXPECT_EQ(fork["throughput"], 0.5);
  EXPECT_EQ(ask({"check", "f.antstick"}, 0)["throughput"], 0.5);
}

}  // namespace
}  // namespace antstick::test
