#include <sstream>

#include <QHeaderView>
#include <QTableView>

#include "tests/ui/window_fixture.hpp"
#include "ui/scene/value_colours.hpp"
#include "ui/state/removal.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::test {
namespace {

class OwnValues : public Window {
 protected:
  OwnValues() {
    drop({planSample("policy.csv"), planSample("hall.map")});
    settle();
  }

  int pixelsAt(double share) const { return pixelsOf(ui::valueRamp(share, workspace.theme())); }
};

TEST_F(OwnValues, TheyColourTheAgentsAndShowInTheInspectorAndTheCharts) {
  EXPECT_EQ(notice(), "");
  EXPECT_EQ(pixelsAt(0), 0);
  clickLink("the agents");
  EXPECT_GT(pixelsAt(0), 100);
  EXPECT_EQ(pixelsAt(1), 0);
  workspace.playback.pauseAt(2);
  EXPECT_GT(pixelsAt(1), 100);
  clickCell(run().plan.at(0, 2));
  EXPECT_THAT(textOf("inspector"), HasSubstr("value: 1\naction: go"));
  EXPECT_EQ(find<ui::Chart>("valueChart0")->data().series.at(1).y, (QList<double>{0, 0.75, 1}));
  EXPECT_EQ(find<ui::Chart>("valueChart1")->data().series.at(1).name, "wait");
  press(Qt::Key_1);
  EXPECT_EQ(pixelsAt(1), 0);
  pickFromMenu("byValue0");
  EXPECT_GT(pixelsAt(1), 100);
}

TEST_F(OwnValues, TheAgentsSortByThem) {
  showTab("Agents");
  auto* table = find<QTableView>("agentTable");
  const int column = 1;
  EXPECT_EQ(table->model()->headerData(column, Qt::Horizontal), "value");
  table->sortByColumn(column, Qt::AscendingOrder);
  EXPECT_EQ(table->model()->index(1, column).data(), "–");
  press(Qt::Key_Right);
  EXPECT_EQ(table->model()->index(0, 0).data(), "1");
  EXPECT_EQ(table->model()->index(0, column).data(), "0.25");
}

TEST_F(OwnValues, APlacesTableTintsTheFloorAndASessionKeepsAllWithItsBreakpoint) {
  answerNextDialog("0.6");
  clickLink("break on it");
  drop({sourceFile("tests/samples/formats/value_table.csv")});
  settle();
  const QColor hottest = ui::onFloor(ui::valueRamp(1, workspace.theme()), workspace.theme());
  EXPECT_GT(pixelsOf(hottest), 1000);
  pickFromMenu("byValue0");
  std::ostringstream saved;
  writeSession(saved, session());
  workspace.opener.open(ui::examples().front());
  settle();
  EXPECT_EQ(workspace.appearance.look(), ui::Look());
  removeRun(workspace, workspace.shelf.entries().front().id);
  drop({scratch.write("all.antstick", saved.str())});
  settle();
  EXPECT_GT(pixelsOf(hottest), 1000);
  EXPECT_GT(pixelsAt(0), 100);
  press(Qt::Key_F5);
  EXPECT_EQ(step(), 1);
  EXPECT_THAT(workspace.screen.focus().agents, testing::ElementsAre(0));
}

}  // namespace
}  // namespace antstick::test
