#include "solver/experiment/marking.hpp"

#include <sstream>

#include <gmock/gmock.h>

#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

const Instance kHall = drawn({"a.B.....A.b", "..........."});

Session sessionWith(const Exercise& exercise) {
  Session session = Session::of(solved(kHall, Assignment::Sum));
  session.runs.front().notes.bookmarks.push_back({.note = "Be quick", .exercise = exercise});
  return session;
}

Exercise onlyWith(Means means, double makespan) {
  Exercise exercise{.target = {.value = makespan}};
  exercise.means[means] = true;
  return exercise;
}

TEST(Marking, AnAnswerCountsOnlyWithTheHandoutsToolsAndTarget) {
  const Session handout = sessionWith(onlyWith(Means::Pair, 2));
  const auto gradeOf = [&](const Answer& answer) {
    Exercise lenient = onlyWith(Means::Move, 99);
    lenient.answer = answer;
    return mark(sessionWith(lenient), handout).at(0);
  };
  const std::vector<Cell> traded{kHall.goals[1], kHall.goals[0]};
  EXPECT_TRUE(gradeOf({kHall.starts, traded}).isSolved);
  EXPECT_FALSE(gradeOf({kHall.starts, kHall.goals}).isSolved);
  EXPECT_THAT(gradeOf({kHall.starts, kHall.starts}).reason, HasSubstr("moves agents or goals"));
  EXPECT_THAT(gradeOf({kHall.starts, traded, {{5, 1}}}).reason, HasSubstr("changes walls"));
  EXPECT_THAT(gradeOf({.starts = kHall.starts, .goals = traded, .holds = {{9, 0, 1}}}).reason,
              HasSubstr("holds an agent"));
  EXPECT_THAT(gradeOf({{kHall.starts[0]}, {traded[0]}}).reason, HasSubstr("other numbers of agents"));
}

TEST(Marking, AnAnswerWithoutAPlanIsNotSolved) {
  Exercise exercise = onlyWith(Means::Walls, 99);
  exercise.answer = {kHall.starts, kHall.goals, {{1, 0}, {0, 1}}};
  const Grade grade = mark(sessionWith(exercise), sessionWith(exercise)).at(0);
  EXPECT_FALSE(grade.isSolved);
  EXPECT_THAT(grade.reason, HasSubstr("has no plan"));
}

TEST(Marking, AnAnswerHasTheArrowsThatWereErased) {
  Grid oneWay = *kHall.grid;
  oneWay.setArrow({5, 0}, Heading::East);
  Instance posed = kHall;
  posed.grid = std::make_shared<Grid>(oneWay);
  EXPECT_EQ(Answer::between(posed, kHall, {}).appliedTo(posed).grid->arrow({5, 0}), std::nullopt);
}

TEST(Marking, AStoredAnswerThatDoesNotFitIsRefused) {
  Exercise exercise = onlyWith(Means::Walls, 9);
  exercise.answer = {kHall.starts, kHall.goals, {{50, 0}}};
  std::ostringstream out;
  writeSession(out, sessionWith(exercise));
  EXPECT_THAT(errorOf([&] { parseSession({"s.antstick", out.str()}); }), HasSubstr("off the grid"));
}

TEST(Marking, TheSampleOfSessionVersionSixOpensWholeAndIsWrittenAlike) {
  const Session sample = parseSession(readText(sourceFile("tests/samples/session-v6.antstick")));
  std::ostringstream written;
  writeSession(written, sample);
  for (const Session& session : {sample, parseSession({"again", written.str()})}) {
    EXPECT_EQ(session.shown().run->range(), 3);
    const std::vector<Bookmark>& slides = session.shown().notes.bookmarks;
    EXPECT_EQ(std::tuple(slides.at(0).order, slides.at(0).playsOn), std::tuple(2, true));
    const Grade grade = mark(session, session).at(0);
    EXPECT_EQ(std::tuple(grade.question, grade.target, grade.isSolved),
              std::tuple("Slow them\ndown.", "Makespan exactly 5", true));
  }
}

}  // namespace
}  // namespace antstick::test
