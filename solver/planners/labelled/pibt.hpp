#pragma once

#include <functional>
#include <span>
#include <vector>

#include "solver/model/event.hpp"
#include "solver/model/random.hpp"
#include "solver/planners/labelled/puzzle.hpp"

namespace antstick {

/// The agents by priority. Whoever has been off its goal longest comes first, and then whoever began furthest
/// from it.
class Ranking {
 public:
  explicit Ranking(const Puzzle& puzzle);

  /// The order after a step to `lineup`.
  std::vector<AgentId> after(std::span<const AgentId> order, std::span<const Node> lineup) const;
  const std::vector<AgentId>& first() const { return first_; }

 private:
  const Puzzle& puzzle_;
  std::vector<AgentId> first_;
};

/// One step of priority inheritance with backtracking (Okumura et al. 2022). Each agent in turn takes the
/// best cell that is left. If another stands there, that one must choose at once; if it finds nothing, it
/// stays, and the first backs off and chooses again.
class Pibt {
 public:
  /// A move that is settled beforehand.
  struct Fixed {
    AgentId agent;
    Node node;
  };
  /// Hears each decision: its kind, the agent, the other, and the node that the agent wanted.
  using Witness = std::function<void(EventKind, AgentId, AgentId, Node)>;

  /// With a witness it is the plain method. Without, agents that meet in a corridor also lead each other out
  /// of it (Okumura 2023), and a pushed agent prefers to get out of its pusher's way.
  explicit Pibt(const Puzzle& puzzle, Witness witness = {});

  /// False if the fixed moves leave no way. Otherwise `next` has the result.
  bool step(std::span<const Node> now, std::span<const AgentId> order, std::span<const Fixed> fixed,
            Random& random);
  const Lineup& next() const { return next_; }

 private:
  struct Choice {
    Node node;
    int rank;
  };
  /// The ways on from a corridor's cell, other than back.
  struct Exits {
    int count;
    Node last;
  };

  bool choose(AgentId agent, AgentId pusher);
  std::span<Choice> choicesOf(AgentId agent, AgentId pusher);
  bool mayGo(AgentId agent, Node to) const;
  AgentId obstacleTo(AgentId agent, Node node) const;
  void take(AgentId agent, Node node);
  void tell(EventKind kind, AgentId agent, AgentId other, Node node) const;
  void tellWait(AgentId agent, Node best) const;

  AgentId toBeLedOut(AgentId agent, Node best) const;
  bool mustPass(AgentId pusher, AgentId pushed, Node behind, Node ahead) const;
  bool hasRoomBehind(Node ahead, Node behind) const;
  Exits exitsOf(Node node, Node cameFrom) const;

  const Puzzle& puzzle_;
  Witness witness_;
  Random* random_ = nullptr;
  std::span<const Node> now_;
  Lineup next_;
  /// Per node: who stands there, and who will.
  std::vector<AgentId> occupant_;
  std::vector<AgentId> claimant_;
  std::vector<bool> isDeadEnd_;
  /// Room for the choices of all agents in one step, and how much of it is used.
  std::vector<Choice> choices_;
  std::size_t chosen_ = 0;
};

}  // namespace antstick
