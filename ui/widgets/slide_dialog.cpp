#include "ui/widgets/slide_dialog.hpp"

#include <QGridLayout>
#include <QGroupBox>
#include <QKeyEvent>
#include <QPlainTextEdit>

#include "solver/model/figures.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

/// Enter belongs to the dialog, and Shift+Enter begins a line.
class NoteEdit : public QPlainTextEdit {
 protected:
  void keyPressEvent(QKeyEvent* event) override {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
      QPlainTextEdit::keyPressEvent(event);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
      insertPlainText("\n");
    } else {
      event->ignore();
    }
  }
};

class ExerciseBox : public QGroupBox {
 public:
  ExerciseBox(const Run& run, const std::optional<Exercise>& before)
      : QGroupBox("Make it an exercise"),
        figure_(makeComboBox("targetFigure", "Figure", "The figure that the student is to reach")),
        side_(makeComboBox("targetSide", "Side", "Where that figure is to lie")),
        value_(makeDecimalBox()) {
    nameControl(this, "isExercise", "Exercise",
                "The note is its question. antstick-cli check marks the saved answer");
    setCheckable(true);
    setChecked(before.has_value());
    auto* layout = new QGridLayout(this);
    layout->addWidget(makeLabel("The student may", TextRole::Muted), 0, 0, 1, 3);
    for (const Means means : valuesOf<Means>()) {
      const bool isOn = before ? before->means[means] : means == (run.hasTours() ? Means::Move : Means::Pair);
      QCheckBox* box = tools_[means] =
          makeCheckBox("may-" + qt(nameOf(means)), titleOf(means), gestureOf(means), isOn);
      box->setEnabled(Exercise::suits(means, run));
      layout->addWidget(box, 1 + static_cast<int>(means) / 2, static_cast<int>(means) % 2);
    }
    dressSpinBox(value_, "targetValue", "Value", "At first, that of the run on screen");
    value_->setRange(0, 1e12);
    for (const Figure& figure : shownFiguresOf(run)) {
      if (!figure.key.ends_with("bound") && !figure.key.ends_with("seconds"))
        figure_->addItem(qt(figure.label), qt(figure.key));
    }
    for (const Target::Side side : valuesOf<Target::Side>()) side_->addItem(qt(nameOf(side)));
    layout->addWidget(makeLabel("The target", TextRole::Muted), 3, 0, 1, 3);
    for (int column = 0; QWidget * field : std::initializer_list<QWidget*>{figure_, side_, value_})
      layout->addWidget(field, 4, column++);
    const auto takeValue = [this, &run] { value_->setValue(exercise()->target.valueIn(run).value_or(0)); };
    connect(figure_, &QComboBox::activated, this, takeValue);
    const Target target = before ? before->target : Target();
    figure_->setCurrentIndex(std::max(0, figure_->findData(qt(target.figure))));
    side_->setCurrentIndex(static_cast<int>(target.side));
    value_->setValue(before ? target.value : target.valueIn(run).value_or(0));
  }

  std::optional<Exercise> exercise() const {
    if (!isChecked()) return std::nullopt;
    Exercise set{.target = {figure_->currentData().toString().toStdString(),
                            static_cast<Target::Side>(side_->currentIndex()), value_->value()}};
    for (const Means means : valuesOf<Means>()) set.means[means] = tools_[means]->isChecked();
    return set;
  }

 private:
  Per<Means, QCheckBox*> tools_;
  QComboBox* figure_;
  QComboBox* side_;
  QDoubleSpinBox* value_;
};

/// Where a bookmark stands among the slides, or for a new one where it would.
int indexAmong(const std::vector<Slides::Slide>& slides, const Shelf& shelf, const Bookmark& bookmark,
               bool isNew) {
  const Entry* run = shelf.a();
  if (isNew && !slides.empty() && slides.front().bookmark.order > 0) return countOf(slides);
  const auto found = std::ranges::find_if(slides, [&](const Slides::Slide& slide) {
    return isNew ? std::pair(shelf.find(slide.run), slide.bookmark.step) > std::pair(run, bookmark.step)
                 : slide.run == run->id && slide.bookmark == bookmark;
  });
  return static_cast<int>(found - slides.begin());
}

}  // namespace

void editSlide(QWidget* parent, Workspace& workspace, const Bookmark& bookmark, bool isNew) {
  // Another run may come in while the dialog is open.
  const SharedHistory history = workspace.sharedHistory();
  const std::vector<Slides::Slide> slides = workspace.slides.listed();
  QDialog dialog(parent);
  dialog.setWindowTitle("Bookmark");
  auto* note = new NoteEdit;
  nameControl(note, "slideText", "Note", "Shift+Enter begins a new line");
  note->setPlainText(qt(bookmark.note));
  note->setPlaceholderText("Shift+Enter begins a new line");
  note->setTabChangesFocus(true);
  note->setMinimumWidth(28 * dialog.fontMetrics().height());
  note->setFixedHeight(6 * dialog.fontMetrics().height());
  note->selectAll();
  QSpinBox* place = makeSpinBox("slideOrder", "Slide", "Its place among the slides of all runs");
  place->setRange(1, countOf(slides) + (isNew ? 1 : 0));
  place->setValue(indexAmong(slides, workspace.shelf, bookmark, isNew) + 1);
  place->setPrefix("Show it as slide ");
  place->setSuffix(QString(" of %1").arg(place->maximum()));
  QCheckBox* playsOn = makeCheckBox("slidePlays", "Play on to the next slide",
                                    "If that is a later step of this run", bookmark.playsOn);
  auto* exercise = new ExerciseBox(history->run(), bookmark.exercise);
  auto* buttons = makeAnswers(&dialog);
  auto* layout = new QGridLayout(&dialog);
  layout->addWidget(
      makeLabel(QString("A note on step %1. F12 shows it over this view, as a slide").arg(bookmark.step)), 0,
      0, 1, 2);
  layout->addWidget(note, 1, 0, 1, 2);
  layout->addWidget(place, 2, 0);
  layout->addWidget(playsOn, 2, 1);
  layout->addWidget(exercise, 3, 0, 1, 2);
  layout->addWidget(buttons, 4, 0, 1, 2);
  exercise->setVisible(Exercise::canBeSetOn(history->run()));
  note->setFocus();
  if (dialog.exec() != QDialog::Accepted) return;

  if (history != workspace.sharedHistory()) {
    workspace.notices.post(
        {.text = "A new run came in meanwhile, so the bookmark was not set. Its note was: " +
                 note->toPlainText()});
    return;
  }
  Bookmark edited = bookmark;
  edited.note = note->toPlainText().toStdString();
  edited.playsOn = playsOn->isChecked();
  edited.exercise = exercise->exercise();
  if (edited.exercise && bookmark.exercise) edited.exercise->answer = bookmark.exercise->answer;
  workspace.slides.put(workspace.shelf.a()->id, isNew ? std::nullopt : std::optional(bookmark), edited,
                       place->value() - 1);
  workspace.screen.tell(&workspace.notebook, &Notebook::changed);
  if (edited.exercise) emit workspace.hinted("F12 tries the exercise. Ctrl+S saves the session to hand out");
}

}  // namespace antstick::ui
