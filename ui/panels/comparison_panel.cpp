#include "ui/panels/comparison_panel.hpp"

#include <QBoxLayout>

#include "solver/model/figures.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

/// The paper counts cells where we count moves, so each agent adds one.
std::vector<Figure> tableOne(const Run& run) {
  return {{"", "Sum-of-cost", "", run.metrics.assignedDistance + run.plan.agentCount()},
          {"makespan", "Makespan", "", Total{run.metrics.makespan}},
          {"potential_conflicts", "Conflicts", "", run.metrics.potentialConflicts()}};
}

class ComparisonTable {
 public:
  /// Ratios are taken against the baseline, `given` or `greedy`, as in the paper.
  ComparisonTable(const Theme& theme, bool againstB) : muted_(theme.muted.name()), againstB_(againstB) {}

  void addHeading(const QString& title) {
    html_ += "<tr><td style='padding-top:6px; font-weight:600'>" + title + "</td>";
    for (const char* head : {"A", "B", againstB_ ? "A / B" : "B / A"})
      html_ += "<td align=right style='padding-top:6px; font-weight:600'>" + QString(head) + "</td>";
    html_ += "</tr>";
  }

  void addRow(const Figure& a, const Figure& b) {
    const double base = (againstB_ ? b : a).number();
    const double percent = base > 0 ? 100 * (againstB_ ? a : b).number() / base : 0;
    html_ += "<tr><td style='color:" + muted_ + "'>" + qt(a.label) + "</td>";
    for (const std::string& value :
         {a.text(), b.text(), base > 0 ? decimal(percent, percent < 10 ? 1 : 0) + "%" : "–"}) {
      html_ += "<td align=right style='padding-left:5px'>" + qt(value) + "</td>";
    }
    html_ += "</tr>";
  }

  QString html() const { return "<table width=100% cellspacing=0 cellpadding=1>" + html_ + "</table>"; }

 private:
  QString muted_;
  bool againstB_;
  QString html_;
};

}  // namespace

ComparisonPanel::ComparisonPanel(Workspace& workspace) : workspace_(workspace), table_(new QLabel) {
  nameControl(table_, "comparison", "Comparison",
              "The paper's sum-of-cost counts cells: the assigned distance, plus one per agent");
  table_->setTextFormat(Qt::RichText);
  table_->setWordWrap(true);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(makeLabel("Comparison", TextRole::Heading));
  layout->addWidget(table_);
  hide();

  connect(&workspace, &Workspace::rivalChanged, this, &ComparisonPanel::refresh);
  connect(&workspace, &Workspace::runChanged, this, &ComparisonPanel::refresh);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &ComparisonPanel::refresh);
}

void ComparisonPanel::refresh() {
  setVisible(workspace_.rival() != nullptr);
  if (!workspace_.rival()) return;
  const Run& a = workspace_.history()->run();
  const Run& b = workspace_.rival()->run();
  ComparisonTable table(workspace_.theme(), b.instance.mode == Mode::Amapf
                                                ? b.options.assignment == Assignment::Given
                                                : b.options.router == Router::Greedy);
  const std::vector<Figure> paper =
      a.instance.mode == Mode::Amapf && a.hasPlannedRoutes() && b.hasPlannedRoutes() ? tableOne(a)
                                                                                     : std::vector<Figure>();
  if (!paper.empty()) table.addHeading("The paper's Table&nbsp;1");
  for (std::size_t i = 0; i < paper.size(); ++i) table.addRow(paper[i], tableOne(b)[i]);
  table.addHeading(paper.empty() ? "" : "Other figures");
  const std::vector<Figure> others = figuresOf(b);
  for (const Figure& figure : figuresOf(a)) {
    const auto other = std::ranges::find(others, figure.key, &Figure::key);
    // A bound is about the instance, so there is nothing to compare.
    const bool leftOut =
        std::ranges::count(paper, figure.key, &Figure::key) > 0 || figure.key.ends_with("lower_bound");
    if (other != others.end() && !leftOut && figure.number() + other->number() > 0)
      table.addRow(figure, *other);
  }
  table_->setText(table.html());
}

}  // namespace antstick::ui
