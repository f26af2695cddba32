#include "ui/timeline/transport_bar.hpp"

#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

TransportBar::TransportBar(Playback& playback, const QList<QAction*>& actions, const QList<QAction*>& drawers)
    : counts_(makeLabel(" Step ", TextRole::Muted)),
      step_(makeSpinBox("step", "Step", "The current step. Type another to go there (Ctrl+G)")) {
  QLabel* last = makeLabel({}, TextRole::Muted);
  QComboBox* speed = makeComboBox("speed", "Speed", "Playback speed. 1× is two steps a second (Up, Down)");
  for (const double factor : Clock::kSpeeds) speed->addItem(QString::number(factor) + "×");
  speed->setSizeAdjustPolicy(QComboBox::AdjustToContents);

  last->setMinimumWidth(fontMetrics().horizontalAdvance(" of 0,000"));

  auto* layout = makeRow(this, {6, 3, 12, 0}, 1);
  for (QAction* action : actions) {
    if (action != nullptr) {
      QToolButton* button = makeButton(action);
      // Buttons may lose their padding, so that the bar fits a small screen.
      button->setMinimumWidth(action->objectName() == "play" ? 36 : 20);
      layout->addWidget(button);
    } else {
      layout->addItem(new QSpacerItem(12, 0, QSizePolicy::Maximum));
    }
  }
  layout->addStretch();
  for (QAction* action : drawers) {
    QToolButton* button = makeButton(action, Qt::ToolButtonTextBesideIcon);
    button->setMinimumWidth(28);
    drawers_.append(button);
    layout->addWidget(button);
  }
  layout->addStretch();
  layout->addWidget(counts_);
  layout->addWidget(step_);
  layout->addWidget(last);
  layout->addWidget(speed);

  const auto showStep = [this, &playback] {
    const QSignalBlocker quiet(step_);
    if (!step_->hasFocus() || !playback.isPlaying()) step_->setValue(playback.step());
  };
  const auto showState = [=, this, &playback] {
    const QSignalBlocker quiet(step_);
    step_->setMaximum(playback.lastStep());
    step_->setFixedWidth(
        fontMetrics().horizontalAdvance(QString::number(std::max(10'000, playback.lastStep()))) + 12);
    last->setText(" of " + qt(grouped(playback.lastStep())) + " ");
    speed->setCurrentIndex(playback.speed());
    showStep();
  };
  showState();
  connect(&playback, &Playback::stepChanged, this, showStep);
  connect(&playback, &Playback::stateChanged, this, showState);
  connect(speed, &QComboBox::activated, &playback, &Playback::setSpeed);
  connect(step_, &QSpinBox::valueChanged, this, [&playback](Step step) { playback.pauseAt(step); });
}

/// An icon alone says more than a word that is cut.
void TransportBar::resizeEvent(QResizeEvent* /*event*/) {
  int room = width() - sizeHint().width();
  for (const QToolButton* button : drawers_) {
    if (button->toolButtonStyle() == Qt::ToolButtonIconOnly)
      room -= fontMetrics().horizontalAdvance(button->text()) + 16;
  }
  for (QToolButton* button : drawers_)
    button->setToolButtonStyle(room < 0 ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
}

void TransportBar::setCounts(const QString& noun) { counts_->setText(" " + noun + " "); }

void TransportBar::editStep() {
  step_->setFocus();
  step_->selectAll();
}

}  // namespace antstick::ui
