#pragma once

#include <ostream>
#include <vector>

#include "solver/study/sweep.hpp"

namespace antstick {

std::string sweepHeader();
std::string sweepLine(const SweepRow& row);
void writeSweep(std::ostream& out, const std::vector<SweepRow>& rows);

/// Throws `Error`. Repeated headers, as from shards joined by `cat`, are passed over. What is left over goes
/// to `doubts`.
std::vector<SweepRow> parseSweep(const Text& text, std::vector<std::string>& doubts);
/// The same for a file that is to be written anew. It drops the half row that a killed sweep may leave, and
/// refuses columns that would be lost.
std::vector<SweepRow> parseSweepToResume(Text text);

}  // namespace antstick
