#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

using Slides = Window;

TEST_F(Slides, SavedBookmarksPlayEachWithItsNoteRunCameraAndLayers) {
  const auto bookmarkAt = [&](Step at, const std::string& note) {
    workspace.playback.seek(at);
    bookmark(note);
    return std::pair(workspace.view(), run().options);
  };
  const auto first = bookmarkAt(3, "The <b>whole</b> map");
  choose("method", "given");
  settle();
  pickFromMenu("zoom-in");
  pickFromMenu("layerRoutes");
  const auto second = bookmarkAt(5, "A close look");
  ASSERT_TRUE(first.first.camera != second.first.camera && first.first.layers != second.first.layers);
  answerNextDialog(scratch.path("talk.antstick"));
  press(QKeySequence::Save);
  settle();

  restart({scratch.path("talk.antstick")});
  press(Qt::Key_F12);
  EXPECT_EQ(textOf("slideNote"), "The <b>whole</b> map");
  EXPECT_EQ(find<QLabel>("slideNote")->textFormat(), Qt::PlainText);
  EXPECT_TRUE(std::pair(workspace.view(), run().options) == first);
  press(Qt::Key_PageDown);
  EXPECT_EQ(textOf("slidePlace"), "2 of 2");
  EXPECT_TRUE(std::pair(workspace.view(), run().options) == second);
  click("slideBack");
  EXPECT_EQ(step(), 3);
  press(Qt::Key_Escape);
  EXPECT_FALSE(find("slideBar")->isVisible());
}

TEST_F(Slides, ASlideKeepsItsCriticalPathAndItsComparison) {
  click("compare");
  settle();
  const Options rival = workspace.rival()->run().options;
  press(Qt::Key_C);
  bookmark("Why so long?");
  click("compare");
  press(Qt::Key_Escape);
  answerNextDialog(scratch.path("talk.antstick"));
  press(QKeySequence::Save);
  settle();
  EXPECT_EQ(settings.value("recent").toList().value(0).toStringList(),
            QStringList{ui::qt(scratch.path("talk.antstick"))});

  restart({scratch.path("talk.antstick")});
  ASSERT_FALSE(workspace.rival());
  press(Qt::Key_F12);
  EXPECT_FALSE(workspace.highlights().criticalPath.empty());
  ASSERT_TRUE(workspace.rival());
  EXPECT_EQ(workspace.rival()->run().options, rival);
}

TEST_F(Slides, TheyStandInTheOrderGivenAndPlayOnIfAsked) {
  const auto bookmarkAs = [&](Step at, const QString& note, int place, bool playsOn) {
    workspace.playback.pauseAt(at);
    onNextDialog([=](QWidget* dialog) {
      QTest::keyClicks(dialog->focusWidget(), note);
      dialog->findChild<QSpinBox*>("slideOrder")->setValue(place);
      if (playsOn) QTest::keyClick(dialog->findChild<QCheckBox*>("slidePlays"), Qt::Key_Space);
      QTest::keyClick(dialog, Qt::Key_Return);
    });
    press(Qt::Key_B);
  };
  bookmarkAs(1, "Second", 1, true);
  bookmarkAs(4, "Third", 2, false);
  bookmarkAs(6, "First", 1, false);
  answerNextDialog(scratch.path("talk.antstick"));
  press(QKeySequence::Save);
  settle();
  restart({scratch.path("talk.antstick")});
  press(Qt::Key_F12);
  EXPECT_EQ(textOf("slideNote"), "First");
  press(Qt::Key_PageDown);
  press(Qt::Key_PageDown);
  EXPECT_EQ(textOf("slideNote"), "Second");
  EXPECT_TRUE(workspace.playback.isPlaying());
  ASSERT_TRUE(QTest::qWaitFor([&] { return textOf("slideNote") == "Third"; }, 30'000));
  EXPECT_EQ(step(), 4);
  EXPECT_FALSE(workspace.playback.isPlaying());
}

TEST_F(Slides, TheSampleWithViewsInItsBookmarksOpensWhole) {
  drop({sourceFile("tests/samples/session-v2-slides.antstick")});
  press(Qt::Key_F12);
  EXPECT_EQ(textOf("slideNote"), "A close look");
  EXPECT_EQ(step(), 2);
  EXPECT_TRUE(workspace.view().camera);
  EXPECT_EQ(workspace.screen.focus().finding, ui::Finding::CriticalPath);
}

TEST_F(Slides, OnlyASlideThatWasMadeWithTheLanesOpensThem) {
  bookmark("The map alone");
  press(Qt::Key_Right);
  click("lanes");
  bookmark("Who waits");
  click("lanes");
  press(Qt::Key_F12);
  for (const auto& [key, open] : {std::pair{Qt::Key_PageDown, true},
                                  {Qt::Key_PageUp, false},
                                  {Qt::Key_PageDown, true},
                                  {Qt::Key_Escape, false}}) {
    press(key);
    EXPECT_EQ(find("dockLanes")->isVisible(), open) << key;
  }
}

TEST_F(Slides, AButtonAmongTheMarksPresentsThemAndAStepHeadsOneWithoutANote) {
  workspace.playback.pauseAt(3);
  bookmark("");
  QTest::mouseClick(find("noteList")->parentWidget()->findChild<QToolButton*>("present"), Qt::LeftButton);
  settle();
  EXPECT_EQ(textOf("slideNote"), "Step 3");
}

TEST_F(Slides, EveryWidgetGetsItsOwnTypeBackAfterwards) {
  click("diagram");
  click("lanes");
  bookmark("Who meets whom");
  const auto sizes = [&] {
    std::vector<std::string> all;
    for (const char* id : {"dockLanes", "dockDiagram", "timeline", "legend", "traceTree"}) {
      for (const QWidget* widget : find(id)->findChildren<QWidget*>() + QWidgetList{find(id)})
        all.push_back(widget->metaObject()->className() + std::to_string(widget->fontMetrics().height()));
    }
    return all;
  };
  const auto before = sizes();
  press(Qt::Key_F12);
  ASSERT_NE(sizes(), before);
  press(Qt::Key_Escape);
  EXPECT_THAT(sizes(), testing::ElementsAreArray(before));
}

}  // namespace
}  // namespace antstick::test
