#pragma once

#include <QFrame>

#include "ui/state/document.hpp"

namespace antstick::ui {

/// Shows the document's notice above the map, and hides when there is none.
class Banner : public QFrame {
 public:
  explicit Banner(Document& document);
};

}  // namespace antstick::ui
