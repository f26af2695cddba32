#include <gmock/gmock.h>

#include "solver/explain/trace_words.hpp"
#include "solver/formats/text/yaml.hpp"
#include "solver/formats/traces/trace_file.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/random.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Instance crossroads() { return labelled(drawn({"#b#.", "a.A.", "#B#."})); }

/// Both agents cross the middle at step 1.
const std::string kRoot =
    R"({"id": 0, "cost": 4, "paths": {"0": [[0,1],[1,1],[2,1]], "1": [[1,0],[1,1],[1,2]]}, "conflict": {"agents": [0,1], "step": 1}})"
    "\n";

TraceStudy studied(const std::string& lines, const Instance& instance = crossroads()) {
  Trace trace = parseTrace(decodeText("t.jsonl", lines), instance.map());
  trace.instance = instance;
  return {std::move(trace), Watch()};
}

/// Of a child of the root that has these further keys.
std::vector<std::string> faultsOfChild(const std::string& keys) {
  const TraceStudy study = studied(kRoot + R"({"id": 1, "pId": 0, )" + keys + "}\n");
  std::vector<std::string> faults;
  for (const TraceFault& fault : study.verdict().faults)
    faults.push_back(std::string(nameOf(fault.kind)) + ": " + describe(fault, study.trace()).plain());
  return faults;
}

TEST(UserTrace, ASoundChildHasNoFault) {
  EXPECT_THAT(faultsOfChild(R"("cost": 5, "constraint": {"agent": 0, "step": 1, "cells": [[1,1]]},)"
                            R"("paths": {"0": [[0,1],[0,1],[1,1],[2,1]]})"),
              IsEmpty());
  EXPECT_THAT(faultsOfChild(R"("constraint": {"agent": 0, "step": 1, "cells": [[1,1]], "positive": true})"),
              IsEmpty());
  EXPECT_THAT(faultsOfChild(R"("constraint": {"agent": 0, "step": 1, "cells": [[2,1],[1,1]]})"), IsEmpty());
}

TEST(UserTrace, EachKindOfFaultIsFoundAndExplained) {
  for (const auto& [keys, fault] : std::vector<std::pair<std::string, std::string>>{
           {R"("constraint": {"agent": 0, "step": 1, "cells": [[1,1]]})",
            "constraint: Agent 0 is on (1, 1) at step 1"},
           {R"("constraint": {"agent": 0, "step": 1, "cells": [[0,1],[1,1]]})", "constraint: Agent 0"},
           {R"("constraint": {"agent": 1, "step": 9, "cells": [[1,2]]})",
            "constraint: Agent 1 rests on (1, 2) at step 9"},
           {R"("constraint": {"agent": 0, "step": 2, "cells": [[1,1]], "positive": true})",
            "constraint: Agent 0"},
           {R"("conflict": {"agents": [0,1], "step": 2})", "conflict: Its conflict does not occur"},
           {R"("cost": 5)", "cost: Its cost is given as 5, but its paths cost 4"},
           {R"("paths": {"0": [[0,1],[2,1]]})", "path: Agent 0 goes from (0, 1) to (2, 1)"},
           {R"("paths": {"0": [[0,1],[0,0]]})", "which is a wall"},
           {R"("paths": {"0": [[0,1],[-1,1]]})", "which is off the map"},
           {R"("paths": {"0": [[1,1],[2,1]]})", "but its start is (0, 1)"},
           {R"("paths": {"0": [[0,1],[1,1]]})", "but its goal is (2, 1)"}})
    EXPECT_THAT(faultsOfChild(keys), ElementsAre(HasSubstr(fault))) << keys;
}

