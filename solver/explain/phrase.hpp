#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/model/map.hpp"
#include "solver/model/route.hpp"

namespace antstick {

/// Something in a run that words can point at.
struct Subject {
  enum class Kind : std::uint8_t {
    Agent,
    Cell,
    Event,
    Route,
    Time,
    Arrival,  ///< An agent at its last move.
    HotCell,  ///< A cell, on the heat map of waits.
    CriticalPath,
    Leg,  ///< The critical path at a step.
    Proof,
    Doorway,
    /// Whichever of the two explains the highest bound that is known.
    Bound,
    Twin,
    EventToShrink,
    BestPlan,
    Standstill,
    ChangeToSee,  ///< One of a fork's, by its position.
    ChangeToEdit,
    ChangeToDrop,
    Affected,  ///< The agents whose paths differ from those in run B.
    Task,
    Handovers,  ///< The same fleet with handovers, or without.
    Trace,     ///< How the plan was found; or how the `Assignment` of this number does it, unless that is -1.
    Revision,  ///< The change to the plan that made an agent do what it does now.
    Frame,     ///< Of the trace that is open.
    IsItReal,  ///< Whether A and B differ on other samples too.
    FleetSizes,
    Advise,  ///< Begins to try changes, or stops that.
    Advice,  ///< One that has helped, by its position.
    // One of the user's own quantities, by its position.
    ValueOnAgents,
    ValueOnFloor,
    ValueToBreakOn,
  };

  Kind kind = Kind::Agent;
  /// The agent, event, route, task or step.
  std::int32_t id = 0;
  Cell cell;

  friend bool operator==(const Subject&, const Subject&) = default;
};

/// Plain words, some of which point at a subject. A view shows those as links.
class Phrase {
 public:
  struct Piece {
    std::string text;
    std::optional<Subject> link;
  };

  Phrase() = default;
  // Implicit, so that `agentLink(4) + " waits"` reads like the sentence it makes.
  Phrase(std::string text, std::optional<Subject> link = {}) : pieces_{{std::move(text), link}} {}
  Phrase(const char* text) : Phrase(std::string(text)) {}

  Phrase& operator+=(const Phrase& more) {
    pieces_.insert(pieces_.end(), more.pieces_.begin(), more.pieces_.end());
    return *this;
  }
  friend Phrase operator+(Phrase first, const Phrase& second) {
    first += second;
    return first;
  }

  const std::vector<Piece>& pieces() const { return pieces_; }
  std::string plain() const {
    std::string text;
    for (const Piece& piece : pieces_) text += piece.text;
    return text;
  }

 private:
  std::vector<Piece> pieces_;
};

inline Phrase linkTo(Subject::Kind kind, std::string text, std::int32_t id = 0) {
  return {std::move(text), Subject{kind, id}};
}
inline Phrase agentLink(AgentId agent) { return linkTo(Subject::Kind::Agent, std::to_string(agent), agent); }
inline Phrase cellLink(const Map& map, Cell cell) {
  return {map.nameOf(cell), Subject{Subject::Kind::Cell, 0, cell}};
}
inline Phrase eventLink(std::string text, EventId event) {
  return {std::move(text), Subject{Subject::Kind::Event, event}};
}
inline Phrase routeLink(RouteId route) {
  return {"route " + std::to_string(route), Subject{Subject::Kind::Route, route}};
}
inline Phrase stepLink(Step step) {
  return {"step " + std::to_string(step), Subject{Subject::Kind::Time, step}};
}

}  // namespace antstick
