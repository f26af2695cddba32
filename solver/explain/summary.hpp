#pragma once

#include <optional>

#include "solver/explain/length_words.hpp"

namespace antstick {

inline constexpr const char* kDearestGoals = "The dearest goals";

/// A whole run in a few sentences: what went wrong, why it takes as long as it does, and where it waits.
Dossier summaryOf(const History& history, const Profile& profile, const Prospect& prospect);

/// Where a click on the figure of this key leads: to the first event that it counts, or to what weighs most
/// in it.
std::optional<Subject> causeOf(std::string_view figure, const History& history, const Profile& profile);

}  // namespace antstick
