#include "solver/formats/traces/frame_line.hpp"

#include <nlohmann/json.hpp>

#include "solver/formats/text/csv.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// What a JSON string says. Any other value stays as it is spelled.
std::string unquoted(std::string_view token) {
  if (!token.starts_with('"')) return std::string(token);
  if (token.find('\\') == std::string_view::npos) return std::string(token.substr(1, token.size() - 2));
  const nlohmann::json text = nlohmann::json::parse(token, nullptr, false);
  if (!text.is_string())
    throw Error("the text " + excerpt(token) + " has a backslash that JSON does not allow");
  return text.get<std::string>();
}

}  // namespace

template <class Visit>
void FrameLine::forEachMember(Visit visit) {
  cursor_.expect('{');
  if (cursor_.skip('}')) return;
  do {
    if (cursor_.peek() != '"') cursor_.fail("a key in double quotes");
    const std::string key = unquoted(cursor_.jsonValue());
    cursor_.expect(':');
    if (!cursor_.skip("null")) visit(key);
  } while (cursor_.skip(','));
  cursor_.expect('}');
}

template <class Visit>
void FrameLine::forEachEntry(Visit visit) {
  cursor_.expect('[');
  if (cursor_.skip(']')) return;
  do visit();
  while (cursor_.skip(','));
  cursor_.expect(']');
}

void FrameLine::read(std::string_view line, const Map& map) {
  cursor_ = Cursor(line);
  map_ = &map;
  id_ = parent_ = {};
  cost_.reset();
  note_.clear();
  marks_.clear();
  cells_.clear();
  paths_.clear();
  values_.clear();
  forEachMember([this](const std::string& key) { readMember(key); });
  if (!cursor_.atEnd()) cursor_.fail("the end of the line");
  requireOnePathEach();
  findExpansion();
}

void FrameLine::requireOnePathEach() const {
  if (paths_.size() < 2) return;
  auto sorted = paths_;
  std::ranges::sort(sorted);
  const auto twice = std::ranges::adjacent_find(sorted, {}, [](const auto& path) { return path.first; });
  if (twice != sorted.end())
    throw Error("this frame has two paths for agent " + std::to_string(twice->first));
}

void FrameLine::addTo(Trace& trace, int line) const {
  trace.beginFrame(line);
  trace.setId(id_);
  trace.setNote(note_);
  if (cost_) trace.setCost(*cost_);
  for (const Mark& mark : marks_) trace.add(mark);
  for (std::size_t first = 0; const auto& [agent, end] : paths_) {
    trace.addPath(agent, std::span(cells_).subspan(first, end - first));
    first = end;
  }
  for (const auto& [name, text] : values_) trace.addValue(name, text);
}

void FrameLine::readMember(const std::string& key) {
  using namespace std::string_view_literals;
  if (key == "id"sv || key == "pId"sv) {
    std::string_view& id = key == "id"sv ? id_ : parent_;
    if (!id.empty()) throw Error("the key " + excerpt(key) + " is there twice");
    id = readId();
  } else if (key == "paths"sv) {
    readPaths();
  } else if (key == "constraint"sv) {
    cursor_.peek() == '[' ? forEachEntry([this] { readConstraint(); }) : readConstraint();
  } else if (key == "conflict"sv) {
    readConflict();
  } else if (key == "note"sv) {
    note_ += unquoted(cursor_.jsonValue());
  } else {
    keepValue(key);
    if (key != "cost"sv) return;
    cost_ = parseDecimal(values_.back().second);
    if (cost_) values_.pop_back();
  }
}

std::string_view FrameLine::readId() {
  const std::string_view id = cursor_.jsonValue();
  const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
  if (!id.starts_with('"') && !std::ranges::all_of(id, isDigit) && !parseDecimal(id))
    throw Error("an id must be a number or a text, but this one is " + excerpt(id));
  return id;
}

int FrameLine::readNumber(const char* what, int most) {
  const bool isQuoted = cursor_.skip('"');
  const int number = cursor_.integer();
  if (isQuoted) cursor_.expect('"');
  if (number < 0 || number > most)
    throw Error(std::string(what) + " must be from 0 to " + grouped(most) + ", but is " + grouped(number));
  return number;
}

Cell FrameLine::readPlace() {
  if (map_->isRoadmap()) {
    const std::string name = unquoted(cursor_.jsonValue());
    if (const auto place = map_->placeNamed(name)) return *place;
    throw Error("the map has no vertex " + excerpt(name));
  }
  if (!cursor_.skip('[')) cursor_.fail("a cell as [x, y]");
  const Cell cell = cursor_.cell();
  cursor_.expect(']');
  return cell;
}

std::vector<Cell> FrameLine::readPlaces(const char* what) {
  std::vector<Cell> places;
  forEachEntry([&] { places.push_back(readPlace()); });
  if (places.empty() || places.size() > 2)
    throw Error(std::string(what) + " has one or two 'cells', but this one has " + grouped(countOf(places)));
  return places;
}