TEST(UserTrace, AConstraintBindsDescendantsButNoSibling) {
  const TraceStudy study = studied(kRoot + R"(
{"id": "a", "pId": 0, "constraint": {"agent": 0, "step": 1, "cells": [[1,1]]}, "paths": {"0": [[0,1],[0,1],[1,1],[2,1]]}}
{"id": "b", "pId": 0, "paths": {"0": [[0,1],[1,1],[2,1]]}}
{"id": "c", "pId": "a", "paths": {"0": [[0,1],[1,1],[2,1]]}}
)");
  ASSERT_EQ(study.verdict().faults.size(), 1U);
  EXPECT_EQ(study.trace().nameOf(study.verdict().faults[0].frame), "c");
  EXPECT_THAT(describe(study.verdict().faults[0], study.trace()).plain(),
              HasSubstr("the constraint of node a"));
  EXPECT_EQ(study.depth(), 2);
  EXPECT_EQ(study.rowOf(3), 2);
  const TracePicture picture = pictureOf(study, 3);
  EXPECT_EQ(picture.constraints.size(), 1U);
  EXPECT_EQ(picture.paths.at(1).back(), Cell(1, 2));
  EXPECT_EQ(picture.formerPaths.at(0).second.size(), 4U);
}

TEST(UserTrace, APathIsFaultyJustIfItBreaksOneOfTheConstraintsAbove) {
  Random random(1);
  const auto anyCell = [&] { return Cell(random.below(2), 1); };
  for (int trial = 0; trial < 2000; ++trial) {
    Trace trace;
    trace.instance = {.grid = crossroads().grid};
    const Path path{anyCell(), anyCell(), anyCell()};
    bool isBroken = false;
    trace.beginFrame();
    for (int count = random.between(1, 3); count > 0; --count) {
      const Mark mark{.kind = random.below(2) == 0 ? Mark::Kind::Ban : Mark::Kind::Demand,
                      .agent = 0,
                      .step = random.below(6),
                      .cell = anyCell(),
                      .from = random.below(2) == 0 ? kNowhere : anyCell()};
      trace.add(mark);
      isBroken = isBroken || touches(path, mark) == (mark.kind == Mark::Kind::Ban);
    }
    trace.beginFrame();
    trace.setParent(1, 0);
    trace.addPath(0, path);
    ASSERT_EQ(TraceStudy(std::move(trace), Watch()).faultsOf(1).size(), isBroken ? 1U : 0U) << trial;
  }
}

TEST(UserTrace, ABrokenTreeIsAnErrorWithItsLine) {
  const auto refusal = [](const std::string& more) { return errorOf([&] { studied(kRoot + more + "\n"); }); };
  EXPECT_THAT(refusal(R"({"id": 1, "pId": 7})"), HasSubstr("t.jsonl, line 2: no frame has the id '7'"));
  EXPECT_THAT(refusal("\n{\"id\": 0}"), HasSubstr("line 3: the id '0' is on line 1 already"));
  EXPECT_THAT(refusal("{\"id\": 1, \"pId\": 2}\n{\"id\": 2, \"pId\": 1}"),
              HasSubstr("line 2: the frame '1' is its own ancestor"));
  EXPECT_THAT(refusal(R"({"id": 1, "pId": 1})"), HasSubstr("line 2: the frame '1' is its own ancestor"));
  EXPECT_THAT(refusal(R"({"id": 1, "paths": {"0": [[0,1]], "0": [[1,1]]}})"),
              HasSubstr("line 2: this frame has two paths for agent 0"));
  EXPECT_THAT(refusal(R"({"pId": 0})"), HasSubstr("line 2: this frame has no 'id'"));
  EXPECT_THAT(refusal(R"({"id": 1, "constraint": {"agent": 0}})"), HasSubstr("line 2: a constraint needs"));
  EXPECT_THAT(refusal("{\"id\": 1, \"pa\n{\"id\": 2}"), HasSubstr("line 2: "));
}

TEST(UserTrace, ACutAnywhereInTheLastLineEarnsAWarning) {
  const Scratch scratch;
  const std::string last = R"({"id": 1, "pId": 0, "note": "a \"}\" b", "paths": {"0": [[0,1],[1,1]]}})";
  for (std::size_t length = 1; length <= last.size(); ++length) {
    const Trace trace =
        readTrace(scratch.write("t.jsonl", kRoot + last.substr(0, length)), crossroads().map(), Watch());
    EXPECT_EQ(trace.frameCount(), length < last.size() ? 1 : 2);
    EXPECT_EQ(trace.warnings,
              std::vector<std::string>(length < last.size() ? 1 : 0, "Line 2 is cut off, and is not used."));
  }
}

