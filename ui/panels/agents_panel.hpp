#pragma once

#include <QTableView>

#include "ui/panels/agent_model.hpp"

namespace antstick::ui {

/// The table of agents. Choosing a row selects that agent and brings it into view.
class AgentsPanel : public QWidget {
 public:
  explicit AgentsPanel(Workspace& workspace);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  void markSelected(bool scroll);

  Workspace& workspace_;
  AgentModel* model_;
  QTableView* table_;
  bool syncing_ = false;
};

}  // namespace antstick::ui
