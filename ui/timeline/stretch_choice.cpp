#include "ui/timeline/stretch_choice.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {

StretchChoice::StretchChoice(Workspace& workspace) : workspace_(workspace) {
  connect(&workspace.screen, &Screen::runChanged, this, &StretchChoice::choose);
  connect(&workspace.screen, &Screen::focusChanged, this, &StretchChoice::choose);
  connect(&workspace.insight, &Insight::changed, this, [this] {
    if (workspace_.screen.stretch().empty()) choose();
  });
  connect(&workspace.playback, &Playback::stepChanged, this, [this] {
    if (active_ && lead() != kNoAgent && std::ranges::count(workspace_.screen.stretch(), anchor()) == 0)
      choose();
  });
}

void StretchChoice::setActive(bool active) {
  active_ = active;
  choose();
}

void StretchChoice::setAlong(Along along) {
  along_ = along;
  choose();
}

/// With nothing selected, the critical path is the stretch that tells most.
AgentId StretchChoice::lead() const {
  if (workspace_.history() == nullptr || workspace_.screen.focus().region) return kNoAgent;
  const AgentId selected = workspace_.navigator.leadAgent();
  const Profile* profile = workspace_.insight.profile();
  return selected != kNoAgent || profile == nullptr ? selected : profile->criticalAgentAt(workspace_.step());
}

Cell StretchChoice::anchor() const {
  if (const AgentId agent = lead(); agent != kNoAgent)
    return workspace_.history()->cellOf(agent, workspace_.step());
  return workspace_.screen.focus().cell().value_or(kNowhere);
}

void StretchChoice::choose() {
  worker_.cancel();
  const Focus& focus = workspace_.screen.focus();
  if (!active_ || workspace_.history() == nullptr || (!focus.region && lead() == kNoAgent)) {
    adopt({}, {});
  } else if (!focus.region) {
    chooseFor(lead());
  } else if (focus.farCell) {
    chooseBetween(focus.region->first, *focus.farCell);
  } else if (!focus.cell()) {
    const Ground ground(workspace_.map());
    const QRectF area = ground.areaOf(*focus.region).adjusted(0.5, 0.5, -0.5, -0.5);
    chooseBetween(ground.nearestPlace(area.topLeft()), ground.nearestPlace(area.bottomRight()));
  } else {
    chooseThrough(focus.region->first);
  }
}

void StretchChoice::chooseFor(AgentId agent) {
  const History& history = *workspace_.history();
  const Step step = workspace_.step();
  const Path& path = history.run().plan.paths[agent];
  const Carry carry = history.carryAfter(agent, step);
  const std::vector<Cell>& route = history.run().routes[carry.route].cells;
  const bool isOwn = !workspace_.screen.focus().agents.empty() || workspace_.screen.focus().route;
  // A route that was just handed over begins on a neighbour's cell.
  const int at = std::clamp(carry.next - 1, 0, countOf(route) - 1);
  if (along_ == Along::Route && !history.observesCauses() && route[at] == history.cellOf(agent, step)) {
    adopt(stretchAlong(history.map(), route, at),
          isOwn ? "route " + std::to_string(carry.route) : "the critical path");
  } else {
    adopt(stretchAlong(history.map(), path, std::min(step, countOf(path) - 1)),
          isOwn ? "agent " + std::to_string(agent) + "'s path" : "the critical path");
  }
}

void StretchChoice::chooseBetween(Cell from, Cell to) {
  const SharedHistory history = workspace_.sharedHistory();
  adopt({}, {});
  worker_.derive(history->map().placeCount() < 200'000, [=, this](const JobContext&) {
    return [=, this, stretch = stretchBetween(history->run().instance, from, to)] {
      adopt(stretch, (stretch.empty() ? "no way leads from " : "from ") + history->map().nameOf(from) +
                         " to " + history->map().nameOf(to));
    };
  });
}

/// The way of the agent that is on the cell nearest to now.
void StretchChoice::chooseThrough(Cell cell) {
  const SharedHistory history = workspace_.sharedHistory();
  adopt({}, {});
  worker_.derive(isSmall(*history), [=, this, now = workspace_.step()](const JobContext&) {
    const std::vector<Stay> stays = historyOf(*history, cell).stays;
    const auto stay = std::ranges::min_element(
        stays, {}, [&](const Stay& each) { return std::max(each.first - now, now - each.last); });
    const Stretch stretch =
        stay == stays.end()
            ? Stretch()
            : stretchAlong(history->map(), history->run().plan.paths[stay->agent], stay->first);
    return [=, this] {
      adopt(stretch,
            (stretch.empty() ? "no agent comes to " : "a path through ") + history->map().nameOf(cell));
    };
  });
}

void StretchChoice::adopt(Stretch stretch, const std::string& description) {
  description_ = qt(description);
  workspace_.screen.setStretch(leftToRight(workspace_.map(), std::move(stretch)));
  workspace_.screen.whenTold([this] { emit chosen(); });
}

}  // namespace antstick::ui
