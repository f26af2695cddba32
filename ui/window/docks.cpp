#include "ui/window/docks.hpp"

#include <QMenu>
#include <QScrollArea>
#include <QVBoxLayout>

#include "ui/charts/charts_panel.hpp"
#include "ui/panels/events_panel.hpp"
#include "ui/panels/problem_panel.hpp"
#include "ui/panels/result_panel.hpp"

namespace antstick::ui {
namespace {

QWidget* problemColumn(Workspace& workspace) {
  auto* column = new QWidget;
  auto* layout = new QVBoxLayout(column);
  layout->setContentsMargins(12, 2, 12, 8);
  layout->setSpacing(16);
  layout->addWidget(new ProblemPanel(workspace.document));
  layout->addWidget(new ResultPanel(workspace));
  layout->addStretch();
  auto* scroller = new QScrollArea;
  scroller->setWidget(column);
  scroller->setWidgetResizable(true);
  scroller->setFrameShape(QFrame::NoFrame);
  scroller->setFocusPolicy(Qt::NoFocus);
  scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  scroller->setMinimumWidth(scroller->fontMetrics().averageCharWidth() * 33);
  return scroller;
}

}  // namespace

Docks::Docks(Workspace& workspace, QMainWindow* window, QMenu* menu)
    : window_(window),
      problem_(addDock("Problem", problemColumn(workspace), menu)),
      tables_(addDock("Events", new EventsPanel(workspace), menu)),
      charts_(addDock("Charts", new ChartsPanel(workspace), menu, false)) {
  window->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
  resetLayout();
}

QDockWidget* Docks::addDock(const QString& title, QWidget* content, QMenu* menu, bool titled) {
  auto* dock = new QDockWidget(title, window_);
  dock->setObjectName("dock" + title);
  dock->setWidget(content);
  // A plain heading, which still serves as the handle to drag the panel by.
  QWidget* heading = titled ? makeLabel(title, TextRole::Heading) : new QWidget;
  if (titled) heading->setContentsMargins(12, 8, 12, 6);
  dock->setTitleBarWidget(heading);
  menu->addAction(dock->toggleViewAction());
  return dock;
}

void Docks::resetLayout() {
  for (const auto& [dock, area] : {std::pair{problem_, Qt::LeftDockWidgetArea},
                                   {tables_, Qt::RightDockWidgetArea},
                                   {charts_, Qt::BottomDockWidgetArea}}) {
    dock->setFloating(false);
    window_->addDockWidget(area, dock);
    dock->show();
  }
  window_->resizeDocks({problem_, tables_}, {250, 310}, Qt::Horizontal);
  window_->resizeDocks({charts_}, {140}, Qt::Vertical);
}

}  // namespace antstick::ui