void FrameLine::readPaths() {
  if (cursor_.peek() == '[') {
    forEachEntry([this, agent = 0]() mutable { readPath(agent++); });
    return;
  }
  forEachMember([this](const std::string& key) {
    const std::optional<int> agent = parseInteger(key);
    if (!agent || *agent < 0)
      throw Error("'paths' goes by the agents' numbers, and " + excerpt(key) + " is none");
    readPath(*agent);
  });
}

void FrameLine::readPath(AgentId agent) {
  if (agent >= limits::kAgents)
    throw Error("the trace passes the limit of " + counted(limits::kAgents, "agent"));
  const std::size_t first = cells_.size();
  if (!cursor_.skip("null")) forEachEntry([this] { cells_.push_back(readPlace()); });
  if (cells_.size() - first > limits::kSteps)
    throw Error("a path passes the limit of " + counted(limits::kSteps, "step"));
  if (cells_.size() > first) {
    paths_.emplace_back(agent, cells_.size());
  } else {
    values_.emplace_back("path of agent " + std::to_string(agent), "none");
  }
}

void FrameLine::readConstraint() {
  Mark mark{.kind = Mark::Kind::Ban, .step = -1};
  forEachMember([&](const std::string& key) {
    if (key == "agent") {
      mark.agent = readNumber("an agent", limits::kAgents - 1);
    } else if (key == "step") {
      mark.step = readNumber("a step", limits::kSteps);
    } else if (key == "cells") {
      const std::vector<Cell> cells = readPlaces("a constraint");
      mark.cell = cells.back();
      mark.from = cells.size() == 2 ? cells.front() : kNowhere;
    } else if (key == "positive") {
      if (cursor_.skip("true") || cursor_.skip('1')) {
        mark.kind = Mark::Kind::Demand;
      } else if (!cursor_.skip("false") && !cursor_.skip('0')) {
        cursor_.fail("true or false");
      }
    } else {
      keepValue("constraint's " + key);
    }
  });
  if (mark.agent == kNoAgent || mark.step < 0 || mark.cell == kNowhere)
    throw Error("a constraint needs 'agent', 'step' and 'cells'");
  marks_.push_back(mark);
}

void FrameLine::readConflict() {
  Mark mark{.kind = Mark::Kind::Conflict, .step = -1};
  std::vector<AgentId> agents;
  forEachMember([&](const std::string& key) {
    if (key == "agents") {
      forEachEntry([&] { agents.push_back(readNumber("an agent", limits::kAgents - 1)); });
    } else if (key == "step") {
      mark.step = readNumber("a step", limits::kSteps);
    } else if (key == "cells") {
      mark.cell = readPlaces("a conflict").back();
    } else {
      keepValue("conflict's " + key);
    }
  });
  if (agents.size() != 2 || mark.step < 0) throw Error("a conflict needs two 'agents' and a 'step'");
  if (std::ranges::count(marks_, Mark::Kind::Conflict, &Mark::kind) > 0)
    throw Error("the key 'conflict' is there twice");
  std::tie(mark.agent, mark.other) = std::tie(agents[0], agents[1]);
  marks_.push_back(mark);
}

void FrameLine::keepValue(const std::string& name) {
  values_.emplace_back(name.empty() ? "(no name)" : name, unquoted(cursor_.jsonValue()));
}

/// The values stay, so that one which cannot be drawn is still shown.
void FrameLine::findExpansion() {
  const auto textOf = [this](std::string_view name) {
    const auto found = std::ranges::find(values_, name, &std::pair<std::string, std::string>::first);
    return found == values_.end() ? std::string_view() : std::string_view(found->second);
  };
  std::optional<Cell> place;
  if (map_->isRoadmap()) {
    if (!textOf("vertex").empty()) place = map_->placeNamed(textOf("vertex"));
  } else if (const auto x = parseWhole(textOf("x")), y = parseWhole(textOf("y")); x && y) {
    place = Cursor::checkedCell(*x, *y);
  }
  if (!place) return;
  std::optional<double> value = parseDecimal(textOf("f"));
  if (const auto g = value ? std::nullopt : parseDecimal(textOf("g")))
    value = *g + parseDecimal(textOf("h")).value_or(0);
  if (value && std::isinf(*value)) value = std::nan("");
  marks_.push_back({.kind = Mark::Kind::Expansion,
                    .agent = std::max(kNoAgent, parseWhole(textOf("agent")).value_or(kNoAgent)),
                    .cell = *place,
                    .value = value.value_or(cost_.value_or(std::nan("")))});
  const std::string_view type = textOf("type");
  if (type == "destination") marks_.push_back({.kind = Mark::Kind::Target, .cell = *place});
  if (type.starts_with("generat") || type.starts_with("open") || type.starts_with("updat") ||
      type.starts_with("relax"))
    marks_.push_back({.kind = Mark::Kind::Opening, .cell = *place});
}

}  // namespace antstick
