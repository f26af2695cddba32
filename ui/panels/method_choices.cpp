#include "ui/panels/method_choices.hpp"

#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

MethodBox::MethodBox(const QString& id, const QString& name, const QString& tip) {
  dressComboBox(this, id, name, tip);
}

void MethodBox::showMethod(Mode mode, const Options& options, bool isUsers) {
  mode = solvableMode(mode);
  if (std::exchange(mode_, mode) != mode) {
    clear();
    for (int row = 0; row < countOf(methods()); ++row) {
      const Method& method = methods()[row];
      if (method.mode != mode) continue;
      addItem(qt(method.label) + " (" + qt(method.name()) + ")", row);
      setItemData(count() - 1, plainTip(qt(method.sentence)), Qt::ToolTipRole);
    }
    addItem("My solver…");
    setItemData(count() - 1, plainTip("Run a program of your own, and check its plan"), Qt::ToolTipRole);
  }
  setCurrentIndex(isUsers ? count() - 1
                          : findData(static_cast<int>(&methodFor(mode, options) - methods().data())));
}

Options MethodBox::applyTo(const Options& options) const {
  return currentIndex() < 0 || isUsers() ? options : methods()[currentData().toInt()].applyTo(options);
}

}  // namespace antstick::ui
