#pragma once

#include <QObject>
#include <QString>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Keeps the selection's stretch in step with what is selected, for as long as it is active.
class StretchChoice : public QObject {
  Q_OBJECT

 public:
  /// What an agent's stretch follows: the route that it carries now, or the cells that it walks itself.
  enum class Along : std::uint8_t { Route, Path };

  explicit StretchChoice(Workspace& workspace);

  void setActive(bool active);
  void setAlong(Along along);

  /// "route 7", "from (1, 2) to (8, 2)".
  const QString& description() const { return description_; }
  /// The cell to keep in view: that of the agent whose stretch it is, or the selected one.
  Cell anchor() const;

 signals:
  void chosen();

 private:
  AgentId lead() const;
  void choose();
  void chooseBetween(Cell from, Cell to);
  void chooseThrough(Cell cell);
  void chooseFor(AgentId agent);
  void adopt(Stretch stretch, const std::string& description);

  Workspace& workspace_;
  bool active_ = false;
  Along along_ = Along::Route;
  QString description_;
  Worker worker_;
};

}  // namespace antstick::ui
