#include "app/cli/check_command.hpp"

#include <iostream>

#include <nlohmann/json.hpp>

#include "app/cli/summary.hpp"
#include "solver/io/session/session.hpp"

namespace antstick::app {

ExitCode CheckCommand::run() const {
  // Reading a session checks its plan, and refuses the file if that is not valid.
  const Session stored = parseSession(readText(pathFromUtf8(session)));
  const Metrics& metrics = stored.run->metrics;
  if (json) {
    std::cout << nlohmann::ordered_json{{"valid", true},
                                        {"agents", stored.run->plan.agentCount()},
                                        {"makespan", metrics.makespan},
                                        {"distance", metrics.distance},
                                        {"sum_of_costs", metrics.sumOfCosts},
                                        {"violations", nlohmann::json::array()}}
                     .dump(2)
              << '\n';
  } else {
    printSummary(std::cout, *stored.run);
  }
  return ExitCode::Success;
}

}  // namespace antstick::app
