#include "ui/state/navigator.hpp"

#include "solver/explain/lineage.hpp"
#include "solver/explain/moments.hpp"
#include "solver/model/counterpart.hpp"
#include "ui/state/rivals.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

Navigator::Navigator(Workspace& workspace) : workspace_(workspace) {
  connect(&workspace.playback, &Playback::timeChanged, this, &Navigator::follow);
  connect(&workspace.screen, &Screen::focusChanged, this, &Navigator::follow);
  connect(&workspace.screen, &Screen::replaced, this, [this](const Shown& before) {
    if (before.a == workspace_.sharedHistory()) return;
    trail_.clear();
    workspace_.screen.tell(this, &Navigator::changed);
  });
}

QRectF Navigator::areaOf(Cell place) const { return Ground(workspace_.mapOnStage()).areaOf(place); }

void Navigator::remember() {
  constexpr std::size_t kLongestTrail = 200;
  if (trail_.size() == kLongestTrail) trail_.erase(trail_.begin());
  const Viewpoint& viewpoint = workspace_.viewpoint;
  trail_.push_back({workspace_.screen.focus(), workspace_.playback.step(),
                    viewpoint.isFitted() ? std::nullopt : std::optional(viewpoint.camera())});
  emit changed();
}

void Navigator::goBack() {
  if (workspace_.tracing.isOpen()) {
    workspace_.leaveTrace();
    return;
  }
  if (trail_.empty()) return;
  const Place place = trail_.back();
  trail_.pop_back();
  workspace_.playback.pauseAt(place.step);
  workspace_.screen.select(place.focus);
  if (place.camera) {
    workspace_.viewpoint.lookAt(place.camera->centre, place.camera->scale);
  } else {
    workspace_.viewpoint.fit();
  }
  emit changed();
}

void Navigator::select(const Focus& focus) {
  if (focus == workspace_.screen.focus()) return;
  remember();
  workspace_.screen.select(focus);
}

void Navigator::escape() {
  Tracing& tracing = workspace_.tracing;
  if (!tracing.isOpen()) {
    select({});
  } else if (tracing.choice() != Tracing::Choice()) {
    tracing.choose({});
  } else {
    workspace_.leaveTrace();
  }
}

void Navigator::goTo(const Subject& subject) {
  if (workspace_.tracing.goTo(subject)) return;
  if (workspace_.history() == nullptr && subject.kind != Subject::Kind::Cell) return;
  const bool thereAlready = subject.kind == Subject::Kind::Event &&
                            subject.id == workspace_.screen.focus().event &&
                            workspace_.history()->event(subject.id).step == workspace_.playback.step();
  if (!thereAlready) remember();
  switch (subject.kind) {
    case Subject::Kind::Agent: workspace_.showAgents({subject.id}); break;
    case Subject::Kind::Cell:
      workspace_.screen.select({.region = Region{subject.cell, subject.cell}});
      workspace_.viewpoint.reveal(areaOf(subject.cell));
      break;
    case Subject::Kind::Event:
      workspace_.playback.pauseAt(workspace_.history()->event(subject.id).step);
      showEvent(subject.id);
      break;
    case Subject::Kind::Route: workspace_.screen.select({.route = subject.id}); break;
    case Subject::Kind::Task: showTask(subject.id); break;
    case Subject::Kind::Handovers: compareHandover(workspace_); break;
    case Subject::Kind::Arrival:
      workspace_.playback.pauseAt(std::max(0, lastMoveOf(workspace_.run().plan.paths[subject.id]) - 1));
      workspace_.showAgents({subject.id});
      break;
    case Subject::Kind::HotCell: showHotCell(subject.cell); break;
    case Subject::Kind::CriticalPath: showFinding(Finding::CriticalPath, workspace_.playback.step()); break;
    case Subject::Kind::Leg: showFinding(Finding::CriticalPath, subject.id); break;
    case Subject::Kind::Bound:
      showFinding(workspace_.insight.prospect().doorway.empty() ? Finding::Proof : Finding::Doorway, 0);
      break;
    case Subject::Kind::Proof: showFinding(Finding::Proof, 0); break;
    case Subject::Kind::Doorway: showFinding(Finding::Doorway, workspace_.playback.step()); break;
    case Subject::Kind::ChangeToSee: showChange(workspace_.run().changes()[subject.id]); break;
    case Subject::Kind::ChangeToEdit: emit workspace_.whatIf.editWanted(subject.id); break;
    case Subject::Kind::ChangeToDrop: workspace_.whatIf.revise(subject.id, {}); break;
    case Subject::Kind::Affected: showAffected(); break;
    case Subject::Kind::EventToShrink: workspace_.shrinking.shrinkEvent(subject.id); break;
    case Subject::Kind::Twin: compareWithTwin(workspace_); break;
    case Subject::Kind::BestPlan: showBestPlan(); break;
    case Subject::Kind::Standstill: showStandstill(); break;
    case Subject::Kind::Frame:
    case Subject::Kind::Time: workspace_.playback.pauseAt(subject.id); break;
    case Subject::Kind::Trace:
      workspace_.tracing.traceRun(
          Tracing::Start::First,
          subject.id < 0 ? std::nullopt : std::optional(static_cast<Assignment>(subject.id)));
      break;
    case Subject::Kind::Revision: workspace_.tracing.traceAgent(subject.id); break;
    case Subject::Kind::IsItReal: emit workspace_.studying.asked(Question::IsItReal); break;
    case Subject::Kind::FleetSizes: emit workspace_.studying.asked(Question::FleetSizes); break;
    case Subject::Kind::Advise: workspace_.advising.toggle(); break;
    case Subject::Kind::Advice: workspace_.advising.follow(subject.id); break;
    case Subject::Kind::ValueOnAgents:
    case Subject::Kind::ValueOnFloor:
    case Subject::Kind::ValueToBreakOn: showValue(subject); break;
  }
}

