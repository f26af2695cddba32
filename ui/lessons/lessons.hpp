#pragma once

#include "ui/state/lesson.hpp"

/// The six lessons. Every number in an answer comes from the run on stage.
namespace antstick::ui {

Lesson stickLesson();
Lesson swapLesson();
Lesson cuckooLesson();
Lesson waitLesson();
Lesson assignmentLesson();
Lesson toursLesson();

inline std::vector<Lesson> allLessons() {
  return {stickLesson(), swapLesson(), cuckooLesson(), waitLesson(), assignmentLesson(), toursLesson()};
}

}  // namespace antstick::ui
