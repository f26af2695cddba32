#include "solver/explain/trace_words.hpp"

#include <ranges>

#include "solver/explain/sections.hpp"
#include "solver/formats/text/text.hpp"

namespace antstick {
namespace {

/// The user's text, fit to show.
std::string shortened(std::string_view text, std::size_t most) {
  if (text.size() <= most) return cleanName(text);
  while (most > 0 && (static_cast<unsigned char>(text[most]) & 0xC0U) == 0x80U) --most;
  return cleanName(text.substr(0, most)) + "…";
}

std::string idWords(const Trace& trace, FrameId frame) { return shortened(trace.nameOf(frame), 40); }

Phrase frameLink(std::string text, FrameId frame) {
  return {std::move(text), Subject{Subject::Kind::Frame, frame}};
}
Phrase nodeLink(const Trace& trace, FrameId frame) {
  return frameLink("node " + idWords(trace, frame), frame);
}

/// A place in the user's trace may lie off the map.
Phrase placeLink(const Map& map, Cell place) {
  return map.contains(place) ? cellLink(map, place) : toString(place);
}

std::span<const Cell> pathIn(const Trace& trace, FrameId frame, AgentId agent) {
  for (; frame != kNoFrame; frame = trace.parentOf(frame)) {
    if (const auto path = pathGivenIn(trace, frame, agent); !path.empty()) return path;
  }
  return {};
}

Phrase describeBreach(const TraceFault& fault, const Trace& trace) {
  const std::span<const Cell> path = pathIn(trace, fault.frame, fault.agent);
  const Map map = trace.instance.map();
  const Step arrival = lastMoveOf(path);
  const bool rests = fault.step > arrival;
  const auto isBan = [&](const Mark& mark) {
    return mark.kind == Mark::Kind::Ban && mark.agent == fault.agent && mark.step == fault.step;
  };
  return "Agent " + agentLink(fault.agent) + (rests ? " rests on " : " is on ") +
         placeLink(map, cellOn(path, fault.step)) + " at " + stepLink(fault.step) +
         (rests ? ", having arrived at step " + std::to_string(arrival) : "") + ". That breaks " +
         (fault.source == fault.frame ? "this node's own constraint"
                                      : "the constraint of " + nodeLink(trace, fault.source)) +
         (rests && std::ranges::any_of(trace.marksOf(fault.source), isBan)
              ? ", which holds after an agent's arrival too."
              : ".");
}

Phrase describeFlaw(const TraceFault& fault, const Trace& trace) {
  const std::span<const Cell> path = pathIn(trace, fault.frame, fault.agent);
  const Map map = trace.instance.map();
  const Phrase agent = "Agent " + agentLink(fault.agent);
  const Phrase place = placeLink(map, path[fault.step]);
  switch (fault.flaw) {
    case TraceFault::Flaw::Jump:
      return agent + " goes from " + placeLink(map, path[fault.step - 1]) + " to " + place + " at " +
             stepLink(fault.step) + ", which is no move.";
    case TraceFault::Flaw::Start:
      return agent + " begins on " + place + ", but its start is " +
             placeLink(map, trace.instance.starts[fault.agent]) + ".";
    case TraceFault::Flaw::Goal:
      return agent + " ends on " + place +
             (trace.instance.rules().labelled
                  ? ", but its goal is " + placeLink(map, trace.instance.goals[fault.agent]) + "."
                  : Phrase(", which is no goal."));
    case TraceFault::Flaw::Wall:
    case TraceFault::Flaw::None: break;
  }
  return agent + " is on " + place + " at " + stepLink(fault.step) +
         (map.contains(path[fault.step]) ? ", which is a wall." : ", which is off the map.");
}

Section faultsIn(const TraceStudy& study) {
  const Trace& trace = study.trace();
  const std::vector<TraceFault>& faults = study.verdict().faults;
  if (trace.walkerCount() == 0) return {"Nothing to check", {"This trace lists no paths."}};
  Section section{faults.empty() ? "No fault found" : counted(countOf(faults), "fault")};
  constexpr Per<TraceFault::Kind, const char*> kWords{{"Constraints are broken",
                                                       "Stated conflicts do not occur",
                                                       "Stated costs are wrong", "Paths are not legal"}};
  for (const TraceFault::Kind kind : valuesOf<TraceFault::Kind>()) {
    const auto first = std::ranges::find(faults, kind, &TraceFault::kind);
    if (first != faults.end())
      section.lines.push_back(
          kWords[kind] + (" in " + counted(std::ranges::count(faults, kind, &TraceFault::kind), "node")) +
          ", " + frameLink("first in node " + idWords(trace, first->frame), first->frame) + ".");
  }
  if (faults.empty())
    section.lines.emplace_back("The constraints, conflicts and costs agree with the paths.");
  if (const int unchecked = study.verdict().unchecked; unchecked > 0)
    section.lines.emplace_back("What is stated in " + counted(unchecked, "node") +
                               " cannot be checked, for lack of paths.");
  return section;
}

Section branchingsIn(const TraceStudy& study) {
  Section section{"Where it branches most"};
  for (const auto& [agents, count, first] : study.busiestPairs())
    section.lines.push_back("On agents " + agentLink(agents.first) + " and " + agentLink(agents.second) +
                            ": " + counted(count, "time") + ", from " + nodeLink(study.trace(), first) + ".");
  for (const auto& [place, count, first] : study.busiestPlaces())
    section.lines.push_back("At " + placeLink(study.trace().instance.map(), place) + ": " +
                            counted(count, "time") + ", from " + nodeLink(study.trace(), first) + ".");
  return section;
}

/// The place is told otherwise, and the type of an event comes first.
std::vector<Trace::Value> valuesToTell(const Trace& trace, FrameId frame) {
  std::vector<Trace::Value> values = trace.valuesOf(frame);
  if (trace.find(frame, Mark::Kind::Expansion) != nullptr)
    std::erase_if(values, [](const auto& value) {
      return value.first == "x" || value.first == "y" || value.first == "vertex";
    });
  std::ranges::stable_partition(values, [](const auto& value) { return value.first == "type"; });
  return values;
}

std::string valuesInBrief(const Trace& trace, FrameId frame) {
  std::string words;
  for (const std::vector<Trace::Value> values = valuesToTell(trace, frame);
       const auto& [name, text] : values | std::views::take(kListed))
    words +=
        (words.empty() ? "" : ", ") + (name == "type" ? "" : shortened(name, 20) + " ") + shortened(text, 20);
  return words;
}

}  // namespace

Phrase describe(const Mark& constraint, const Map& map) {
  const bool isBan = constraint.kind == Mark::Kind::Ban;
  return "agent " + agentLink(constraint.agent) + (isBan ? " must not " : " must ") +
         (constraint.from == kNowhere ? "be on " : "move from " + placeLink(map, constraint.from) + " to ") +
         placeLink(map, constraint.cell) + " at " + stepLink(constraint.step);
}

Phrase describe(const TraceFault& fault, const Trace& trace) {
  switch (fault.kind) {
    case TraceFault::Kind::Constraint: return describeBreach(fault, trace);
    case TraceFault::Kind::BadPath: return describeFlaw(fault, trace);
    case TraceFault::Kind::Cost:
      return "Its cost is given as " + rounded(trace.costOf(fault.frame).value_or(0), 12) +
             ", but its paths cost " + grouped(fault.cost) + ".";
    case TraceFault::Kind::Conflict: break;
  }
  const Mark& conflict = *trace.find(fault.frame, Mark::Kind::Conflict);
  const Map map = trace.instance.map();
  const auto where = [&](AgentId agent) {
    return "agent " + agentLink(agent) + " is on " +
           placeLink(map, cellOn(pathIn(trace, fault.frame, agent), conflict.step));
  };
  return "Its conflict" + (conflict.cell == kNowhere ? "" : " on " + placeLink(map, conflict.cell)) +
         " does not occur: at " + stepLink(conflict.step) + ", " + where(conflict.agent) + " and " +
         where(conflict.other) + ".";
}

std::string headline(const TraceStudy& study, FrameId frame) {
  const Trace& trace = study.trace();
  const Map map = trace.instance.map();
  for (const Mark& mark : trace.marksOf(frame)) {
    const std::string place = placeLink(map, mark.cell).plain();
    if (mark.isConstraint())
      return "agent " + std::to_string(mark.agent) + (mark.kind == Mark::Kind::Ban ? " not " : " ") +
             (mark.from == kNowhere ? "on " : "into ") + place + " at " + std::to_string(mark.step);
    if (mark.kind == Mark::Kind::Expansion) return place + " " + valuesInBrief(trace, frame);
  }
  if (!trace.noteOf(frame).empty()) return shortened(trace.noteOf(frame), 80);
  const std::string values = valuesInBrief(trace, frame);
  return values.empty() && trace.parentOf(frame) == kNoFrame ? "the root" : values;
}

std::string narrateFrame(const TraceStudy& study, FrameId frame) {
  const Trace& trace = study.trace();
  if (!study.isUsers()) return std::string(trace.noteOf(frame));
  const Map map = trace.instance.map();
  std::string words = "Node " + idWords(trace, frame);
  const std::span<const Mark> marks = trace.marksOf(frame);
  if (const Mark* expansion = trace.find(frame, Mark::Kind::Expansion)) {
    const std::string values = valuesInBrief(trace, frame);
    words = "The search is at " + placeLink(map, expansion->cell).plain() +
            (values.empty() ? "." : ": " + values + ".");
  } else if (const auto constraint = std::ranges::find_if(marks, &Mark::isConstraint);
             constraint != marks.end()) {
    words += " says that " + describe(*constraint, map).plain() + ".";
  } else {
    words += trace.parentOf(frame) == kNoFrame
                 ? " is a root."
                 : " follows node " + idWords(trace, trace.parentOf(frame)) + ".";
  }
  if (const auto cost = trace.costOf(frame)) words += " It costs " + rounded(*cost, 12) + ".";
  if (const Mark* conflict = trace.find(frame, Mark::Kind::Conflict))
    words += " Its conflict is between agents " + listedNumbers({conflict->agent, conflict->other}, 2) +
             ", at step " + std::to_string(conflict->step) + ".";
  return words + (trace.noteOf(frame).empty() ? "" : " “" + shortened(trace.noteOf(frame), 160) + "”");
}

Dossier frameDossier(const TraceStudy& study, const TracePicture& picture) {
  constexpr int kMostValues = 30;
  const Trace& trace = study.trace();
  const FrameId frame = picture.frame;
  Section faults{"What is wrong here"};
  for (const TraceFault& fault : study.faultsOf(frame)) faults.lines.push_back(describe(fault, trace));
  Section own{"Node " + idWords(trace, frame) +
              (trace.lineOf(frame) > 0 ? ", line " + std::to_string(trace.lineOf(frame)) : "")};
  if (const FrameId parent = trace.parentOf(frame); parent != kNoFrame)
    own.lines.push_back("Its parent is " + nodeLink(trace, parent) + ".");
  if (const auto search = study.expansionsOf(frame); !search.empty())
    own.lines.push_back(frameLink("Its search", search.front()) + " takes " +
                        counted(countOf(search), "frame") + ".");
  if (!trace.noteOf(frame).empty()) own.lines.emplace_back(shortened(trace.noteOf(frame), 4000));
  for (const std::vector<Trace::Value> values = valuesToTell(trace, frame);
       const auto& [name, text] : values | std::views::take(kMostValues))
    own.lines.emplace_back(shortened(name, 60) + ": " + shortened(text, 300));
  Section constraints{"Its constraints, the latest first"};
  for (const auto& [mark, source] : picture.constraints | std::views::take(kListed))
    constraints.lines.push_back(frameLink("Node " + idWords(trace, source), source) + ": " +
                                describe(mark, trace.instance.map()) + ".");
  if (countOf(picture.constraints) > kListed)
    constraints.lines.push_back(frameLink("The earlier ones", picture.constraints[kListed].frame));
  return withoutEmpty({faults, own, constraints});
}

Dossier traceSummary(const TraceStudy& study) {
  const Trace& trace = study.trace();
  Section whole{"The whole trace"};
  if (study.isUsers())
    whole.lines.emplace_back("It has " + counted(trace.frameCount(), "frame") + ", and a depth of " +
                             grouped(study.depth()) + "." +
                             (study.expansionCount() > 0 ? " A low-level search takes up " +
                                                               grouped(study.expansionCount()) + " of them."
                                                         : ""));
  for (const std::string& warning : trace.warnings) whole.lines.emplace_back(warning);
  return withoutEmpty({study.isUsers() ? faultsIn(study) : Section(), branchingsIn(study), whole});
}

}  // namespace antstick
