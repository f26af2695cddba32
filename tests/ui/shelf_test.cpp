#include "ui/runs/shelf.hpp"

#include <gmock/gmock.h>

#include "tests/support/drawn.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;

class ShelfOfRuns : public testing::Test {
 protected:
  /// Solves, shelves and shows.
  ui::EntryId tryOut(const Options& options, int agents = 2, const std::string& map = "hall.map") {
    Instance instance = drawn({"a.b...B.A"});
    instance.mapName = map;
    instance.scenarioName = "hall.scen";
    SolveSource source = SolveSource::of(instance, options);
    source.setup.agents = agents;
    const ui::EntryId id =
        shelf.put({ui::Entry::of({source}, produce(source), {.report = [](const QString&, double) {}})})
            .front();
    shelf.show(id, shelf.idOfB());
    return id;
  }
  std::vector<std::string> labels() const {
    std::vector<std::string> all;
    for (const ui::Entry& entry : shelf.entries()) all.push_back(entry.label.toStdString());
    return all;
  }
  bool isInMemory(ui::EntryId id) const { return shelf.find(id)->history != nullptr; }

  ui::Screen screen;
  ui::Shelf shelf{screen};
};

TEST_F(ShelfOfRuns, ATryReplacesTheScratchEntryUntilThatIsKept) {
  tryOut({.assignment = Assignment::Given});
  shelf.pin(tryOut({.assignment = Assignment::Greedy}), true);
  shelf.annotate(tryOut({.assignment = Assignment::Jv}), {.bookmarks = {Bookmark()}});
  shelf.annotate(tryOut({.assignment = Assignment::Hungarian}), {.breakpoints = {Breakpoint()}});
  tryOut({});
  EXPECT_THAT(labels(), ElementsAre("greedy · hall", "jv · hall", "sum · hall"));
  EXPECT_THAT(shelf.a()->notes.breakpoints, ElementsAre(Breakpoint()));
}

TEST_F(ShelfOfRuns, EachMapHasItsOwnScratchEntry) {
  tryOut({});
  tryOut({.assignment = Assignment::Given}, 2, "other.map");
  EXPECT_EQ(shelf.entries().size(), 2U);
}

TEST_F(ShelfOfRuns, ARunThatIsHereAlreadyKeepsItsPlaceAndNotes) {
  const ui::EntryId first = tryOut({});
  shelf.rename(first, "mine");
  tryOut({.assignment = Assignment::Given});
  EXPECT_EQ(tryOut({}), first);
  EXPECT_THAT(labels(), ElementsAre("mine"));
}

TEST_F(ShelfOfRuns, LabelsSayJustWhatTellsNamesakesApart) {
  shelf.keep(tryOut({}, 1));
  shelf.keep(tryOut({}, 2));
  shelf.keep(tryOut({.seed = 7}, 2));
  shelf.keep(tryOut({.assignment = Assignment::Given}));
  EXPECT_THAT(labels(), ElementsAre("sum · hall · 1 agent", "sum · hall · 2 agents · seed 0",
                                    "sum · hall · 2 agents · seed 7", "given · hall"));
}

TEST_F(ShelfOfRuns, TheRivalOnASlideStaysInMemory) {
  const ui::EntryId rival = tryOut({.assignment = Assignment::Given});
  shelf.keep(rival);
  shelf.annotate(tryOut({}), {.bookmarks = {{.view = SessionView{.rival = shelf.find(rival)->key()}}}});
  shelf.setBudget(0);
  EXPECT_TRUE(isInMemory(rival));
}

TEST_F(ShelfOfRuns, PastTheBudgetOnlyWhatCanBeMadeAgainLeavesMemoryOldestFirst) {
  std::vector<ui::EntryId> ids;
  for (std::uint64_t seed = 0; seed < 6; ++seed)
    shelf.keep(ids.emplace_back(
        tryOut({.seed = seed, .timeLimit = seed == 2 ? std::optional(60.0) : std::nullopt})));
  shelf.pin(ids[0], true);
  shelf.annotate(ids[1], {.bookmarks = {Bookmark()}});
  shelf.setBudget(4 * shelf.a()->digest->bytes);
  EXPECT_TRUE(!isInMemory(ids[3]) && isInMemory(ids[4]));
  shelf.setBudget(0);
  for (int index = 0; index < 6; ++index)
    EXPECT_EQ(isInMemory(ids[index]), index != 3 && index != 4) << index;
}

}  // namespace
}  // namespace antstick::test
