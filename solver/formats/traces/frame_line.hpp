#pragma once

#include "solver/formats/text/cursor.hpp"
#include "solver/model/trace.hpp"

namespace antstick {

/// Reads frames that are written as JSON objects. There may be millions, so it builds no tree of values.
class FrameLine {
 public:
  /// Throws `Error`. It also takes NaN and Infinity, as Python writes them.
  void read(std::string_view line, const Map& map);
  /// Begins a frame with what was read last.
  void addTo(Trace& trace, int line) const;

  /// As JSON spells it. Empty for a root.
  std::string_view parentId() const { return parent_; }

 private:
  template <class Visit>
  void forEachMember(Visit visit);
  template <class Visit>
  void forEachEntry(Visit visit);

  void readMember(const std::string& key);
  std::string_view readId();
  int readNumber(const char* what, int most);
  Cell readPlace();
  std::vector<Cell> readPlaces(const char* what);
  void readPaths();
  void readPath(AgentId agent);
  void readConstraint();
  void readConflict();
  void keepValue(const std::string& name);
  void requireOnePathEach() const;
  void findExpansion();

  Cursor cursor_{{}};
  const Map* map_ = nullptr;
  std::string_view id_;
  std::string_view parent_;
  std::string note_;
  std::optional<double> cost_;
  std::vector<Mark> marks_;
  std::vector<Cell> cells_;
  /// Each agent, and where its cells end.
  std::vector<std::pair<AgentId, std::size_t>> paths_;
  std::vector<std::pair<std::string, std::string>> values_;
};

}  // namespace antstick