void Navigator::showValue(const Subject& subject) {
  const std::string& name = workspace_.run().quantities.at(subject.id).name;
  const Look& look = workspace_.appearance.look();
  if (subject.kind == Subject::Kind::ValueToBreakOn) {
    emit valueBreakpointWanted(subject.id);
  } else {
    workspace_.appearance.setLook(subject.kind == Subject::Kind::ValueOnAgents ? look.withAgentsBy(name)
                                                                               : look.withFloorBy(name));
  }
}

void Navigator::goTo(const Bookmark& bookmark) {
  remember();
  workspace_.playback.pauseAt(bookmark.step);
  workspace_.showAgents(bookmark.agents);
}

void Navigator::goTo(const AgentChange& change) {
  remember();
  workspace_.playback.pauseAt(change.parting);
  const History& a = *workspace_.history();
  const History& b = *workspace_.rival();
  const auto inB = change.arrivalB ? counterpartOf(b.cellOf(change.agent, change.parting), b.map(), a.map())
                                   : std::nullopt;
  const auto inA = change.arrivalA ? a.cellOf(change.agent, change.parting) : inB;
  if (!inA) return;
  workspace_.screen.select(change.arrivalA ? Focus{.agents = {change.agent}}
                                           : Focus{.region = Region{*inA, *inA}});
  workspace_.viewpoint.reveal(areaOf(*inA) | areaOf(inB.value_or(*inA)));
}

void Navigator::showEvent(EventId id) {
  const Event& event = workspace_.history()->event(id);
  Focus focus{.event = id};
  QRectF area = event.cell == kNowhere ? QRectF() : areaOf(event.cell);
  for (const AgentId agent : {event.agent, event.other}) {
    if (agent == kNoAgent) continue;
    focus.agents.push_back(agent);
    area |= areaOf(workspace_.history()->cellOf(agent, event.step));
  }
  if (isWait(event.kind)) {
    for (const EventId wait : waitChain(*workspace_.history(), id))
      area |= areaOf(workspace_.history()->event(wait).cell);
  }
  workspace_.screen.select(focus);
  if (!area.isNull()) workspace_.viewpoint.reveal(area);
}

/// At its release, unless it is under way now.
void Navigator::showTask(TaskId id) {
  const History& history = *workspace_.history();
  const Task& task = history.run().instance.tasks[id];
  if (workspace_.step() < task.release || workspace_.step() > history.cargo().lifeOf(id).finished)
    workspace_.playback.pauseAt(task.release);
  workspace_.screen.select({.task = id});
  QRectF area;
  for (const Cell errand : task.errands) area |= areaOf(errand);
  if (!area.isNull()) workspace_.viewpoint.reveal(area);
}

