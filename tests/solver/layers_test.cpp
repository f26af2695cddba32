#include <filesystem>
#include <regex>

#include <gmock/gmock.h>

#include "solver/formats/text/text.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::IsEmpty;

/// From the bottom up. A folder may include itself and the layers below, but not its neighbours in a layer.
const std::vector<std::vector<std::string>> kLayers{
    {"solver/model/"},
    {"solver/control/"},
    {"solver/paths/", "solver/check/"},
    {"solver/planners/"},
    {"solver/formats/"},
    {"solver/history/"},
    {"solver/explain/"},
    {"solver/experiment/"},
    {"solver/sources/"},
    {"solver/study/", "solver/page/"},
    {"solver/include/"},
    {"ui/strings.hpp"},
    {"ui/theme/"},
    {"ui/jobs/"},
    {"ui/viewing/"},
    {"ui/runs/"},
    {"ui/drawing/"},
    {"ui/files/", "ui/teaching/"},
    {"ui/state/"},
    {"ui/widgets/", "ui/scene/"},
    {"ui/canvas/", "ui/charts/", "ui/editor/", "ui/export/", "ui/lessons/", "ui/panels/", "ui/planner/",
     "ui/study/", "ui/timeline/"},
    {"ui/window/"},
    {"app/"}};

struct Place {
  int layer;
  std::string folder;
};

std::optional<Place> placeOf(const std::string& file) {
  for (int layer = 0; layer < countOf(kLayers); ++layer) {
    for (const std::string& folder : kLayers[layer]) {
      if (file.starts_with(folder)) return Place{layer, folder};
    }
  }
  return std::nullopt;
}

/// The lines of a file that break the order. A file outside every layer breaks it as a whole.
std::vector<std::string> breaches(const std::string& file, const std::string& content) {
  const auto own = placeOf(file);
  if (!own) return {"its folder is in no layer"};
  std::vector<std::string> found;
  for (const std::string_view line : split(content, "\n")) {
    const auto words = split(line, "# \t\"<>");
    if (!line.starts_with('#') || words.size() < 2 || words[0] != "include") continue;
    const std::string header(words[1]);
    const auto other = placeOf(header);
    const bool allowed = other ? other->layer < own->layer || other->folder == own->folder
                               : line.find('"') == std::string_view::npos &&
                                     !(file.starts_with("solver/") && header.starts_with('Q'));
    if (!allowed) found.push_back(header);
  }
  return found;
}

std::map<std::string, std::string> sourcesIn(const std::vector<std::string>& folders) {
  std::map<std::string, std::string> sources;
  for (const std::string& folder : folders) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(sourceFile(folder))) {
      if (entry.path().extension() == ".cpp" || entry.path().extension() == ".hpp")
        sources[entry.path().lexically_relative(ANTSTICK_SOURCE_DIR).generic_string()] =
            contentOf(entry.path());
    }
  }
  return sources;
}

TEST(Layers, NoIncludeRunsAgainstTheirOrder) {
  const auto sources = sourcesIn({"solver", "ui", "app"});
  ASSERT_TRUE(sources.contains("solver/model/run.hpp"));
  for (const auto& [file, content] : sources) EXPECT_THAT(breaches(file, content), IsEmpty()) << file;
}

TEST(Layers, EachKindOfBreachIsCaught) {
  for (const auto& [file, line] :
       {std::pair{"solver/formats/a.cpp", R"(#include "solver/history/history.hpp")"},
        {"ui/canvas/a.cpp", "#include <ui/editor/strokes.hpp>"},
        {"ui/theme/a.cpp", R"(#  include "../state/shelf.hpp")"},
        {"solver/model/a.cpp", "#include <QString>"},
        {"ui/new/a.cpp", ""}}) {
    EXPECT_EQ(breaches(file, line).size(), 1U) << line;
  }
}

TEST(Layers, OnlyTheMapAndWhatIsForGridsAloneReadCoordinates) {
  // The map; the grid's fast searches; the referee; files; what makes, cuts or draws grids; what has the
  // geometry of a roadmap; and charts, which have an x of their own.
  const std::regex home(
      "solver/model/(cell|grid|map|graph|region|plan|frame|roadmap|counterpart)\\.|solver/paths/|solver/"
      "check/"
      "(check|bodies|discs)\\.|solver/"
      "formats/|"
      "app/cli/(judging|explain_command|summary)|experiment/(generate/|extract|shrink/map_cuts)|study/"
      "proposals|/"
      "(ground|road_[a-z]+|sketch|sketch_view|loading|"
      "request|work_copy|change_dialog|corridor_diagram)\\.|ui/charts/|solver/page/|study_charts|ui/widgets/"
      "(chart|plot)");
  // A position is for anyone.
  const std::regex reading(R"(\w\.[xy]\b(?!\()|->[xy]\b(?!\()|kingMoves|isDiagonal)");
  const std::regex position(R"((position|camera)(\.|->)[xy]\b)");
  for (const auto& [file, content] : sourcesIn({"solver", "ui", "app"})) {
    if (!std::regex_search(file, home)) {
      EXPECT_FALSE(std::regex_search(std::regex_replace(content, position, ""), reading)) << file;
    }
  }
}

