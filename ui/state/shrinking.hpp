#pragma once

#include <QObject>

#include "solver/experiment/shrink/small_case.hpp"
#include "solver/sources/source.hpp"

namespace antstick::ui {

class Workspace;

/// "Shrink this": cuts the instance down in view of the user, and shelves what is left.
class Shrinking : public QObject {
  Q_OBJECT

 public:
  explicit Shrinking(Workspace& workspace);

  bool canShrink(EventId id) const;
  /// An event of run A. A violation in a plan from a file needs its solver, which the user is asked for.
  void shrinkEvent(EventId id);
  /// Whatever the user's solver has just done wrong.
  void shrinkFailure();

 private:
  using Search = std::function<std::optional<SmallCase>(const Pursuit&)>;

  void shrinkFailure(const SolveSource& source, std::optional<Failure> wanted);
  /// `source` has the method and the options that make the result again.
  void start(const SolveSource& source, Search search);

  Workspace& workspace_;
};

}  // namespace antstick::ui
