#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"

namespace antstick::test {
namespace {

class Saving : public Window {
 protected:
  void saveAs(const std::string& path) {
    answerNextDialog(path);
    pickFromMenu("saveAs");
    settle();
  }
};

TEST_F(Saving, ASessionBringsBackTheRunTheNotesAndTheView) {
  press(QKeySequence("Shift+Right"));
  clickCell(run().plan.at(8, 10));
  press(Qt::Key_3);
  press(Qt::Key_Plus);
  press(Qt::Key_F9);
  bookmark("<i>look</i>");
  const Session before = session();
  saveAs(scratch.path("mine"));
  pickFromMenu("example-maze");
  settle();
  press(Qt::Key_1);

  drop({scratch.path("mine.antstick")});
  const Session after = session();
  EXPECT_EQ(after.shown().run->plan, before.shown().run->plan);
  EXPECT_EQ(after.shown().notes, before.shown().notes);
  EXPECT_EQ(after.view, before.view);
  EXPECT_EQ(find<QListWidget>("noteList")->item(1)->text(), "Step 10: <i>look</i>");
}

TEST_F(Saving, UnsavedNotesAreNeverDroppedWithoutAsking) {
  bookmark("keep me");
  pickFromMenu("example-maze");
  settle();
  EXPECT_FALSE(window.close());
  answerQuestion("Keep");
  EXPECT_FALSE(window.close());
  answerNextDialog(scratch.path("kept.antstick"));
  answerQuestion("Save");
  EXPECT_THAT(contentOf(scratch.path("kept.antstick")), HasSubstr("keep me"));
  EXPECT_FALSE(window.isVisible());

  restart();
  bookmark("drop me");
  EXPECT_FALSE(window.close());
  answerQuestion("Discard");
  EXPECT_FALSE(window.isVisible());
}

TEST_F(Saving, AFailedSaveSaysSoAndKeepsTheOldFileAndTheNotes) {
  const std::string path = scratch.path("mine.antstick");
  saveAs(path);
  const std::string old = contentOf(path);
  std::filesystem::permissions(path, std::filesystem::perms::owner_read);
  bookmark("new");
  press(QKeySequence::Save);
  settle();
  EXPECT_THAT(notice(), HasSubstr("cannot be written: Permission denied. The old file is unchanged"));
  EXPECT_EQ(contentOf(path), old);
  EXPECT_TRUE(workspace.hasUnsavedWork());
}

TEST_F(Saving, WorkOnAnotherMapAsksForAFileOfItsOwn) {
  for (const std::string name : {"first", "second"}) {
    drop({scratch.save(name, generated(countOf(name), 5, 2))});
    answerNextDialog(scratch.path(name));
    press(QKeySequence::Save);
    settle();
  }
  EXPECT_THAT(contentOf(scratch.path("first.antstick")), testing::Not(HasSubstr("second.map")));
  EXPECT_THAT(contentOf(scratch.path("second.antstick")), HasSubstr("second.map"));
}

TEST_F(Saving, ABadSessionIsRefusedAndTheRunStays) {
  drop({scratch.write("cut.antstick",
                      contentOf(sourceFile("tests/samples/session-v1.antstick")).substr(0, 900))});
  EXPECT_THAT(notice(), HasSubstr("the file is cut off"));
  EXPECT_TRUE(workspace.producer.isCurrent());
}

TEST_F(Saving, AnExtractedRegionOpensWithItsConflict) {
  workspace.playback.seek(2);
  drag(find("map"), pixelOf({3, 0}), pixelOf({8, 2}), Qt::ShiftModifier);
  answerNextDialog(scratch.path("part"));
  pickFromMenu("extract");
  settle();
  click("remedy");
  settle();
  EXPECT_EQ(run().instance.mapName, "part.map");
  EXPECT_EQ(run().instance.grid->width(), 6);
  EXPECT_EQ(eventsIn(run()).at(0), (Event{0, 0, 1, {3, 1}, kNoEvent, EventKind::Swap}));
}

TEST_F(Saving, EventsAndFiguresAreExportedAsCsv) {
  for (const auto& [id, rows] :
       {std::pair{"exportEvents", countOf(eventsIn(run()))}, {"exportTallies", run().metrics.makespan + 1}}) {
    answerNextDialog(scratch.path(id));
    pickFromMenu(id);
    settle();
    EXPECT_EQ(countOf(csvRows(scratch.path(id) + ".csv")), rows);
  }
}

}  // namespace
}  // namespace antstick::test