TEST(UserTrace, ALongFileKeepsItsLinesAndItsInheritedConstraints) {
  const Scratch scratch;
  std::string lines = R"({"id": 0, "constraint": {"agent": 0, "step": 0, "cells": [[0,1]]}})"
                      "\n\n";
  for (int id = 1; id < 5000; ++id)
    lines += R"({"id": )" + std::to_string(id) + R"(, "pId": )" + std::to_string(id - 1) + "}\n";
  const auto read = [&](const std::string& last) {
    return readTrace(scratch.write("t.jsonl", lines + last), crossroads().map(), Watch());
  };
  EXPECT_THAT(errorOf([&] { read("{\"id\": ]}\n"); }), HasSubstr("line 5002"));
  Trace trace = read(R"({"id": "last", "pId": 4999, "paths": {"0": [[0,1]]}})");
  trace.instance = {.grid = crossroads().grid};
  EXPECT_EQ(trace.lineOf(5000), 5002);
  EXPECT_EQ(TraceStudy(std::move(trace), Watch()).faultsOf(5000).size(), 1U);
}

TEST(UserTrace, ItOpensHoweverItWasSaved) {
  const Scratch scratch;
  for (const std::string& text : waysToSave(contentOf(sourceFile("tests/samples/formats/trace.jsonl"))))
    EXPECT_EQ(readTrace(scratch.write("t.jsonl", text), crossroads().map(), Watch()).frameCount(), 3) << text;
}

TEST(UserTrace, ALowLevelSearchShowsItsCellsSoFarWithTheirValues) {
  const TraceStudy study = studied(kRoot + R"({"id": 1, "pId": 0, "x": 0, "y": 1, "g": 0, "h": 2}
{"id": 2, "pId": 1, "x": 1, "y": 1, "f": 7.5, "open": [1, 2]}
)");
  EXPECT_EQ(study.rows().size(), 1U);
  EXPECT_EQ(pictureOf(study, 0).numbers.size(), 2U);
  EXPECT_EQ(pictureOf(study, 1).numbers.size(), 1U);
  EXPECT_EQ(pictureOf(study, 1).numbers.at(0).value, 2);
  EXPECT_EQ(pictureOf(study, 2).numbers.at(0).value, 7.5);
  EXPECT_THAT(pictureOf(study, 2).way, ElementsAre(Cell(1, 1), Cell(0, 1)));
  EXPECT_THAT(narrateFrame(study, 2), HasSubstr("open [1, 2]"));
}

TEST(UserTrace, PosthocsEventsMayComeBackToANode) {
  const TraceStudy study = studied(contentOf(sourceFile("tests/samples/formats/posthoc.yaml")));
  ASSERT_EQ(study.trace().frameCount(), 3);
  EXPECT_EQ(study.trace().parentOf(1), 0);
  EXPECT_EQ(study.trace().parentOf(2), 1);
  EXPECT_EQ(headline(study, 2), "(1, 0) generating, f 2, g 1");
  const TraceStudy aimed = studied(R"({"id": 1, "type": "destination", "x": 2, "y": 1}
{"id": 2, "x": 0, "y": 1})");
  EXPECT_EQ(pictureOf(aimed, 1).target, Cell(2, 1));
  EXPECT_EQ(pictureOf(aimed, 1).numbers.size(), 1U);
  EXPECT_EQ(studied(R"({"views": {}, "events": [{"id": 1, "x": 0, "y": 1}, {"id": 2, "pId": 1}]})").depth(),
            1);
}

TEST(UserTrace, OnlyPosthocsOwnListOfEventsGivesFrames) {
  for (
      const std::string text :
      {R"({"views": {"events": [{"id": 9}]}, "events": [{"id": 1, "events": [{"id": 8}]}, {"pId": 1}], "more": [{"id": 7}]})",
       "views: {events: [{id: 9}]}\nevents:\n- {id: 1, events: [{id: 8}]}\n- pId: 1\nmore: [{id: 7}]",
       "context: &all [{id: 1}, {pId: 1}]\nevents: *all\nmore: [{id: 7}]"}) {
    const TraceStudy study = studied(text);
    ASSERT_EQ(study.trace().frameCount(), 2) << text;
    EXPECT_EQ(study.trace().nameOf(1), "#1");
    EXPECT_THAT(study.trace().warnings, ElementsAre(HasSubstr("also has 'more', which")));
  }
}

