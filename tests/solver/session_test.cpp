#include "solver/formats/session/session.hpp"

#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <rapidcheck.h>

#include "solver/formats/session/coding.hpp"
#include "solver/history/history.hpp"
#include "solver/model/fingerprint.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string written(const Session& session) {
  std::ostringstream out;
  writeSession(out, session);
  return out.str();
}

std::string sampleText() { return contentOf(sourceFile("tests/samples/session-v1.antstick")); }
std::string refusalOf(const std::string& content) {
  return errorOf([&] { parseSession({"s.antstick", content}); });
}

TEST(Session, AnyRunComesBackAsItWasSaved) {
  forAll(500, [] {
    const auto run =
        anyOf(0, 2) == 2
            ? solved(anyCmapfInstance(), {.router = Router::Nrpa, .level = 1, .iterations = 3})
            : solved(anyOf(0, 2) == 2 ? anySolvableDirectedInstance() : anyInstance(), anyOf<Assignment>());
    const auto back = parseSession({"s", written(Session::of(run))}).shown().run;
    RC_ASSERT(back->plan == run->plan && back->routes == run->routes && back->events == run->events);
    RC_ASSERT(back->objectiveBound == run->objectiveBound && back->search == run->search);
    RC_ASSERT(back->metrics == run->metrics && back->options == run->options &&
              back->seconds == run->seconds);
    RC_ASSERT(*back->instance.grid == *run->instance.grid && back->instance.goals == run->instance.goals);
  });
}

TEST(Session, KeepsTheSearchAndTheDoorwayOfAnOptimalRun) {
  const auto run = solved(drawn({"ab.#.AB", "cd...CD", "ef.#.EF"}), {.planner = Planner::Optimal});
  const auto back = parseSession({"s", written(Session::of(run))}).shown().run;
  ASSERT_FALSE(run->straits.empty() || run->search.empty());
  EXPECT_EQ(back->straits, run->straits);
  EXPECT_EQ(back->search, run->search);
}

TEST(Session, TheVersionOneSampleOpensWhole) {
  const Session session = parseSession({"sample", sampleText()});
  const Metrics& metrics = session.shown().run->metrics;
  EXPECT_EQ(std::tuple(metrics.makespan, metrics.sumOfCosts, metrics.distance, metrics.waits()),
            std::tuple(23, 157, 126, 3));
  EXPECT_EQ(session.shown().run->events.at(3), (Event{2, 6, 5, {9, 3}, 2, EventKind::Delay}));
  EXPECT_THAT(session.shown().notes.bookmarks,
              ElementsAre(Bookmark{2, "Why does 6 wait? <b>\"é\"</b>", {6}}));
  using Trigger = Breakpoint::Trigger;
  EXPECT_THAT(session.shown().notes.breakpoints,
              ElementsAre(Breakpoint{.kind = EventKind::Cuckoo},
                          Breakpoint{.trigger = Trigger::Agent, .agent = 8, .enabled = false},
                          Breakpoint{.trigger = Trigger::Region, .region = {{8, 3}, {10, 5}}},
                          Breakpoint{.trigger = Trigger::LongWait, .steps = 2}));
  EXPECT_EQ(session.view,
            (SessionView{2, SessionView::Camera{9.5, 3.5, 60}, {6}, {"routes", "labels"}, "route", "waits"}));

  const Session again = parseSession({"again", written(session)});
  EXPECT_EQ(again.shown().notes, session.shown().notes);
  EXPECT_EQ(again.view, session.view);
}

Session shelfOfThree() {
  const Instance instance = drawn({"a.bB.A"});
  return {{{solved(instance), {{{1, "why?", {0}}}}, "first \"try\"", true},
           {solved(instance, Assignment::Sum)},
           {solved(drawn({"a.A"}))}},
          1,
          0};
}

TEST(Session, AWholeShelfComesBackWithAAndB) {
  const Session saved = shelfOfThree();
  Session lacking = saved;
  lacking.runs[2].run = nullptr;
  std::ostringstream out;
  writeSession(out, lacking, [&](int position) { return saved.runs[position].run; });
  const Session back = parseSession({"s", out.str()});
  ASSERT_EQ(back.runs.size(), 3U);
  EXPECT_EQ(std::pair(back.a, back.b), std::pair(saved.a, saved.b));
  const auto facts = [](const SessionRun& each) {
    return std::tuple(fingerprintOf(*each.run), each.notes, each.name, each.pinned);
  };
  for (int i = 0; i < 3; ++i) EXPECT_EQ(facts(back.runs[i]), facts(saved.runs[i]));
  EXPECT_NE(fingerprintOf(*back.runs[0].run), fingerprintOf(*back.runs[1].run));
}

