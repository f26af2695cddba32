#pragma once

#include <unordered_set>

#include <nlohmann/json.hpp>

#include "solver/formats/text/text.hpp"
#include "solver/model/cell.hpp"
#include "solver/model/names.hpp"

namespace antstick {

/// Parses JSON within the limit on nesting, and leaves out what `keep` refuses. Throws an `Error` that names
/// the file and the line.
nlohmann::json parseJson(const Text& text, const nlohmann::json::parser_callback_t& keep = nullptr);

/// What a reader has taken of a tree: the values of keys, the lists whose last entry it has come to, and
/// values with all that is in them.
struct TakenValues {
  std::unordered_set<const nlohmann::json*> keys;
  std::unordered_set<const nlohmann::json*> toTheEnd;
  std::unordered_set<const nlohmann::json*> whole;
};

/// A place in a JSON document. Whatever is missing or of the wrong type throws an `Error` that names the
/// place.
class JsonValue {
 public:
  /// An object that came from YAML has its line under the first of these keys, and at the top level its keys
  /// in their order under the second.
  static constexpr const char* kLineKey = "\n";
  static constexpr const char* kOrderKey = "\n\n";
  static bool isOwnKey(std::string_view key) { return key == kLineKey || key == kOrderKey; }

  explicit JsonValue(const nlohmann::json& value, std::string place = {}, int line = 0,
                     TakenValues* taken = nullptr);

  JsonValue operator[](const std::string& key) const;
  JsonValue operator[](int index) const;
  std::optional<JsonValue> find(const std::string& key) const;
  /// Of an object. That does not take them.
  std::vector<std::string> keys() const;
  /// Says that these keys, if the object has them, have no bearing on anything that antstick says.
  void dismiss(std::initializer_list<const char*> keys, std::string_view reason) const;
  /// Of an array.
  int size() const;

  const std::string& text() const;
  bool flag() const;
  double number() const;
  /// These also take what YAML leaves as text. A name may be written as a number.
  double decimal() const;
  bool truth() const;
  std::string spelling() const;
  std::int64_t wide(std::int64_t least, std::int64_t most) const;
  int integer(int least, int most) const { return static_cast<int>(wide(least, most)); }
  /// It may lie off the map, but must fit a `Cell`.
  int coordinate() const;
  /// The first two entries of an array, as x and y.
  Cell cell() const;
  template <class Enum>
  Enum name() const {
    if (const auto value = named<Enum>(text())) return *value;
    fail("is " + excerpt(text()) + ", which this version does not know");
  }
  /// What `read` makes of each entry of an array.
  template <class Read>
  auto map(Read read) const {
    std::vector<std::decay_t<std::invoke_result_t<Read, JsonValue>>> results;
    results.reserve(size());
    for (int index = 0; index < size(); ++index) results.push_back(std::invoke(read, (*this)[index]));
    return results;
  }

  /// For a look that takes nothing.
  const nlohmann::json& raw() const { return *value_; }
  /// Takes it with all that is in it.
  const nlohmann::json& whole() const;
  /// The nearest line known, or 0.
  int line() const { return line_; }
  [[noreturn]] void fail(const std::string& fault) const;

 private:
  const nlohmann::json* value_;
  std::string place_;
  int line_;
  TakenValues* taken_;
};

/// As compact JSON. Bytes that are no UTF-8, which a YAML file can bring in, are replaced.
inline std::string spelledOut(const nlohmann::json& value) {
  return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace antstick
