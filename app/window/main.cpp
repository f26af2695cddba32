#include <iostream>

#include "app/solver_flags.hpp"
#include "app/usage/arguments.hpp"
#include "solver/control/failure.hpp"
#include "solver/model/limits.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/window/launch.hpp"

namespace antstick::app {
namespace {

std::pair<int, int> parseSize(const std::string& text) {
  const auto sides = split(text, "xX");
  const auto side = [&](std::size_t index) {
    return sides.size() == 2 ? parseInteger(sides[index]).value_or(0) : 0;
  };
  if (std::min(side(0), side(1)) < 200 || std::max(side(0), side(1)) > 8000) {
    throw CLI::ValidationError(
        "--size", "expected a size such as 1366x768, from 200 to 8000 a side, not " + excerpt(text));
  }
  return {side(0), side(1)};
}

void addExportFlags(CLI::App& app, ui::Launch& launch) {
  ui::ExportChoices& choices = launch.exportChoices;
  const auto positive = [](double least, double most) { return CLI::Range(least, most).description(""); };
  for (CLI::Option* option :
       {addChoice<ui::PictureKind>(app, "--figure", choices.picture, "What to export (default: map)"),
        app.add_option_function<double>(
               "--width-cm", [&](double width) { choices.width = ui::ExportChoices::pixelsOf(width); },
               "The width on paper, with text of a size to suit")
            ->check(positive(5, 100))
            ->excludes("--size")
            ->type_name("CM"),
        addChoice<ui::Backdrop>(app, "--background", choices.backdrop,
                                "white also takes the light theme (default: window)"),
        addWhole(app, "--until", "T", launch.until, 0, limits::kPlanCells,
                 "The last step (default: the run's)"),
        addWhole(app, "--steps", "T,T,...", choices.steps, 0, limits::kPlanCells,
                 "The steps of a strip (default: four)")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->expected(1, ui::ExportChoices::kMostInAStrip),
        app.add_option("--speed", choices.stepsPerSecond, "Steps per second in an animation")
            ->check(positive(0.1, 1000))
            ->type_name("N"),
        app.add_flag_callback(
            "--no-legend", [&] { choices.legend = false; }, "Leave out the legend"),
        app.add_flag_callback(
            "--no-selection", [&] { choices.selection = false; }, "Do not mark the selection"),
        app.add_flag_callback(
            "--only-a", [&] { choices.bothRuns = false; }, "Of two runs, show only the first")})
    option->needs("--export")->group("Export options");
}

int launch(int argc, char** argv) {
  ui::Launch launch;
  CLI::App app("Watch and debug multi-agent path finding. Without files, it opens a demo.", "antstick");
  addText(app, "files", "FILES", launch.files,
          "A map, a scenario, plans and sessions, in any order. The first two runs are compared");
  addWhole(app, "--step", "T", launch.step, 0, limits::kPlanCells, "Begin at this step");
  addWhole(app, "--select", "AGENT", launch.agent, 0, limits::kAgents, "Select this agent");
  app.add_option_function<std::string>(
         "--size", [&](const std::string& text) { launch.size = parseSize(text); },
         "The window's size in pixels")
      ->type_name("WxH");
  app.add_option("--theme", launch.theme, "The colours")
      ->check(CLI::IsMember({"light", "dark"}))
      ->type_name("NAME");
  app.add_option("--screenshot", launch.screenshot, "Save a picture of the window and exit. Needs no display")
      ->check([](const std::string& name) {
        return lowercase(name).ends_with(".png") ? "" : "the name must end in .png";
      })
      ->type_name("OUT.png");
  addText(app, "--export", "OUT.{png,svg,pdf,gif,mp4}", launch.exportPath,
          "Export the map at --step, or an animation from there, and exit. Needs no display");
  addWhole(app, "--lesson", "N", launch.lesson, 1, countOf(ui::kLessons), "Open this lesson")
      ->excludes("files");
  addExportFlags(app, launch);
  addMapFlags(app, launch.mapReading);
  addScatter(app, launch.mapReading);
  addRadius(app, [&](double radius) { launch.reading.radius = radius; });
  // Here --steps chooses the steps of a strip.
  addSolverFlags(app, launch.setup, launch.options, "--run-steps");
  if (const auto code = parseArguments(app, argc, argv)) return *code;
  launch.hasSolverOptions = std::ranges::any_of(app.parse_order(), [](const CLI::Option* option) {
    return option->get_group().starts_with(kSolverGroup);
  });
  launch.mapReading.seed = launch.options.seed;
  if (app.count("--mode") > 0) launch.reading.mode = launch.setup.mode;
  if (app.count("--connectivity") > 0) launch.reading.connectivity = launch.setup.connectivity;
  return ui::runWindow(launch, argv[0]);
}

}  // namespace
}  // namespace antstick::app

int main(int argc, char** argv) {
  try {
    return antstick::app::launch(argc, argv);
  } catch (const std::exception&) {
    std::cerr << "error: " << antstick::printable(antstick::messageOf(std::current_exception())) << '\n';
    return 2;
  }
}