TEST(Session, RunsOnOneMapShareIt) {
  Session session = Session::of(solved(drawn({"a.A"})));
  session.runs.push_back({solved(drawn({"A.a"}))});
  const Session back = parseSession({"s", written(session)});
  EXPECT_EQ(back.runs.at(0).run->instance.grid, back.runs.at(1).run->instance.grid);
}

TEST(Session, TheVersionTwoSampleOpensWhole) {
  const Session session = parseSession(readText(sourceFile("tests/samples/session-v2.antstick")));
  ASSERT_EQ(session.runs.size(), 3U);
  EXPECT_EQ(std::pair(session.a, session.b), std::pair(1, std::optional(2)));
  EXPECT_TRUE(session.runs[0].pinned && session.runs[0].name == "The demo");
  EXPECT_EQ(session.runs[0].run->metrics.makespan, 23);
  EXPECT_EQ(session.runs[2].run->details().fileName, "result.txt");
  EXPECT_EQ(session.shown().run->metrics.events[EventKind::Violation], 1);
  EXPECT_THAT(session.shown().notes.bookmarks, ElementsAre(Bookmark{2, "They meet", {}}));
}

TEST(Session, TheSampleOfAForkOpensWithItsChangesAndKnowsItsParent) {
  const Session session = parseSession(readText(sourceFile("tests/samples/session-v2-fork.antstick")));
  const antstick::Run& fork = *session.shown().run;
  EXPECT_EQ(fork.fork.value().parent, fingerprintOf(*session.runs[0].run))
      << "saved forks find their parents by this";
  EXPECT_THAT(fork.fork->changes, ElementsAre(Change(Hold{1, 7, 3}), Change(Blockade{1, {{5, 1}, {5, 1}}}),
                                              Change(PlaceGoal{4, Cell{3, 7}, {3, 8}}), Change(Flip{2, 5}),
                                              Change(Delays{.probability = 0.05, .anyTime = true})));
  EXPECT_GT(fork.routes.size(), fork.plan.paths.size());
}

std::string refusalOfEdit(const std::string& text, const char* place, const nlohmann::json& value) {
  auto json = nlohmann::json::parse(text);
  json[nlohmann::json::json_pointer(place)] = value;
  return refusalOf(json.dump());
}

TEST(Session, DamageToAForkIsNamed) {
  const auto damaged = [](const char* place, const nlohmann::json& value) {
    return refusalOfEdit(contentOf(sourceFile("tests/samples/session-v2-fork.antstick")), place, value);
  };
  EXPECT_THAT(damaged("/runs/1/fork/changes/0", "hold 99@1+3"), HasSubstr("the run has 12 agents"));
  EXPECT_THAT(damaged("/runs/1/fork/changes/0", "teleport 1"), HasSubstr("there is no change 'teleport'"));
  EXPECT_THAT(damaged("/runs/1/fork/first_goals/0", {500, 0}), HasSubstr("must lie on the map"));
  EXPECT_THAT(damaged("/runs/1/fork/inherited", 9), HasSubstr("inherited must be"));
}

TEST(Session, TheSampleOfVersionThreeOpensWithItsRoadmapAndItsClosedEdge) {
  const Session session = parseSession(readText(sourceFile("tests/samples/session-v3.antstick")));
  const antstick::Run& fork = *session.shown().run;
  EXPECT_EQ(fork.fork.value().parent, fingerprintOf(*session.runs[0].run));
  EXPECT_EQ(fork.instance.map().sizeInWords(), "4 vertices, 5 edges");
  EXPECT_THAT(describe(fork.changes().front(), fork.instance.map()), HasSubstr("Gate–Yard"));
  EXPECT_EQ(fork.metrics.makespan, 8);
}

TEST(Session, ASingleRunIsStillWrittenAsVersionOne) {
  EXPECT_EQ(nlohmann::json::parse(written(Session::of(solved(drawn({"aA"})))))["version"], 1);
}

