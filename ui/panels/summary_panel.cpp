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
    if (diff != nullptr && workspace.rival() && !againstParent) {
      for (Section& section : dossier) section.title.insert(0, "A: ");
      const Run& rival = workspace.rival()->run();
      const bool areFleets =
          run.isLifelong() && rival.isLifelong() && run.tasksFinished() && rival.tasksFinished();
      dossier.insert(dossier.begin(), areFleets ? throughputSection(run, rival) : diffSection(*diff));
    }
    if (run.fork)
      dossier.insert(dossier.begin(),
                     changesSection(run, againstParent ? &workspace.rival()->run() : nullptr, diff));
    if (profile != nullptr && (run.hasTrace() || !workspace.shelf.a()->request.tracePath().empty()))
      dossier.push_back({"The planner's work",
                         {Phrase("How was this found?", Subject{Subject::Kind::Trace, -1}) +
                          " Stepping back from step 0 leads there too."}});
    setDossier(dossier);
  };
  connect(&workspace.insight, &Insight::changed, this, refresh);
  connect(&workspace.comparison, &Comparison::changed, this, refresh);
  connect(&workspace.appearance, &Appearance::themeChanged, this, refresh);
}

}  // namespace antstick::ui
