#include "solver/page/page.hpp"

#include <zlib.h>

#include "solver/formats/text/json.hpp"
#include "solver/model/counterpart.hpp"
#include "solver/model/fingerprint.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/page/page_file.hpp"
#include "solver/page/page_run.hpp"
#include "solver/planners/methods.hpp"

namespace antstick {
namespace {

using nlohmann::json;

/// The view that a page opens on, or a slide.
struct PageView {
  int a = 0;
  std::optional<int> b;
  SessionView view;
  const Bookmark* slide = nullptr;
};

std::optional<int> runNamed(const Session& session, const std::string& fingerprint) {
  for (int index = 0; index < countOf(session.runs) && !fingerprint.empty(); ++index) {
    const auto& run = session.runs[index].run;
    if (run && std::to_string(static_cast<std::uint64_t>(fingerprintOf(*run))) == fingerprint) return index;
  }
  return std::nullopt;
}

std::vector<PageView> viewsOf(const Session& session) {
  std::vector<PageView> views{{session.a, session.b, session.view}};
  for (int index = 0; index < countOf(session.runs); ++index) {
    for (const Bookmark& slide : session.runs[index].notes.bookmarks) {
      const SessionView view = slide.view.value_or(SessionView{.step = slide.step, .selected = slide.agents});
      views.push_back({index, runNamed(session, view.rival), view, &slide});
    }
  }
  std::ranges::stable_sort(views.begin() + 1, views.end(), {},
                           [](const PageView& view) { return view.slide->rank(); });
  return views;
}

/// What each step adds to a page, in agent-steps. An event counts for more, because it has a sentence.
void addWeights(std::vector<Total>& weights, const Run& run) {
  constexpr int kPerEvent = 25;
  const Step last = std::min(countOf(weights) - 1, run.plan.lastStep());
  for (Step step = 0; step <= last; ++step)
    weights[step] += kPerEvent + Total{run.plan.agentCount()} * (run.quantities.empty() ? 1 : kPerEvent) +
                     countOf(run.instance.obstacles);
  for (const Event& event : eventsOf(run)) weights[std::min(event.step, last)] += kPerEvent;
  if (run.hasDecisions() && !eventsOf(run).empty()) return;
  // Each wait may be observed as an event.
  for (const Path& path : run.plan.paths) {
    for (Step step = 0, end = lastMoveOf(path); step < end; ++step)
      weights[step] += path[step] == path[step + 1] ? kPerEvent : 0;
  }
}

std::string nameOnPage(const SessionRun& saved) {
  const Run& run = *saved.run;
  if (!saved.name.empty()) return saved.name;
  const std::string name = !run.hasMethod()
                               ? run.details().fileName
                               : toUtf8(pathFromUtf8(run.instance.mapName).stem()) + " · " +
                                     std::string(methodFor(run.instance.mode, run.options).name());
  return run.fork ? name + " · " + counted(countOf(run.changes()), "change") : name;
}

json lookOfPage() {
  json look{{"light", json::parse(pageFile("themes/light.json"))},
            {"dark", json::parse(pageFile("themes/dark.json"))},
            {"shapes", json::parse(pageFile("themes/shapes.json"))}};
  for (const std::string icon : {"play", "pause", "first", "back", "forward", "last", "previous-event",
                                 "next-event", "zoom-in", "zoom-out", "fit", "compare", "close"})
    look["icons"][icon] = pageFile("icons/" + icon + ".svg");
  for (const EventKind kind : valuesOf<EventKind>())
    look["kinds"].push_back({{"name", nameOf(markOf(kind))},
                             {"title", titleOf(kind)},
                             {"label", rulesOf(kind).label},
                             {"isWait", isWait(kind) || isImposed(kind)},
                             {"isTrade", isExchange(kind) || kind == EventKind::Handover}});
  return look;
}

json viewOnPage(const PageView& each, const Run& run) {
  std::vector<AgentId> agents = each.view.selected;
  std::erase_if(agents, [&](AgentId agent) { return agent < 0 || agent >= run.plan.agentCount(); });
  json view{{"a", each.a},
            {"b", each.b.value_or(-1)},
            {"step", each.view.step},
            {"agents", agents},
            {"overlaid", std::ranges::count(each.view.layers, "ghosts") > 0}};
  if (const auto& camera = each.view.camera) view["camera"] = {camera->x, camera->y, camera->scale};
  if (each.slide != nullptr) view.update({{"note", each.slide->note}, {"playsOn", each.slide->playsOn}});
  if (each.slide != nullptr && each.slide->exercise)
    view["note"] = each.slide->note + " " + each.slide->exercise->target.describe(run);
  return view;
}

json dataOfPage(const Session& session, StepRange steps, const Watch& watch) {
  json data{{"first", steps.first}, {"last", steps.last}, {"look", lookOfPage()}};
  const std::vector<PageView> views = viewsOf(session);
  for (const PageView& view : views) data["views"].push_back(viewOnPage(view, *session.runs[view.a].run));
  std::vector<const Grid*> grounds;
  for (const int index : runsOnPage(session)) {
    const History history(session.runs[index].run, watch);
    PageWords words(history, steps, watch);
    json& run = data["runs"][std::to_string(index)] = runOnPage(history, words, steps, watch);
    run["name"] = nameOnPage(session.runs[index]);
    const Grid& grid = history.map().grid();
    const auto known = std::ranges::find_if(grounds, [&](const Grid* other) { return *other == grid; });
    run["ground"] = known - grounds.begin();
    if (known == grounds.end()) {
      grounds.push_back(&grid);
      json ground = groundOnPage(history.map());
      ground["layout"] =
          std::ranges::find_if(grounds,
                               [&](const Grid* other) { return haveOneLayout(Map(*other), history.map()); }) -
          grounds.begin();
      data["grounds"].push_back(std::move(ground));
    }
    for (int number = 0; const PageView& view : views) {
      json& shown = data["views"][number++];
      if (view.a == index) shown["finding"] = words.findingNamed(view.view.finding);
      const std::string rival = std::to_string(view.b.value_or(-1));
      if (view.a == index && !run["summaries"].contains(rival))
        run["summaries"][rival] = words.summaryAgainst(view.b ? session.runs[*view.b].run.get() : nullptr);
    }
  }
  return data;
}

/// Compressed, and in base64. So no text of the user's stands in the HTML.
std::string packedForPage(const std::string& text) {
  uLongf size = compressBound(text.size());
  std::vector<Bytef> bytes(size + 2);
  if (compress(bytes.data(), &size, reinterpret_cast<const Bytef*>(text.data()), text.size()) != Z_OK)
    throw std::bad_alloc();
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string digits;
  for (std::size_t bit = 0; bit < 8 * size; bit += 6)
    digits += kDigits[(unsigned{bytes[bit / 8]} << 8U | bytes[bit / 8 + 1]) >> (10 - bit % 8) & 63U];
  return digits;
}

}  // namespace

std::vector<int> runsOnPage(const Session& session) {
  std::set<int> runs;
  for (const PageView& view : viewsOf(session)) runs.insert({view.a, view.b.value_or(view.a)});
  return {runs.begin(), runs.end()};
}

Step lastStepOnPage(const Session& session) {
  Step last = 0;
  for (const int index : runsOnPage(session)) last = std::max(last, session.runs[index].run->plan.lastStep());
  return last;
}

Step lastStepThatFits(const Session& session, Step first) {
  std::vector<Total> weights(lastStepOnPage(session) + 1);
  Total left = limits::kPageAgentSteps;
  for (const int index : runsOnPage(session)) {
    const Run& run = *session.runs[index].run;
    addWeights(weights, run);
    left -= Total{run.instance.map().placeCount()} / (run.instance.map().isRoadmap() ? 1 : 4) +
            Total{50} * run.plan.agentCount();
  }
  Step step = std::max(0, first);
  for (; step < countOf(weights) && weights[step] <= left; ++step) left -= weights[step];
  return step - 1;
}

void writePage(std::ostream& out, const Session& session, StepRange steps, const std::stop_token& stop) {
  const Step end = lastStepOnPage(session);
  steps.last = std::min(steps.last, end);
  if (steps.first < 0 || steps.first > steps.last)
    throw Error("a page needs a first and a last step, in that order, from 0 to " + std::to_string(end));
  if (const Step fits = lastStepThatFits(session, steps.first); fits < steps.last)
    throw Error(fits < steps.first
                    ? "this is too large for a page, even in one step"
                    : "this is too large for a page. The steps " + std::to_string(steps.first) + ":" +
                          std::to_string(fits) + " would fit");
  const std::string data = spelledOut(dataOfPage(session, steps, Watch(stop)));
  out << pageFile("page/page.html") << "<style>\n"
      << pageFile("page/page.css") << "</style>\n<script id=\"data\" type=\"application/octet-stream\">"
      << packedForPage(data) << "</script>\n<script>\n'use strict';\n";
  for (const std::string script : {"look", "run", "ground", "scene", "stage", "charts", "words", "player"})
    out << pageFile("page/" + script + ".js");
  out << "</script>\n";
}

}  // namespace antstick
