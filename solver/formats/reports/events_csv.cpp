#include "solver/formats/reports/events_csv.hpp"

#include "solver/formats/roadmaps/tables.hpp"
#include "solver/model/events.hpp"

namespace antstick {

void writeEventsCsv(std::ostream& out, const Run& run) {
  const Map map = run.instance.map();
  out << "id,step,order,kind,agent,other," << placeColumnsOf(map) << ",cause,verdict\n";
  EventId firstOfStep = 0;
  for (EventId id = 0; id < countOf(eventsOf(run)) && out; ++id) {
    const Event& event = eventsOf(run)[id];
    if (event.step != eventsOf(run)[firstOfStep].step) firstOfStep = id;
    out << id << ',' << event.step << ',' << id - firstOfStep << ',' << nameOf(event.kind) << ','
        << event.agent << ',' << event.other << ',';
    out << placeAsCells(map, event.cell) << ',';
    if (event.cause != kNoEvent) out << event.cause;
    out << ',' << nameOf(event.verdict) << '\n';
  }
}

}  // namespace antstick
