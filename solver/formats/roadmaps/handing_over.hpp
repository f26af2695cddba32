#pragma once

#include "solver/formats/instances/write_instance.hpp"

namespace antstick {

/// `writeInstanceInto` for a roadmap. New files are called `stem`, with an ending.
InstanceFiles writeRoadmapInto(const std::filesystem::path& folder, const std::string& stem,
                               const Instance& instance, InputFormat format, const InstanceFiles& originals,
                               bool takesCount);

/// Every ending that `writeRoadmapInto` may use.
std::vector<std::string> roadmapEndings(const std::filesystem::path& originalMap);

/// The instance as libMultiRobotPlanning's `cbs_roadmap` reads it. Throws `Error` if an edge takes several
/// steps.
void writeCbsRoadmap(std::ostream& out, const Instance& instance);

/// The agents as Continuous-CBS reads them. All must stand on vertices.
void writeCcbsTask(std::ostream& out, const Instance& instance);

}  // namespace antstick
