#include "ui/lessons/lessons.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

double minutesOnStage(const Workspace& workspace, bool bounce) {
  return minutesToClear(workspace.course.stick().ants, bounce);
}
QString seconds(double minutes) { return qt(decimal(minutes * 60, 1)) + " seconds"; }

std::vector<Switch> bounceOrPass() {
  const auto set = [](bool bounce) {
    return [=](Workspace& workspace) {
      workspace.course.changeStick([=](Stick& stick) { stick.bounce = bounce; });
    };
  };
  return {{"Ants bounce", set(true)}, {"Ants pass through", set(false)}};
}

double sampledMean(int ants) {
  constexpr int kSticks = 20'000;
  Random random(1);
  double sum = 0;
  for (int i = 0; i < kSticks; ++i) sum += sampleMinutesToClear(ants, random);
  return sum / kSticks;
}

}  // namespace

Lesson stickLesson() {
  const Stick five{{{200, 1}, {420, -1}, {560, 1}, {800, -1}, {940, -1}}};
  const Stick four{{{180, 1}, {460, -1}, {700, 1}, {1000, -1}}};
  return {
      "The stick",
      {{.text = "Ants walk along a stick, one length a minute. When two meet, both turn round. At either "
                "end they fall off."
                "<p><b>Would the stick be empty sooner if they could walk through each other?</b>",
        .stick = five,
        .choices = {"Sooner", "At the same moment", "Later"},
        .right =
            [](const Workspace& workspace) {
              const double gain = minutesOnStage(workspace, true) - minutesOnStage(workspace, false);
              return gain > 0 ? 0 : gain == 0 ? 1 : 2;
            },
        .answer =
            [](const Workspace& workspace) {
              return "Bouncing takes " + seconds(minutesOnStage(workspace, true)) + ", and passing " +
                     seconds(minutesOnStage(workspace, false)) + ". The next page shows why.";
            }},
       {.text = "Under the stick, time runs downwards, and each ant draws a line."
                "<p><b>Switch between bouncing and passing.</b> Only the colours change: two ants that "
                "bounce are two that pass, with their names exchanged.",
        .stick = five,
        .switches = bounceOrPass(),
        .answer =
            [](const Workspace& workspace) {
              return "The last ant falls after " +
                     seconds(minutesOnStage(workspace, workspace.course.stick().bounce)) + ".";
            }},
       {.text = "These four ants were dropped anywhere, facing either way. So each falls at any moment of "
                "the minute, by chance.<p><b>How long until the stick is empty, on average?</b>",
        .stick = four,
        .choices = {"30 seconds", "40 seconds", "48 seconds"},
        .right =
            [](const Workspace& workspace) {
              const double mean = 60 * sampledMean(countOf(workspace.course.stick().ants));
              return mean < 35 ? 0 : mean < 44 ? 1 : 2;
            },
        .answer =
            [](const Workspace& workspace) {
              return "20,000 random sticks took " +
                     seconds(sampledMean(countOf(workspace.course.stick().ants))) +
                     " on average. The next page shows why.";
            }},
       {.text = "Let the ants pass, so that each just walks to its end. The stick is empty when the longest "
                "walk is over. "
                "N walks cut the minute into N+1 <i>gaps</i>, and the stick is empty for the last one."
                "<p><b>Click the stick to add ants, and compare the rows with their average.</b>",
        .stick = Stick{four.ants, false, Stick::Below::Gaps},
        .answer =
            [](const Workspace& workspace) {
              const int ants = countOf(workspace.course.stick().ants);
              return QString(
                         "No gap is special: bend the minute into a ring, and its joint is just one more "
                         "random cut. So each of the %2 gaps averages 1/%2 of a minute. The last ant falls "
                         "after %1 of them: %1/%2 of a minute.")
                  .arg(ants)
                  .arg(ants + 1);
            }},
       {.text = "The chart averages ever more random sticks with as many ants as this one."
                "<p><b>Click the stick to add ants</b>, or right-click one to remove it, and watch the "
                "average find N/(N+1).",
        .stick = Stick{four.ants, true, Stick::Below::Samples},
        .answer =
            [](const Workspace& workspace) {
              const int ants = countOf(workspace.course.stick().ants);
              return QString("With N = %1, the formula gives %1/%2 of a minute: ").arg(ants).arg(ants + 1) +
                     seconds(ants / (ants + 1.0)) + ".";
            }},
       {.text = "<b>Keep an ant on the stick for more than 57 seconds.</b><p>Drag an ant to move it, click "
                "it to turn it, and click the stick to add one.",
        .stick = five,
        .answer =
            [](const Workspace& workspace) {
              const double minutes = minutesOnStage(workspace, true);
              return "Now: " + seconds(minutes) + "." +
                     (minutes > 0.95 ? " A passing ant walks one length at most, so a minute always suffices."
                                     : "");
            },
        .isMet = [](const Workspace& workspace) { return minutesOnStage(workspace, true) > 0.95; },
        .hint = "Think of ants that pass. Which one has the longest way?"}}};
}

}  // namespace antstick::ui
