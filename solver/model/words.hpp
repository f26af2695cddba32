#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace antstick {

/// 18317 as "18,317", in any locale.
std::string grouped(std::int64_t number);
/// "1 agent", "1,000 agents".
std::string counted(std::int64_t number, std::string_view noun);
/// A number with a decimal point, in any locale.
std::string decimal(double number, int places);
/// To so many digits, without needless zeros: "2.5", "0.001".
std::string rounded(double number, int precision = 6);
/// With all the digits that it takes to read the same number back.
std::string exact(double number);

/// "0.4 ms", "41 ms", "1.25 s".
std::string duration(double seconds);

/// "3", "3 and 5", "3, 5 and 8", and past `most`, "3, 5 and 2 more".
std::string listedNumbers(const std::vector<int>& numbers, int most);

/// "a, b and 3 more", for `count` items of which `most` are named.
std::string listedSome(std::int64_t count, int most, const std::function<std::string(int index)>& item);

}  // namespace antstick
