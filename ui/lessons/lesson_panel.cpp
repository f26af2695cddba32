#include "ui/lessons/lesson_panel.hpp"

#include <QSlider>

#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

namespace {

/// A button for each lesson, which shows whether it is done.
QWidget* makeProgress(Course& course) {
  auto* row = new QWidget;
  auto* layout = makeRow(row, {}, 2);
  for (int lesson = 0; lesson < countOf(course.lessons()); ++lesson) {
    auto* button = new QToolButton;
    const QString title = course.lessons()[lesson].title;
    nameControl(button, QString("progress%1").arg(lesson + 1), title, title);
    button->setFocusPolicy(Qt::NoFocus);
    button->setCheckable(true);
    button->setProperty("compact", true);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    layout->addWidget(button, 1);
    QObject::connect(button, &QToolButton::clicked, &course, [=, &course] { course.open(lesson); });
    const auto refresh = [=, &course] {
      button->setText(QString::number(lesson + 1) + (course.done().contains(lesson) ? "\n✓" : "\n·"));
      button->setChecked(lesson == course.lessonIndex());
      row->setVisible(course.sheet() == nullptr);
    };
    QObject::connect(&course, &Course::pageChanged, button, refresh);
    QObject::connect(&course, &Course::doneChanged, button, refresh);
  }
  return row;
}

const char* wayOnIn(const Course& course) {
  if (const Course::Sheet* sheet = course.sheet())
    return sheet->slide + 1 == sheet->slides ? "Finish" : "Next";
  if (course.isAsking()) return "Show me";
  if (!course.isOnLastPage()) return "Next";
  return course.lessonIndex() + 1 == countOf(course.lessons()) ? "Finish" : "Next lesson";
}

/// The figure that a page's target is about.
QString tellFigure(const Workspace& workspace) {
  const Course& course = workspace.course;
  const Run& run = workspace.run();
  const std::optional<double> value = run.circling ? std::nullopt : course.page().target->valueIn(run);
  const Figure figure = course.page().target->figureIn(run).value_or(Figure());
  return (value ? qt(std::string(figure.label) + " is now " + rounded(*value, 12) +
                     ". It means: " + std::string(figure.meaning) + ".")
                : "These agents never arrive.") +
         (course.means() ? "\n\n" + gestureOf(*course.means()) : "") +
         (course.hasTried() ? " Ctrl+S saves your answer." : "");
}

}  // namespace

LessonPanel::LessonPanel(Workspace& workspace)
    : workspace_(workspace),
      place_(makeLabel({}, TextRole::Muted)),
      title_(makeLabel()),
      text_(makeParagraph("lessonText")),
      answer_(makeParagraph("lessonAnswer")),
      verdict_(makeParagraph("lessonVerdict")),
      bars_(new BarView),
      options_(new QVBoxLayout),
      group_(new QButtonGroup(this)) {
  setObjectName("lesson");
  // It appears a moment before the docks go, and must not widen the window meanwhile.
  setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Expanding);
  setMinimumWidth(1);
  Course& course = workspace.course;
  title_->setObjectName("lessonTitle");
  text_->setTextFormat(Qt::RichText);
  options_->setSpacing(5);
  play_ = makePushButton("lessonPlay", "Play", "Play from the start (Space)", [&workspace] {
    workspace.playback.seek(workspace.course.showsTrace() ? workspace.tracing.frames().first : 0);
    workspace.playback.play();
  });
  back_ =
      makePushButton("lessonBack", "Back", "The previous page (Page Up)", [&course] { course.previous(); });
  next_ = makePushButton("lessonNext", "Next", "Go on (Page Down)", [&course] { course.next(); });

  auto* column = new QWidget;
  auto* words = makeColumn(column, {}, 12);
  for (QWidget* widget : {title_, text_}) words->addWidget(widget);
  words->addLayout(options_);
  for (QWidget* widget : std::initializer_list<QWidget*>{bars_, verdict_, answer_}) words->addWidget(widget);
  words->addStretch();
  QScrollArea* scroller = makeScroller(column);

  auto* top = new QHBoxLayout;
  top->addWidget(place_, 1);
  QPushButton* reset = makePushButton("lessonReset", "Reset", "Undo all changes on this page",
                                      [&course] { course.restage(); });
  connect(&course, &Course::pageChanged, reset, [reset, &course] {
    reset->setVisible(course.isOpen() && course.page().isChallenge() && !course.page().isBoard);
  });
  top->addWidget(reset);
  top->addWidget(makePushButton("lessonLeave", "Leave", "Leave the lessons", [&course] { course.close(); }));
  auto* bottom = new QHBoxLayout;
  bottom->addWidget(back_);
  bottom->addWidget(play_);
  bottom->addWidget(next_, 1);
  auto* layout = makeColumn(this, {16, 10, 16, 12});
  layout->addWidget(makeProgress(course));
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
  connect(&workspace.tracing, &Tracing::pictureChanged, this, &LessonPanel::showAnswer, Qt::QueuedConnection);
  connect(&workspace.playback, &Playback::stepChanged, this, [this, &course] {
    if (course.isOpen() && course.page().followsClock) showAnswer();
  });
  connect(&workspace.screen, &Screen::runChanged, this, &LessonPanel::showAnswer);
  connect(&workspace.producer, &Producer::requestChanged, this, &LessonPanel::showAnswer);
}

