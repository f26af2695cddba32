#pragma once

#include <cmath>
#include <string_view>

#include "solver/model/event.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/ragged.hpp"
#include "solver/model/region.hpp"

namespace antstick {

/// A frame's position in its trace.
using FrameId = std::int32_t;
inline constexpr FrameId kNoFrame = -1;

/// One thing that a frame draws. Only the fields that its kind names count.
struct Mark {
  enum class Kind : std::uint8_t {
    // These hold for the frame's descendants too.
    Ban,         ///< `agent` must not be on `cell` at `step`; with `from`, not by a move from there.
    Demand,      ///< It must.
    Wave,        ///< The numbers so far are wiped. New ones spread from `cell`, if that is a place.
    Number,      ///< `cell` has `value`.
    Row,         ///< The distances to the goal `other` are in the table.
    GoalPrice,   ///< The goal `other` has the price `value`.
    AgentPrice,  ///< `agent` has.
    Pair,        ///< `agent` has the goal `other`, or none for -1.
    // These hold for the frame alone.
    Conflict,   ///< `agent` and `other` collide at `step`, on `cell` if that is a place.
    Expansion,  ///< A search for `agent`, if that is one, is at `cell`. `value` may be no number.
    Target,     ///< Follows an expansion that only names where its search is to end.
    Opening,    ///< Follows one that only puts its place on the open list.
    Leg,        ///< `agent`'s tour goes `from` one place to `cell`.
    Odds,       ///< The same has the chance `value`. `agent` is set if the best tours go that way.
    Want,       ///< `agent` wants to move `from` one place to `cell`.
    Wait,       ///< `agent` stays on `cell`.
    Strait,     ///< `cell` holds up `other` agents.
  };

  Kind kind = Kind::Number;
  /// For a frame with several pictures.
  std::uint8_t pane = 0;
  AgentId agent = kNoAgent;
  std::int32_t other = -1;
  Step step = 0;
  Cell cell = kNowhere;
  Cell from = kNowhere;
  double value = 0;

  bool isConstraint() const { return kind == Kind::Ban || kind == Kind::Demand; }
};

/// How a plan was found: a tree of frames, each with words and something to draw. A frame inherits the paths
/// that it does not list. It is built a frame at a time, and then shared as a constant.
class Trace {
 public:
  struct Walk {
    AgentId agent = 0;
    /// For `cellsOf`.
    std::uint32_t row = 0;
  };
  /// A value to show. One without a name is the caption of a pane.
  using Value = std::pair<std::string_view, std::string_view>;
  struct Chapter {
    FrameId first = 0;
    std::string title;
  };

  /// Its map, and the starts and goals where they are known.
  Instance instance;
  std::vector<Chapter> chapters;
  /// From each goal to each agent, goal after goal. Empty if there is no table, or it is too large to keep.
  std::vector<Distance> table;
  /// What is doubtful or left out, in sentences.
  std::vector<std::string> warnings;

  /// All that is added from here on belongs to the new frame. `line` is its place in a file.
  FrameId beginFrame(int line = 0);
  /// As JSON spells it: a number, or text in quotes.
  void setId(std::string_view id) { ids_.append(id); }
  void setNote(std::string_view note) { notes_.append(note); }
  void setCost(double cost) { frames_.back().cost = cost; }
  void add(const Mark& mark) { marks_.add(mark); }
  void addPath(AgentId agent, std::span<const Cell> cells);
  void addValue(std::string_view name, std::string_view text);
  void setParent(FrameId frame, FrameId parent) { frames_[frame].parent = parent; }

  int frameCount() const { return countOf(frames_); }
  /// One more than the highest agent that has a path.
  int walkerCount() const { return walkers_; }
  Total bytes() const { return static_cast<Total>(marks_.bytes() + cells_.bytes()); }

  /// There must be a table.
  Distance distance(int goal, AgentId agent) const { return table[goal * instance.starts.size() + agent]; }

  FrameId parentOf(FrameId frame) const { return frames_[frame].parent; }
  int lineOf(FrameId frame) const { return frames_[frame].line; }
  /// Empty in a trace of ours.
  std::string_view idOf(FrameId frame) const { return textOf(ids_[frame]); }
  /// The same without quotes.
  std::string_view nameOf(FrameId frame) const { return nameIn(idOf(frame)); }
  static std::string_view nameIn(std::string_view id) {
    return id.starts_with('"') ? id.substr(1, id.size() - 2) : id;
  }
  std::string_view noteOf(FrameId frame) const { return textOf(notes_[frame]); }
  std::optional<double> costOf(FrameId frame) const {
    return std::isnan(frames_[frame].cost) ? std::nullopt : std::optional(frames_[frame].cost);
  }
  std::span<const Mark> marksOf(FrameId frame) const { return marks_[frame]; }
  /// The frame's first of that kind, or null.
  const Mark* find(FrameId frame, Mark::Kind kind) const;
  std::span<const Walk> walksOf(FrameId frame) const { return walks_[frame]; }
  /// Never empty.
  std::span<const Cell> cellsOf(Walk walk) const { return cells_[walk.row]; }
  std::vector<Value> valuesOf(FrameId frame) const;
  /// Whether it is a step of a low-level search, and nothing else.
  bool isExpansion(FrameId frame) const;
  /// Of the first chapter of this title, or all if there is none.
  StepRange framesOf(std::string_view chapter) const;

  /// Has the processor fetch a frame that is needed soon. A walk of the tree jumps about in memory.
  void prefetch(FrameId frame) const {
    __builtin_prefetch(&frames_[frame]);
    __builtin_prefetch(marks_[frame].data());
    __builtin_prefetch(std::to_address(marks_[frame].end()));
    for (const Walk walk : walks_[frame]) {
      __builtin_prefetch(cellsOf(walk).data());
      __builtin_prefetch(&cellsOf(walk).back());
    }
  }

  struct Visit {
    FrameId frame = 0;
    /// Its ancestors.
    int depth = 0;
  };
  /// Each frame before its children, and those in their order. It lacks the frames that hang on a cycle.
  std::vector<Visit> preorder() const;

 private:
  struct Header {
    FrameId parent = kNoFrame;
    int line = 0;
    double cost = std::numeric_limits<double>::quiet_NaN();
  };

  static std::string_view textOf(std::span<const char> letters) { return {letters.data(), letters.size()}; }

  std::vector<Header> frames_;
  Ragged<char> ids_;
  Ragged<char> notes_;
  /// Names and texts in turn, each ended by a zero.
  Ragged<char> values_;
  Ragged<Mark> marks_;
  Ragged<Walk> walks_;
  Ragged<Cell> cells_;
  int walkers_ = 0;
};

/// An agent stays on its last cell.
inline Cell cellOn(std::span<const Cell> path, Step step) { return path[std::min(step, countOf(path) - 1)]; }

}  // namespace antstick
