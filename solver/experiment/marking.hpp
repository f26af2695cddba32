#pragma once

#include <stop_token>

#include "solver/formats/session/session.hpp"

namespace antstick {

/// How an answer fares.
struct Grade {
  std::string question;
  std::string target;
  bool isSolved = false;
  /// Of the target's figure, if the answer is allowed and has a plan.
  std::optional<double> value;
  /// Why it has none.
  std::string reason;
};

/// Marks the answers of a session to the exercises of a handout, which may be the same one. Each answer is
/// solved anew, on the handout's instance, and is found by its question. Throws `Error` if the handout has no
/// exercise.
std::vector<Grade> mark(const Session& answers, const Session& handout, const std::stop_token& stop = {});

}  // namespace antstick
