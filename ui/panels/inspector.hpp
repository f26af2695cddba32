#pragma once

#include <QTimer>

#include "solver/explain/dossier.hpp"
#include "ui/state/workspace.hpp"
#include "ui/widgets/dossier_view.hpp"

namespace antstick::ui {

/// Tells what is known of the selection at the current step, with a link for everything it names.
class Inspector : public DossierView {
 public:
  explicit Inspector(Workspace& workspace);

 private:
  void refresh();
  Dossier dossier();
  Dossier cellAt(Cell cell, Step step);

  Workspace& workspace_;

  std::optional<CellHistory> cell_;
  std::optional<Cell> cellWanted_;
  /// Nobody reads at 60 pages a second, and laying them out would cost frames.
  QTimer pace_;
  Worker worker_;
};

}  // namespace antstick::ui
