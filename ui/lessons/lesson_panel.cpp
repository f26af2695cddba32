#include "ui/lessons/lesson_panel.hpp"

#include "ui/widgets/controls.hpp"

namespace antstick::ui {

LessonPanel::LessonPanel(Workspace& workspace)
    : workspace_(workspace),
      place_(makeLabel({}, TextRole::Muted)),
      title_(makeLabel()),
      text_(new QLabel),
      answer_(makeLabel()),
      verdict_(makeLabel()),
      bars_(new BarView),
      options_(new QVBoxLayout),
      group_(new QButtonGroup(this)) {
  setObjectName("lesson");
  // It appears a moment before the docks go, and must not widen the window meanwhile.
  setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Expanding);
  setMinimumWidth(1);
  Course& course = workspace.course;
  title_->setObjectName("lessonTitle");
  text_->setObjectName("lessonText");
  answer_->setObjectName("lessonAnswer");
  text_->setTextFormat(Qt::RichText);
  verdict_->setObjectName("lessonVerdict");
  for (QLabel* label : {text_, answer_, verdict_}) label->setWordWrap(true);
  options_->setSpacing(5);
  play_ = makePush("lessonPlay", "Play", "Play from the start (Space)", [&workspace] {
    workspace.playback.seek(0);
    workspace.playback.play();
  });
  back_ = makePush("lessonBack", "Back", "The previous page (Page Up)", [&course] { course.previous(); });
  next_ = makePush("lessonNext", "Next", "Go on (Page Down)", [&course] { course.next(); });

  auto* column = new QWidget;
  auto* words = new QVBoxLayout(column);
  words->setContentsMargins(0, 0, 0, 0);
  words->setSpacing(12);
  for (QWidget* widget : {title_, text_}) words->addWidget(widget);
  words->addLayout(options_);
  for (QWidget* widget : std::initializer_list<QWidget*>{bars_, verdict_, answer_}) words->addWidget(widget);
  words->addStretch();
  QScrollArea* scroller = makeScroller(column);

  auto* top = new QHBoxLayout;
  top->addWidget(place_, 1);
  QPushButton* reset =
      makePush("lessonReset", "Reset", "Undo all changes on this page", [&course] { course.restage(); });
  connect(&course, &Course::pageChanged, reset, [reset, &course] {
    reset->setVisible(course.isOpen() && course.page().isMet && !course.page().isBoard);
  });
  top->addWidget(reset);
  top->addWidget(makePush("lessonLeave", "Leave", "Leave the lessons", [&course] { course.close(); }));
  auto* bottom = new QHBoxLayout;
  bottom->addWidget(back_);
  bottom->addWidget(play_);
  bottom->addWidget(next_, 1);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(16, 10, 16, 12);
  layout->addLayout(top);
  layout->addWidget(scroller, 1);
  layout->addLayout(bottom);
  hide();

  connect(&course, &Course::pageChanged, this, &LessonPanel::showPage);
  connect(&workspace.editor.undoStack(), &QUndoStack::indexChanged, this, &LessonPanel::showAnswer,
          Qt::QueuedConnection);
  connect(&course, &Course::revealed, this, &LessonPanel::showAnswer);
  connect(&course, &Course::pictureChanged, this, &LessonPanel::showAnswer);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &LessonPanel::showAnswer);
  connect(&workspace.playback, &Playback::stepChanged, this, [this, &course] {
    if (course.showsBoard()) showAnswer();
  });
  connect(&workspace.screen, &Screen::runChanged, this, &LessonPanel::showAnswer);
  connect(&workspace.producer, &Producer::requestChanged, this, &LessonPanel::showAnswer);
}

QSize LessonPanel::sizeHint() const {
  return {text_->fontMetrics().horizontalAdvance("Agent 0, which is nearly there, and") + 72, 400};
}

QPushButton* LessonPanel::makePush(const QString& id, const QString& text, const QString& tip,
                                   const std::function<void()>& run) {
  auto* button = new QPushButton(text);
  nameControl(button, id, text, tip);
  button->setFocusPolicy(Qt::TabFocus);
  connect(button, &QPushButton::clicked, this, run);
  return button;
}

