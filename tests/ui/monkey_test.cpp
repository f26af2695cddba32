#include <fstream>
#include <set>

#include <QListWidget>
#include <QMenu>
#include <QTextBrowser>
#include <QtWidgets>

#include "solver/model/figures.hpp"
#include "solver/planners/methods.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/panels/run_row.hpp"

namespace antstick::test {
namespace {

/// Random use of the window. ANTSTICK_MONKEY_ACTIONS and ANTSTICK_MONKEY_SEED make it longer, or different.
class Monkey : public Window {
 protected:
  Monkey() {
    QObject::connect(&doorman_, &QTimer::timeout, [this] {
      // Not from within the timer, which would then stay silent for a dialog that this one opens.
      QTimer::singleShot(0, &doorman_, [this] { answerDialog(); });
    });
    doorman_.start(5);
    // Copies, since the monkey saves over what it has opened.
    const auto sample = [this](const std::string& name) {
      return scratch.write(name, contentOf(sourceFile("tests/samples/" + name)));
    };
    files_ = {{scratch.save("crowd", generated(40, 30, 300))},
              {scratch.save("split", drawn({"a#A"}))},
              {scratch.write("bad.map", "height x")},
              {sample("session-v1.antstick")},
              {sample("session-v2.antstick")},
              {sample("session-v2-fork.antstick")},
              {sample("session-v2-slides.antstick")},
              {sample("session-v3.antstick")},
              {sample("session-v4.antstick")},
              {sample("session-v5.antstick")},
              {sample("session-v6.antstick")},
              {sample("session-v7.antstick")},
              {sample("plans/policy.csv"), sample("plans/hall.map")},
              {sample("formats/value_table.csv")},
              {sample("formats/trace.jsonl"), sample("plans/hall.map")},
              {sample("formats/posthoc.yaml"), sample("plans/result.txt")},
              {sample("formats/task_table.csv"), sample("plans/hall.map")},
              {sample("formats/graphml.graphml"), sample("formats/agent_table.csv")},
              {sample("formats/edge_table.csv"), sample("formats/ccbs_log.xml")},
              {sample("formats/rmf.yaml")},
              {sample("plans/result.txt")},
              {sample("plans/collision.txt")},
              {sample("plans/hall.map")},
              {sample("plans/league-2023.json"), sample("plans/hall.map")},
              {sample("plans/tracker.csv"), sample("plans/hall.scen")},
              {sample("plans/instance.yaml"), sample("plans/schedule.yaml")},
              {sample("plans/result.txt"), sample("plans/paths.txt"), sample("plans/collision.txt")},
              {sample("session-v1.antstick"), sample("plans/result.txt")}};
  }

  template <class Items>
  auto pick(const Items& items) {
    return items[random.below(countOf(items))];
  }

  void act() {
    const int dice = random.below(100);
    if (dice < 9) {
      useTheShelf();
    } else if (dice < 45) {
      triggerAnyCommand();
    } else if (dice < 50) {
      followAnyLink();
    } else if (dice < 55) {
      forkAnywhere();
    } else if (dice < 67) {
      useTheMouse();
    } else if (dice < 77) {
      useTheKeyboard();
    } else if (dice < 83) {
      changeAnyOption();
    } else if (dice < 85) {
      stepAnyNumber();
    } else if (dice < 89) {
      QStringList paths;
      for (const std::string& path : pick(files_)) paths.append(ui::qt(path));
      workspace.opener.open(paths);
    } else if (dice < 94) {
      workspace.playback.advance(random.unit() * 3);
    } else if (dice < 99) {
      expectNoStaleRun();
    } else {
      window.close();
    }
    QApplication::processEvents();
    while (QApplication::activeModalWidget() != nullptr) answerDialog();
    expectASoundShelf();
    // A close may also have waited for an answer or a save.
    if (!window.isVisible()) restart(pick(files_));
  }

  Random random{static_cast<std::uint64_t>(qEnvironmentVariableIntValue("ANTSTICK_MONKEY_SEED"))};

  void editEachSample() {
    const auto check = [this] {
      settle();
      if (!workspace.editor.isActive()) workspace.editor.resume();
      expectNoStaleRun();
      workspace.editor.putAway();
    };
    for (const std::vector<std::string>& files : files_) {
      SCOPED_TRACE(files.front());
      drop(files);
      check();
    }
    workspace.opener.open({ui::qt(scratch.save("spare", drawn({"a.b.A#B"})))}, {}, {.allowSpares = true});
    check();
    workspace.opener.open({ui::qt(scratch.save("fleet", drawn({"a.b.A", "....B"})))},
                          {.mode = Mode::Lifelong}, {.steps = 20});
    check();
    workspace.editor.begin(drawn({"a.b.A"}), {.allowSpares = true}, false);
    check();
  }

