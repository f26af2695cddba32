#include "ui/panels/summary_panel.hpp"

#include "solver/experiment/diff_words.hpp"
#include "solver/experiment/fork_words.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

namespace {

Section comparisonOf(const Run& run, const Run& rival, const Diff& diff) {
  Section section = comparisonSection(run, rival, diff);
  section.lines.insert(section.lines.begin() + 1, Phrase("Is this real?", Subject{Subject::Kind::IsItReal}) +
                                                      " A study tries both on many samples.");
  return section;
}

Dossier summaryOnScreen(const Workspace& workspace) {
  const Profile* profile = workspace.insight.profile();
  Dossier dossier = profile != nullptr
                        ? summaryOf(*workspace.history(), *profile, workspace.insight.prospect())
                        : Dossier{{"Reading the run…"}};
  const Run& run = workspace.run();
  const Diff* diff = workspace.comparison.diff();
  const bool againstParent = workspace.comparison.ripple() != nullptr;
  const bool compares = diff != nullptr && workspace.rival() && !againstParent;
  for (Section& section : dossier) {
    if (section.title == kDearestGoals)
      section.lines.emplace_back(
          "To give a goal to another agent, click it on the map, and then drag it there.");
    section.title.insert(0, compares ? "A: " : "");
  }
  Section advice = workspace.advising.section();
  if (run.plansOn() && !run.fork)
    advice.lines.emplace_back("How many agents are enough?", Subject{Subject::Kind::FleetSizes});
  // Right under the section that tells what is wrong.
  if (profile != nullptr && !advice.lines.empty())
    dossier.insert(dossier.begin() + std::min(1, countOf(dossier)), advice);
  if (compares) dossier.insert(dossier.begin(), comparisonOf(run, workspace.rival()->run(), *diff));
  if (run.fork) {
    Section changes = changesSection(run, againstParent ? &workspace.rival()->run() : nullptr, diff);
    if (againstParent) changes.lines.emplace_back("Is this real?", Subject{Subject::Kind::IsItReal});
    dossier.insert(dossier.begin(), changes);
  }
  if (profile != nullptr && (run.hasTrace() || !workspace.shelf.a()->request.tracePath().empty()))
    dossier.push_back({"The planner's work",
                       {Phrase("How was this found?", Subject{Subject::Kind::Trace, -1}) +
                        " Stepping back from step 0 leads there too."}});
  return dossier;
}

}  // namespace

SummaryPanel::SummaryPanel(Workspace& workspace) : DossierView(workspace) {
  nameControl(this, "summary", "Summary", "The whole run in a few sentences. Every link leads there");
  const auto refresh = [this, &workspace] {
    if (workspace.history() != nullptr) setDossier(summaryOnScreen(workspace));
  };
  connect(&workspace.advising, &Advising::changed, this, refresh);
  connect(&workspace.insight, &Insight::changed, this, refresh);
  connect(&workspace.comparison, &Comparison::changed, this, refresh);
  connect(&workspace.appearance, &Appearance::themeChanged, this, refresh);
}

}  // namespace antstick::ui
