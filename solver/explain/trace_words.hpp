#pragma once

#include "solver/explain/dossier.hpp"
#include "solver/explain/trace_picture.hpp"

namespace antstick {

/// Such as "agent 0 must not be on (2, 0) at step 2".
Phrase describe(const Mark& constraint, const Map& map);
Phrase describe(const TraceFault& fault, const Trace& trace);

/// A few words for a row of the tree.
std::string headline(const TraceStudy& study, FrameId frame);
/// What a frame does, in a sentence or two.
std::string narrateFrame(const TraceStudy& study, FrameId frame);
/// Of the user's trace: the frame's faults, values and constraints.
Dossier frameDossier(const TraceStudy& study, const TracePicture& picture);
/// The whole trace: its faults, where it branches most, and what is doubtful.
Dossier traceSummary(const TraceStudy& study);

}  // namespace antstick
