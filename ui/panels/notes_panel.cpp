#include "ui/panels/notes_panel.hpp"

#include "ui/strings.hpp"
#include "ui/theme/icons.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/slide_dialog.hpp"

namespace antstick::ui {

NotesPanel::NotesPanel(Workspace& workspace, const QList<QAction*>& adders)
    : workspace_(workspace), list_(new QListWidget) {
  nameControl(list_, "noteList", "Breakpoints and bookmarks",
              "Tick a breakpoint to arm it. Click a bookmark to go there, or twice to edit its note");
  list_->setWordWrap(true);
  list_->setSpacing(2);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  QAction* edit = makeAction(
      this,
      {"edit", "Edit the note",
       "Edit the chosen bookmark's note, its place among the slides, and its exercise", Qt::Key_F2},
      [this] { editCurrent(); });
  QAction* remove = makeAction(this, {"close", "Remove", "Remove the chosen entry", QKeySequence::Delete},
                               [this] { removeCurrent(); });
  auto* bar = makeRow(nullptr, {4, 3, 4, 3}, 0);
  for (QAction* action : adders) bar->addWidget(makeButton(action, Qt::ToolButtonTextOnly));
  bar->addStretch();
  for (QAction* action : {edit, remove}) {
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(action);
    bar->addWidget(makeButton(action));
  }
  auto* layout = makeColumn(this, {}, 0);
  layout->addLayout(bar);
  layout->addWidget(list_);
  QLabel* elsewhere = makeParagraph("notesElsewhere", TextRole::Muted);
  elsewhere->setMargin(4);
  layout->addWidget(elsewhere);
  connect(&workspace.shelf, &Shelf::changed, this, [=, &shelf = workspace.shelf] {
    const Entry* other = shelf.latest([](const Entry& entry) { return !entry.notes.bookmarks.empty(); });
    elsewhere->setVisible(other != nullptr);
    if (other != nullptr)
      elsewhere->setText("Bookmarks stay with their run. “" + other->label + "” has some.");
  });

  const auto enable = [=, this] {
    remove->setEnabled(list_->currentRow() >= 0);
    edit->setEnabled(list_->currentRow() >= 0 && bookmarkIn(list_->currentRow()) >= 0);
  };
  enable();
  connect(list_, &QListWidget::currentRowChanged, this, enable);
  connect(list_, &QListWidget::itemDoubleClicked, this, &NotesPanel::editCurrent, Qt::QueuedConnection);
  for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
    connect(list_, chosen, this, [this](QListWidgetItem* item) {
      if (const int index = bookmarkIn(list_->row(item)); index >= 0)
        workspace_.navigator.goTo(workspace_.notebook.notes().bookmarks[index]);
    });
  }
  connect(list_, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
    Notes notes = workspace_.notebook.notes();
    notes.breakpoints.at(list_->row(item)).enabled = item->checkState() == Qt::Checked;
    workspace_.notebook.setNotes(notes);
  });
  connect(&workspace.notebook, &Notebook::changed, this, &NotesPanel::refresh);
  connect(&workspace.notebook, &Notebook::hitsChanged, this, &NotesPanel::refresh);
}

/// Rewrites the items in place, because this may run while the view is still handling a click on one.
void NotesPanel::refresh() {
  const Notes& notes = workspace_.notebook.notes();
  const int count = countOf(notes.breakpoints) + countOf(notes.bookmarks);
  while (list_->count() > count) delete list_->takeItem(count);
  const QSignalBlocker quiet(list_);
  while (list_->count() < count) list_->addItem(QString());
  for (int row = 0; row < count; ++row) {
    QListWidgetItem* item = list_->item(row);
    if (const int index = bookmarkIn(row); index >= 0) {
      const Bookmark& bookmark = notes.bookmarks[index];
      item->setText(qt((bookmark.order > 0 ? "Slide " + std::to_string(bookmark.order) + " · " : "") +
                       (bookmark.exercise ? "Exercise" : "Step " + std::to_string(bookmark.step)) +
                       (bookmark.note.empty() ? "" : ": " + bookmark.note)));
      item->setIcon(icon("bookmark"));
      item->setData(Qt::CheckStateRole, {});
    } else {
      const std::vector<Hit>* hits = workspace_.notebook.hitsOf(row);
      item->setText(qt(describe(notes.breakpoints[row], workspace_.map()) +
                       (hits != nullptr ? " · " + counted(countOf(*hits), "stop") : "")));
      item->setIcon({});
      item->setCheckState(notes.breakpoints[row].enabled ? Qt::Checked : Qt::Unchecked);
    }
  }
}

void NotesPanel::editCurrent() {
  const int index = bookmarkIn(list_->currentRow());
  if (index < 0) return;
  editSlide(this, workspace_, Bookmark(workspace_.notebook.notes().bookmarks[index]), false);
}

void NotesPanel::removeCurrent() {
  const int row = list_->currentRow();
  if (row < 0) return;
  Notes notes = workspace_.notebook.notes();
  if (bookmarkIn(row) >= 0) {
    notes.bookmarks.erase(notes.bookmarks.begin() + bookmarkIn(row));
  } else {
    notes.breakpoints.erase(notes.breakpoints.begin() + row);
  }
  workspace_.notebook.setNotes(notes);
}

}  // namespace antstick::ui
