#include "solver/formats/text/change_text.hpp"

#include <array>
#include <charconv>

#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/formats/text/text.hpp"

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
  return "block " + pairText(region.first) +
         (region.last != region.first ? ":" + pairText(region.last) : "") + atText(block.step) +
         (block.steps ? "+" + std::to_string(*block.steps) : "");
}

std::string textOf(const PlaceGoal& goal) {
  return (goal.from ? "move-goal " + pairText(*goal.from) + ":" : "add-goal ") + pairText(goal.to) +
         atText(goal.step);
}

std::string textOf(const Flip& flip) { return "favour " + std::to_string(flip.agent) + atText(flip.step); }

std::string textOf(const Delays& delays) {
  std::array<char, 32> digits{};
  char* end = std::to_chars(digits.data(), digits.data() + digits.size(), delays.probability).ptr;
  return "delays " + std::string(digits.data(), end) + ":" + std::to_string(delays.seed) +
         atText(delays.step) + std::string(delays.anyTime ? "" : kPerMove);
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

constexpr auto kChangeForms =
    std::to_array<ChangeForm>({{"hold", "AGENT@STEP+STEPS, such as 7@12+5", readHold},
                               {"block", "X,Y@STEP or X,Y@STEP+STEPS, such as 3,4@12", readBlock},
                               {"move-goal", "X,Y:X,Y@STEP, such as 3,4:8,1@12", readMovedGoal},
                               {"add-goal", "X,Y@STEP, such as 3,4@12", readAddedGoal},
                               {"favour", "AGENT@STEP", readFlip}});

}  // namespace

std::string encodeChange(const Change& change) {
  return std::visit([](const auto& each) { return textOf(each); }, change);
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
