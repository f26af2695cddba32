#pragma once

#include "ui/widgets/dossier_view.hpp"

namespace antstick::ui {

/// The whole run in a few sentences, and while comparing, how B differs.
class SummaryPanel : public DossierView {
 public:
  explicit SummaryPanel(Workspace& workspace);
};

}  // namespace antstick::ui
