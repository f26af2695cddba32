#pragma once

#include <QFrame>

#include "ui/teaching/slides.hpp"

namespace antstick::ui {

/// A slide's note above the map, with the way on. Hidden while no slides play.
class SlideBar : public QFrame {
 public:
  explicit SlideBar(Slides& slides);
};

}  // namespace antstick::ui
