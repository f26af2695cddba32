#include "solver/formats/format.hpp"

namespace antstick {

// Formats that are recognised only to say why they are not read.

const Format kPathPlanningFormat{
    .name = "pathplanning",
    .title = "PathPlanning's XML",
    .kind = FileKind::Refused,
    .recognise = [](const Head& head) { return Head::atOnce(head.isXml() && head.mentions("<root")); },
    .refusal =
        "Its agents move in continuous time, and antstick's in equal steps. Write the map and the agents as "
        "a MovingAI .map and .scen"};

const Format kPibtDeliveryFormat{
    .name = "pibt_delivery",
    .title = "a pickup-and-delivery instance of pibt2",
    .kind = FileKind::Refused,
    .recognise =
        [](const Head& head) {
          const auto drawsTasks = [](const Head::Line& line) {
            return line.has("=") && (line.beginsWith("task_frequency") || line.beginsWith("task_num"));
          };
          return Head::weakly(head.find(drawsTasks).has_value());
        },
    .refusal =
        "Its tasks are drawn while the solver runs, so it holds no goals. Run pibt2 on it, and open its "
        "result.txt"};

const Format kLifFormat{
    .name = "lif",
    .title = "a layout in VDMA's LIF",
    .kind = FileKind::Refused,
    .recognise =
        [](const Head& head) {
          return Head::atOnce(head.isJson() &&
                              (head.mentions("\"lifVersion\"") || head.mentions("\"layoutId\"")));
        },
    .refusal =
        "It is not read yet. Write its edges as a table with the columns from, to, length and one_way"};

const Format kMpfFormat{
    .name = "mpf",
    .title = "an instance in Surynek's .mpf",
    .kind = FileKind::Refused,
    .recognise =
        [](const Head& head) {
          return Head::atOnce(head.first().words == std::vector<std::string>{"v"} && head.first().has("="));
        },
    .refusal =
        "Write its edges as a table with the columns from and to, and its agents as one with start and goal"};

const Format kGoalSequencesFormat{
    .name = "goal_sequences",
    .title = "a list of goals in order, as MAPF-PC reads it",
    .kind = FileKind::Refused,
    .recognise =
        [](const Head& head) {
          // The number of agents, and for each its number of goals, its start and those goals.
          const Head::Line& agent = head.line(1);
          const int goals = agent.words.empty() ? 0 : parseWhole(agent.words[0]).value_or(0);
          return Head::atOnce(head.first().isNumbers(1) && goals > 0 &&
                              agent.isNumbers(3 + 2 * static_cast<std::size_t>(goals)));
        },
    .refusal =
        "Each of its agents has its own goals in a fixed order, which no mode of antstick keeps. To let any "
        "agent visit them in any order, write them as a MovingAI scenario and solve that as cmapf"};

const Format kLeagueSummaryFormat{
    .name = "league_summary",
    .title = "a League of Robot Runners summary without paths",
    .kind = FileKind::Refused,
    .recognise =
        [](const Head& head) {
          return Head::atOnce(head.isJson() &&
                              (head.mentions("\"numTaskFinished\"") || head.mentions("\"actionModel\"")));
        },
    .refusal = "Run the simulator again with --outputScreen 1"};

}  // namespace antstick
