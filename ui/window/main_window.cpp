#include "ui/window/main_window.hpp"

#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QToolBar>
#include <QVBoxLayout>

#include "ui/canvas/legend.hpp"
#include "ui/canvas/map_view.hpp"
#include "ui/state/strings.hpp"
#include "ui/theme/icons.hpp"
#include "ui/timeline/timeline.hpp"
#include "ui/timeline/transport_bar.hpp"
#include "ui/widgets/banner.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/docks.hpp"
#include "ui/window/file_menu.hpp"
#include "ui/window/help_menu.hpp"
#include "ui/window/key_router.hpp"
#include "ui/window/run_menu.hpp"
#include "ui/window/status_bar.hpp"
#include "ui/window/view_menu.hpp"

namespace antstick::ui {
namespace {

/// Raised whenever the docks change, so that a layout saved for other docks gives way to the default.
constexpr int kLayoutVersion = 1;

QStringList localFiles(const QMimeData& data) {
  QStringList paths;
  for (const QUrl& url : data.urls()) {
    if (url.isLocalFile()) paths.append(url.toLocalFile());
  }
  return paths;
}

QWidget* stacked(std::initializer_list<QWidget*> widgets, QWidget* stretching) {
  auto* column = new QWidget;
  auto* layout = new QVBoxLayout(column);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  for (QWidget* widget : widgets) layout->addWidget(widget, widget == stretching ? 1 : 0);
  return column;
}

}  // namespace

MainWindow::MainWindow(Workspace& workspace, QSettings& settings)
    : workspace_(workspace), settings_(settings) {
  const Shade shade = named<Shade>(settings.value("theme").toString().toStdString()).value_or(Shade::Light);
  Theme(shade).apply();  // First, because widgets measure themselves by its font.
  setWindowIcon(icon("antstick"));
  setAcceptDrops(true);
  setContextMenuPolicy(Qt::NoContextMenu);

  auto* file = new FileMenu(workspace, settings, this);
  auto* view = new ViewMenu(workspace, this);
  auto* run = new RunMenu(workspace, this);
  for (QMenu* menu : std::initializer_list<QMenu*>{file, view, run, new HelpMenu(this)})
    menuBar()->addMenu(menu);
  addToolBarWith({file->openAction, file->examplesMenu->menuAction(), nullptr, run->solveAction,
                  run->stopAction, nullptr, view->layersMenu->menuAction(), view->colourMenu->menuAction()},
                 view->zoomActions + QList{view->darkAction});

  auto* map = new MapView(workspace);
  auto* transport = new TransportBar(workspace.playback, run->transportActions);
  setCentralWidget(stacked(
      {new Banner(workspace.document), map, new Legend(workspace), transport, new Timeline(workspace)}, map));
  setStatusBar(new StatusBar(workspace));
  new KeyRouter(this, map);
  connect(run->goToStepAction, &QAction::triggered, transport, &TransportBar::editStep);

  resize(1366, 768);
  docks_ = std::make_unique<Docks>(workspace, this,
                                   addSubmenu(view, {"panels", "Pa&nels", "Show or hide panels"}));
  addCommand(view, {"resetLayout", "&Reset the layout", "Put every panel back in its place"},
             [this] { docks_->resetLayout(); });
  restoreGeometry(settings.value("geometry").toByteArray());
  restoreState(settings.value("layout").toByteArray(), kLayoutVersion);

  workspace.appearance.setShade(shade);
  connect(&workspace, &Workspace::runChanged, this, &MainWindow::showTitle);
  map->setFocus();
}

MainWindow::~MainWindow() = default;

void MainWindow::addToolBarWith(const QList<QAction*>& leading, const QList<QAction*>& trailing) {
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
  for (QAction* action : trailing) bar->addWidget(makeButton(action));
}

void MainWindow::showTitle() {
  const Instance& instance = workspace_.history()->run().instance;
  setWindowTitle(qt(instance.scenarioName.empty() ? instance.mapName : instance.scenarioName) +
                 " – antstick");
}

void MainWindow::closeEvent(QCloseEvent* event) {
  workspace_.document.stop();
  workspace_.playback.pause();
  settings_.setValue("geometry", saveGeometry());
  settings_.setValue("layout", saveState(kLayoutVersion));
  settings_.setValue("theme", qt(nameOf(workspace_.theme().shade)));
  event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!localFiles(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) { workspace_.document.open(localFiles(*event->mimeData())); }

}  // namespace antstick::ui