QSize LessonPanel::sizeHint() const {
  return {text_->fontMetrics().horizontalAdvance("Agent 0, which is nearly there, and agent 1") + 72, 400};
}

void LessonPanel::followInTabOrder(QWidget* first) {
  while (first->focusProxy() != nullptr) first = first->focusProxy();
  QWidgetList order;
  for (QAbstractButton* button : group_->buttons()) order.append(button);
  if (dial_ != nullptr) order.append(dial_->findChild<QSlider*>());
  order += {next_, play_, back_, findChild<QWidget*>("lessonReset"), findChild<QWidget*>("lessonLeave")};
  for (QWidget* widget : order) setTabOrder(std::exchange(first, widget), widget);
}

void LessonPanel::showPage() {
  Course& course = workspace_.course;
  setVisible(course.isOpen());
  qDeleteAll(group_->buttons());
  delete std::exchange(dial_, nullptr);
  if (!course.isOpen()) return;
  const Page& page = course.page();
  const Course::Sheet* sheet = course.sheet();
  place_->setText(sheet != nullptr ? QString("Slide %1 of %2").arg(sheet->slide + 1).arg(sheet->slides)
                                   : QString("Page %1 of %2")
                                             .arg(course.pageIndex() + 1)
                                             .arg(course.lessons()[course.lessonIndex()].pages.size()) +
                                         (page.isChallenge() ? " · Challenge" : ""));
  title_->setText(course.title());
  text_->setText(page.text);
  const auto addOption = [&](const QString& label, const QString& tip, const std::function<void()>& run,
                             bool isCommand = false) {
    const QString keys = QString("Alt+%1").arg(group_->buttons().size() + 1);
    QPushButton* button = makePushButton(QString("option%1").arg(group_->buttons().size()), label,
                                         tip + " (" + keys + ")", run);
    button->setShortcut(keys);
    button->setProperty("choice", !isCommand);
    button->setCheckable(!isCommand);
    group_->addButton(button);
    options_->addWidget(button);
    return button;
  };
  for (int index = 0; index < page.choices.size(); ++index)
    addOption(page.choices[index], "Make this your prediction", [&course, index] { course.reveal(index); });
  for (const Switch& each : page.switches) {
    QPushButton* button = addOption(
        each.label, each.isCommand ? "Do this" : "Switch to this",
        [this, apply = each.apply] { apply(workspace_); }, each.isCommand);
    button->setChecked(&each == &page.switches.front());
  }
  for (const Means means : page.means.size() > 1 ? page.means : std::vector<Means>()) {
    addOption(titleOf(means), gestureOf(means), [this, &course, means] {
      course.take(means);
      showAnswer();
    })->setChecked(means == course.means());
  }
  if (page.dial) addDial(*page.dial);
  back_->setEnabled(sheet != nullptr ? sheet->slide > 0 : course.lessonIndex() + course.pageIndex() > 0);
  answer_->clear();
  verdict_->hide();
  bars_->setBars({});
  showAnswer();
}

