#include "solver/formats/text/change_text.hpp"

#include <array>
#include <charconv>

#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

constexpr std::string_view kPerMove = " per move";

std::string pairText(Cell cell) { return std::to_string(cell.x) + "," + std::to_string(cell.y); }
std::string atText(Step step) { return "@" + std::to_string(step); }

std::string textOf(const Hold& hold) {
  return "hold " + std::to_string(hold.agent) + atText(hold.step) + "+" + std::to_string(hold.steps);
}

std::string textOf(const Blockade& block) {
  const Region region = block.region;
  return (block.closesEdge ? "close " : "block ") + pairText(region.first) +
         (region.last != region.first ? ":" + pairText(region.last) : "") + atText(block.step) +
         (block.steps ? "+" + std::to_string(*block.steps) : "");
}

std::string textOf(const PlaceGoal& goal) {
  if (goal.taker)
    return "give-goal " + pairText(goal.to) + ":" + std::to_string(*goal.taker) + atText(goal.step);
  return (goal.from ? "move-goal " + pairText(*goal.from) + ":" : "add-goal ") + pairText(goal.to) +
         atText(goal.step);
}

std::string textOf(const UrgentTask& task) {
  return "add-task " + pairText(task.from) + ":" + pairText(task.to) + atText(task.step);
}

std::string textOf(const Flip& flip) { return "favour " + std::to_string(flip.agent) + atText(flip.step); }

std::string textOf(const Delays& delays) {
  return "delays " + exact(delays.probability) + ":" + std::to_string(delays.seed) + atText(delays.step) +
         std::string(delays.anyTime ? "" : kPerMove);
}

Step stepAt(Cursor& cursor) {
  cursor.expect('@');
  return cursor.integer();
}

Change readHold(Cursor& cursor) {
  Hold hold{.agent = cursor.integer()};
  hold.step = stepAt(cursor);
  cursor.expect('+');
  hold.steps = cursor.integer();
  return hold;
}

Change readBlock(Cursor& cursor) {
  const Cell first = cursor.cell();
  Blockade block{.region = Region::spanning(first, cursor.skip(':') ? cursor.cell() : first)};
  block.step = stepAt(cursor);
  if (cursor.skip('+')) block.steps = cursor.integer();
  return block;
}

Change readClosure(Cursor& cursor) {
  Blockade block{.region = {.first = cursor.cell()}, .closesEdge = true};
  cursor.expect(':');
  block.region.last = cursor.cell();
  block.step = stepAt(cursor);
  if (cursor.skip('+')) block.steps = cursor.integer();
  return block;
}

Change readAddedGoal(Cursor& cursor) {
  const Cell to = cursor.cell();
  return PlaceGoal{.step = stepAt(cursor), .to = to};
}

Change readMovedGoal(Cursor& cursor) {
  const Cell from = cursor.cell();
  cursor.expect(':');
  auto goal = std::get<PlaceGoal>(readAddedGoal(cursor));
  goal.from = from;
  return goal;
}

Change readGivenGoal(Cursor& cursor) {
  const Cell goal = cursor.cell();
  cursor.expect(':');
  const AgentId taker = cursor.integer();
  return PlaceGoal{stepAt(cursor), goal, goal, taker};
}

Change readUrgentTask(Cursor& cursor) {
  const auto ends = std::get<PlaceGoal>(readMovedGoal(cursor));
  return UrgentTask{ends.step, *ends.from, ends.to};
}

Change readFlip(Cursor& cursor) {
  const AgentId agent = cursor.integer();
  return Flip{stepAt(cursor), agent};
}

/// Its numbers are too fine and too large for a cursor.
Change readDelays(std::string_view value) {
  Delays delays{.anyTime = !value.ends_with(kPerMove)};
  const auto parts = split(delays.anyTime ? value : value.substr(0, value.size() - kPerMove.size()), ":@");
  const auto probability = parts.size() == 3 ? parseDecimal(parts[0]) : std::nullopt;
  const auto step = probability ? parseInteger(parts[2]) : std::nullopt;
  if (!step ||
      std::from_chars(parts[1].data(), parts[1].data() + parts[1].size(), delays.seed).ec != std::errc())
    throw Error("expected P:SEED@T, but found " + excerpt(value));
  delays.probability = *probability;
  delays.step = *step;
  return delays;
}

struct ChangeForm {
  std::string_view name;
  std::string_view form;
  Change (*read)(Cursor&);
};

