#include "solver/formats/reports/tallies_csv.hpp"

namespace antstick {

void writeTalliesCsv(std::ostream& out, std::span<const Tally> tallies) {
  out << "step,goals_left,moving,waiting,done,distance,cost";
  for (const std::string_view kind : kNames<EventKind>) out << ',' << kind << 's';
  out << ",turning,held,stuck\n";
  for (Step step = 0; step < countOf(tallies); ++step) {
    const Tally& tally = tallies[step];
    out << step << ',' << tally.goalsLeft;
    for (const Activity activity : {Activity::Moving, Activity::Waiting, Activity::Done})
      out << ',' << tally.agents[activity];
    out << ',' << tally.distance << ',' << tally.cost;
    for (const int events : tally.events.values) out << ',' << events;
    for (const Activity activity : {Activity::Turning, Activity::Held, Activity::Stuck})
      out << ',' << tally.agents[activity];
    out << '\n';
  }
}

}  // namespace antstick