void Navigator::showFinding(Finding finding, Step step) {
  const bool shownAlready = workspace_.screen.focus().finding == finding;
  workspace_.playback.pauseAt(step);
  workspace_.screen.select({.finding = finding});
  if (!shownAlready) {
    workspace_.viewpoint.fit();
  } else if (const AgentId agent = leadAgent(); agent != kNoAgent && !workspace_.viewpoint.isFitted()) {
    workspace_.viewpoint.reveal(areaOf(workspace_.history()->cellOf(agent, workspace_.step())));
  }
}

/// At the longest stay on it, with the heat map of waits.
void Navigator::showHotCell(Cell cell) {
  if (const auto step = longestWaitOn(*workspace_.history(), cell)) workspace_.playback.pauseAt(*step);
  workspace_.screen.select({.region = Region{cell, cell}, .finding = Finding::HotCells});
  workspace_.viewpoint.reveal(areaOf(cell));
}

void Navigator::showStandstill() {
  const Moment moment = standstillIn(*workspace_.history());
  const std::optional<Impasse> impasse = workspace_.run().impasse;
  if (!impasse && moment.agents.empty()) return;
  workspace_.playback.pauseAt(moment.step);
  moment.agents.empty() ? showTask(impasse->task) : workspace_.showAgents(moment.agents);
}

void Navigator::showChange(const Change& change) {
  workspace_.playback.pauseAt(stepOf(change));
  if (const auto* hold = std::get_if<Hold>(&change)) workspace_.showAgents({hold->agent});
  if (const auto* flip = std::get_if<Flip>(&change)) workspace_.showAgents({flip->agent});
  const auto showRegion = [this](Region region) {
    workspace_.screen.select({.region = region});
    workspace_.viewpoint.reveal(Ground(workspace_.map()).areaOf(region));
  };
  if (const auto* block = std::get_if<Blockade>(&change); block != nullptr && block->closesEdge) {
    const auto [first, last] = block->region;
    workspace_.screen.select({.region = Region{first, first}, .farCell = last});
    workspace_.viewpoint.reveal(areaOf(first) | areaOf(last));
  } else if (block != nullptr) {
    showRegion(block->region);
  }
  if (const auto* goal = std::get_if<PlaceGoal>(&change)) showRegion({goal->to, goal->to});
  if (const auto* task = std::get_if<UrgentTask>(&change)) {
    const std::vector<Task>& tasks = workspace_.run().instance.tasks;
    const auto added = std::ranges::find_if(tasks, [&](const Task& each) {
      return each.urgent && each.release == task->step && each.errands == std::vector{task->from, task->to};
    });
    if (added != tasks.end()) showTask(static_cast<TaskId>(added - tasks.begin()));
  }
}

void Navigator::showAffected() {
  Focus focus;
  for (const AgentChange& change : workspace_.highlights().affected) focus.agents.push_back(change.agent);
  workspace_.screen.select(focus);
}

void Navigator::showBestPlan() {
  if (!workspace_.insight.bestPlan()) return;
  Shelf& shelf = workspace_.shelf;
  shelf.keep(shelf.a()->id);
  workspace_.producer.show(shelf.put({*workspace_.insight.bestPlan()}).front());
}

AgentId Navigator::leadAgent() const {
  const Focus& focus = workspace_.screen.focus();
  if (focus.finding == Finding::CriticalPath && workspace_.insight.profile() != nullptr)
    return workspace_.insight.profile()->criticalAgentAt(workspace_.step());
  if (focus.task) return workspace_.history()->cargo().agentOf(*focus.task, workspace_.step());
  if (focus.route) return carrierAt(*workspace_.history(), *focus.route, workspace_.step());
  return focus.agents.empty() ? kNoAgent : focus.agents.front();
}

void Navigator::setFollowing(bool following) {
  following_ = following;
  if (const AgentId agent = leadAgent(); following && agent != kNoAgent) {
    workspace_.viewpoint.reveal(areaOf(workspace_.history()->cellOf(agent, workspace_.step())));
  } else if (following) {
    emit workspace_.hinted("Select an agent to follow");
  }
  follow();
  emit changed();
}

void Navigator::follow() {
  const AgentId agent = following_ && !workspace_.tracing.isOpen() ? leadAgent() : kNoAgent;
  if (agent == kNoAgent) return;
  const double time = workspace_.playback.time();
  const auto step = static_cast<Step>(time);
  const History& history = *workspace_.history();
  workspace_.viewpoint.lookAt(
      Ground(history.map())
          .toScreen(history.cellOf(agent, step), history.cellOf(agent, step + 1), time - step),
      workspace_.viewpoint.camera().scale);
}

}  // namespace antstick::ui