TEST(Session, DamageToAShelfIsNamed) {
  const auto damaged = [](const char* place, const nlohmann::json& value) {
    return refusalOfEdit(written(shelfOfThree()), place, value);
  };
  EXPECT_THAT(damaged("/a", 3), HasSubstr("a must be a whole number from 0 to 2"));
  EXPECT_THAT(damaged("/b", 1), HasSubstr("must differ from a"));
  EXPECT_THAT(damaged("/runs", nlohmann::json::array()), HasSubstr("must hold from 1 to 1,000 runs"));
  EXPECT_THAT(damaged("/runs/2/paths/0", "0,0:r"), HasSubstr("differ from those that were saved"));
}

TEST(Session, ACutAtAnyByteIsRefused) {
  const std::string whole = sampleText();
  for (std::size_t size = 1; size + 2 < whole.size(); ++size)
    ASSERT_THAT(refusalOf(whole.substr(0, size)), HasSubstr("the file is cut off")) << size;
}

TEST(Session, ANewerVersionIsRefusedAsSuch) {
  EXPECT_THAT(refusalOf(R"({"format": "antstick-session", "version": 99})"),
              HasSubstr("has version 99, and this antstick reads up to version " +
                        std::to_string(Session::kVersion)));
}

TEST(Session, DamageIsNamed) {
  const auto damaged = [](const char* place, const nlohmann::json& value, bool keepChecksum = false) {
    auto json = nlohmann::json::parse(sampleText());
    json[nlohmann::json::json_pointer(place)] = value;
    if (!keepChecksum) json.erase("checksum");
    return refusalOf(json.dump());
  };
  EXPECT_THAT(damaged("/paths/0", "3,1:r", true),
              HasSubstr("s.antstick: the session is damaged: the map, routes, paths or events differ"));
  EXPECT_THAT(damaged("/paths/0", "3,1:999999999r"), HasSubstr("passes the limit"));
  EXPECT_THAT(damaged("/paths/0", "3,1:40r"), HasSubstr("its plan is not valid"));
  EXPECT_THAT(damaged("/routes/1", "8,1:9u"), HasSubstr("route 1 does not fit"));
  EXPECT_THAT(damaged("/events/0", "2:swap 0 99 1,1;"), HasSubstr("event 0 does not fit"));
  EXPECT_THAT(damaged("/events/0", "2:delay 0 1 1,1 <0;"), HasSubstr("no earlier event"));
  EXPECT_THAT(damaged("/instance/starts/2", "x"), HasSubstr("instance.starts[2] must be an array"));
  EXPECT_THAT(damaged("/bookmarks/0/agents/0", 12),
              HasSubstr("bookmarks[0].agents[0] must be a whole number from 0 to 11"));
  EXPECT_THAT(refusalOf("{\"a\":\n" + std::string(100'000, '[')), HasSubstr("64 levels of nesting"));
  EXPECT_THAT(refusalOf("{\n\"a\": ?}"), HasSubstr("line 2: this is not valid JSON"));
}

TEST(Session, WalksHoldRunsWaitsDiagonalsAndJumps) {
  const std::vector<Cell> walk{{3, 4}, {4, 4}, {5, 4}, {5, 4}, {4, 3}, {-9, 0}};
  EXPECT_EQ(encodeWalk(walk), "3,4:2rwq(-9,0)");
  Total budget = 5;
  EXPECT_EQ(decodeWalk(encodeWalk(walk), budget), walk);
  EXPECT_EQ(budget, 0);
}

TEST(Session, ABoundThatWasEditedIsNotRepeated) {
  const Instance instance = drawn({"a..B", "....", "b..A"});
  Instance labelled = instance;
  labelled.mode = Mode::Mapf;
  for (const auto& [run, key, raised] :
       {std::tuple{solved(instance, Assignment::Given), "makespan_lower_bound", 5},
        {solved(labelled, {.coordinator = Coordinator::Pibt}), "cost_lower_bound", 0}}) {
    std::ostringstream out;
    writeSession(out, Session::of(run));
    auto json = nlohmann::json::parse(out.str());
    auto& saved = json.contains("runs") ? json["runs"][0] : json;
    const auto read = [&] { return parseSession(decodeText("s.antstick", json.dump())); };
    saved.erase("seal");
    EXPECT_EQ(read().doubts.size(), 0) << "a true bound is proven again";
    if (raised == 0) continue;
    saved[key] = raised;
    EXPECT_EQ(read().shown().run->makespanBound, run->makespanBound);
    EXPECT_THAT(read().doubts, ElementsAre(testing::HasSubstr("states a lower bound of 5")));
  }
}

}  // namespace
}  // namespace antstick::test
