#include "ui/runs/request.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {

QString Request::planPath() const {
  return reading() != nullptr ? qt(toUtf8(reading()->file.path)) : QString();
}

std::filesystem::path Request::tracePath() const {
  return solver() && traceFolder && traceFolder->isValid() ? pathOf(traceFolder->filePath("trace.jsonl"))
                                                           : "";
}

bool Request::follows(const Request& earlier) const {
  if (purpose != earlier.purpose) return false;
  switch (purpose) {
    case Purpose::Trial: return solving()->map.name == earlier.solving()->map.name;
    case Purpose::File:
    case Purpose::EarlierFile: return planPath() == earlier.planPath();
    case Purpose::Drawing: return drawing == earlier.drawing;
    case Purpose::Lesson: return true;
    case Purpose::Fork:
    case Purpose::Session: break;
  }
  return false;
}

bool Request::isDrawingOf(const Layout& layout) const {
  if (!drawing) return false;
  const auto same = [](Scenario::Endpoint drawn, Cell cell) { return Cell(drawn.x, drawn.y) == cell; };
  const Scenario& pieces = *solving()->scenario;
  return *solving()->map.grid == layout.grid && std::ranges::equal(pieces.starts, layout.starts, same) &&
         std::ranges::equal(pieces.goals, layout.goals, same);
}

}  // namespace antstick::ui
