#include "solver/formats/session/exercises.hpp"

#include "solver/model/limits.hpp"

namespace antstick {
namespace {

constexpr std::array kAnswerLists{std::pair{"starts", &Answer::starts}, std::pair{"goals", &Answer::goals},
                                  std::pair{"walled", &Answer::walled},
                                  std::pair{"cleared", &Answer::cleared}};

Answer readAnswer(const JsonValue& json, const Run& run) {
  Answer answer{.holds = json["holds"].map([&](const JsonValue& row) {
    return Hold{row[0].integer(0, limits::kSteps), row[1].integer(0, run.instance.agentCount() - 1),
                row[2].integer(0, limits::kSteps)};
  })};
  for (const auto& [key, list] : kAnswerLists) answer.*list = json[key].map(&JsonValue::cell);
  answer.appliedTo(Exercise::posedBy(run));
  return answer;
}

}  // namespace

nlohmann::ordered_json exerciseJson(const Exercise& exercise) {
  const auto none = nlohmann::ordered_json::array();
  nlohmann::ordered_json json{
      {"tools", none},
      {"target", {exercise.target.figure, nameOf(exercise.target.side), exercise.target.value}}};
  for (const Means means : valuesOf<Means>()) {
    if (exercise.means[means]) json["tools"].push_back(nameOf(means));
  }
  if (!exercise.answer) return json;
  for (const auto& [key, list] : kAnswerLists) {
    auto& cells = json["answer"][key] = none;
    for (const Cell cell : (*exercise.answer).*list) cells.push_back({cell.x, cell.y});
  }
  auto& holds = json["answer"]["holds"] = none;
  for (const Hold& hold : exercise.answer->holds) holds.push_back({hold.step, hold.agent, hold.steps});
  return json;
}

bool hasExercises(const Text& session) {
  // Within a text the quotes would be escaped, and a text that is just this word has no colon after it.
  return session.content.find(R"("exercise":)") != std::string::npos;
}

Exercise readExercise(const JsonValue& json, const Run& run) {
  Exercise exercise{.target = {json["target"][0].text(), json["target"][1].name<Target::Side>(),
                               json["target"][2].number()}};
  if (!Exercise::canBeSetOn(run)) json.fail("is set on a run that cannot be solved again");
  if (!exercise.target.valueIn(run)) json["target"].fail("names a figure that its run does not have");
  for (const Means means : json["tools"].map([](const JsonValue& name) { return name.name<Means>(); })) {
    if (!Exercise::suits(means, run)) json["tools"].fail("has one that does not suit its run");
    exercise.means[means] = true;
  }
  if (const auto answer = json.find("answer")) exercise.answer = readAnswer(*answer, run);
  return exercise;
}

}  // namespace antstick
