#pragma once

#include <QFrame>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Says what the demo shows, and offers the ways on. It leaves with the demo.
class Welcome : public QFrame {
 public:
  Welcome(Workspace& workspace, QAction* learn, QAction* open, QMenu* examples);
};

}  // namespace antstick::ui
