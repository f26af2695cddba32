#include "solver/formats/reports/events_csv.hpp"

namespace antstick {

void writeEventsCsv(std::ostream& out, const Run& run) {
  out << "id,step,order,kind,agent,other,x,y,cause,verdict\n";
  EventId firstOfStep = 0;
  for (EventId id = 0; id < countOf(run.events) && out; ++id) {
    const Event& event = run.events[id];
    if (event.step != run.events[firstOfStep].step) firstOfStep = id;
    out << id << ',' << event.step << ',' << id - firstOfStep << ',' << nameOf(event.kind) << ','
        << event.agent << ',' << event.other << ',';
    if (event.cell == kNowhere) {
      out << ",,";
    } else {
      out << event.cell.x << ',' << event.cell.y << ',';
    }
    if (event.cause != kNoEvent) out << event.cause;
    out << ',' << nameOf(event.verdict) << '\n';
  }
}

}  // namespace antstick
