#include "ui/window/main_window.hpp"

#include <QDropEvent>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QToolBar>

#include "ui/canvas/compare_bar.hpp"
#include "ui/editor/edit_bar.hpp"
#include "ui/strings.hpp"
#include "ui/study/study_window.hpp"
#include "ui/theme/icons.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/file_dialogs.hpp"
#include "ui/widgets/solver_dialog.hpp"
#include "ui/window/centre.hpp"
#include "ui/window/compare_menu.hpp"
#include "ui/window/docks.hpp"
#include "ui/window/edit_menu.hpp"
#include "ui/window/file_menu.hpp"
#include "ui/window/help_menu.hpp"
#include "ui/window/key_router.hpp"
#include "ui/window/learn_menu.hpp"
#include "ui/window/run_menu.hpp"
#include "ui/window/status_bar.hpp"
#include "ui/window/view_menu.hpp"
#include "ui/window/welcome.hpp"
#include "ui/window/what_if_menu.hpp"

namespace antstick::ui {
namespace {

QStringList localFiles(const QMimeData& data) {
  QStringList paths;
  for (const QUrl& url : data.urls()) {
    if (url.isLocalFile()) paths.append(url.toLocalFile());
  }
  return paths;
}

}  // namespace

MainWindow::MainWindow(Workspace& workspace, QSettings& settings)
    : workspace_(workspace), settings_(settings) {
  const Shade shade = named<Shade>(settings.value("theme").toString().toStdString()).value_or(Shade::Light);
  Theme(shade).apply();  // First, because widgets measure themselves by its font.
  setWindowIcon(icon("antstick"));
  setAcceptDrops(true);
  setContextMenuPolicy(Qt::NoContextMenu);

  saving_ = new Saving(workspace, settings, this);
  auto* file = new FileMenu(workspace, settings, *saving_, this);
  auto* edit = new EditMenu(workspace, *saving_, this);
  auto* help = new HelpMenu(this);
  auto* learn = new LearnMenu(workspace, settings, help);
  help->insertMenu(help->actions().front(), learn);
  auto* view = new ViewMenu(workspace, this);
  auto* run = new RunMenu(workspace, this);
  drawers_ = {view->lanesAction, view->diagramAction};
  auto* debug = new DebugMenu(workspace, drawers_, this);
  auto* whatIf = new WhatIfMenu(workspace, this);
  auto* compare = new CompareMenu(workspace, whatIf);
  whatIf->addMenu(compare);
  run->addSeparator();
  addCommand(
      run,
      {"studyWindow", "St&udy…", "Compare methods, maps, fleet sizes or delays over many scenarios and seeds",
       QKeySequence("Ctrl+B")},
      [this] { showStudy(); });
  for (QMenu* menu : std::initializer_list<QMenu*>{file, edit, view, run, debug, whatIf, help}) {
    menuBar()->addMenu(menu);
    // So that the shortcuts outlast the menu bar in a presentation.
    addAction(menu->menuAction());
  }
  QAction* lessons = makeAction(
      this, {"learn", "Learn the idea", "Ten short lessons, from ants on a stick to ants that act alone"},
      [&workspace] { workspace.course.open(workspace.course.lessonIndex()); });
  addToolBarWith({file->openAction, file->examplesMenu->menuAction(), nullptr, compare->compareAction,
                  edit->editAction, view->layersMenu->menuAction(), nullptr, lessons},
                 debug->findField, view->fitAction);
  welcome_ = new Welcome(workspace, lessons, file->openAction, file->examplesMenu);
  QAction* welcome = addCommand(
      help, {"showWelcome", "&Welcome", "Open the demo, with what the first start said of it"}, [this] {
        workspace_.opener.open(examples().front());
        connect(&workspace_.producer.worker(), &Worker::busyChanged, welcome_, &QWidget::show,
                Qt::SingleShotConnection);
      });
  help->insertAction(learn->menuAction(), welcome);

  auto* transport =
      new TransportBar(workspace.playback, run->transportActions + debug->transportActions, drawers_);
  setCentralWidget(
      centre_ = new Centre(
          workspace,
          {welcome_, new EditBar(workspace, edit->toolActions, edit->brushActions, edit->barActions),
           new CompareBar(workspace, compare->barActions)},
          transport));
  setStatusBar(new StatusBar(workspace, run->stopAction));
  new KeyRouter(this, centre_);
  connect(learn->presentAction, &QAction::toggled, this, &MainWindow::setPresenting);
  connect(run->escapeAction, &QAction::triggered, this, [learn, &workspace] {
    learn->presentAction->setChecked(false);
    workspace.slides.close();
  });
  connect(&workspace.course, &Course::pageChanged, this, &MainWindow::arrangePanels);
  connect(&workspace.tracing, &Tracing::changed, this, &MainWindow::arrangePanels);
  connect(&workspace.slides, &Slides::changed, this, &MainWindow::arrangePanels);
  connect(&workspace.course, &Course::pageChanged, this, &MainWindow::showTitle);
  connect(&workspace.editor, &Editor::changed, this, &MainWindow::showTitle);
  connect(&workspace.tracing, &Tracing::changed, this, &MainWindow::showTitle);
  connect(&workspace.opener, &Opener::sweepChosen, this, [this](const QString& path) {
    showStudy();
    study_->openCsv(path);
  });
  // Queued, because a link in the summary must be done with before a dialog blocks it.
  connect(
      &workspace.studying, &Studying::asked, this,
      [this](Question question) {
        showStudy();
        study_->ask(question);
      },
      Qt::QueuedConnection);
  connect(&workspace.notices, &NoticeBoard::outputWanted, this,
          [this](const QString& output) { showSolverOutput(this, output); });
  connect(&workspace.notices, &NoticeBoard::solverWanted, this, [this](const SolverUse& then) {
    SolverDialog dialog(this, settings_, workspace_.producer.problem());
    if (dialog.exec() == QDialog::Accepted) then(dialog.solver(), dialog.mode());
  });
  connect(view->darkAction, &QAction::triggered, this, &MainWindow::rememberTheme);
  connect(run->goToStepAction, &QAction::triggered, transport, &TransportBar::editStep);

  // A small screen also has a title bar and a task bar to fit. Without a display, the screen means nothing.
  const bool onScreen = QGuiApplication::platformName() != "offscreen";
  resize(QSize(1366, 768).boundedTo(onScreen ? screen()->availableSize() - QSize(4, 40) : QSize(1366, 768)));
  view->addAction(learn->presentAction);
  QMenu* panels = addSubmenu(view, {"panels", "Pa&nels", "Show or hide panels"});
  debug->noteActions.append(learn->presentAction);
  docks_ = std::make_unique<Docks>(workspace, this, *view, panels, *debug);
  addCommand(panels, {"resetLayout", "&Reset the layout", "Put every panel back in its place"},
             [this] { docks_->resetLayout(); });
  restoreGeometry(settings.value("geometry").toByteArray());
  needsSizes_ = !docks_->restore(settings.value("layout").toByteArray());
  docks_->sizedByHand = settings.value("sizedByHand").toBool();

  workspace.appearance.setShade(shade);
  connect(&workspace.shelf, &Shelf::changed, this, &MainWindow::showTitle);
  centre_->setFocus();
}

MainWindow::~MainWindow() = default;

void MainWindow::addToolBarWith(const QList<QAction*>& leading, QWidget* field, QAction* fit) {
  QToolBar* bar = addToolBar("Tools");
  bar->setObjectName("tools");
  bar->setMovable(false);
  bar->setIconSize({18, 18});
  for (QAction* action : leading) {
    if (action != nullptr) {
      bar->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
    } else {
      bar->addSeparator();
    }
  }
  auto* gap = new QWidget;
  gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
  bar->addWidget(gap);
  QAction* fitting = bar->addWidget(makeButton(fit, Qt::ToolButtonTextBesideIcon));
  fitting->setVisible(false);
  connect(&workspace_.viewpoint, &Viewpoint::changed, fitting,
          [this, fitting] { fitting->setVisible(!workspace_.viewpoint.isFitted()); });
  bar->addWidget(field);
}

void MainWindow::welcomeOnce() {
  // Whoever has a layout has been here before.
  welcome_->setVisible(!settings_.contains("welcomed") && !settings_.contains("layout"));
  settings_.setValue("welcomed", true);
}

void MainWindow::setPresenting(bool presenting) {
  workspace_.appearance.changeLook([&](Look& look) { look.large = presenting; });
  centre_->setPresenting(presenting);
  docks_->setPresenting(presenting);
  if (presenting) windowedGeometry_ = saveGeometry();
  setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
  if (!presenting) windowedGeometry_.reset();
  menuBar()->setVisible(!presenting);
  statusBar()->setVisible(!presenting);
  arrangePanels();
  centre_->setFocus();
}

void MainWindow::arrangePanels() {
  docks_->setAway(workspace_.course.isOpen() || workspace_.tracing.isOpen() || workspace_.slides.isOpen() ||
                  windowedGeometry_);
  findChild<QToolBar*>()->setVisible(!windowedGeometry_);
  for (QAction* drawer : drawers_) {
    if (workspace_.slides.shows(drawer->objectName().toStdString())) drawer->trigger();
  }
}

void MainWindow::rememberTheme() { settings_.setValue("theme", qt(nameOf(workspace_.theme().shade))); }

void MainWindow::showStudy() {
  if (study_ == nullptr) study_ = new StudyWindow(workspace_, settings_, this);
  study_->show();
  study_->raise();
  study_->activateWindow();
}

void MainWindow::showTitle() {
  if (workspace_.course.isOpen()) {
    setWindowTitle(workspace_.course.sheet() == nullptr
                       ? QString("Lesson %1 – antstick").arg(workspace_.course.lessonIndex() + 1)
                       : workspace_.course.title() + (workspace_.hasUnsavedWork() ? " (not saved)" : "") +
                             " – antstick");
    return;
  }
  if (const Tracing& tracing = workspace_.tracing; tracing.isOpen() && tracing.study().isUsers()) {
    setWindowTitle(tracing.title() + " – antstick");
    return;
  }
  const History* history = workspace_.history();
  const std::optional<std::string> drawn = workspace_.editor.stem();
  if (history == nullptr && !drawn) return;
  setWindowTitle((drawn ? qt(*drawn) : stemOf(history->run().instance)) +
                 (workspace_.hasUnsavedWork() ? " (not saved)" : "") + " – antstick");
}

bool MainWindow::event(QEvent* event) {
  if (event->type() == QEvent::MouseButtonPress) docks_->notePressAt(static_cast<QMouseEvent*>(event)->pos());
  return QMainWindow::event(event);
}

void MainWindow::showEvent(QShowEvent* /*event*/) {
  if (std::exchange(needsSizes_, false)) docks_->resetSizes();
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (!saving_->mayClose() ||
      (study_ != nullptr && !workspace_.studying.outlastsTheWindow() && !study_->mayReplaceRows())) {
    event->ignore();
    return;
  }
  workspace_.producer.stop();
  workspace_.studying.stop();
  workspace_.playback.pause();
  workspace_.recovery.finish();
  settings_.setValue("geometry", windowedGeometry_.value_or(saveGeometry()));
  settings_.setValue("layout", docks_->layout());
  settings_.setValue("sizedByHand", docks_->sizedByHand);
  rememberTheme();
  event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!localFiles(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) { workspace_.opener.open(localFiles(*event->mimeData())); }

}  // namespace antstick::ui
