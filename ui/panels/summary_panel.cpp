#include "ui/panels/summary_panel.hpp"

#include "solver/experiment/diff_words.hpp"
#include "solver/experiment/fork_words.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

SummaryPanel::SummaryPanel(Workspace& workspace) : DossierView(workspace) {
  nameControl(this, "summary", "Summary", "The whole run in a few sentences. Every link leads there");
  const auto refresh = [this, &workspace] {
    if (workspace.history() == nullptr) return;
    const Profile* profile = workspace.insight.profile();
    Dossier dossier = profile != nullptr
                          ? summaryOf(*workspace.history(), *profile, workspace.insight.prospect())
                          : Dossier{{"Reading the run…"}};
    const Run& run = workspace.history()->run();
    const Diff* diff = workspace.comparison.diff();
    const bool againstParent = workspace.comparison.ripple() != nullptr;
    if (diff != nullptr && !againstParent) {
      for (Section& section : dossier) section.title.insert(0, "A: ");
      dossier.insert(dossier.begin(), diffSection(*diff));
    }
    if (run.fork)
      dossier.insert(dossier.begin(),
                     changesSection(run, againstParent ? &workspace.rival()->run() : nullptr, diff));
    setDossier(dossier);
  };
  connect(&workspace.insight, &Insight::changed, this, refresh);
  connect(&workspace.comparison, &Comparison::changed, this, refresh);
  connect(&workspace.appearance, &Appearance::themeChanged, this, refresh);
}

}  // namespace antstick::ui
