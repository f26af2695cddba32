#include "ui/window/help_menu.hpp"

#include <QMenuBar>
#include <QTextBrowser>

#include "solver/explain/narrate.hpp"
#include "solver/model/figures.hpp"
#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/command_palette.hpp"

namespace antstick::ui {
namespace {

QString helpRow(const QString& term, const QString& meaning) {
  return "<tr><td width=150><b>" + term.toHtmlEscaped() + "</b></td><td>" + meaning.toHtmlEscaped() +
         "</td></tr>";
}

QString helpSection(const QString& title, const QString& rows) {
  return rows.isEmpty() ? QString() : "<h3>" + title + "</h3><table cellspacing=4>" + rows + "</table>";
}

/// Read from the menus, so the list cannot go out of date.
QString shortcutsPage(const QMenuBar& bar) {
  QString html = helpSection(
      "Mouse",
      helpRow("Wheel", "Zoom at the pointer") + helpRow("Drag", "Pan the map, or scrub the timeline") +
          helpRow("Click", "Select an agent or a place. On a chart, seek, and select the event at a peak") +
          helpRow("Ctrl+click", "Add an agent to the selection") +
          helpRow("Shift+drag", "Select a region, or loop a part of the timeline"));
  for (const QAction* top : bar.actions()) {
    QString rows;
    for (const QAction* action : top->menu()->findChildren<QAction*>()) {
      if (!action->shortcut().isEmpty())
        rows += helpRow(action->shortcut().toString(QKeySequence::NativeText), action->iconText());
    }
    html += helpSection(top->iconText(), rows);
  }
  return html;
}

QString termsPage() {
  QString events;
  for (const EventKind kind : valuesOf<EventKind>())
    events += helpRow(qt(titleOf(kind)), qt(meaningOf(kind)));
  QString states;
  for (const Activity activity : valuesOf<Activity>())
    states += helpRow(qt(titleOf(activity)), qt(meaningOf(activity)) + ".");
  QString figures;
  for (const Figure& figure : figuresOf({.contents = methods().front().contents}))
    figures += helpRow(qt(figure.label), qt(figure.meaning) + ".");
  return helpSection(
             "Problems",
             helpRow("AMAPF",
                     "Anonymous multi-agent path finding: every goal needs an agent, no matter which.") +
                 helpRow("CMAPF",
                         "Combinatorial multi-agent path finding: the agents visit all goals between them.") +
                 helpRow("Labelled MAPF", "Each agent must end on its own goal.") +
                 helpRow("Lifelong",
                         "Tasks keep coming. What counts is throughput: the tasks finished per step.") +
                 helpRow("Task",
                         "Errands in order, such as a pickup and a delivery. Its service time runs from its "
                         "release to its finish.") +
                 helpRow("Agenda", "In CMAPF, the goals that a route has still to visit.") +
                 helpRow("Route",
                         "The places that an agent has still to walk. Agents hand routes to each other.")) +
         helpSection(
             "Runs",
             helpRow("Run", "A plan, with the events that explain it.") +
                 helpRow("Critical path",
                         "The route that is finished last, through all agents that carry it in turn.") +
                 helpRow("Worst place", "The place on which the most steps are spent waiting.") +
                 helpRow("Fork", "A run that is the same as another up to a change of yours.") +
                 helpRow("Route cells", "The cells of all planned routes together.")) +
         helpSection("States of an agent", states) + helpSection("Events", events) +
         helpSection("Figures", figures);
}

constexpr const char* kAboutPage = "<h2>antstick " ANTSTICK_VERSION
                                   "</h2>"
                                   "<p>A visualizer and debugger for multi-agent path finding.</p>"
                                   "<p>It implements the planner of Stefan Edelkamp, <i>Optimized Solving "
                                   "Anonymous and Combinatorial Multi-Agent "
                                   "Path Finding Problems in Polynomial Time</i>.</p>"
                                   "<p>This program links Qt and QCustomPlot, and so is distributed under "
                                   "the GNU GPL, version 3 or later.</p>";

}  // namespace

HelpMenu::HelpMenu(QMainWindow* window) : QMenu("&Help", window) {
  addCommand(this,
             {"commands", "Find a &command…", "Search all commands, examples and lessons",
              QKeySequence("Ctrl+Shift+P")},
             [window] {
               QList<QMenu*> menus;
               for (const QAction* top : window->menuBar()->actions()) menus.append(top->menu());
               (new CommandPalette(window, menus + window->findChildren<QMenu*>("runsMenu")))->show();
             });
  addCommand(this, {"shortcuts", "&Shortcuts", "List the keys and the mouse gestures", Qt::Key_F1},
             [this, window] { showPage("Shortcuts", shortcutsPage(*window->menuBar())); });
  addCommand(this, {"terms", "&Terms", "What the events and the figures mean"},
             [this] { showPage("Terms", termsPage()); });
  addCommand(this, {"about", "&About antstick", "The version, the paper and the licence"},
             [this] { showPage("About antstick", kAboutPage); });
}

void HelpMenu::showPage(const QString& title, const QString& html) {
  auto* page = new QTextBrowser;
  nameControl(page, "helpPage", title, title);
  page->document()->setDocumentMargin(14);
  page->setHtml(html);
  showInDialog(parentWidget(), title, page, {560, html.size() > 1000 ? 600 : 280});
}

}  // namespace antstick::ui
