#include "ui/viewing/viewing.hpp"

namespace antstick::ui {
namespace {

/// Those that need no selection, by their names in a session.
constexpr std::array<std::pair<Finding, std::string_view>, 3> kStoredFindings{
    {{Finding::CriticalPath, "critical_path"}, {Finding::Proof, "proof"}, {Finding::Doorway, "doorway"}}};
/// Comes before the name of one of the user's quantities.
const std::string kByValue = "value:";

}  // namespace

SessionView Viewing::view() const {
  const Look& look = appearance.look();
  SessionView view{
      .step = playback.step(),
      .selected = screen.focus().agents,
      .layers = {},
      .colouring = look.agentValue.empty() ? std::string(nameOf(look.colouring)) : kByValue + look.agentValue,
      .overlay =
          look.overlay == Overlay::Value ? kByValue + look.floorValue : std::string(nameOf(look.overlay))};
  for (const Layer layer : valuesOf<Layer>()) {
    if (look.layers[layer]) view.layers.emplace_back(nameOf(layer));
  }
  for (const auto& [finding, name] : kStoredFindings) {
    if (finding == screen.focus().finding) view.finding = name;
  }
  const Camera& camera = viewpoint.camera();
  if (!viewpoint.isFitted()) view.camera = {camera.centre.x(), camera.centre.y(), camera.scale};
  return view;
}

void Viewing::restore(const SessionView& view) {
  Look look;
  look.large = appearance.look().large;
  for (const Layer layer : valuesOf<Layer>())
    look.layers[layer] = std::ranges::count(view.layers, nameOf(layer)) > 0;
  look.colouring = named<Colouring>(view.colouring).value_or(look.colouring);
  look.overlay = named<Overlay>(view.overlay).value_or(look.overlay);
  if (view.colouring.starts_with(kByValue)) look = look.withAgentsBy(view.colouring.substr(kByValue.size()));
  if (view.overlay.starts_with(kByValue)) look = look.withFloorBy(view.overlay.substr(kByValue.size()));
  appearance.setLook(look);

  Focus focus{.agents = view.selected};
  for (const auto& [finding, name] : kStoredFindings) {
    if (name == view.finding) focus.finding = finding;
  }
  screen.change([=, step = view.step](Shown& shown) {
    shown.clock.seek(step);
    shown.focus = focus;
  });
  viewpoint.fit();
  if (view.camera) viewpoint.lookAt({view.camera->x, view.camera->y}, view.camera->scale);
}

void Viewing::showAgents(const std::vector<AgentId>& agents) {
  screen.select({.agents = agents});
  screen.whenTold([this] {
    QRectF area;
    for (const AgentId agent : screen.focus().agents)
      area |= Ground(map()).areaOf(history()->cellOf(agent, step()));
    if (!area.isNull()) viewpoint.reveal(area);
  });
}

}  // namespace antstick::ui
