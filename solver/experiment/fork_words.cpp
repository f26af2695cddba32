#include "solver/experiment/fork_words.hpp"

#include "solver/explain/narrate.hpp"
#include "solver/explain/sections.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

Phrase narrateTouch(const History& fork, AgentId agent, const Touch& touch) {
  const Phrase when =
      Phrase("Step " + std::to_string(touch.step), Subject{Subject::Kind::Time, touch.step}) + ": ";
  if (touch.event != kNoEvent) return when + narrate(fork, touch.event) + ".";
  if (touch.by == kNoAgent)
    return when + "the path of " + agentLink(agent) + " parts from the one before the change.";
  return when + agentLink(agent) +
         (touch.spared ? " no longer meets " + agentLink(touch.by) + " as it did."
                       : " must let " + agentLink(touch.by) + " go first, which is late.");
}

}  // namespace

std::string priceOf(const Run& fork, const Run& parent, const Diff& diff) {
  if (fork.plansOn() && parent.plansOn() && fork.tasksFinished() != parent.tasksFinished()) {
    const int more = *fork.tasksFinished() - *parent.tasksFinished();
    return counted(std::abs(more), more > 0 ? "more task" : "fewer task") + " finished";
  }
  const auto lengthOf = [](const Run& run) {
    return run.isLifelong() ? run.plan.lastStep() : run.metrics.makespan;
  };
  const Step longer = lengthOf(fork) - lengthOf(parent);
  return (longer == 0 ? "No longer than before"
                      : counted(std::abs(longer), "step") + (longer > 0 ? " longer" : " shorter")) +
         "; " + (diff.agents.empty() ? "no agent" : counted(countOf(diff.agents), "agent")) + " affected";
}

Section changesSection(const Run& fork, const Run* parent, const Diff* diff) {
  constexpr int kMostListed = 20;
  Section section{parent != nullptr ? "What if: " + lowercase(priceOf(fork, *parent, *diff)) : "What if"};
  const int count = countOf(fork.changes());
  if (count > kMostListed)
    section.lines.emplace_back(counted(count - kMostListed, "earlier change") + ", and:");
  for (int index = std::max(0, count - kMostListed); index < count; ++index) {
    std::string words = describe(fork.changes()[index], fork.instance.map());
    if (words.front() >= 'a') words.front() -= 'a' - 'A';
    Phrase& line = section.lines.emplace_back(words, Subject{Subject::Kind::ChangeToSee, index});
    if (parent != nullptr && index < fork.fork->inherited) line += " (in B too)";
    if (!std::holds_alternative<Flip>(fork.changes()[index]))
      line += " · " + Phrase("edit", Subject{Subject::Kind::ChangeToEdit, index});
    line += " · " + Phrase("take\u00a0back", Subject{Subject::Kind::ChangeToDrop, index});
  }
  if (fork.plansOn()) {
    section.lines.emplace_back(
        "The fleet plans on from the change. Chance has a part in that, so try other seeds before you trust "
        "a difference.");
    return section;
  }
  if (parent != nullptr && !diff->agents.empty()) {
    section.lines.push_back("Against B, the sum of costs goes from " + grouped(parent->metrics.sumOfCosts) +
                            " to " + grouped(fork.metrics.sumOfCosts) + ". " +
                            Phrase("Show who is affected", Subject{Subject::Kind::Affected}) + ".");
  }
  if (!fork.followsStepRule())
    section.lines.emplace_back(
        "The plan is executed in order: each agent keeps its path, and each place its order of visitors.");
  return section;
}

Section backToTheChange(const History& fork, const Ripple& ripple, AgentId agent, Step step) {
  Section section{"Back to the change"};
  if (agent == kNoAgent || !ripple[agent] || ripple[agent]->step > step) return section;
  for (; agent != kNoAgent; agent = ripple[agent]->by)
    section.lines.push_back(narrateTouch(fork, agent, *ripple[agent]));
  if (const int skipped = countOf(section.lines) - kListed; skipped > 1) {
    const auto gap = section.lines.erase(section.lines.begin() + kListed / 2,
                                         section.lines.begin() + kListed / 2 + skipped);
    section.lines.insert(gap, "… through " + counted(skipped, "more agent") + " …");
  }
  return section;
}

}  // namespace antstick
