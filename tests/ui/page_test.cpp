#include "solver/page/page.hpp"

#include <sstream>

#include <QtWidgets>

#include <nlohmann/json.hpp>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

using PageExport = Window;

nlohmann::json dataOnPage(const std::string& path) {
  const QByteArray page = QByteArray::fromStdString(contentOf(path));
  const qsizetype first = page.indexOf('>', page.indexOf("<script id=\"data\"")) + 1;
  // Qt wants a guess at the size in front.
  const QByteArray packed = QByteArray("\0\1\0\0", 4) +
                            QByteArray::fromBase64(page.sliced(first, page.indexOf('<', first) - first));
  return nlohmann::json::parse(qUncompress(packed).toStdString());
}

TEST_F(PageExport, HasBothRunsTheSlidesAndTheView) {
  press(Qt::Key_Right);
  answerNextDialog("Look here");
  pickFromMenu("bookmark");
  click("compare");
  settle();
  answerNextDialog(scratch.path("page"));
  pickFromMenu("exportPage");
  settle();
  const nlohmann::json data = dataOnPage(scratch.path("page.html"));
  ASSERT_EQ(data["runs"].size(), 2U);
  EXPECT_EQ(data["runs"][std::to_string(data["views"][0]["b"].get<int>())]["name"],
            workspace.shelf.b()->label.toStdString());
  EXPECT_EQ(data["views"][0]["step"], workspace.step());
  EXPECT_EQ(data["views"].at(1)["note"], "Look here");
}

TEST_F(PageExport, OfARunThatIsTooLargeAsksForTheSteps) {
  // One agent walks on and on, and a thousand look on.
  Instance instance = generated(60, 60, 1000);
  instance.goals.clear();
  instance.mode = Mode::Mapf;
  Plan plan;
  for (const Cell start : instance.starts) plan.paths.push_back({start});
  plan.paths[0].resize(9000, instance.starts[0]);
  const Session session = Session::of(asImported(instance, plan));
  const Step fits = lastStepThatFits(session, 0);
  ASSERT_THAT(fits, testing::AllOf(testing::Gt(5000), testing::Lt(8000)));
  std::ostringstream out;
  writeSession(out, session);
  const std::string path = scratch.write("long.antstick", out.str());
  const Finished refused = runProgram({"antstick-cli", "page", path, "--out", scratch.path("page.html")});
  EXPECT_EQ(refused.code, 2);
  EXPECT_THAT(refused.err, HasSubstr("0:" + std::to_string(fits) + " would fit"));

  drop({path});
  settle();
  onNextDialog([&](QWidget* dialog) {
    EXPECT_EQ(dialog->findChild<QSpinBox*>("pageLast")->maximum(), fits);
    dialog->findChild<QSpinBox*>("pageFirst")->setValue(8990);
    answerNextDialog(scratch.path("page"));
    QTest::keyClick(dialog, Qt::Key_Return);
  });
  pickFromMenu("exportPage");
  settle();
  const nlohmann::json data = dataOnPage(scratch.path("page.html"));
  EXPECT_EQ(data["first"], 8990);
  EXPECT_EQ(data["last"], 8999);
}

}  // namespace
}  // namespace antstick::test
