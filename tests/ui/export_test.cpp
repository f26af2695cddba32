#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/export/export_choices.hpp"

namespace antstick::test {
namespace {

using Exporting = Window;

TEST_F(Exporting, MapsAndChartsBecomePicturesAndTrueVectors) {
  workspace.playback.seek(2);
  emit window.findChild<QAction*>("exportCharts")->menu()->aboutToShow();
  for (const std::string id : {"exportMap", "export-eventsChart"}) {
    for (const char* ending : {".png", ".svg", ".pdf"}) {
      exportNextAs(scratch.path(id + ending));
      window.findChild<QAction*>(ui::qt(id))->trigger();
      settle();
    }
    EXPECT_GT(QImage(ui::qt(scratch.path(id + ".png"))).width(), 1000);
    const std::string svg = contentOf(scratch.path(id + ".svg"));
    EXPECT_THAT(svg, HasSubstr(workspace.theme().event[EventKind::Cuckoo].name().toStdString()));
    EXPECT_EQ(svg.find("<image"), std::string::npos);
    EXPECT_TRUE(contentOf(scratch.path(id + ".pdf")).starts_with("%PDF"));
    EXPECT_EQ(contentOf(scratch.path(id + ".pdf")).find("/Subtype /Image"), std::string::npos);
    if (const QString folder = qEnvironmentVariable("ANTSTICK_PICTURES"); !folder.isEmpty()) {
      std::filesystem::copy(scratch.path(), ui::pathOf(folder),
                            std::filesystem::copy_options::overwrite_existing);
    }
  }
}

TEST_F(Exporting, TheLoopedRangeBecomesAGifAndStopLeavesNoFile) {
  workspace.playback.setLoop(StepRange{2, 4});
  exportNextAs(scratch.path("a.gif"));
  pickFromMenu("exportFilm");
  settle();
  EXPECT_EQ(QImageReader(ui::qt(scratch.path("a.gif"))).imageCount(), 21);

  workspace.playback.setLoop({});
  workspace.playback.setSpeed(0);
  exportNextAs(scratch.path("b.gif"));
  pickFromMenu("exportFilm");
  click("stop");
  EXPECT_THAT(notice(), HasSubstr("Stopped writing"));
  exportNextAs(scratch.path("c.png"));
  pickFromMenu("exportMap");
  settle();
  EXPECT_FALSE(std::filesystem::exists(scratch.path("b.gif")));
}

void pickRow(QWidget* dialog, const char* id, int row) {
  auto* box = dialog->findChild<QComboBox*>(id);
  QTest::keyClick(box, Qt::Key_Home);
  for (int i = 0; i < row; ++i) QTest::keyClick(box, Qt::Key_Down);
}

TEST_F(Exporting, EveryKindOfPictureIsAVectorOneColumnWideAndHasAPreview) {
  for (const ui::PictureKind kind : valuesOf<ui::PictureKind>()) {
    const std::string path = scratch.path(std::string(nameOf(kind)) + ".svg");
    exportNextAs(path, [kind](QWidget* dialog) {
      pickRow(dialog, "exportContent", static_cast<int>(kind));
      // From the second time on, it remembers the size.
      if (kind == ui::PictureKind::Map) pickRow(dialog, "exportSize", 1);
      EXPECT_TRUE(QTest::qWaitFor(
          [&] { return dialog->findChild<QLabel*>("exportFacts")->text().startsWith("8.5 ×"); }));
      EXPECT_FALSE(dialog->findChild<QLabel*>("exportPreview")->pixmap().isNull());
    });
    pickFromMenu("exportMap");
    settle();
    EXPECT_THAT(contentOf(path), testing::AllOf(HasSubstr("<svg width=\"85"), HasSubstr("<text"),
                                                testing::Not(HasSubstr("<image"))))
        << path;
  }
}

TEST_F(Exporting, TheDialogGivesAWhitePictureWithoutTheSelectionUnlessAsked) {
  const auto exported = [&](const std::function<void(QWidget*)>& choose) {
    std::filesystem::remove(scratch.path("a.png"));
    exportNextAs(scratch.path("a.png"), choose);
    pickFromMenu("exportMap");
    settle();
    return QImage(ui::qt(scratch.path("a.png")));
  };
  const auto ticking = [](const char* id) {
    return [id](QWidget* dialog) { QTest::keyClick(dialog->findChild<QWidget*>(id), Qt::Key_Space); };
  };
  workspace.appearance.setShade(ui::Shade::Dark);
  const QImage plain = exported({});
  EXPECT_EQ(plain.pixelColor(1, 1), Qt::white);
  clickCell(run().instance.starts[0]);
  EXPECT_EQ(exported({}), plain);
  EXPECT_NE(exported(ticking("exportSelection")), plain);
  EXPECT_LT(exported(ticking("exportLegend")).height(), plain.height());
  EXPECT_EQ(exported([](QWidget* dialog) { pickRow(dialog, "exportBackground", 0); }).pixelColor(1, 1),
            workspace.theme().canvas);
}

}  // namespace
}  // namespace antstick::test
