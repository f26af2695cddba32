#include "ui/window/run_menu.hpp"

#include "ui/theme/icons.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {

RunMenu::RunMenu(Workspace& workspace, QWidget* window) : QMenu("&Run", window), workspace_(workspace) {
  addSolving();
  addSeparator();
  addPlaying();
  addLooping();
}

void RunMenu::addSolving() {
  Producer& producer = workspace_.producer;
  addCommand(this, {"solve", "&Solve again", "Solve the problem again", QKeySequence("Ctrl+R")},
             [&] { producer.askAgain(); });
  addCommand(this,
             {"mySolver", "Solve with m&y solver…", "Solve the problem on screen with a program of your own"},
             [this] {
               workspace_.takeProblemOfTrace();
               workspace_.producer.askForSolver();
             });
  stopAction = addCommand(this, {"stop", "S&top", "Stop the work in progress", Qt::Key_Escape},
                          [this] { workspace_.stop(); });
  QAction* settle = addCommand(
      this,
      {"settle", "&Use the best so far", "End the search with its best result", QKeySequence("Ctrl+Return")},
      [&] { producer.settle(); });
  settle->setEnabled(false);
  connect(&producer, &Producer::searchChanged, this,
          [settle, &producer] { settle->setEnabled(producer.search().canSettle); });
  addRunCommand(
      workspace_, this,
      {"runOn", "Run 500 &more", "Let a fleet go on for 500 steps past its end", QKeySequence("Ctrl+M")},
      [&] { producer.runOn(); },
      [this] { return workspace_.producer.isCurrent() && workspace_.run().plansOn(); });
  QAction* deselect = addCommand(
      this, {"deselect", "&Deselect", "Clear the selection, or leave the Planner view", Qt::Key_Escape},
      [this] { workspace_.navigator.escape(); });
  escapeAction = deselect;
  // Esc belongs to whichever of the two is enabled.
  const auto refresh = [this, deselect, &producer] {
    stopAction->setEnabled(producer.worker().isBusy() || workspace_.writer.isBusy() ||
                           workspace_.advising.worker().isBusy() ||
                           (workspace_.tracing.worker().isBusy() && !workspace_.tracing.isOpen()));
    deselect->setEnabled(!stopAction->isEnabled());
  };
  refresh();
  connect(&producer.worker(), &Worker::busyChanged, this, refresh);
  connect(&workspace_.tracing.worker(), &Worker::busyChanged, this, refresh);
  connect(&workspace_.advising.worker(), &Worker::busyChanged, this, refresh);
  connect(&workspace_.writer, &Worker::busyChanged, this, refresh);
}

void RunMenu::addPlaying() {
  Playback& playback = workspace_.playback;
  const auto stepper = [&](int steps) { return [&playback, steps] { playback.stepBy(steps); }; };
  QAction* play = addCommand(this, {"play", "&Play", "Play or pause", Qt::Key_Space},
                             [&] { playback.isPlaying() ? playback.pause() : playback.play(); });
  QAction* forward = addCommand(this, {"forward", "Step &forward", "One step forward", Qt::Key_Right},
                                [this] { workspace_.stepper.stepOnce(true); });
  QAction* back = addCommand(this, {"back", "Step &back", "One step back", Qt::Key_Left},
                             [this] { workspace_.stepper.stepOnce(false); });
  QMenu* jump = addSubmenu(this, {"jump", "&Jump", "Go further than one step"});
  addCommand(jump, {"forwardTen", "Ten steps &forward", "Ten steps forward", QKeySequence("Shift+Right")},
             stepper(10));
  addCommand(jump, {"backTen", "Ten steps &back", "Ten steps back", QKeySequence("Shift+Left")},
             stepper(-10));
  addCommand(jump, {"first", "F&irst step", "Go to the first step", Qt::Key_Home}, [&] { playback.seek(0); });
  addCommand(jump, {"last", "L&ast step", "Go to the last step", Qt::Key_End},
             [&] { playback.pauseAt(playback.lastStep()); });
  goToStepAction =
      addCommand(jump, {"goToStep", "&Go to step", "Type a step to go to", QKeySequence("Ctrl+G")},
                 [&] { playback.pause(); });
  QAction* next =
      addRunCommand(workspace_, jump, {"next-event", "&Next event", "Go to the next event", Qt::Key_N},
                    [this] { workspace_.stepper.goToNeighbouringEvent(true); });
  QAction* previous = addRunCommand(
      workspace_, jump,
      {"previous-event", "Pre&vious event", "Go to the previous event", QKeySequence("Shift+N")},
      [this] { workspace_.stepper.goToNeighbouringEvent(false); });
  transportActions = {back, play, forward, nullptr, previous, next};

  const auto refresh = [play, &playback] {
    play->setText(playback.isPlaying() ? "&Pause" : "&Play");
    play->setIcon(ui::icon(playback.isPlaying() ? "pause" : "play", QPalette::HighlightedText));
  };
  refresh();
  connect(&playback, &Playback::stateChanged, this, refresh);
}

void RunMenu::addLooping() {
  Playback& playback = workspace_.playback;
  QMenu* menu = addSubmenu(this, {"pace", "Speed and &loop", "How the run plays"});
  addCommand(menu, {"faster", "Fast&er", "Double the speed", Qt::Key_Up},
             [&] { playback.setSpeed(playback.speed() + 1); });
  addCommand(menu, {"slower", "Slo&wer", "Halve the speed", Qt::Key_Down},
             [&] { playback.setSpeed(playback.speed() - 1); });
  addCommand(menu,
             {"playBackwards", "Play backwar&ds", "Play the run in reverse", QKeySequence("Shift+Space")},
             [&] { playback.play(false); });
  menu->addSeparator();
  const auto range = [&playback] { return playback.loop().value_or(StepRange{0, playback.lastStep()}); };
  QAction* loop = addToggle(
      menu,
      {"loop", "&Loop", "Play over and over. Drag on the timeline with Shift to loop a part", Qt::Key_L},
      [=, &playback](bool on) { playback.setLoop(on ? std::optional(range()) : std::nullopt); });
  addCommand(menu, {"loopFrom", "Loop from here", "Begin the loop at this step", Qt::Key_BracketLeft},
             [=, &playback] { playback.setLoop(StepRange{playback.step(), range().last}); });
  addCommand(menu, {"loopTo", "Loop to here", "End the loop at this step", Qt::Key_BracketRight},
             [=, &playback] { playback.setLoop(StepRange{range().first, playback.step()}); });
  connect(&playback, &Playback::stateChanged, this,
          [loop, &playback] { loop->setChecked(playback.loop().has_value()); });
}

}  // namespace antstick::ui