TEST(UserTrace, PosthocsFaultsNameTheirPlaceAndThoseOfSyntaxComeFirst) {
  for (const auto& [text, fault] : std::vector<std::pair<std::string, std::string>>{
           {R"({"events": [{"id": 1}, {"id": []}, 3]})", "t.jsonl: event 2: an id must be"},
           {R"({"events": [{"id": 1}, {"id": []}, )", "t.jsonl, line 1: the file is cut off"},
           {R"({"events": {"first": {"id": 1}}})", "t.jsonl: events must be an array"},
           {"events:\n- id: 1\n- id: []\n- 3", "t.jsonl, line 3: an id must be"},
           {"events:\n- id: []\n- {id: 1, id: 2}", "t.jsonl, line 3: the key 'id' is there twice"}})
    EXPECT_THAT(errorOf([&] { studied(text); }), testing::StartsWith(fault));
}

TEST(UserTrace, PosthocsEventsAreNotKeptInATreeButTheirAliasesCount) {
  const Text text = decodeText("t.yaml", "events:\n- id: 1\n- id: 2");
  std::vector<int> lines;
  const auto documents =
      parseYaml(text, {}, {}, [&](const nlohmann::json&, int line) { lines.push_back(line); });
  EXPECT_THAT(lines, ElementsAre(2, 3));
  EXPECT_TRUE(documents.front().at("events").empty());

  // A text counts as one value for each 32 letters.
  std::string repeated = "context: &long " + std::string(320'000, 'a') + "\nevents:\n";
  for (int event = 0; event < limits::kYamlValues / 10'000; ++event) repeated += "- *long\n";
  EXPECT_THAT(errorOf([&] { studied(repeated); }), HasSubstr("aliases included"));
}

TEST(UserTrace, APlaceIsOpenFromWhenItIsGeneratedUntilItIsExpanded) {
  const TraceStudy study = studied(R"({"id": 1, "type": "expand", "x": 0, "y": 0}
{"id": 2, "pId": 1, "type": "generating", "x": 1, "y": 0}
{"id": 3, "pId": 1, "type": "generating", "x": 0, "y": 0}
{"id": 4, "pId": 2, "type": "expanding", "x": 1, "y": 0})");
  EXPECT_THAT(pictureOf(study, 2).open, testing::ElementsAre(Cell(1, 0)));
  EXPECT_THAT(pictureOf(study, 3).open, IsEmpty());
}

TEST(UserTrace, OnARoadmapPlacesAreNames) {
  const Instance town = roads("A,B,1,0 B,C,1,1", "A,C", Mode::Mapf);
  EXPECT_THAT(studied(R"({"id": 0, "paths": [["A", "B", "C"]]})", town).verdict().faults, IsEmpty());
  EXPECT_EQ(studied(R"({"id": 0, "paths": [["A", "B", "C", "B", "C"]]})", town).verdict().faults.size(), 1U);
  EXPECT_THAT(errorOf([&] { studied(R"({"id": 0, "paths": [["A", "D"]]})", town); }),
              HasSubstr("no vertex 'D'"));
}

TEST(UserTrace, TwoDiagonalsThatCrossAreAConflict) {
  const auto faultsWith = [](const std::string& second, const std::vector<std::string>& rows) {
    const TraceStudy study = studied(R"({"id": 0, "paths": {"0": [[0,0],[1,1]], "1": [[1,0],)" + second +
                                         R"(]}, "conflict": {"agents": [0,1], "step": 1}})"
                                         "\n",
                                     labelled(drawn(rows, Connectivity::Eight)));
    return study.verdict().faults.size();
  };
  EXPECT_EQ(faultsWith("[0,1]", {"ab.", "BA."}), 0);
  EXPECT_EQ(faultsWith("[2,1]", {"ab.", ".AB"}), 1);
}

}  // namespace
}  // namespace antstick::test
