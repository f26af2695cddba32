#pragma once

#include <optional>
#include <ostream>
#include <string>

#include "solver/model/run.hpp"

namespace antstick {

/// Why a run of this instance cannot be written in the League's layout, if it cannot.
std::optional<std::string> whyNoLeagueResult(const Instance& instance);
std::optional<std::string> whyNoLeagueResult(const Run& run);

/// Whether it is a run of a League problem, by the League's rules.
inline bool isLeagueResult(const Run& run) { return run.instance.supply.list && !whyNoLeagueResult(run); }

/// The output of the League of Robot Runners: that of 2023 where tasks are dealt, and else that of 2024.
/// Throws `Error` for a run that it cannot hold.
void writeLeagueResult(std::ostream& out, const Run& run);

}  // namespace antstick
