#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace antstick {

/// 18317 as "18,317", in any locale.
std::string grouped(std::int64_t number);
/// "1 agent", "1,000 agents".
std::string counted(std::int64_t number, std::string_view noun);
/// A number with a decimal point, in any locale.
std::string decimal(double number, int places);
/// "0.4 ms", "41 ms", "1.25 s".
std::string duration(double seconds);

}  // namespace antstick
