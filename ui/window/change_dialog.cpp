#include "ui/window/change_dialog.hpp"

#include <QFormLayout>

#include "solver/model/limits.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

std::optional<Change> askForChange(QWidget* window, Change change, const Run& run) {
  QDialog dialog(window);
  dialog.setWindowTitle("What if");
  auto* form = new QFormLayout(&dialog);
  const auto* moved = std::get_if<PlaceGoal>(&change);
  QLabel* sentence = makeLabel(qt(moved != nullptr && moved->from == moved->to && !moved->taker
                                      ? "move the goal " + run.instance.map().nameOf(moved->to) + " to …"
                                      : describe(change, run.instance.map())),
                               TextRole::Heading);
  form->addRow(sentence);
  const auto addNumber = [&](const QString& id, const QString& name, int least, int most, int value,
                             const std::function<void(int)>& set) {
    QSpinBox* box = makeSpinBox(id, name, name);
    box->setKeyboardTracking(true);
    box->setRange(least, most);
    box->setValue(value);
    form->addRow(name, box);
    QObject::connect(box, &QSpinBox::valueChanged, &dialog, [&, set](int number) {
      set(number);
      sentence->setText(qt(describe(change, run.instance.map())));
    });
    return box;
  };

  Cell* target = nullptr;
  auto* goal = std::get_if<PlaceGoal>(&change);
  if (goal != nullptr && !goal->taker) target = &goal->to;
  if (goal != nullptr && goal->taker)
    addNumber("changeTaker", "To agent", 0, run.instance.agentCount() - 1, *goal->taker,
              [=](int agent) { goal->taker = agent; });
  if (auto* task = std::get_if<UrgentTask>(&change)) target = &task->to;
  if (auto* hold = std::get_if<Hold>(&change)) {
    addNumber("changeSteps", "For so many steps", 1, limits::kSteps, hold->steps,
              [=](int steps) { hold->steps = steps; });
  } else if (auto* block = std::get_if<Blockade>(&change)) {
    addNumber("changeSteps", "For so many steps", 0, limits::kSteps, block->steps.value_or(0),
              [=](int steps) { block->steps = steps > 0 ? std::optional(steps) : std::nullopt; })
        ->setSpecialValueText("for ever");
  } else if (target != nullptr && run.instance.map().isRoadmap()) {
    QLineEdit* name = makeLineEdit("changeVertex", "To the vertex", "The name of a vertex", ".*");
    form->addRow("To the vertex", name);
    QObject::connect(
        name, &QLineEdit::textChanged, &dialog, [&, target, first = *target](const QString& text) {
          const std::optional<Cell> place = run.instance.map().placeNamed(text.trimmed().toStdString());
          *target = place.value_or(first);
          sentence->setText(place ? qt(describe(change, run.instance.map())) : "No vertex has that name");
        });
  } else if (target != nullptr) {
    addNumber("changeX", "To column x", 0, run.instance.grid->width() - 1, target->x,
              [=](int x) { *target = {x, target->y}; });
    addNumber("changeY", "To row y", 0, run.instance.grid->height() - 1, target->y,
              [=](int y) { *target = {target->x, y}; });
  } else if (auto* delays = std::get_if<Delays>(&change)) {
    addNumber("changePercent", "Chance of a delay, in percent", 0, qRound(100 * Delays::kLikeliest),
              qRound(100 * delays->probability), [=](int percent) { delays->probability = percent / 100.0; });
    addNumber("changeSeed", "Seed", 0, limits::kTrials, static_cast<int>(delays->seed % limits::kTrials),
              [=](int seed) { delays->seed = seed; });
  }
  addNumber("changeStep", "From step", 0, limits::kSteps, stepOf(change),
            [&](int step) { std::visit([&](auto& each) { each.step = step; }, change); });

  form->addRow(makeAnswers(&dialog));
  auto* first = dialog.findChild<QSpinBox*>();
  first->setFocus();
  first->selectAll();
  if (auto* name = dialog.findChild<QLineEdit*>("changeVertex")) name->setFocus();
  return dialog.exec() == QDialog::Accepted ? std::optional(change) : std::nullopt;
}

}  // namespace antstick::ui
