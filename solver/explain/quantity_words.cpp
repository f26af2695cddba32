#include "solver/explain/quantity_words.hpp"

#include "solver/model/words.hpp"

namespace antstick {

Section quantitiesOf(const Run& run) {
  using Kind = Subject::Kind;
  Section section{"Your own values"};
  for (int index = 0; const Quantity& quantity : run.quantities) {
    const auto link = [&](const char* text, Kind kind) { return Phrase(text, Subject{kind, index}); };
    section.lines.push_back(
        "“" + quantity.name + "” " +
        (quantity.words.empty()
             ? "goes from " + quantity.text(quantity.least) + " to " + quantity.text(quantity.most)
             : "has " + counted(countOf(quantity.words), "text")) +
        ". Colour " + link("the agents", Kind::ValueOnAgents) + " or " +
        link("the floor", Kind::ValueOnFloor) + ", or " + link("break on it", Kind::ValueToBreakOn) + ".");
    ++index;
  }
  return section;
}

Section valuesOfAgent(const Run& run, AgentId agent, Step step) {
  Section section{"Your own values"};
  for (const Quantity& quantity : run.quantities) {
    const auto value = quantity.of(run.plan, agent, step);
    section.lines.emplace_back(quantity.name + ": " + (value ? quantity.text(*value) : "none at this step"));
  }
  return section;
}

Section valuesAt(const Run& run, Cell place) {
  Section section{"Your own values"};
  for (const Quantity& quantity : run.quantities) {
    if (const auto value = quantity.at(place))
      section.lines.emplace_back(quantity.name + ": " + quantity.text(*value));
  }
  return section;
}

}  // namespace antstick
