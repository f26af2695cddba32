#include "ui/panels/method_choices.hpp"

#include <QStandardItemModel>

#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

MethodBox::MethodBox(const QString& id, const QString& name, const QString& tip) {
  dressComboBox(this, id, name, tip);
}

void MethodBox::showMethod(const Instance& instance, const Options& options, bool isUsers) {
  const Mode mode = instance.mode;
  if (std::exchange(mode_, mode) != mode) {
    clear();
    for (int row = 0; row < countOf(methods()); ++row) {
      const Method& method = methods()[row];
      if (method.mode != mode) continue;
      addItem(qt(method.label) + " (" + qt(method.name()) + ")", row);
    }
    addItem("My solver…");
    setItemData(count() - 1, plainTip("Run a program of your own, and check its plan"), Qt::ToolTipRole);
  }
  for (int index = 0; index + 1 < count(); ++index) {
    const Method& method = methods()[itemData(index).toInt()];
    const auto reason = method.whyUnfit(instance);
    qobject_cast<QStandardItemModel*>(model())->item(index)->setEnabled(!reason);
    setItemData(index, plainTip(reason ? "Not here: " + qt(*reason) : qt(method.sentence)), Qt::ToolTipRole);
  }
  setCurrentIndex(isUsers ? count() - 1
                          : findData(static_cast<int>(&methodFor(mode, options) - methods().data())));
}

Options MethodBox::applyTo(const Options& options) const {
  return currentIndex() < 0 || isUsers() ? options : methods()[currentData().toInt()].applyTo(options);
}

}  // namespace antstick::ui
