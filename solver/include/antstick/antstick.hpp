#pragma once

// The library's one public header. docs/library.md lists the names that stay stable.
// The headers below are installed only for its sake, and may move.

#include "solver/check/check.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/reports/result_file.hpp"
#include "solver/planners/solve.hpp"
