#include "ui/timeline/decision_bar.hpp"

#include "solver/explain/decisions.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

DecisionBar::DecisionBar(Workspace& workspace) {
  setObjectName("decisionBar");
  QLabel* count = makeLabel({}, TextRole::Heading);
  count->setObjectName("decisionCount");
  QLabel* words = makeParagraph("decision");
  // Room for two lines from the start, so that the map does not jump from one decision to the next.
  words->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
  auto* layout = makeRow(this, {10, 2, 6, 2});
  layout->addWidget(count);
  layout->addSpacing(6);
  layout->addWidget(words, 1);
  const auto addButton = [&](const ActionSpec& spec, const auto& run) {
    layout->addWidget(makeButton(makeAction(this, spec, run)));
  };
  addButton({"back", "Previous decision", "The previous decision (Left)"},
            [&workspace] { workspace.stepper.stepOnce(false); });
  addButton({"forward", "Next decision", "The next decision (Right)"},
            [&workspace] { workspace.stepper.stepOnce(true); });
  addButton({"close", "Step out", "Back to whole steps (Shift+F11)"},
            [&workspace] { workspace.stepper.stepOut(); });
  hide();

  connect(&workspace.playback, &Playback::decisionChanged, this, [=, this, &workspace] {
    const std::optional<int> decision = workspace.playback.decision();
    setVisible(decision.has_value());
    if (!decision) return;
    const std::vector<int> all = workspace.stepper.decisions(workspace.step());
    const bool some = countOf(all) < decisionCount(*workspace.history(), workspace.step());
    count->setText(qt(grouped(std::ranges::lower_bound(all, *decision) - all.begin() + 1) + " of " +
                      grouped(countOf(all)) + (some ? " here" : "")));
    count->setToolTip(
        some ? "Only the decisions that concern the selection. Step in with nothing selected to see all"
             : "");
    words->setText(qt(narrateDecision(*workspace.history(), workspace.step(), *decision).plain()));
  });
}

}  // namespace antstick::ui
