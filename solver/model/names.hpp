#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace antstick {

/// Specialised per enum with its names in flags and files, in the order of its values.
template <class Enum>
inline constexpr auto kNames = nullptr;

template <class... Text>
constexpr auto nameList(Text... names) {
  return std::array{std::string_view(names)...};
}

/// The table that `rowOf` spells out, as a `switch` that gives a row without a name past the last value.
template <class Enum, auto rowOf>
constexpr auto tableOf() {
  constexpr std::size_t kCount = [] {
    std::size_t count = 0;
    while (!rowOf(static_cast<Enum>(count)).name.empty()) ++count;
    return count;
  }();
  std::array<decltype(rowOf(Enum())), kCount> rows{};
  for (std::size_t i = 0; i < kCount; ++i) rows[i] = rowOf(static_cast<Enum>(i));
  return rows;
}

template <class Row, std::size_t Count>
constexpr auto namesIn(const std::array<Row, Count>& rows) {
  std::array<std::string_view, Count> names{};
  for (std::size_t i = 0; i < Count; ++i) names[i] = rows[i].name;
  return names;
}

template <class Enum>
constexpr std::size_t ordinal(Enum value) {
  return static_cast<std::size_t>(value);
}

template <class Enum>
constexpr std::string_view nameOf(Enum value) {
  return kNames<Enum>[ordinal(value)];
}

template <class Enum>
constexpr auto valuesOf() {
  std::array<Enum, kNames<Enum>.size()> values{};
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = static_cast<Enum>(i);
  return values;
}

template <class Enum>
constexpr std::optional<Enum> named(std::string_view name) {
  for (const Enum value : valuesOf<Enum>()) {
    if (nameOf(value) == name) return value;
  }
  return std::nullopt;
}

/// An array with one entry for each value of an enum. A list that leaves one out does not compile.
template <class Enum, class Value>
struct Per {
  static constexpr std::size_t kSize = kNames<Enum>.size();

  std::array<Value, kSize> values{};

  constexpr Per() = default;
  template <std::size_t Count>
  constexpr Per(const Value (&all)[Count])  // NOLINT(modernize-avoid-c-arrays): only these count a list.
      : values(std::to_array(all)) {
    static_assert(Count == kSize, "each value of the enum needs one entry");
  }

  constexpr Value& operator[](Enum key) { return values[ordinal(key)]; }
  constexpr const Value& operator[](Enum key) const { return values[ordinal(key)]; }
  friend bool operator==(const Per&, const Per&) = default;
};

}  // namespace antstick
