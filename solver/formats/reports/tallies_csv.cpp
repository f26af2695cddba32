#include "solver/formats/reports/tallies_csv.hpp"

namespace antstick {

void writeTalliesCsv(std::ostream& out, std::span<const Tally> tallies) {
  out << "step,goals_left,moving,waiting,done,distance,cost";
  for (const std::string_view kind : kNames<EventKind>) out << ',' << kind << 's';
  out << '\n';
  for (Step step = 0; step < countOf(tallies); ++step) {
    const Tally& tally = tallies[step];
    out << step << ',' << tally.goalsLeft;
    for (const int agents : tally.agents.values) out << ',' << agents;
    out << ',' << tally.distance << ',' << tally.cost;
    for (const int events : tally.events.values) out << ',' << events;
    out << '\n';
  }
}

}  // namespace antstick
