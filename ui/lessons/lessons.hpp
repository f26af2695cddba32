#pragma once

#include "ui/state/lesson.hpp"

namespace antstick::ui {

inline constexpr int kLessonCount = 7;

/// Every number in an answer comes from what is on stage.
Lesson stickLesson();
Lesson swapLesson();
Lesson cuckooLesson();
Lesson waitLesson();
Lesson assignmentLesson();
Lesson toursLesson();
Lesson labelsLesson();

inline std::vector<Lesson> allLessons() {
  return {stickLesson(),      swapLesson(),  cuckooLesson(), waitLesson(),
          assignmentLesson(), toursLesson(), labelsLesson()};
}

}  // namespace antstick::ui
