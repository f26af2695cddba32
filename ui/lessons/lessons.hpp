#pragma once

#include <array>

#include "ui/teaching/lesson.hpp"

namespace antstick::ui {

/// Every number in an answer comes from what is on stage.
Lesson stickLesson();
Lesson swapLesson();
Lesson cuckooLesson();
Lesson waitLesson();
Lesson assignmentLesson();
Lesson toursLesson();
Lesson labelsLesson();
Lesson findingLesson();
Lesson endingLesson();
Lesson rangeLesson();
// The swap, beyond one wave of agents on a grid.
Page roadmapPage();
Page handoverPage();

/// The last page of the course.
Page recapPage();

inline constexpr std::array kLessons{stickLesson, swapLesson,   cuckooLesson,  waitLesson,   assignmentLesson,
                                     toursLesson, labelsLesson, findingLesson, endingLesson, rangeLesson};

inline std::vector<Lesson> allLessons() {
  std::vector<Lesson> lessons;
  lessons.reserve(kLessons.size());
  for (const auto make : kLessons) lessons.push_back(make());
  return lessons;
}

}  // namespace antstick::ui
