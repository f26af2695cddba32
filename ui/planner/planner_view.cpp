#include "ui/planner/planner_view.hpp"

#include <QSlider>

#include "solver/explain/sections.hpp"
#include "solver/explain/trace_words.hpp"
#include "solver/paths/search.hpp"
#include "ui/planner/distance_table.hpp"
#include "ui/planner/trace_map.hpp"
#include "ui/planner/trace_tree.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dossier_view.hpp"

namespace antstick::ui {
namespace {

Section choiceIn(const Tracing& tracing) {
  const auto [agent, goal] = tracing.choice();
  const Trace& trace = tracing.trace();
  const TracePicture& picture = tracing.picture();
  if (agent >= 0 && agent < countOf(picture.paths) && !picture.paths[agent].empty() && goal < 0) {
    const auto words = [](std::span<const Cell> path) {
      return "at " + stepLink(lastMoveOf(path)) + ", with " + counted(waitsOn(path), "wait") + ".";
    };
    Section section{"Agent " + std::to_string(agent), {"It arrives " + words(picture.paths[agent])}};
    for (const auto& [changed, former] : picture.formerPaths) {
      if (changed == agent) section.lines.push_back("Before this change it arrived " + words(former));
    }
    if (const FrameId earlier = changeBefore(trace, picture.frame, agent); earlier != kNoFrame)
      section.lines.emplace_back("The path that it had before", Subject{Subject::Kind::Frame, earlier});
    return section;
  }
  if (trace.table.empty() || agent < 0 || agent >= trace.instance.agentCount() || goal < 0) return {};
  Section section{"Agent " + std::to_string(agent) + " and goal " + std::to_string(goal)};
  const Distance distance = trace.distance(goal, agent);
  section.lines.emplace_back(!picture.rows[goal]      ? "The wave from this goal is still to come."
                             : distance == kUnreached ? "No way leads there."
                                                      : "Their distance is " + grouped(distance) + ".");
  if (picture.hasPrices && picture.rows[goal] && distance != kUnreached)
    section.lines.emplace_back(
        "Their prices add up to " + rounded(picture.goalPrices[goal] + picture.agentPrices[agent], 12) +
        (picture.isTight(trace, goal, agent) ? ", so the pair is tight." : ", so the pair is not tight."));
  return section;
}

Section otherMethods(const Tracing& tracing) {
  const Trace& trace = tracing.trace();
  if (tracing.study().isUsers() || !trace.instance.rules().pairsFreely()) return {};
  std::vector<Phrase> links;
  for (const auto& [text, method] :
       {std::pair{"the Hungarian method", Assignment::Hungarian}, {"Jonker-Volgenant", Assignment::Jv}}) {
    if (!tracing.shows(method)) links.push_back(linkTo(Subject::Kind::Trace, text, static_cast<int>(method)));
  }
  Section section{"The same by a table",
                  {"A wave from each goal fills a table of distances. See the least total found in it by " +
                   links.front() + (links.size() > 1 ? ", or by " + links.back() : Phrase()) + "."}};
  if (!tracing.leadsToRun())
    section.lines.push_back("Or go back to " +
                            Phrase("the run's own method", Subject{Subject::Kind::Trace, -1}) + ".");
  return section;
}

/// What the words of one of our frames mean.
Section glossOf(const Tracing& tracing) {
  const TracePicture& picture = tracing.picture();
  if (picture.hasPrices && !picture.hasPaths())
    return {
        "Prices",
        {"No goal and agent have prices that add up to more than their distance. A pair is tight if they add "
         "up to just that, and only tight pairs are made. An agent that many goals want may fall below 0."}};
  if (tracing.trace().find(picture.frame, Mark::Kind::Leg) == nullptr) return {};
  return {
      "The search for tours",
      {"A rollout draws all tours by chance, goal after goal. The odds are the chance of each next goal, and "
       "they learn from the best tours. A round is a series of rollouts. A lower score is better.",
       "Help > Lessons > Tours, and NRPA shows this on a few goals."}};
}

class TracePage : public DossierView {
 public:
  explicit TracePage(Workspace& workspace) : DossierView(workspace), tracing_(workspace.tracing) {
    nameControl(this, "tracePage", "About the trace",
                "This frame, and the whole trace. Every link leads there");
    const auto summarise = [this] {
      summary_ = tracing_.isOpen() ? traceSummary(tracing_.study()) : Dossier();
      refresh();
    };
    connect(&tracing_, &Tracing::changed, this, summarise);
    connect(&workspace.appearance, &Appearance::themeChanged, this, summarise);
    connect(&tracing_, &Tracing::pictureChanged, this, &TracePage::refresh);
  }

