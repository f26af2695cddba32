#include "ui/viewing/shown.hpp"

#include "solver/experiment/diff.hpp"
#include "solver/explain/decisions.hpp"
#include "solver/model/counterpart.hpp"

namespace antstick::ui {
namespace {

void fitClock(Clock& clock, Step lastStep) {
  const bool resized = std::exchange(clock.lastStep, lastStep) != lastStep;
  if (resized || clock.step < 0 || clock.step > lastStep) clock.seek(clock.step);
  clock.speed = std::clamp(clock.speed, 0, countOf(Clock::kSpeeds) - 1);
  if (clock.loop && (clock.loop->first >= clock.loop->last || clock.loop->last > lastStep))
    clock.loop.reset();
}

/// A place stays, since a bad plan can lead off the map, and the editor has places before there is a run.
void fitFocus(Focus& focus, const History* run) {
  const auto lacks = [](std::int32_t id, int count) { return id < 0 || id >= count; };
  std::erase_if(focus.agents,
                [&](AgentId agent) { return run == nullptr || lacks(agent, run->agentCount()); });
  if (run == nullptr || lacks(focus.event, countOf(run->events()))) focus.event = kNoEvent;
  if (run == nullptr || lacks(focus.route.value_or(0), countOf(run->run().routes))) focus.route.reset();
  if (run == nullptr || lacks(focus.task.value_or(0), run->cargo().taskCount())) focus.task.reset();
  if (run == nullptr) focus.finding = Finding::None;
}

}  // namespace

bool Shown::hasOtherMapThan(const Shown& before) const {
  return a != before.a && (!before.a || !isSameMapOrCopy(before.a->run().instance, a->run().instance));
}

void Shown::turnTo(SharedHistory run) {
  const Shown before{.a = std::exchange(a, std::move(run))};
  const bool isAlike = !hasOtherMapThan(before) && before.a->hasTours() == a->hasTours();
  const bool staysPut =
      isAlike && !setting.inLesson && before.a->run().instance.starts == a->run().instance.starts;
  clock.pause();
  clock.seek(staysPut ? clock.step : 0);
  clock.loop.reset();
  if (!isAlike && !setting.inLesson) clock.fitSpeedTo(std::max(a->lastStep(), b ? b->lastStep() : 0));
  focus = {.agents = staysPut ? focus.agents : std::vector<AgentId>()};
  stretch.clear();
}

void Shown::extendTo(SharedHistory run) {
  a = std::move(run);
  clock.playing = clock.playing || clock.ranOut;
}

void Shown::fit() {
  if (b && !(a && areComparable(a->map(), b->map()))) b.reset();
  fitClock(clock, setting.standIn.value_or(std::max(a ? a->lastStep() : 0, b ? b->lastStep() : 0)));
  if (clock.decision &&
      (!a || setting.standIn || *clock.decision < 0 || *clock.decision >= decisionCount(*a, clock.step)))
    clock.decision.reset();
  fitFocus(focus, a.get());
  // A proof is a picture of the start.
  if (focus.finding == Finding::Proof && clock.time > 0) focus = {};
}

}  // namespace antstick::ui
