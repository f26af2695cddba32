#pragma once

#include "solver/control/watch.hpp"
#include "solver/model/names.hpp"
#include "solver/model/trace.hpp"

namespace antstick {

/// Something that a frame of the user's trace says, and that is not so.
struct TraceFault {
  enum class Kind : std::uint8_t {
    Constraint,  ///< `agent`'s path breaks a constraint of the frame `source`, at `step`.
    Conflict,    ///< The stated one does not occur.
    Cost,        ///< The stated one is not `cost`, the paths' sum of costs.
    BadPath,     ///< `agent` has a `flaw` at `step`.
  };
  enum class Flaw : std::uint8_t { None, Jump, Wall, Start, Goal };

  FrameId frame = 0;
  Kind kind = Kind::Constraint;
  Flaw flaw = Flaw::None;
  AgentId agent = kNoAgent;
  Step step = 0;
  FrameId source = kNoFrame;
  Total cost = 0;
};
template <>
inline constexpr auto kNames<TraceFault::Kind> = nameList("constraint", "conflict", "cost", "path");

struct TraceVerdict {
  /// By frame, and at most one of each kind for a frame.
  std::vector<TraceFault> faults;
  /// The frames that state a constraint, a conflict or a cost, and lack the paths to hold it to.
  int unchecked = 0;
};

/// `order` is the trace's preorder. A path's ends are checked only if the instance has starts.
TraceVerdict checkTrace(const Trace& trace, std::span<const Trace::Visit> order, const Watch& watch);

/// Whether a path does what a constraint names.
bool touches(std::span<const Cell> path, const Mark& constraint);

}  // namespace antstick
