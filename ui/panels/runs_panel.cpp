#include "ui/panels/runs_panel.hpp"

#include <QContextMenuEvent>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <QToolTip>

#include "solver/model/words.hpp"
#include "ui/state/removal.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

RunsPanel::RunsPanel(Workspace& workspace) : workspace_(workspace), menu_(new QMenu("List of runs", this)) {
  menu_->setObjectName("runsMenu");
  nameControl(this, "runs", "Runs", "Every run that is open. A right click offers more");
  setItemDelegate(new RunRowPainter(workspace, this));
  setUniformItemSizes(true);
  setSelectionMode(NoSelection);
  setVerticalScrollMode(ScrollPerItem);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
  viewport()->setAttribute(Qt::WA_Hover);
  addCommands();
  connect(menu_, &QMenu::aboutToHide, this, [this] {
    // The view is not told that the pointer has left it for the menu.
    QEvent leave(QEvent::Leave);
    QListWidget::viewportEvent(&leave);
  });
  connect(&workspace.screen, &Screen::stageChanged, viewport(), qOverload<>(&QWidget::update));
  connect(&workspace.screen, &Screen::rivalChanged, this, &RunsPanel::revealSides, Qt::QueuedConnection);
  connect(&workspace.producer, &Producer::requestChanged, this, &RunsPanel::revealSides,
          Qt::QueuedConnection);
  connect(&workspace.shelf, &Shelf::changed, this, &RunsPanel::refresh);
  connect(&workspace.screen, &Screen::runChanged, this, [this] {
    refresh();
    setCurrentRow(static_cast<int>(workspace_.shelf.a() - workspace_.shelf.entries().data()));
  });
}

void RunsPanel::revealSides() {
  for (const bool isB : {true, false}) {
    for (int row = 0; row < count() && entryIn(row) != nullptr; ++row) {
      if (isB ? entryIn(row) == workspace_.shelf.b() : isOnStage(workspace_, *entryIn(row)))
        scrollToItem(item(row));
    }
  }
}

void RunsPanel::addCommands() {
  const auto add = [this](const ActionSpec& spec, const std::function<void(const Entry&)>& act,
                          const std::function<bool(const Entry&)>& applies = {}) {
    const auto target = [this, applies]() -> const Entry* {
      const Entry* entry = entryIn(currentRow());
      return entry != nullptr && (!applies || applies(*entry)) ? entry : nullptr;
    };
    QAction* action = addCommand(menu_, spec, [=] {
      if (target() != nullptr) act(*target());
    });
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setShortcutVisibleInContextMenu(true);
    addAction(action);
    const auto enable = [=] { action->setEnabled(target() != nullptr); };
    connect(this, &QListWidget::currentRowChanged, action, enable);
    connect(&workspace_.shelf, &Shelf::changed, action, enable);
    return action;
  };
  Shelf& shelf = workspace_.shelf;
  add({"showRun", "&Show", "Put this run on screen, as A", Qt::Key_Return},
      [this](const Entry& entry) { workspace_.producer.show(entry.id); });
  QAction* side = add(
      {"setAsB", "Compare as &B", "Compare the run on screen with this one", QKeySequence("Shift+Return")},
      [this](const Entry& entry) { toggleB(entry); },
      [&](const Entry& entry) { return shelf.isComparable(entry); });
  add({"renameRun", "Re&name…", "Give this run a name of your own", Qt::Key_F2},
      [this](const Entry& entry) { rename(entry); });
  QAction* pin = add({"pinRun", "&Pin", "Keep this run, and hold it in memory"},
                     [&](const Entry& entry) { shelf.pin(entry.id, !entry.pinned); });
  add(
      {"removeRun", "&Remove", "Take this run off the list", QKeySequence::Delete},
      [this](const Entry& entry) { remove(entry); },
      [this](const Entry& entry) { return canRemoveRun(workspace_, entry.id); });
  connect(menu_, &QMenu::aboutToShow, this, [=, this, &shelf] {
    const Entry* entry = entryIn(currentRow());
    side->setText(entry == shelf.b() ? "Stop &comparing" : "Compare as &B");
    pin->setText(entry != nullptr && entry->pinned ? "Un&pin" : "&Pin");
  });
}

QSize RunsPanel::sizeHint() const {
  const int row = RunRow::heightFor(fontMetrics());
  // Half a row tells that there are more.
  const double most = std::max(4, room_ / row - 1) + 0.5;
  return {100, qRound(std::clamp<double>(count(), 1, most) * row) + 2};
}

void RunsPanel::setRoom(int height) {
  if (std::exchange(room_, height) != height) updateGeometry();
}

const Entry* RunsPanel::entryIn(int row) const {
  const std::vector<Entry>& entries = workspace_.shelf.entries();
  return row >= 0 && row < countOf(entries) ? &entries[row] : nullptr;
}

void RunsPanel::refresh() {
  const int rows = countOf(workspace_.shelf.entries());
  while (count() > rows) delete takeItem(rows);
  while (count() < rows) addItem(QString());
  for (int row = 0; row < rows; ++row) item(row)->setText(entryIn(row)->label);
  updateGeometry();
  viewport()->update();
}

