#include "ui/window/compare_menu.hpp"

#include <QActionGroup>

#include "ui/state/rivals.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {

CompareMenu::CompareMenu(Workspace& workspace, QWidget* parent) : QMenu("&Compare", parent) {
  Producer& producer = workspace.producer;
  const auto comparing = [&workspace] { return workspace.rival() != nullptr; };
  compareAction = needingRun(workspace,
                             addToggle(this,
                                       {"compare", "Com&pare",
                                        "Set this run against the last one shown on this map, or else "
                                        "against a baseline. In the list of runs, “vs” chooses another",
                                        QKeySequence("Ctrl+K")},
                                       [=, this, &workspace, &producer](bool on) {
                                         on ? compareWithLikeliest(workspace) : producer.compareWith({});
                                         compareAction->setChecked(comparing());
                                       }),
                             [=, &workspace, &producer] {
                               return !workspace.course.isOpen() &&
                                      (comparing() || (producer.isCurrent() && !producer.worker().isBusy()));
                             });
  addRunCommand(
      workspace, this,
      {"twin", "With its anonymous &twin",
       "Solve the same instance with any goal for any agent, and compare"},
      [&workspace] { workspace.navigator.goTo({Subject::Kind::Twin}); },
      [&workspace] {
        const Instance& instance = workspace.run().instance;
        return !workspace.course.isOpen() && workspace.producer.isCurrent() && instance.rules().labelled &&
               !instance.goals.empty();
      });
  addRunCommand(
      workspace, this,
      {"compareHandover", "With and without &handover",
       "Run the same fleet with handovers, or without, and compare"},
      [&workspace] { compareHandover(workspace); },
      [&workspace] {
        return !workspace.course.isOpen() && workspace.producer.isCurrent() && workspace.run().plansOn();
      });
  addRunCommand(
      workspace, this,
      {"isItReal", "Is this &real?", "Try both runs on many samples, and tell whether they differ"},
      [&workspace] { emit workspace.studying.asked(Question::IsItReal); }, comparing);
  connect(&workspace.screen, &Screen::rivalChanged, this,
          [=, this] { compareAction->setChecked(comparing()); });
  addSeparator();

  Appearance& appearance = workspace.appearance;
  auto* arrangements = new QActionGroup(this);
  for (const auto& [overlaid, spec] :
       {std::pair{false, ActionSpec{"sideBySide", "&Side by side", "A map for each run"}},
        {true, {"overlaid", "&Overlaid", "One map, with the agents of B as rings"}}}) {
    barActions.append(arrangements->addAction(addLookToggle(
        this, spec, appearance,
        [wanted = overlaid](const Look& look) { return look.layers[Layer::Ghosts] == wanted; },
        [wanted = overlaid](Look& look, bool) { look.layers[Layer::Ghosts] = wanted; })));
  }
  addSeparator();
  barActions +=
      {nullptr,
       addOverlayToggle(
           this,
           {"waitChange", "Change in &waiting", "Tint the places on which agents wait longer in A, or in B"},
           appearance, Overlay::WaitChange),
       addCommand(this,
                  {"firstDifference", "&First difference", "Go to the first step at which the runs part",
                   QKeySequence("Ctrl+Shift+K")},
                  [&workspace] {
                    const Diff* diff = workspace.comparison.diff();
                    if (diff != nullptr && diff->first() != nullptr) {
                      workspace.navigator.goTo(*diff->first());
                    } else {
                      emit workspace.hinted(diff != nullptr ? qt(describe(*diff))
                                                            : "The runs are still being compared");
                    }
                  }),
       nullptr,
       addCommand(this,
                  {"swap", "Sw&ap sides",
                   "Make B the run that the inspector, the tables and the timeline are about", Qt::Key_X},
                  [&workspace] { workspace.producer.show(workspace.shelf.b()->id); })};
  for (QAction* action : barActions) {
    if (action != nullptr) needingRun(workspace, action, comparing);
  }
}

}  // namespace antstick::ui
