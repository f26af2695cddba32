#include <filesystem>
#include <regex>

#include <gmock/gmock.h>

#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/plans/own_columns.hpp"
#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/traces/trace_file.hpp"
#include "solver/study/sweep_file.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

/// What a trace shows of it, since any key is a value there.
void addValuesOf(const Trace& trace, std::vector<std::string>& remarks) {
  remarks = trace.warnings;
  for (FrameId frame = 0; frame < trace.frameCount(); ++frame) {
    for (const auto& [name, text] : trace.valuesOf(frame)) {
      if (name.ends_with("stray")) remarks.emplace_back("it is shown");
    }
  }
}

/// All that a user would hear on opening a file: its warnings, or its error.
std::vector<std::string> remarksOn(const Text& text, const Format& format) {
  std::vector<std::string> remarks;
  try {
    if (format.kind == FileKind::Sweep) parseSweep(text, remarks);
    if (format.kind == FileKind::Session) return parseSession(text).doubts;
    if (format.kind == FileKind::Scenario) return parseAgents(text).doubts;
    if (format.readMap != nullptr) return parseNamedMap(text).doubts;
    const Instance floor = drawn({"....", "...."});
    if (format.kind == FileKind::Trace) addValuesOf(parseTrace(text, floor.map()), remarks);
    if (format.kind == FileKind::Values && parseValueTable(text, floor.map(), remarks).size() > 1)
      remarks.emplace_back("it is shown");
    if (format.kind == FileKind::Plan) {
      const PlanFile file = parsePlan(text);
      remarks = file.details.warnings;
      if (!file.quantities.empty()) remarks.emplace_back("it is shown");
      if (file.choices.size() > 1) remarks.emplace_back("the user is asked to choose");
    }
  } catch (const Error& error) {
    remarks.emplace_back(error.what());
  }
  return remarks;
}

/// The files under tests/samples/formats that are named after it. Sessions have theirs one folder up.
std::vector<Text> samplesOf(const Format& format) {
  const bool isSession = format.kind == FileKind::Session;
  std::vector<Text> samples;
  for (const auto& file : std::filesystem::directory_iterator(
           sourceFile(isSession ? "tests/samples" : "tests/samples/formats"))) {
    if (isSession ? file.path().extension() == ".antstick" : file.path().stem() == format.name)
      samples.push_back(readText(file.path()));
  }
  return samples;
}

/// The text with one thing more in it, in each way that its syntax suggests.
std::vector<std::string> withStrays(const std::string& text) {
  std::vector<std::string> all{text + "---\n" + text, text + "stray: 7\n"};
  const auto insertAfterEach = [&](const char* pattern, const std::string& stray) {
    const std::regex place(pattern);
    constexpr int kMostPlaces = 12;
    int places = 0;
    for (std::sregex_iterator at(text.begin(), text.end(), place), end; at != end && ++places <= kMostPlaces;
         ++at)
      all.push_back(std::string(text).insert(at->position() + at->length(), at->format(stray)));
  };
  if (text.starts_with('{') || text.starts_with("[{")) {
    insertAfterEach(R"(\{(?="))", R"("stray": 7, )");
    return all;
  }
  all.push_back("stray=7\n" + text);
  // A line, which in YAML is a key at the depth of the one before it; a number; and a column.
  insertAfterEach(R"(( *)\S.*\n)", "$1stray: 7\n");
  insertAfterEach(R"([\[(]\d+, ?\d+(?=[\])]))", ", 7");
  if (const std::size_t end = text.find('\n'); text.find(',') < end && std::isalpha(text[0]) != 0) {
    all.push_back(std::regex_replace(text.substr(0, end) + ",stray" + text.substr(end),
                                     std::regex("([\\d\"])\n"), "$1,7\n"));
    all.push_back(text.substr(0, text.size() - 1) + ",7\n");
  }
  return all;
}

TEST(Unread, NoFormatLetsAStrayKeyDocumentColumnOrLinePassInSilence) {
  for (const Format* format : formats()) {
    if (format->kind == FileKind::Refused) continue;
    const std::vector<Text> samples = samplesOf(*format);
    EXPECT_FALSE(samples.empty()) << "tests/samples/formats needs a file named " << format->name;
    for (const Text& sample : samples) {
      EXPECT_EQ(detectFormat(sample), format) << sample.name;
      EXPECT_THAT(remarksOn(sample, *format), testing::IsEmpty()) << sample.name;
      for (const std::string& content : withStrays(sample.content))
        EXPECT_THAT(remarksOn({sample.name, content}, *format), testing::Not(testing::IsEmpty())) << content;
    }
  }
}

TEST(Unread, WhatIsLeftOverIsNamed) {
  const auto remarks = [](const std::string& content) {
    const Text text{"f", content};
    return testing::PrintToString(remarksOn(text, *detectFormat(text)));
  };
  using testing::HasSubstr;
  EXPECT_THAT(remarks("crashed=2\nsolution=\n0:(0,0)"), HasSubstr("line 1 ('crashed=2')"));
  EXPECT_THAT(remarks("agent,t,x,y,load\n0,0,0,0,"), HasSubstr("'load' has no values"));
  EXPECT_THAT(remarks("map: {dimensions: [2, 1]}\nagents: [{start: [0, 0, 3], goal: [1, 0], lazy: true}]"),
              testing::AllOf(HasSubstr("more entries in 'start'"), HasSubstr("'lazy' as 'true'")));
  EXPECT_THAT(remarks("schedule:\n a: [{x: 0, y: 0, t: 0}]\n---\nschedule:\n a: [{x: 1, y: 0, t: 0}]"),
              HasSubstr("second document"));
  EXPECT_THAT(remarks("map: {dimensions: [2, 1]}\nmap: {dimensions: [3, 1]}"),
              HasSubstr("line 2: the key 'map' is there twice"));
  EXPECT_THAT(remarks(R"({"actualPaths": ["F"], "actualPaths": ["W"]})"), HasSubstr("is there twice"));
}

}  // namespace
}  // namespace antstick::test