void RunsPanel::toggleB(const Entry& entry) {
  workspace_.producer.compareWith(&entry == workspace_.shelf.b() ? std::nullopt : std::optional(entry.id));
}

void RunsPanel::rename(const Entry& entry) {
  const EntryId id = entry.id;
  const QString before = entry.name.isEmpty() ? entry.label : entry.name;
  workspace_.shelf.keep(id);
  bool accepted = false;
  const QString name =
      QInputDialog::getText(this, "Rename the run", "Its name, or nothing for the automatic one",
                            QLineEdit::Normal, before, &accepted);
  if (accepted && name != before) workspace_.shelf.rename(id, name);
}

void RunsPanel::remove(const Entry& entry) {
  if (!entry.isUnsaved()) {
    removeRun(workspace_, entry.id);
    return;
  }
  auto* question = new QMessageBox(
      QMessageBox::Question, "Not saved",
      entry.label + " has bookmarks, a name or a drawing that is not saved. Remove it all the same?",
      QMessageBox::Yes | QMessageBox::Cancel, this);
  question->setTextFormat(Qt::PlainText);
  question->setAttribute(Qt::WA_DeleteOnClose);
  question->button(QMessageBox::Yes)->setText("Remove");
  question->button(QMessageBox::Cancel)->setText("Keep it");
  question->setDefaultButton(QMessageBox::Cancel);
  connect(question, &QMessageBox::finished, this, [this, id = entry.id](int answer) {
    if (answer == QMessageBox::Yes) removeRun(workspace_, id);
  });
  question->open();
}

void RunsPanel::mousePressEvent(QMouseEvent* event) {
  const QModelIndex index = indexAt(event->pos());
  const Entry* entry = entryIn(index.row());
  if (entry == nullptr) return;
  const RunRow::Part part = RunRow{visualRect(index)}.partAt(event->pos());
  setCurrentIndex(index);
  if (event->button() != Qt::LeftButton) return;
  if (part == RunRow::Part::Pin) {
    workspace_.shelf.pin(entry->id, !entry->pinned);
  } else if (part == RunRow::Part::Remove && canRemoveRun(workspace_, entry->id)) {
    remove(*entry);
  } else if (part == RunRow::Part::Side && workspace_.shelf.isComparable(*entry)) {
    toggleB(*entry);
  } else {
    workspace_.producer.show(entry->id);
  }
}

void RunsPanel::mouseDoubleClickEvent(QMouseEvent* event) {
  const QModelIndex index = indexAt(event->pos());
  if (const Entry* entry = entryIn(index.row());
      entry != nullptr && RunRow{visualRect(index)}.partAt(event->pos()) == RunRow::Part::Body)
    rename(*entry);
}

void RunsPanel::contextMenuEvent(QContextMenuEvent* event) {
  if (entryIn(currentRow()) != nullptr) menu_->popup(event->globalPos());
}

QString RunsPanel::tipFor(const Entry& entry, RunRow::Part part) const {
  const Shelf& shelf = workspace_.shelf;
  if (part == RunRow::Part::Pin)
    return entry.pinned ? "Unpin this run" : "Pin this run: keep it, and hold it in memory";
  if (part == RunRow::Part::Remove && canRemoveRun(workspace_, entry.id)) return "Remove this run";
  if (part == RunRow::Part::Side && shelf.isComparable(entry))
    return &entry == shelf.b() ? "Run B. Click to end the comparison"
                               : "Compare the run on screen with this one";
  QStringList lines{entry.label};
  if (!entry.digest) return entry.label + "\nA drawing that has no plan. Click to go on with it";
  const Instance& instance = entry.digest->instance;
  if (const QString path = entry.request.planPath(); !path.isEmpty()) lines.append(path);
  lines.append(qt(counted(instance.agentCount(), "agent") + " on " + instance.mapName + ", as " +
                  std::string(titleOf(instance.mode))));
  lines.append(entry.digest->verdict + " · " + entry.digest->headline);
  if (&entry != shelf.a() && !shelf.isComparable(entry))
    lines.append("Its map is unlike the one on screen, so the two cannot be compared.");
  if (instance.goals.empty() && instance.agentCount() > 0 && !instance.rules().hasTasks())
    lines.append("Its goals are unknown, so only its moves are judged.");
  if (!entry.history) lines.append("It has left memory. A click makes it again.");
  if (entry.isScratch())
    lines.append("The next try takes its place, unless you pin, name, bookmark or compare it.");
  return lines.join('\n');
}

bool RunsPanel::viewportEvent(QEvent* event) {
  if (event->type() == QEvent::Resize)
    QMetaObject::invokeMethod(this, &RunsPanel::revealSides, Qt::QueuedConnection);
  if (event->type() != QEvent::ToolTip) return QListWidget::viewportEvent(event);
  const auto* help = static_cast<QHelpEvent*>(event);
  const QModelIndex index = indexAt(help->pos());
  if (const Entry* entry = entryIn(index.row()))
    QToolTip::showText(help->globalPos(),
                       plainTip(tipFor(*entry, RunRow{visualRect(index)}.partAt(help->pos()))), this);
  return true;
}

}  // namespace antstick::ui
