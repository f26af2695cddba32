#pragma once

#include <cstdint>
#include <vector>

#include "solver/model/random.hpp"
#include "solver/planners/fleet/window.hpp"

namespace antstick {

/// The part of a fleet that one thread may change. Threads never share a node.
struct Territory {
  static constexpr std::uint8_t kNone = 255;

  /// Per node, and per agent whose whole walk lies in one territory.
  const std::uint8_t* ofNode = nullptr;
  const std::uint8_t* ofAgent = nullptr;
  std::uint8_t own = 0;
};

/// Improves a window by chains of pushes. An agent takes a better walk, the one in its way must find another,
/// and so on, as in PIBT. A chain stays if all have found one, and the fleet loses no more than it may.
class alignas(64) Chains {
 public:
  Chains(Window& window, std::uint64_t seed);

  void confineTo(Territory territory) { territory_ = territory; }
  /// The chain may raise the fleet's weighted loss by `allowance`.
  void tryFrom(AgentId id, Total allowance);

  Random& random() { return random_; }
  /// The poses that its searches have gone on from.
  Total work() const { return work_; }

 private:
  static constexpr int kMostHarm = 100;
  static constexpr int kMostLabels = 1 << 13;

  /// A walk so far, in the search for one agent. It runs into one other at most.
  struct Label {
    Pose pose = 0;
    Window::Headway headway;
    AgentId pushed = kNoAgent;
    std::int16_t loss = 0;
    std::int16_t parent = 0;
    /// In its bucket.
    std::int16_t next = -1;
    std::uint8_t time = 0;
    std::uint8_t pushedAt = 0;
  };
  /// In one chain, an agent cannot be pushed up to a time: it has tried that, or it has its walk.
  struct Shield {
    std::uint32_t chain = 0;
    int until = 0;
  };

  /// Finds a walk for an agent that is lifted, and for those that it pushes, or leaves all as it was.
  bool settle(AgentId id, Total allowance, int mostLoss);
  /// The walk of the least loss and harm, by Dial's method. Null if there is none.
  const Label* search(const Window::Agent& agent, int mostLoss);
  void extend(const Window::Agent& agent, int parent, int key, Pose to, int price, int mostLoss);
  /// Who crosses the way of a move that begins at `time`, or comes against it.
  AgentId oncoming(Node here, Node there, int time) const;
  bool canPush(AgentId other, Node from, int time) const;
  Window::Walk walkOf(const Label& last) const;

  Window& window_;
  const Floor& floor_;

  Territory territory_;
  Random random_;
  Total work_ = 0;

  // Of the chain at hand.
  std::uint32_t chain_ = 0;
  int searchesLeft_ = 0;
  /// What a push is taken to cost an agent of the pusher's weight.
  int shyness_ = 0;
  std::vector<Shield> shields_;

  // Of the search at hand.
  std::vector<Label> labels_;
  int labelCount_ = 0;
  std::array<std::int16_t, 512> buckets_{};
  int lastBucket_ = 0;
  /// Per pose, a bit for each time.
  std::vector<std::uint16_t> closed_;
};

}  // namespace antstick
