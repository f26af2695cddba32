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

/// An array with one entry for each value of an enum.
template <class Enum, class Value>
struct Per {
  std::array<Value, kNames<Enum>.size()> values{};

  constexpr Value& operator[](Enum key) { return values[ordinal(key)]; }
  constexpr const Value& operator[](Enum key) const { return values[ordinal(key)]; }
  friend bool operator==(const Per&, const Per&) = default;
};

}  // namespace antstick
