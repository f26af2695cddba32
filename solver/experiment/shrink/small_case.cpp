#include "solver/experiment/shrink/small_case.hpp"

#include "solver/model/words.hpp"

namespace antstick {

std::string SmallCase::describe() const {
  std::string text =
      "This case has " + sizeInWords(sighting.instance) + ". It still gives this: " + words + ".";
  if (isFlaky())
    text += " The solver fails only now and then: it passed " + grouped(passes) + " of " +
            counted(repeats, "repeat") + " of a run that had failed.";
  if (!isSolvable()) text += " antstick has found no plan for it either.";
  if (wasStopped) text += " The search was stopped, so there may be a smaller one.";
  if (isMinimal())
    text += " Taking away any agent or free " + sighting.instance.map().noun() +
            " would lose that, or make it unsolvable.";
  return text;
}

}  // namespace antstick
