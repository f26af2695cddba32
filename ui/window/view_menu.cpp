#include "ui/window/view_menu.hpp"

#include <QActionGroup>

#include "ui/strings.hpp"

namespace antstick::ui {

ViewMenu::ViewMenu(Workspace& workspace, QWidget* window)
    : QMenu("&View", window), appearance_(workspace.appearance) {
  Viewpoint& viewpoint = workspace.viewpoint;
  QMenu* pan = addSubmenu(this, {"pan", "&Zoom and pan", "Move the view"});
  addCommand(pan, {"zoom-out", "Zoom &out", "Zoom out", Qt::Key_Minus}, [&] { viewpoint.zoom(1 / 1.5); });
  addCommand(pan, {"zoom-in", "Zoom &in", "Zoom in", Qt::Key_Plus, Qt::Key_Equal},
             [&] { viewpoint.zoom(1.5); });
  fitAction =
      addCommand(pan, {"fit", "&Fit the map", "Show the whole map", Qt::Key_0}, [&] { viewpoint.fit(); });
  for (const auto& [name, shift] :
       {std::pair{QString("Left"), QPointF(1, 0)}, {"Right", {-1, 0}}, {"Up", {0, 1}}, {"Down", {0, -1}}}) {
    addCommand(pan, {"pan" + name, "Pan " + name.toLower(), "Move the view", QKeySequence("Ctrl+" + name)},
               [&viewpoint, by = shift * 80] { viewpoint.panBy(by); });
  }
  layersMenu =
      addSubmenu(this, {"layers", "&Layers", "Choose what the map shows, and what its colours mean"});
  addColourings();
  layersMenu->addSeparator();
  addLayers(workspace.screen);
  connect(&workspace.screen, &Screen::runChanged, this, [this, &workspace] { offerValues(workspace.run()); });
  addSeparator();
  lanesAction = addToggle(
      this, {"lanes", "Lan&es", "A row for each agent over time", QKeySequence("Shift+L")}, [](bool) {});
  diagramAction = addToggle(
      this,
      {"diagram", "Dia&gram", "A space-time diagram along the selected agent's way, or between two places",
       QKeySequence("Shift+D")},
      [](bool) {});
  for (QAction* drawer : {lanesAction, diagramAction}) needingRun(workspace, drawer);
  addSeparator();
  darkAction = addToggle(
      this, {"dark", "&Dark theme", "Switch between the light and the dark theme", QKeySequence("Ctrl+D")},
      [this](bool dark) { appearance_.setShade(dark ? Shade::Dark : Shade::Light); });
  connect(&appearance_, &Appearance::themeChanged, this,
          [this] { darkAction->setChecked(appearance_.theme().shade == Shade::Dark); });
}

void ViewMenu::addLayers(const Screen& screen) {
  const Per<Layer, ActionSpec> specs{{
      {"layerRoutes", "&Routes", "The places that each agent has still to walk", Qt::Key_R},
      {"layerGoalLines", "&Goal lines", "A straight line from each agent to its goal", Qt::Key_G},
      {"layerTrails", "&Trails", "Where each agent was in the last ten steps", Qt::Key_T},
      {"layerTours", "T&ours", "The tours still to walk"},
      {"layerWaitFor", "&Wait-for arrows", "An arrow from each waiting agent to the one that it waits for",
       Qt::Key_W},
      {"layerLabels", "Event &labels", "Name the events in view, while they are few"},
      {},
      {"layerGuidance", "Guida&nce", "The lanes that a fleet has worked out from its map and its traffic"},
  }};
  for (const Layer layer : valuesOf<Layer>()) {
    if (layer == Layer::Ghosts) continue;  // It belongs to comparing.
    QAction* action = addLookToggle(
        layersMenu, specs[layer], appearance_, [=](const Look& look) { return look.layers[layer]; },
        [=](Look& look, bool on) { look.layers[layer] = on; });
    connect(&screen, &Screen::runChanged, action, [=, &screen] {
      const Run& run = screen.shown().a->run();
      action->setVisible(layer == Layer::Tours ? run.hasTours() : layer != Layer::Guidance || run.plansOn());
    });
  }
  layersMenu->addSeparator();
  for (const auto& [overlay, spec] : std::vector<std::pair<Overlay, ActionSpec>>{
           {Overlay::Traffic,
            {"heatTraffic", "Heat map of traffi&c", "How often each place is entered in the whole run"}},
           {Overlay::Waits,
            {"heatWaits", "Heat map of w&aits", "How long agents wait on each place in the whole run",
             Qt::Key_H}},
           {Overlay::Events, {"heatEvents", "Heat map of &events", "Where conflicts arise in the whole run"}},
           {Overlay::Distance,
            {"distanceField", "&Distance field",
             "The distance to the selected agent's goal, or to the selected place", Qt::Key_D}}}) {
    addOverlayToggle(layersMenu, spec, appearance_, overlay);
  }
}

void ViewMenu::addColourings() {
  const Per<Colouring, ActionSpec> specs{{
      {"byState", "By &state", "Moving, waiting or done", Qt::Key_1},
      {"byIdentity", "By &identity", "Each agent keeps its colour, so ants are seen to bounce", Qt::Key_2},
      {"byRoute", "By &route", "The colour goes with the route, so ants are seen to pass through each other",
       Qt::Key_3},
  }};
  colourMenu_ =
      addSubmenu(layersMenu, {"colour", "Colo&ur of the agents", "Choose what the agents' colours mean"});
  auto* group = new QActionGroup(this);
  for (const Colouring colouring : valuesOf<Colouring>()) {
    group->addAction(addLookToggle(
        colourMenu_, specs[colouring], appearance_,
        [=](const Look& look) { return look.colouring == colouring && look.agentValue.empty(); },
        [=](Look& look, bool) { std::tie(look.colouring, look.agentValue) = std::pair(colouring, ""); }));
  }
  group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
}

void ViewMenu::offerValues(const Run& run) {
  // One of them may be at work, or in the open palette.
  for (QAction* action : std::exchange(valueActions_, {})) {
    action->setVisible(false);
    action->setObjectName({});
    action->deleteLater();
  }
  for (const Quantity& quantity : run.quantities) {
    const QString quoted = "“" + plainMenuText(qt(quantity.name)) + "”";
    const QString number = QString::number(valueActions_.size() / 2);
    valueActions_.append(addLookToggle(
        colourMenu_,
        {"byValue" + number, "By " + quoted, "Each agent in the colour of its value at this step"},
        appearance_, [name = quantity.name](const Look& look) { return look.agentValue == name; },
        [name = quantity.name](Look& look, bool on) { look = look.withAgentsBy(on ? name : ""); }));
    valueActions_.append(addLookToggle(
        layersMenu,
        {"floorByValue" + number, "Floor by " + quoted,
         quantity.isOfPlaces() ? "Each place in the colour of its value"
                               : "The mean of what the agents have on each place"},
        appearance_,
        [name = quantity.name](const Look& look) {
          return look.overlay == Overlay::Value && look.floorValue == name;
        },
        [name = quantity.name](Look& look, bool on) {
          look = look.withFloorBy(name);
          if (!on) look.overlay = Overlay::None;
        }));
  }
}

}  // namespace antstick::ui
