#pragma once

#include <vector>

#include <QTextBrowser>

#include "solver/explain/dossier.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Shows a dossier. Its links move the navigator.
class DossierView : public QTextBrowser {
 public:
  explicit DossierView(Workspace& workspace);

 protected:
  /// Keeps the place that the user has scrolled to.
  void setDossier(const Dossier& dossier);
  bool viewportEvent(QEvent* event) override;

 private:
  QString htmlOf(const Phrase& phrase);

  const Appearance& appearance_;
  /// What the links on the page point at.
  std::vector<Subject> links_;
};

}  // namespace antstick::ui