 private:
  void triggerAnyCommand() {
    QList<QAction*> actions = window.findChildren<QAction*>();
    // Quitting has its own turn. Lessons would otherwise take up most of the time.
    actions.removeIf([&](const QAction* action) {
      const QString id = action->objectName();
      return id.isEmpty() || !action->isEnabled() || !action->isVisible() || action->menu() != nullptr ||
             id == "quit" || id == "exportFilm" || (id.startsWith("lesson") && random.below(3) > 0);
    });
    pick(actions)->trigger();
    for (QDialog* dialog : window.findChildren<QDialog*>()) {
      if (dialog->isVisible() && !dialog->isModal()) dialog->close();
    }
  }

  /// Shows, compares, pins or removes a run; or lets one leave memory, or a plan's file change.
  void useTheShelf() {
    using enum ui::RunRow::Part;
    auto* list = find<QListWidget>("runs");
    const int dice = random.below(10);
    if (dice == 0) workspace.shelf.setBudget(random.below(2) == 0 ? 0 : ui::Shelf::kBudget);
    if (dice == 1)
      std::ofstream(scratch.path("plans/paths.txt")) << "Agent 0: (0,0)->(0," << random.below(3) << ")";
    if (!list->isVisible() || list->count() == 0) return;
    QListWidgetItem* item = list->item(random.below(list->count()));
    list->scrollToItem(item);
    const ui::RunRow::Part part = pick(std::array{Body, Body, Side, Side, Pin, Remove});
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                      ui::RunRow{list->visualItemRect(item)}.placeOf(part).center());
  }

  /// By the map's menu, on an agent or on a cell.
  void forkAnywhere() {
    const History* history = workspace.history();
    if (!workspace.whatIf.canFork() || history->agentCount() == 0) return;
    const QPoint pixel =
        pixelOf(history->cellOf(random.below(history->agentCount()), workspace.step() + random.below(2) * 3));
    QContextMenuEvent event(QContextMenuEvent::Mouse, pixel, pixel);
    QApplication::sendEvent(find("map"), &event);
    QList<QAction*> entries = find<QMenu>("mapMenu")->actions();
    entries.removeIf([](const QAction* entry) {
      return !entry->isVisible() || !entry->isEnabled() || entry->isSeparator();
    });
    closePopups();
    if (!entries.isEmpty()) pick(entries)->trigger();
    if (random.below(2) == 0) expectNoStaleRun();
  }

  void followAnyLink() {
    auto* page = find<QTextBrowser>(workspace.tracing.isOpen() ? "tracePage"
                                    : random.below(2) == 0     ? "summary"
                                                               : "inspector");
    const auto links = static_cast<int>(page->toHtml().count("<a href"));
    if (links > 0 && (workspace.showsRun() || page->isVisible()))
      emit page->anchorClicked(QUrl(QString::number(random.below(links))));
  }

  void expectASoundShelf() {
    const std::vector<std::string> labels = shelved();
    EXPECT_EQ(std::set(labels.begin(), labels.end()).size(), labels.size());
  }

  void useTheMouse() {
    const QSize room = window.windowHandle()->size();
    const auto anywhere = [&] {
      return QPoint(random.between(1, room.width() - 2), random.between(70, room.height() - 2));
    };
    const QPoint from = anywhere();
    const QWidget* target = window.childAt(from);
    if (target == nullptr || target->inherits("QComboBox")) return;
    drag(&window, from, random.below(2) == 0 ? from : (from * 3 + anywhere()) / 4,
         pick(std::array{Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier, Qt::ControlModifier}));
    closePopups();
  }

  void useTheKeyboard() {
    static constexpr std::array kKeys{Qt::Key_Tab,    Qt::Key_Tab, Qt::Key_Backtab, Qt::Key_Space,
                                      Qt::Key_Return, Qt::Key_Up,  Qt::Key_Down,    Qt::Key_Left,
                                      Qt::Key_Right,  Qt::Key_End, Qt::Key_Home,    Qt::Key_Delete,
                                      Qt::Key_Escape, Qt::Key_0,   Qt::Key_7};
    for (int keys = random.between(1, 6);
         keys > 0 && window.isVisible() && QApplication::activeModalWidget() == nullptr; --keys)
      QTest::keyClick(window.windowHandle(), pick(kKeys));
    closePopups();
  }

  static void closePopups() {
    while (QWidget* popup = QApplication::activePopupWidget()) popup->close();
  }

