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

ComparisonPanel::ComparisonPanel(Workspace& workspace)
    : workspace_(workspace),
      method_(new MethodBox("rivalMethod", "Method of run B", "How run B is solved")),
      table_(new QLabel) {
  nameControl(table_, "comparison", "Comparison",
              "The paper's sum-of-cost counts cells: the assigned distance, plus one per agent");
  table_->setTextFormat(Qt::RichText);
  table_->setWordWrap(true);
  QAction* swap = makeAction(
      this,
      {"loop", "Swap sides", "Make B the run that the inspector, the tables and the timeline are about"});
  auto* choice = new QHBoxLayout;
  choice->addWidget(makeLabel("Run B", TextRole::Muted));
  choice->addWidget(method_, 1);
  choice->addWidget(makeButton(swap));
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(makeLabel("Comparison", TextRole::Heading));
  layout->addLayout(choice);
  layout->addWidget(table_);
  hide();

  Document& document = workspace.document;
  connect(swap, &QAction::triggered, &document, &Document::swapSides);
  connect(&workspace, &Workspace::runChanged, swap,
          [swap, &workspace] { swap->setEnabled(!workspace.history()->run().imported); });
  connect(method_, &QComboBox::activated, this,
          [this, &document] { document.compareWith(method_->applyTo(document.problem().options)); });
  connect(&document, &Document::rivalChanged, this, &ComparisonPanel::refresh);
  connect(&workspace, &Workspace::runChanged, this, &ComparisonPanel::refresh);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &ComparisonPanel::refresh);
}

void ComparisonPanel::refresh() {
  setVisible(workspace_.document.rival() != nullptr);
  if (!workspace_.document.rival()) return;
  const Run& a = workspace_.history()->run();
  const Run& b = workspace_.document.rival()->run();
  method_->showMethod(b.instance.mode, b.options);
  ComparisonTable table(workspace_.theme(), b.instance.mode == Mode::Amapf
                                                ? b.options.assignment == Assignment::Given
                                                : b.options.router == Router::Greedy);
  const std::vector<Figure> paper =
      a.instance.mode == Mode::Amapf && !a.imported ? tableOne(a) : std::vector<Figure>();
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
