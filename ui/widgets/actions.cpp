#include "ui/widgets/actions.hpp"

#include <QFile>

#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"
#include "ui/theme/icons.hpp"

namespace antstick::ui {
namespace {

QAction* dress(QAction* action, const ActionSpec& spec) {
  action->setObjectName(spec.id);
  action->setText(spec.text);
  QList<QKeySequence> keys{spec.key, spec.otherKey};
  keys.removeAll(QKeySequence());
  action->setShortcuts(keys);
  action->setProperty("tip", spec.tip);
  action->setToolTip(plainTip(
      spec.key.isEmpty() ? spec.tip : spec.tip + " (" + spec.key.toString(QKeySequence::NativeText) + ")"));
  if (QFile::exists(":/resources/icons/" + spec.id + ".svg")) action->setIcon(icon(spec.id));
  action->setIconVisibleInMenu(false);
  return action;
}

}  // namespace

QString tipOf(const QAction& action) { return action.property("tip").toString(); }

QAction* makeAction(QObject* owner, const ActionSpec& spec, std::function<void()> run) {
  QAction* action = dress(new QAction(owner), spec);
  if (run) QObject::connect(action, &QAction::triggered, action, std::move(run));
  return action;
}

QAction* addCommand(QMenu* menu, const ActionSpec& spec, std::function<void()> run) {
  QAction* action = makeAction(menu, spec, std::move(run));
  menu->addAction(action);
  menu->setToolTipsVisible(true);
  return action;
}

QAction* addToggle(QMenu* menu, const ActionSpec& spec, std::function<void(bool)> set) {
  QAction* action = addCommand(menu, spec, {});
  action->setCheckable(true);
  QObject::connect(action, &QAction::triggered, action, std::move(set));
  return action;
}

QMenu* addSubmenu(QMenu* menu, const ActionSpec& spec) {
  QMenu* submenu = menu->addMenu(spec.text);
  dress(submenu->menuAction(), spec);
  return submenu;
}

QAction* addRunCommand(const Workspace& workspace, QMenu* menu, const ActionSpec& spec,
                       std::function<void()> run, const std::function<bool()>& also) {
  return needingRun(workspace, addCommand(menu, spec, std::move(run)), also);
}

QAction* needingRun(const Workspace& workspace, QAction* action, const std::function<bool()>& also) {
  const auto refresh = [=, &workspace] { action->setEnabled(workspace.showsRun() && (!also || also())); };
  refresh();
  QObject::connect(&workspace.screen, &Screen::stageChanged, action, refresh);
  return action;
}

QAction* addLookToggle(QMenu* menu, const ActionSpec& spec, Appearance& appearance,
                       const std::function<bool(const Look&)>& isOn,
                       const std::function<void(Look&, bool)>& set) {
  QAction* action = addToggle(
      menu, spec, [&appearance, set](bool on) { appearance.changeLook([&](Look& look) { set(look, on); }); });
  action->setChecked(isOn(appearance.look()));
  QObject::connect(&appearance, &Appearance::lookChanged, action,
                   [=, &appearance] { action->setChecked(isOn(appearance.look())); });
  return action;
}

QAction* addOverlayToggle(QMenu* menu, const ActionSpec& spec, Appearance& appearance, Overlay overlay) {
  return addLookToggle(
      menu, spec, appearance, [=](const Look& look) { return look.overlay == overlay; },
      [=](Look& look, bool on) { look.overlay = on ? overlay : Overlay::None; });
}

}  // namespace antstick::ui
