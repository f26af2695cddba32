#pragma once

#include <QFrame>

#include "ui/jobs/notice.hpp"

namespace antstick::ui {

/// Shows the notice above the map, and hides when there is none.
class Banner : public QFrame {
 public:
  explicit Banner(NoticeBoard& notices);
};

}  // namespace antstick::ui
