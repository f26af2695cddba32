#include "solver/formats/session/coding.hpp"

#include <cstdlib>

#include "solver/formats/text/cursor.hpp"
#include "solver/model/fingerprint.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// The moves as they lie around a cell, in reading order.
constexpr std::string_view kMoveLetters = "quelwrzdc";

void appendCell(std::string& text, Cell cell) {
  text.append(std::to_string(cell.x)).append(",").append(std::to_string(cell.y));
}

}  // namespace

std::string encodeWalk(std::span<const Cell> cells) {
  const auto moveTo = [&](std::size_t i) {
    return std::pair(cells[i].x - cells[i - 1].x, cells[i].y - cells[i - 1].y);
  };
  std::string text;
  appendCell(text, cells.front());
  text += ':';
  for (std::size_t i = 1; i < cells.size();) {
    const auto [dx, dy] = moveTo(i);
    if (std::abs(dx) > 1 || std::abs(dy) > 1) {
      text += '(';
      appendCell(text, cells[i++]);
      text += ')';
      continue;
    }
    const std::size_t first = i;
    while (i < cells.size() && moveTo(i) == moveTo(first)) ++i;
    if (i - first > 1) text += std::to_string(i - first);
    text += kMoveLetters[(dy + 1) * 3 + dx + 1];
  }
  return text;
}

std::vector<Cell> decodeWalk(std::string_view text, Total& budget) {
  Cursor cursor(text);
  std::vector<Cell> cells{cursor.cell()};
  cursor.expect(':');
  while (!cursor.atEnd()) {
    const int count = cursor.atDigit() ? cursor.integer() : 1;
    budget -= count;
    if (budget < 0 || count > limits::kSteps + 1 - countOf(cells)) {
      throw Error("the plan passes the limit of " + grouped(limits::kSteps) + " steps, or of " +
                  grouped(limits::kPlanCells) + " agent-steps");
    }
    if (cursor.skip('(')) {
      cells.push_back(cursor.cell());
      cursor.expect(')');
      continue;
    }
    const auto move = static_cast<int>(cursor.oneOf(kMoveLetters));
    for (int i = 0; i < count; ++i)
      cells.push_back(Cursor::checkedCell(cells.back().x + move % 3 - 1, cells.back().y + move / 3 - 1));
  }
  cells.shrink_to_fit();
  return cells;
}

std::string encodeEvents(std::span<const Event> events, EventId first) {
  std::string text = std::to_string(events.front().step) + ":";
  for (const Event& event : events) {
    text.append(nameOf(event.kind))
        .append(" ")
        .append(std::to_string(event.agent))
        .append(" ")
        .append(std::to_string(event.other))
        .append(" ");
    appendCell(text, event.cell);
    if (event.cause != kNoEvent) text.append(" <").append(std::to_string(event.cause - first));
    if (event.verdict != Verdict::None) text.append(" ").append(nameOf(event.verdict));
    text += ';';
  }
  return text;
}

void decodeEvents(std::string_view text, std::vector<Event>& events) {
  Cursor cursor(text);
  const Step step = cursor.integer();
  const EventId first = countOf(events);
  cursor.expect(':');
  while (!cursor.atEnd()) {
    Event event{.step = step, .kind = cursor.name<EventKind>()};
    event.agent = cursor.integer();
    event.other = cursor.integer();
    event.cell = cursor.cell();
    if (cursor.skip('<')) {
      const int order = cursor.integer();
      if (order < 0 || order >= countOf(events) - first)
        throw Error("an event's cause is no earlier event of its step");
      event.cause = first + order;
    }
    event.verdict = cursor.name<Verdict>();
    cursor.expect(';');
    events.push_back(event);
  }
}

std::string sealOf(const Run& run) {
  Checksum seal;
  for (const Total value : {static_cast<Total>(fingerprintOf(run)), Total{run.makespanBound}, run.costBound,
                            static_cast<Total>(run.objectiveBound * 1000)})
    seal.add(std::to_string(value) + " ");
  return seal.text();
}

}  // namespace antstick
