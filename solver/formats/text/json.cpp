#include "solver/formats/text/json.hpp"

#include <cmath>

#include "solver/formats/text/csv.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

int lineAt(const Text& text, std::size_t offset) {
  return 1 + static_cast<int>(std::ranges::count(std::string_view(text.content).substr(0, offset), '\n'));
}

/// A pass of its own, because the library has no limit on nesting, where every level would cost it memory,
/// and keeps only the last of two equal keys.
void requireShallowAndUnambiguous(const Text& text) {
  const std::string_view content = text.content;
  std::vector<std::set<std::string_view>> keys;
  std::string_view lastString;
  for (std::size_t at = 0; at < content.size(); ++at) {
    const char c = content[at];
    if (c == '"') {
      const std::size_t first = ++at;
      while (at < content.size() && content[at] != '"') at += content[at] == '\\' ? 2 : 1;
      lastString = content.substr(first, at - first);
    } else if (c == ':' && !keys.empty() && !keys.back().insert(lastString).second) {
      throw Error(text.name, lineAt(text, at), "the key " + excerpt(lastString) + " is there twice");
    } else if ((c == ']' || c == '}') && !keys.empty()) {
      keys.pop_back();
    } else if (c == '[' || c == '{') {
      keys.emplace_back();
      if (countOf(keys) > limits::kNesting)
        throw Error(text.name, lineAt(text, at),
                    "the JSON passes the limit of " + counted(limits::kNesting, "level") + " of nesting");
    }
  }
}

}  // namespace

nlohmann::json parseJson(const Text& text, const nlohmann::json::parser_callback_t& keep) {
  requireShallowAndUnambiguous(text);
  try {
    return nlohmann::json::parse(text.content, keep);
  } catch (const nlohmann::json::parse_error& error) {
    const std::size_t at = std::max<std::size_t>(error.byte, 1) - 1;
    if (at >= text.content.size())
      throw Error(text.name, lineAt(text, at), "the file is cut off: it ends in the middle of its JSON");
    if (std::string_view(error.what()).find("UTF-8") != std::string_view::npos) {
      throw Error(text.name, lineAt(text, at), "this JSON is in a legacy code page. Save it as UTF-8");
    }
    throw Error(text.name, lineAt(text, at),
                "this is not valid JSON, at " + excerpt(std::string_view(text.content).substr(at)));
  } catch (const nlohmann::json::out_of_range&) {
    throw Error(text.name, "the JSON holds a number too large to read");
  }
}

JsonValue::JsonValue(const nlohmann::json& value, std::string place, int line, TakenValues* taken)
    : value_(&value), place_(std::move(place)), line_(line), taken_(taken) {
  if (const auto own = value.find(kLineKey); own != value.end() && own->is_number_integer())
    line_ = own->get<int>();
}

void JsonValue::fail(const std::string& fault) const {
  throw Error((place_.empty() ? "the top level" : place_) +
              (line_ > 0 ? " (line " + std::to_string(line_) + ") " : " ") + fault);
}

std::optional<JsonValue> JsonValue::find(const std::string& key) const {
  if (!value_->is_object()) fail("must be an object");
  const auto found = value_->find(key);
  if (found != value_->end() && taken_ != nullptr) taken_->keys.insert(&*found);
  if (found == value_->end() || found->is_null()) return std::nullopt;
  return JsonValue(*found, place_.empty() ? key : place_ + "." + key, line_, taken_);
}

JsonValue JsonValue::operator[](const std::string& key) const {
  if (auto found = find(key)) return *found;
  fail("lacks '" + key + "'");
}

JsonValue JsonValue::operator[](int index) const {
  if (index >= size())
    fail("has only " + grouped(size()) + " of the " + grouped(index + 1) + " entries needed");
  if (index + 1 == size() && taken_ != nullptr) taken_->toTheEnd.insert(value_);
  return JsonValue((*value_)[index], place_ + "[" + std::to_string(index) + "]", line_, taken_);
}

int JsonValue::size() const {
  if (!value_->is_array()) fail("must be an array");
  return countOf(*value_);
}

const std::string& JsonValue::text() const {
  if (!value_->is_string()) fail("must be a string");
  return value_->get_ref<const std::string&>();
}

bool JsonValue::flag() const {
  if (!value_->is_boolean()) fail("must be true or false");
  return value_->get<bool>();
}

double JsonValue::number() const {
  if (!value_->is_number()) fail("must be a number");
  return value_->get<double>();
}

double JsonValue::decimal() const {
  const std::optional<double> value = value_->is_string() ? parseDecimal(text()) : number();
  if (!value || !std::isfinite(*value)) fail("must be a number");
  return *value;
}

bool JsonValue::truth() const {
  const std::string word = value_->is_structured() ? "" : lowercase(spelling());
  if (word == "true" || word == "yes" || word == "1") return true;
  if (word != "false" && word != "no" && word != "0") fail("must be true or false");
  return false;
}

std::string JsonValue::spelling() const {
  if (value_->is_structured() || value_->is_null()) fail("must be a name");
  return value_->is_string() ? text() : value_->dump();
}

std::int64_t JsonValue::wide(std::int64_t least, std::int64_t most) const {
  // Some writers spell every number with a point.
  const bool whole = value_->is_number_integer() ||
                     (value_->is_number() && std::abs(number()) < 1e15 && number() == std::floor(number()));
  if (!whole || value_->get<std::int64_t>() < least || value_->get<std::int64_t>() > most) {
    fail("must be a whole number from " + grouped(least) + " to " + grouped(most));
  }
  return value_->get<std::int64_t>();
}

int JsonValue::coordinate() const { return integer(-Cursor::kFurthest, Cursor::kFurthest); }

Cell JsonValue::cell() const { return {(*this)[0].coordinate(), (*this)[1].coordinate()}; }

std::vector<std::string> JsonValue::keys() const {
  if (!value_->is_object()) fail("must be an object");
  if (const auto order = value_->find(kOrderKey); order != value_->end() && order->is_array() &&
                                                  std::ranges::all_of(*order, [&](const nlohmann::json& key) {
                                                    return key.is_string() && value_->contains(key);
                                                  }))
    return *order;
  std::vector<std::string> keys;
  for (const auto& item : value_->items()) {
    if (!isOwnKey(item.key())) keys.push_back(item.key());
  }
  return keys;
}

void JsonValue::dismiss(std::initializer_list<const char*> keys, std::string_view /*reason*/) const {
  for (const char* key : keys) {
    if (const auto found = find(key)) found->whole();
  }
}

const nlohmann::json& JsonValue::whole() const {
  if (taken_ != nullptr) taken_->whole.insert(value_);
  return *value_;
}

}  // namespace antstick
