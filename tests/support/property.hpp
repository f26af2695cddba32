#pragma once

#include <functional>

#include "solver/model/instance.hpp"
#include "solver/model/names.hpp"

namespace antstick::test {

/// Runs a RapidCheck property with a fixed seed, and fails the test with the smallest case that breaks it.
void forAll(int cases, const std::function<void()>& property);

/// The least count of interesting cases to expect, given that for a release build. A sanitizer tries fewer.
int leastOf(int count);

/// Within a property: a number from `least` to `most`.
int anyOf(int least, int most);

template <class Enum>
Enum anyOf() {
  return static_cast<Enum>(anyOf(0, countOf(kNames<Enum>) - 1));
}

/// Within a property: a solvable instance on a small grid with random walls, with any density of agents up to
/// completely full, either connectivity, and each goal in the component of the start of the same index.
Instance anyInstance(int largestSide = 7, int mostAgents = 1000);

/// The same for CMAPF: any number of goals on cells that some agent can reach, starts included.
Instance anyCmapfInstance(int largestSide = 7, int mostAgents = 1000, int mostGoals = 1000);

/// The same map with random weights on its free cells.
Instance withAnyWeights(Instance instance);

}  // namespace antstick::test