void LessonPanel::showPage() {
  Course& course = workspace_.course;
  setVisible(course.isOpen());
  qDeleteAll(group_->buttons());
  if (!course.isOpen()) return;
  const Lesson& lesson = course.lessons()[course.lessonIndex()];
  const Page& page = course.page();
  place_->setText(QString("Page %1 of %2").arg(course.pageIndex() + 1).arg(lesson.pages.size()) +
                  (page.isMet ? " · Challenge" : ""));
  title_->setText(QString("%1. %2").arg(course.lessonIndex() + 1).arg(lesson.title));
  text_->setText(page.text);
  const auto addOption = [&](const QString& label, const QString& tip, const std::function<void()>& run) {
    const QString keys = QString("Alt+%1").arg(group_->buttons().size() + 1);
    QPushButton* button =
        makePush(QString("option%1").arg(group_->buttons().size()), label, tip + " (" + keys + ")", run);
    button->setShortcut(keys);
    button->setProperty("choice", true);
    button->setCheckable(true);
    group_->addButton(button);
    options_->addWidget(button);
    setTabOrder(button, back_);
    return button;
  };
  for (int index = 0; index < page.choices.size(); ++index)
    addOption(page.choices[index], "Make this your prediction", [&course, index] { course.reveal(index); });
  for (const Switch& each : page.switches) {
    QPushButton* button = addOption(each.label, each.isCommand ? "Do this" : "Switch to this",
                                    [this, apply = each.apply] { apply(workspace_); });
    button->setCheckable(!each.isCommand);
    button->setChecked(&each == &page.switches.front());
  }
  back_->setEnabled(course.lessonIndex() + course.pageIndex() > 0);
  answer_->clear();
  verdict_->hide();
  bars_->setBars({});
  showAnswer();
}

QString LessonPanel::markChoices() {
  const Page& page = workspace_.course.page();
  const int right = page.right(workspace_);
  const int guess = workspace_.course.guess();
  for (int index = 0; index < page.choices.size(); ++index) {
    QAbstractButton* button = group_->buttons()[index];
    button->setChecked(index == right);
    button->setText(page.choices[index] + (index == right ? "  ✓" : index == guess ? "  ✗" : ""));
    button->setEnabled(false);
  }
  if (guess == right) return "Right. ";
  return (guess < 0 ? "It is “" : "Not quite: it is “") + page.choices.value(right) + "”. ";
}

void LessonPanel::judgeChallenge() {
  const Page& page = workspace_.course.page();
  const bool met = page.isMet(workspace_);
  verdict_->setText(met ? "✓ Solved!" : "Not yet. " + page.hint);
  verdict_->setStyleSheet(
      "color: " + (met ? workspace_.theme().event[EventKind::Task] : workspace_.theme().muted).name() +
      (met ? "; font-weight: 600" : ""));
  const Course& course = workspace_.course;
  const bool isMidway = course.showsBoard() && course.board().openGoals() > 0;
  verdict_->setVisible(met || (course.hasTried() && !isMidway));
}

void LessonPanel::showAnswer() {
  const Course& course = workspace_.course;
  if (!course.isOpen()) return;
  const Page& page = course.page();
  const bool isFinal = course.lessonIndex() + 1 == countOf(course.lessons());
  next_->setText(course.isAsking()        ? "Show me"
                 : !course.isOnLastPage() ? "Next"
                 : isFinal                ? "Finish"
                                          : "Next lesson");
  play_->setVisible(!course.isAsking() && (!page.isBoard || page.search));
  if (!course.isAsking() && course.isReady()) {
    const QString verdict = page.choices.isEmpty() ? QString() : markChoices();
    answer_->setText(verdict + page.answer(workspace_));
    const bool isWrong =
        page.isMet ? !page.isMet(workspace_)
                   : !verdict.isEmpty() && course.guess() >= 0 && course.guess() != page.right(workspace_);
    answer_->setStyleSheet(
        isWrong ? "border-left-color: " + workspace_.theme().activity[Activity::Waiting].name() : "");
    if (page.bars) bars_->setBars(page.bars(workspace_));
    if (page.isMet) judgeChallenge();
  } else if (!workspace_.editor.trouble().isEmpty() && !course.hidesRun()) {
    verdict_->hide();
    bars_->setBars({});
    answer_->setText(workspace_.editor.trouble());
  }
  answer_->setVisible(!answer_->text().isEmpty());
}

}  // namespace antstick::ui
