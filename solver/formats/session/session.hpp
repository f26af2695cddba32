#pragma once

#include <memory>
#include <optional>
#include <ostream>
#include <stop_token>

#include "solver/formats/text/text.hpp"
#include "solver/model/notes.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// Where the user was looking. Layers and the like go by name, and the window skips those it does not know.
struct SessionView {
  struct Camera {
    double x = 0;
    double y = 0;
    /// Pixels per cell.
    double scale = 1;

    friend bool operator==(const Camera&, const Camera&) = default;
  };

  Step step = 0;
  /// None when the whole map was in view.
  std::optional<Camera> camera;
  std::vector<AgentId> selected;
  std::vector<std::string> layers{"tours", "labels"};
  std::string colouring;
  std::string overlay;

  friend bool operator==(const SessionView&, const SessionView&) = default;
};

/// The content of an .antstick file, which docs/sessions.md describes.
struct Session {
  static constexpr int kVersion = 1;

  std::shared_ptr<const Run> run;
  Notes notes;
  SessionView view;
};

void writeSession(std::ostream& out, const Session& session);

/// Takes the run as recorded, and never solves again. Throws `Error` for a file that is cut off, damaged or
/// newer.
Session parseSession(const Text& text, const std::stop_token& stop = {});

}  // namespace antstick