 private:
  /// The faults of the whole trace stay in one place, above what changes with the frame.
  void refresh() {
    if (!tracing_.isOpen()) return;
    Dossier dossier = summary_;
    Dossier own = tracing_.study().isUsers() ? frameDossier(tracing_.study(), tracing_.picture()) : Dossier();
    own.insert(own.begin(), choiceIn(tracing_));
    own.push_back(glossOf(tracing_));
    dossier.insert(dossier.begin() + (tracing_.study().isUsers() && !dossier.empty() ? 1 : 0), own.begin(),
                   own.end());
    dossier.push_back(otherMethods(tracing_));
    if (tracing_.leadsToRun() && tracing_.trace().walkerCount() > 0)
      dossier.push_back({"What comes next", {"Step on past the last frame to watch the run."}});
    std::erase_if(dossier, [](const Section& section) { return section.lines.empty(); });
    setDossier(dossier);
  }

  const Tracing& tracing_;
  Dossier summary_;
};

QWidget* makeSentenceBar(Workspace& workspace) {
  const Tracing& tracing = workspace.tracing;
  auto* bar = new QFrame;
  bar->setObjectName("frameBar");
  auto* title = new ShortLabel("traceTitle", TextRole::Heading);
  QLabel* sentence = makeParagraph("frameSentence");
  sentence->setAlignment(Qt::AlignTop);
  // Room for two lines, so that the map does not jump from one frame to the next.
  sentence->setFixedHeight(2 * bar->fontMetrics().lineSpacing() + 4);
  sentence->setMinimumWidth(100);
  QPushButton* leave = makePushButton("leaveTrace", "Back to the run", "Close the Planner view (Esc)",
                                      [&workspace] { workspace.leaveTrace(); });
  auto* layout = new QGridLayout(bar);
  layout->setContentsMargins(10, 5, 8, 2);
  layout->setVerticalSpacing(2);
  layout->addWidget(title, 0, 0);
  layout->addWidget(sentence, 1, 0);
  layout->addWidget(leave, 0, 1, 2, 1, Qt::AlignVCenter);
  layout->setColumnStretch(0, 1);
  const auto refresh = [=, &tracing] {
    if (!tracing.isOpen()) return;
    leave->setText(tracing.study().isUsers() ? "Leave" : "Back to the run");
    title->setFullText(tracing.title());
    sentence->setText(qt(narrateFrame(tracing.study(), tracing.picture().frame)));
  };
  QObject::connect(&tracing, &Tracing::changed, bar, refresh);
  QObject::connect(&tracing, &Tracing::pictureChanged, bar, refresh);
  return bar;
}

/// The time of the frame's paths.
QWidget* makeWalkBar(Tracing& tracing, const Course& course) {
  auto* bar = new QWidget;
  auto* layout = makeRow(bar, {6, 2, 10, 0}, 2);
  const auto addButton = [&](const ActionSpec& spec, const std::function<void()>& run) {
    QAction* action = makeAction(bar, spec, run);
    bar->addAction(action);
    layout->addWidget(makeButton(action, Qt::ToolButtonTextOnly));
    return action;
  };
  QAction* walk = addButton(
      {"walkPaths", "Play the paths", "Let the agents walk this frame's paths", Qt::Key_Slash}, [&tracing] {
        tracing.isWalking() ? tracing.setTime(std::round(tracing.time()))
                            : tracing.walkTo(tracing.picture().lastStep);
      });
  addButton({"walkBack", "‹", "One step back along the paths", Qt::Key_Comma},
            [&tracing] { tracing.setTime(std::ceil(tracing.time()) - 1); });
  addButton({"walkOn", "›", "One step on along the paths", Qt::Key_Period},
            [&tracing] { tracing.setTime(std::floor(tracing.time()) + 1); });
  auto* slider = new QSlider(Qt::Horizontal);
  nameControl(slider, "walkStep", "Step of the paths", "Drag to move the agents along this frame's paths");
  slider->setFocusPolicy(Qt::TabFocus);
  QLabel* label = makeLabel({}, TextRole::Muted);
  label->setMinimumWidth(bar->fontMetrics().horizontalAdvance("  Step 0,000 of 0,000"));
  label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  layout->addWidget(slider, 1);
  layout->addWidget(label);
  QObject::connect(slider, &QSlider::valueChanged, &tracing, &Tracing::setTime);
  const auto refresh = [=, &tracing, &course] {
    if (!tracing.isOpen()) return;
    const QSignalBlocker quiet(slider);
    // It keeps its room while any frame has paths, so that the map does not jump.
    QSizePolicy policy = bar->sizePolicy();
    policy.setRetainSizeWhenHidden(tracing.trace().walkerCount() > 0 && !course.isOpen());
    bar->setSizePolicy(policy);
    bar->setVisible(tracing.picture().hasPaths() && !course.isOpen());
    slider->setMaximum(tracing.picture().lastStep);
    slider->setValue(static_cast<int>(tracing.time()));
    label->setText(qt("Step " + grouped(slider->value()) + " of " + grouped(slider->maximum())));
    walk->setText(tracing.isWalking() ? "Pause the paths" : "Play the paths");
  };
  QObject::connect(&tracing, &Tracing::pictureChanged, bar, refresh);
  QObject::connect(&tracing, &Tracing::timeChanged, bar, refresh);
  return bar;
}

}  // namespace

PlannerView::PlannerView(Workspace& workspace) {
  setObjectName("planner");
  Tracing& tracing = workspace.tracing;
  QWidget* sentence = makeSentenceBar(workspace);
  auto* tree = new TraceTree(workspace);
  auto* map = new TraceMap(workspace);
  QWidget* walk = makeWalkBar(tracing, workspace.course);
  auto* table = new DistanceTable(workspace);
  auto* side = new QWidget;
  auto* pages = makeColumn(side, {}, 0);
  pages->addWidget(table, 5);
  auto* page = new TracePage(workspace);
  pages->addWidget(page, 3);
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(0);
  layout->addWidget(sentence, 0, 0, 1, 3);
  layout->addWidget(tree, 1, 0, 2, 1);
  layout->addWidget(map, 1, 1);
  layout->addWidget(walk, 2, 1);
  layout->addWidget(side, 1, 2, 2, 1);
  layout->setRowStretch(1, 1);
  layout->setColumnStretch(1, 2);
  setFocusProxy(map);
  hide();

  connect(&tracing, &Tracing::changed, this, [=, &tracing, &course = workspace.course] {
    if (!tracing.isOpen()) return;
    sentence->setVisible(!course.isOpen());
    const bool hasSide = !course.isOpen() || (!tracing.trace().table.empty() && course.page().panels.empty());
    side->setVisible(hasSide);
    page->setVisible(!course.isOpen());
    layout->setColumnStretch(2, hasSide ? 1 : 0);
    tree->setVisible(!tracing.study().rows().empty());
    table->setVisible(!tracing.trace().table.empty());
    const bool hasMuchToSay = tracing.study().isUsers() || !tracing.trace().table.empty();
    side->setMaximumWidth(side->fontMetrics().averageCharWidth() * (hasMuchToSay ? 50 : 34));
  });
}

}  // namespace antstick::ui