constexpr auto kChangeForms = std::to_array<ChangeForm>(
    {{"hold", "AGENT@STEP+STEPS, such as 7@12+5", readHold},
     {"block", "X,Y@STEP or X,Y@STEP+STEPS, such as 3,4@12", readBlock},
     {"close", "X,Y:X,Y@STEP or X,Y:X,Y@STEP+STEPS, such as 3,4:3,5@12", readClosure},
     {"move-goal", "X,Y:X,Y@STEP, such as 3,4:8,1@12", readMovedGoal},
     {"give-goal", "X,Y:AGENT@STEP, such as 3,4:7@12", readGivenGoal},
     {"add-goal", "X,Y@STEP, such as 3,4@12", readAddedGoal},
     {"add-task", "X,Y:X,Y@STEP, such as 3,4:8,1@12", readUrgentTask},
     {"favour", "AGENT@STEP", readFlip}});

}  // namespace

std::string encodeChange(const Change& change) {
  return std::visit([](const auto& each) { return textOf(each); }, change);
}

std::string spellChange(const Change& change, const Map& map) {
  std::string text = encodeChange(change);
  const auto* block = std::get_if<Blockade>(&change);
  const auto* goal = std::get_if<PlaceGoal>(&change);
  const auto* task = std::get_if<UrgentTask>(&change);
  if (!map.isRoadmap() || (block == nullptr && goal == nullptr && task == nullptr)) return text;
  const std::string places =
      goal != nullptr && goal->taker ? map.nameOf(goal->to) + ":" + std::to_string(*goal->taker)
      : goal != nullptr   ? (goal->from ? map.nameOf(*goal->from) + ":" : "") + map.nameOf(goal->to)
      : task != nullptr   ? map.nameOf(task->from) + ":" + map.nameOf(task->to)
      : block->closesEdge ? map.nameOf(block->region.first) + ":" + map.nameOf(block->region.last)
                          : map.nameOf(block->region);
  return text.substr(0, text.find(' ') + 1) + places + text.substr(text.find('@'));
}

Change parseChange(std::string_view text, const Map& map) {
  const std::string name(text.substr(0, text.find(' ')));
  if (!map.isRoadmap() || name == "hold") return decodeChange(text);
  const std::size_t at = text.rfind('@');
  if (at == std::string_view::npos)
    throw Error("on a roadmap, " + name + " takes NAME@STEP or NAME:NAME@STEP, not " +
                excerpt(trimmed(text.substr(name.size()))));
  const std::string_view names = trimmed(text.substr(name.size(), at - name.size()));
  const std::string when(text.substr(at));
  if (const auto place = map.placeNamed(names); place && (name == "block" || name == "add-goal"))
    return decodeChange(name + " " + pairText(*place) + when);
  if (name == "give-goal") {
    const std::size_t colon = std::min(names.rfind(':'), names.size());
    const auto goal = map.placeNamed(trimmed(names.substr(0, colon)));
    if (!goal)
      throw Error("on a roadmap, give-goal takes a vertex and an agent as NAME:AGENT, not " + excerpt(names));
    return decodeChange(name + " " + pairText(*goal) + std::string(names.substr(colon)) + when);
  }
  const auto between = [&](Cell first, Cell last) {
    return decodeChange((name == "block" ? "close " : name + " ") + pairText(first) + ":" + pairText(last) +
                        when);
  };
  // A name may hold a colon itself.
  for (std::size_t colon = names.find(':'); colon != std::string_view::npos;
       colon = names.find(':', colon + 1)) {
    const auto first = map.placeNamed(trimmed(names.substr(0, colon)));
    const auto last = map.placeNamed(trimmed(names.substr(colon + 1)));
    if (first && last && name != "add-goal") return between(*first, *last);
  }
  throw Error(name + ": " + excerpt(names) +
              (name == "block" || name == "add-goal" ? " is no vertex of the map"
                                                     : " are not two vertices of the map, as NAME:NAME"));
}

Change decodeChange(std::string_view text) {
  const std::string_view name = text.substr(0, text.find(' '));
  const std::string_view value = trimmed(text.substr(name.size()));
  if (name == "delays") return readDelays(value);
  const auto form = std::ranges::find(kChangeForms, name, &ChangeForm::name);
  if (form == kChangeForms.end()) throw Error("there is no change " + excerpt(name));
  try {
    Cursor cursor(value);
    const Change change = form->read(cursor);
    if (!cursor.atEnd()) cursor.fail("nothing more");
    return change;
  } catch (const Error&) {
    throw Error(std::string(name) + " takes " + std::string(form->form) + ", not " + excerpt(value));
  }
}

}  // namespace antstick