void LessonPanel::addDial(const Dial& dial) {
  auto* slider = new QSlider(Qt::Horizontal);
  nameControl(slider, "lessonDial", dial.label, "Drag to change it");
  slider->setRange(dial.least, dial.most);
  slider->setPageStep(1);
  QLabel* reading = makeLabel(QString("%1 %2").arg(dial.label).arg(dial.least));
  reading->setMinimumWidth(text_->fontMetrics().horizontalAdvance(dial.label + " 000"));
  auto* row = makeRow(dial_ = new QWidget, {});
  row->addWidget(reading);
  row->addWidget(slider, 1);
  options_->addWidget(dial_);
  connect(slider, &QSlider::valueChanged, this, [this, reading, dial](int value) {
    reading->setText(QString("%1 %2").arg(dial.label).arg(value));
    dial.apply(workspace_, value);
  });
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

void LessonPanel::judgeChallenge(bool met) {
  const Page& page = workspace_.course.page();
  verdict_->setText(met ? "✓ Solved!" : "Not yet. " + page.hint);
  verdict_->setStyleSheet(
      "color: " + (met ? workspace_.theme().event[EventKind::Task] : workspace_.theme().muted).name() +
      (met ? "; font-weight: 600" : ""));
  const Course& course = workspace_.course;
  const bool isMidway = course.showsBoard() && course.board().openGoals() > 0;
  verdict_->setVisible(met || (course.hasTried() && !isMidway));
}

void LessonPanel::showAnswer() {
  Course& course = workspace_.course;
  if (!course.isOpen()) return;
  const Page& page = course.page();
  next_->setText(wayOnIn(course));
  play_->setVisible(!course.isAsking() && !page.isBoard && page.panels.empty());
  // In a trace, a command goes one frame on.
  const bool hasEnded =
      workspace_.tracing.isOpen() && workspace_.playback.step() == workspace_.playback.lastStep();
  for (QAbstractButton* button : group_->buttons()) {
    const bool isSpent = hasEnded && !button->isCheckable();
    // The focus would pass to Back, and the next Space would turn the page.
    if (isSpent) button->clearFocus();
    button->setDisabled(isSpent);
  }
  if (!course.isAsking() && course.isReady()) {
    const QString verdict = page.choices.isEmpty() ? QString() : markChoices();
    answer_->setText(verdict + (page.answer ? page.answer(workspace_) : tellFigure(workspace_)));
    const bool met =
        page.target ? page.target->isMetBy(workspace_.run()) : !page.isMet || page.isMet(workspace_);
    course.noteResult(met);
    const bool isWrong = page.isChallenge() ? !met
                                            : !verdict.isEmpty() && course.guess() >= 0 &&
                                                  course.guess() != page.right(workspace_);
    answer_->setStyleSheet(
        isWrong ? "border-left-color: " + workspace_.theme().activity[Activity::Waiting].name() : "");
    if (page.bars) bars_->setBars(page.bars(workspace_));
    if (page.isChallenge()) judgeChallenge(met);
  } else if (!workspace_.editor.trouble().isEmpty() && !course.hidesRun()) {
    verdict_->hide();
    bars_->setBars({});
    answer_->setText(workspace_.editor.trouble());
  }
  answer_->setVisible(!answer_->text().isEmpty());
}

}  // namespace antstick::ui
