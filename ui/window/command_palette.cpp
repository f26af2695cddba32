#include "ui/window/command_palette.hpp"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QRegularExpression>

#include "solver/model/cell.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {
namespace {

/// Whether the word, which may have lost a letter, is in the text.
bool isNearlyIn(const QString& word, const QString& text) {
  for (int gap = 1; word.size() > 3 && gap < word.size(); ++gap) {
    const QString pattern =
        QRegularExpression::escape(word.left(gap)) + '.' + QRegularExpression::escape(word.mid(gap));
    if (text.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption))) return true;
  }
  return false;
}

/// Lower is better. None unless every word is in the name, the place or the tip.
std::optional<int> misfitOf(const QStringList& words, const QAction& action, const QString& place) {
  const QString name = ' ' + action.iconText();
  int misfit = action.isEnabled() ? 0 : 1000;
  for (const QString& word : words) {
    const std::array fits{name.startsWith(' ' + word, Qt::CaseInsensitive),
                          name.contains(' ' + word, Qt::CaseInsensitive),
                          (name + ' ' + place).contains(word, Qt::CaseInsensitive),
                          (' ' + tipOf(action)).contains(' ' + word, Qt::CaseInsensitive)};
    const auto* const best = std::ranges::find(fits, true);
    if (best == fits.end() && !isNearlyIn(word, name)) return std::nullopt;
    misfit += static_cast<int>(best - fits.begin());
  }
  return misfit;
}

}  // namespace

CommandPalette::CommandPalette(QWidget* window, const QList<QMenu*>& menus)
    : QDialog(window, Qt::Popup),
      field_(new QLineEdit),
      list_(new QTreeWidget),
      tip_(makeParagraph("paletteTip", TextRole::Muted)) {
  setObjectName("palette");
  setAttribute(Qt::WA_DeleteOnClose);
  for (QMenu* menu : menus) gather(menu, menu->menuAction()->iconText());

  nameControl(field_, "paletteField", "Find a command", "Type a few words. Enter runs the marked command");
  field_->setPlaceholderText("Find a command, an example or a lesson");
  field_->installEventFilter(this);
  nameControl(list_, "paletteList", "Commands", "Click one to run it");
  list_->setColumnCount(3);
  list_->setHeaderHidden(true);
  list_->setRootIsDecorated(false);
  list_->setFocusPolicy(Qt::NoFocus);
  list_->header()->setStretchLastSection(false);
  list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
  tip_->setAlignment(Qt::AlignTop);
  tip_->setFixedHeight(2 * fontMetrics().height() + 2);

  auto* layout = new QVBoxLayout(this);
  for (QWidget* widget : std::initializer_list<QWidget*>{field_, list_, tip_})
    layout->addWidget(widget, widget == list_ ? 1 : 0);
  layout->addStretch();
  connect(field_, &QLineEdit::textChanged, this, &CommandPalette::showMatches);
  connect(list_, &QTreeWidget::itemClicked, this, &CommandPalette::run);
  connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
    const QAction* action = actionOf(item);
    tip_->setText(action == nullptr ? "No command has these words."
                                    : (action->isEnabled() ? "" : "Not possible now. ") + tipOf(*action));
  });
  showMatches();
  resize((QSize(40, 25) * fontMetrics().height()).boundedTo(window->size()));
  move(window->mapToGlobal(QPoint((window->width() - width()) / 2, (window->height() - height()) / 5)));
  field_->setFocus();
}

void CommandPalette::gather(QMenu* menu, const QString& place) {
  // Some menus fill themselves only now.
  emit menu->aboutToShow();
  for (QAction* action : menu->actions()) {
    if (action->isSeparator() || !action->isVisible()) continue;
    if (action->menu() != nullptr) {
      gather(action->menu(), place + " › " + action->iconText());
    } else {
      commands_.push_back({action, place});
    }
  }
}

void CommandPalette::showMatches() {
  const QStringList words = field_->text().split(' ', Qt::SkipEmptyParts);
  std::vector<std::pair<int, int>> matches;
  for (int index = 0; index < countOf(commands_); ++index) {
    const auto& [action, place] = commands_[index];
    if (const auto misfit = !action.isNull() ? misfitOf(words, *action, place) : std::nullopt)
      matches.emplace_back(*misfit, index);
  }
  std::ranges::sort(matches);
  list_->clear();
  const QColor muted = palette().color(QPalette::PlaceholderText);
  for (const auto& [misfit, index] : matches) {
    const auto& [action, place] = commands_[index];
    auto* item = new QTreeWidgetItem(list_, {action->iconText() + (action->isChecked() ? "  ✓" : ""), place,
                                             action->shortcut().toString(QKeySequence::NativeText)});
    item->setData(0, Qt::UserRole, index);
    for (int column = action->isEnabled() ? 1 : 0; column < list_->columnCount(); ++column)
      item->setForeground(column, muted);
  }
  list_->setVisible(!matches.empty());
  list_->setCurrentItem(list_->topLevelItem(0));
}

QAction* CommandPalette::actionOf(const QTreeWidgetItem* item) const {
  return item != nullptr ? commands_[item->data(0, Qt::UserRole).toInt()].action : nullptr;
}

void CommandPalette::run(const QTreeWidgetItem* item) {
  QAction* action = actionOf(item);
  if (action == nullptr || !action->isEnabled()) return;
  close();
  // Later, because the command may move the focus, or wait for a dialog.
  QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
}

bool CommandPalette::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() != QEvent::KeyPress) return QDialog::eventFilter(watched, event);
  switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown: QApplication::sendEvent(list_, event); return true;
    case Qt::Key_Return:
    case Qt::Key_Enter: run(list_->currentItem()); return true;
    default: return false;
  }
}

}  // namespace antstick::ui