TEST(Layers, FewLinesNameAMode) {
  // The rules, the methods, the readers and the lessons have to.
  const std::regex home("solver/model/mode|solver/planners/methods|solver/formats/|ui/lessons/");
  std::vector<std::string> lines;
  for (const auto& [file, content] : sourcesIn({"solver", "ui", "app"})) {
    if (std::regex_search(file, home)) continue;
    for (const std::string_view line : split(content, "\n")) {
      if (line.find("Mode::") != std::string_view::npos || line.find("kOurMode") != std::string_view::npos ||
          line.find("kTheirMode") != std::string_view::npos)
        lines.push_back(file + ": " + std::string(line));
    }
  }
  EXPECT_THAT(lines, testing::SizeIs(testing::Lt(20U)));
}

/// Those about a run, by name and with their bodies.
std::multimap<std::string, std::string> predicatesIn(const std::map<std::string, std::string>& sources) {
  // Each function that answers with a truth or a pointer, up to the brace that is indented as it is.
  const std::regex head(R"(^ *(?:inline |constexpr |static )*(?:bool|const \w+\*) (?:\w+::)?(\w+)\()");
  std::multimap<std::string, std::string> predicates;
  for (const auto& [file, content] : sources) {
    const auto lines = split(content, "\n");
    for (std::size_t first = 0; first < lines.size(); ++first) {
      std::match_results<std::string_view::const_iterator> name;
      if (!lines[first].ends_with(';') && lines[first].find('(') != std::string_view::npos &&
          std::regex_search(lines[first].begin(), lines[first].end(), name, head)) {
        const std::string close = std::string(lines[first].find_first_not_of(' '), ' ') + "}";
        std::string body(lines[first]);
        for (std::size_t next = first + 1;
             !lines[first].ends_with('}') && next < lines.size() && lines[next] != close; ++next)
          body += lines[next];
        if (body.find("Run") != std::string::npos || body.find("run") != std::string::npos ||
            file.ends_with("/run.hpp"))
          predicates.emplace(name[1], body);
      }
    }
  }
  return predicates;
}

/// The files of views that ask where a run came from: directly, by the name of its file, or through any chain
/// of predicates that does.
std::vector<std::string> viewsThatAskForTheOrigin(const std::map<std::string, std::string>& sources) {
  const auto isView = [](const std::string& file) {
    // These parts of the state ask for runs, and one panel says how a file was read.
    static const std::regex kView(
        "^(solver/(history|explain)|ui/(?!runs/|drawing/|files/|state/|panels/reading_panel))");
    return std::regex_search(file, kView);
  };
  auto predicates = predicatesIn(sources);
  // Shrinking has to make the run again, so it does depend on who made it.
  predicates.erase("canShrink");
  std::vector<std::string> signs{"imported",  "PlanSource",       "SessionSource",
                                 "reading()", "fileName.empty()", "format.empty()"};
  const auto asks = [&](const std::string& code) {
    return std::ranges::any_of(signs, [&](const std::string& sign) {
      for (auto at = code.find(sign); at != std::string::npos; at = code.find(sign, at + 1)) {
        if (at == 0 || std::isalnum(static_cast<unsigned char>(code[at - 1])) == 0) return true;
      }
      return false;
    });
  };
  while (std::erase_if(predicates, [&](const auto& predicate) {
           const bool isSign = asks(predicate.second);
           if (isSign) signs.push_back(predicate.first + "(");
           return isSign;
         }) > 0) {
  }
  std::vector<std::string> views;
  for (const auto& [file, content] : sources) {
    if (isView(file) && asks(content)) views.push_back(file);
  }
  return views;
}

TEST(Layers, NoViewAsksWhereARunCameFrom) {
  EXPECT_THAT(viewsThatAskForTheOrigin(sourcesIn({"solver", "ui"})), IsEmpty());
}

TEST(Layers, AViewThatAsksInOtherWordsIsCaught) {
  const std::string predicates =
      "  bool hasMethod() const { return !imported; }\n"
      "  bool isOurs() const {\n    return hasMethod();\n  }\n"
      "  bool hasFork() const { return fork.has_value(); }\n";
  for (const auto& [question, isCaught] : {std::pair{"run.imported", true},
                                           {"run.hasMethod()", true},
                                           {"run.isOurs()", true},
                                           {"run.details().fileName.empty()", true},
                                           {"run.hasFork()", false}}) {
    EXPECT_EQ(
        viewsThatAskForTheOrigin({{"solver/model/run.hpp", predicates}, {"ui/scene/a.cpp", question}}).size(),
        isCaught ? 1U : 0U)
        << question;
  }
}

}  // namespace
}  // namespace antstick::test
