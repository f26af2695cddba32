#pragma once

#include "solver/formats/instances/write_instance.hpp"

namespace antstick {

/// `writeInstanceInto` for a roadmap. New files are called `stem`, with an ending.
InstanceFiles writeRoadmapInto(const std::filesystem::path& folder, const std::string& stem,
                               const Instance& instance, InputFormat format, const InstanceFiles& originals,
                               bool takesCount);

}  // namespace antstick
