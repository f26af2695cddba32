#include "solver/model/words.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace antstick {

std::string grouped(std::int64_t number) {
  std::string text = std::to_string(number);
  const std::size_t sign = number < 0 ? 1 : 0;
  for (std::size_t end = text.size(); end > sign + 3; end -= 3) text.insert(end - 3, 1, ',');
  return text;
}

std::string counted(std::int64_t number, std::string_view noun) {
  return grouped(number) + " " + std::string(noun) + (number == 1 ? "" : "s");
}

std::string decimal(double number, int places) {
  std::array<char, 400> buffer{};  // The largest double has 309 digits.
  char* const first = buffer.data();
  return {first, std::to_chars(first, first + buffer.size(), number, std::chars_format::fixed, places).ptr};
}

std::string rounded(double number, int precision) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                       std::chars_format::general, precision)
                             .ptr};
}

std::string exact(double number) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

std::string duration(double seconds) {
  if (seconds >= 1) return decimal(seconds, 2) + " s";
  return decimal(seconds * 1000, seconds < 0.01 ? 1 : 0) + " ms";
}

std::string listedSome(std::int64_t count, int most, const std::function<std::string(int)>& item) {
  std::string words;
  for (int index = 0; index < std::min<std::int64_t>(count, most); ++index)
    words += (index == 0 ? "" : index + 1 == count ? " and " : ", ") + item(index);
  return count > most ? words + " and " + grouped(count - most) + " more" : words;
}

std::string listedNumbers(const std::vector<int>& numbers, int most) {
  return listedSome(std::ssize(numbers), most, [&](int index) { return std::to_string(numbers[index]); });
}

}  // namespace antstick