  void changeAnyOption() {
    QList<QComboBox*> boxes = window.findChildren<QComboBox*>();
    boxes.removeIf([](const QComboBox* box) { return !box->isVisible() || box->count() == 0; });
    if (boxes.isEmpty()) return;
    QComboBox* box = pick(boxes);
    box->setCurrentIndex(random.below(box->count()));
    emit box->activated(box->currentIndex());
  }

  /// Such as the count of agents, the range of hearing or a fleet's steps.
  void stepAnyNumber() {
    QList<QAbstractSpinBox*> boxes = window.findChildren<QAbstractSpinBox*>();
    boxes.removeIf([](const QWidget* box) { return !box->isVisible() || !box->isEnabled(); });
    if (!boxes.isEmpty()) pick(boxes)->stepBy(random.between(-3, 3));
  }

  void expectNoStaleRun() {
    // Each search is told in turn, since a rival's follows the run's, and a typed time limit may be hours.
    EXPECT_TRUE(QTest::qWaitFor(
        [&] {
          workspace.producer.settle();
          workspace.advising.stop();
          workspace.studying.stop();
          return !workspace.producer.worker().isBusy();
        },
        120'000));
    settle();
    if (!workspace.producer.isCurrent() || !workspace.producer.problem()) return;
    const SolveSource problem = *workspace.producer.problem();
    if (problem.options.skipUnreachable) return;
    const Instance asked = problem.instance();
    const Instance& shown = run().instance;
    SCOPED_TRACE(asked.mapName + " is asked for, and " + shown.mapName + " shown");
    EXPECT_TRUE(*asked.grid == *shown.grid);
    EXPECT_EQ(asked.starts, shown.starts);
    // A spare agent's start counts as a goal, and a spare goal is left out.
    if (run().spares.empty()) {
      EXPECT_EQ(asked.goals, shown.goals);
    }
    if (const ui::Sketch& sketch = workspace.editor.sketch();
        workspace.editor.isActive() && !workspace.editor.isMidGesture()) {
      EXPECT_TRUE(sketch.grid == *shown.grid);
      EXPECT_EQ(sketch.starts, shown.starts);
      // A fleet has no goals, and the editor draws its stations as such.
      if (!shown.rules().hasTasks()) {
        EXPECT_EQ(sketch.goals, workspace.editor.isPosed() ? asked.goals : shown.goals);
      }
    }
    EXPECT_EQ(asked.mode, shown.mode);
    EXPECT_EQ(asked.connectivity, shown.connectivity);
    EXPECT_EQ(methodFor(asked.mode, problem.options).name(), methodFor(shown.mode, run().options).name());
  }

  void answerDialog() {
    // A button's menu holds the click that opened it, as a dialog does.
    closePopups();
    QWidget* dialog = QApplication::activeModalWidget();
    if (auto* question = qobject_cast<QMessageBox*>(dialog)) {
      pick(question->buttons())->click();
    } else if (auto* files = qobject_cast<QFileDialog*>(dialog);
               files != nullptr && files->acceptMode() == QFileDialog::AcceptSave && random.below(4) > 0) {
      files->findChild<QLineEdit*>()->setText(ui::qt(scratch.path("saved" + std::to_string(++saves_))));
      static_cast<QDialog*>(files)->accept();
    } else if (auto* other = qobject_cast<QDialog*>(dialog)) {
      files == nullptr&& random.below(4) > 0 ? other->accept() : other->reject();
    }
  }

  QTimer doorman_;
  std::vector<std::vector<std::string>> files_;
  int saves_ = 0;
};

/// A key that two commands claim at once runs neither.
QStringList ambiguousKeysIn(const QWidget& window) {
  QStringList claimed;
  QStringList twice;
  for (const QAction* action : window.findChildren<QAction*>()) {
    if (!action->isEnabled() || action->shortcutContext() != Qt::WindowShortcut) continue;
    for (const QKeySequence& keys : action->shortcuts())
      (claimed.contains(keys.toString()) ? twice : claimed).append(keys.toString());
  }
  return twice;
}

TEST_F(Monkey, TheEditorShowsTheRunOfEachSample) { editEachSample(); }

TEST_F(Monkey, RandomUseNeverCrashesWarnsOrLeavesAStaleRun) {
  const int asked = qEnvironmentVariableIntValue("ANTSTICK_MONKEY_ACTIONS");
  for (int action = 0; action < (asked > 0 ? asked : 800) && !HasFailure(); ++action) {
    SCOPED_TRACE("action " + std::to_string(action));
    act();
    EXPECT_EQ(ambiguousKeysIn(window).join(' ').toStdString(), "");
  }
  // Whatever settings all that has left must do for the next start.
  restart();
  EXPECT_NE(workspace.history(), nullptr);
}

}  // namespace
}  // namespace antstick::test
