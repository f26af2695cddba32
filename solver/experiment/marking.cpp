#include "solver/experiment/marking.hpp"

#include "solver/experiment/fork.hpp"
#include "solver/model/error.hpp"

namespace antstick {
namespace {

using Posed = std::pair<const Bookmark*, const Run*>;

std::vector<Posed> exercisesOf(const Session& session) {
  std::vector<Posed> all;
  for (const SessionRun& saved : session.runs) {
    for (const Bookmark& bookmark : saved.notes.bookmarks) {
      if (bookmark.exercise) all.emplace_back(&bookmark, saved.run.get());
    }
  }
  std::ranges::stable_sort(all, {}, [](const Posed& each) { return each.first->rank(); });
  return all;
}

void requireAllowed(const Answer& answer, const Per<Means, bool>& means, const Instance& posed) {
  if (!means[Means::Move] &&
      (answer.starts != posed.starts || !std::ranges::is_permutation(answer.goals, posed.goals)))
    throw Error("the answer moves agents or goals, which this exercise does not allow");
  if (!means[Means::Move] && !means[Means::Pair] && answer.goals != posed.goals)
    throw Error("the answer pairs agents and goals, which this exercise does not allow");
  if (!means[Means::Walls] && !(answer.walled.empty() && answer.cleared.empty()))
    throw Error("the answer changes walls, which this exercise does not allow");
  if (!means[Means::Hold] && !answer.holds.empty())
    throw Error("the answer holds an agent, which this exercise does not allow");
}

/// Throws `Error` with the reason why there is none.
std::shared_ptr<const Run> runOf(const Answer& answer, const Exercise& exercise, const Run& posing,
                                 const std::stop_token& stop) {
  const Instance posed = Exercise::posedBy(posing);
  const Instance instance = answer.appliedTo(posed);
  requireAllowed(answer, exercise.means, posed);
  Outcome outcome = solve(instance, exercise.optionsFor(posing), stop);
  if (outcome.run && !answer.holds.empty())
    outcome = forkRun(*outcome.run, std::vector<Change>(answer.holds.begin(), answer.holds.end()), stop);
  if (outcome.status != Status::Solved) throw Error("the answer has no plan: " + outcome.reason);
  return outcome.run;
}

}  // namespace

std::vector<Grade> mark(const Session& answers, const Session& handout, const std::stop_token& stop) {
  std::vector<Posed> given = exercisesOf(answers);
  std::vector<Grade> grades;
  for (const auto& [bookmark, posing] : exercisesOf(handout)) {
    const Exercise& exercise = *bookmark->exercise;
    Grade& grade = grades.emplace_back(Grade{bookmark->note, exercise.target.describe(*posing)});
    const auto own =
        std::ranges::find(given, grade.question, [](const Posed& each) { return each.first->note; });
    const std::optional<Answer> answer = own != given.end() ? own->first->exercise->answer : std::nullopt;
    if (own != given.end()) given.erase(own);
    try {
      if (!answer) throw Error("there is no answer");
      const std::shared_ptr<const Run> run = runOf(*answer, exercise, *posing, stop);
      grade.value = exercise.target.valueIn(*run);
      grade.isSolved = exercise.target.isMetBy(*run);
    } catch (const Error& error) {
      grade.reason = error.what();
    }
  }
  if (grades.empty()) throw Error("this session has no exercise");
  return grades;
}

}  // namespace antstick
