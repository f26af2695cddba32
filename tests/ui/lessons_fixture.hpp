#pragma once

#include <map>

#include <QtWidgets>

#include "tests/ui/window_fixture.hpp"
#include "ui/lessons/board_view.hpp"

namespace antstick::test {

/// The gestures of a student.
class Lessons : public Window {
 protected:
  void begin(int lesson) {
    pickFromMenu(QString("lesson%1").arg(lesson));
    settle();
    keepPicture();
  }
  /// Makes a prediction, and returns the answer.
  std::string predict(int choice) {
    EXPECT_FALSE(find("lessonAnswer")->isVisible());
    EXPECT_FALSE(find("timeline")->isVisible());
    click(QString("option%1").arg(choice));
    EXPECT_TRUE(workspace.playback.isPlaying());
    workspace.playback.pause();
    if (workspace.course.showsTrace()) workspace.playback.seek(workspace.playback.lastStep());
    if (!workspace.course.hidesRun() && !eventsIn(run()).empty())
      workspace.playback.seek(eventsIn(run()).front().step);
    keepPicture();
    return answer();
  }
  void next() {
    click("lessonNext");
    settle();
    keepPicture();
  }
  void dragCell(Cell from, Cell to) {
    drag(find("sketch"), pixelOf(from), pixelOf(to));
    settle();
  }
  /// Empty while the page gives no verdict.
  std::string verdict() const { return find("lessonVerdict")->isVisible() ? textOf("lessonVerdict") : ""; }
  void expectMiss() { EXPECT_EQ(verdict(), "Not yet. " + workspace.course.page().hint.toStdString()); }
  void expectSolved() {
    EXPECT_THAT(verdict(), HasSubstr("Solved"));
    keepPicture();
  }
  void nextIsTheChallenge() {
    next();
    EXPECT_TRUE(workspace.course.isOnLastPage());
    EXPECT_EQ(verdict(), "");
  }
  void clickSite(Site site) {
    auto* view = static_cast<ui::BoardView*>(find("board"));
    QTest::mouseClick(view, Qt::LeftButton, {}, view->handPane().pixelOf(site).toPoint());
  }
  void chooseOption(int index) {
    click(QString("option%1").arg(index));
    settle();
    keepPicture();
  }
  const ui::TourBoard& board() const { return workspace.course.board(); }
  std::string answer() const { return textOf("lessonAnswer"); }
  Total count(EventKind kind) const { return run().metrics.events[kind]; }

  /// With ANTSTICK_PICTURES set to a folder, every page is saved there in both themes.
  void keepPicture(const QString& prefix = {}) {
    const QString folder = qEnvironmentVariable("ANTSTICK_PICTURES");
    if (folder.isEmpty() || !workspace.course.isOpen()) return;
    for (const ui::Shade shade : {ui::Shade::Dark, ui::Shade::Light}) {
      workspace.appearance.setShade(shade);
      window.resize(1366, 768);  // The offscreen platform's full screen is smaller.
      QTest::qWait(30);
      window.grab().save(QString("%1/%2-%3-%4%5.png")
                             .arg(folder, prefix + ui::qt(nameOf(shade)))
                             .arg(workspace.course.lessonIndex() + 1)
                             .arg(workspace.course.pageIndex() + 1)
                             .arg(QChar('a' + pictures_[workspace.course.pageIndex()])));
    }
    ++pictures_[workspace.course.pageIndex()];
  }

 private:
  std::map<int, int> pictures_;
};

}  // namespace antstick::test
