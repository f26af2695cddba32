#pragma once

#include "solver/formats/session/session.hpp"

/// A session as one HTML file that plays it. resources/page/types.js describes the data in it.
namespace antstick {

/// The positions of the runs that a page shows: A, B, and those of the slides. Only these need be in memory,
/// and any that is not cannot be a slide's B.
std::vector<int> runsOnPage(const Session& session);

/// The last step of the longest of those runs.
Step lastStepOnPage(const Session& session);
/// The last step of the longest page that begins at `first`. It lies before `first` if none does.
Step lastStepThatFits(const Session& session, Step first);

/// Throws `Error` if the steps do not fit, and `Interrupted`.
void writePage(std::ostream& out, const Session& session, StepRange steps, const std::stop_token& stop = {});

}  // namespace antstick
