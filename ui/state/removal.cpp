#include "ui/state/removal.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {
namespace {

using Sides = std::optional<std::pair<EntryId, EntryId>>;

const Entry* successorOfA(const Shelf& shelf) {
  return shelf.latest([](const Entry&) { return true; });
}

void takeOff(Workspace& workspace, EntryId id, Sides sides) {
  Shelf& shelf = workspace.shelf;
  Producer& producer = workspace.producer;
  if (shelf.find(id) == nullptr) return;
  Entry entry = *shelf.find(id);
  entry.kept = true;
  const auto putBack = [=, &shelf, &producer,
                        row = static_cast<int>(shelf.find(id) - shelf.entries().data())] {
    shelf.putBack(entry, row);
    if (sides && shelf.find(sides->first) != nullptr) {
      producer.show(sides->first, [=, &producer] { producer.compareWith(sides->second); });
    } else {
      producer.show(entry.id);
    }
  };
  shelf.remove(id);
  workspace.notices.post(
      {.text = entry.label + " is removed.", .remedyLabel = "Put it back", .remedy = putBack});
}

}  // namespace

bool canRemoveRun(const Workspace& workspace, EntryId id) {
  const Entry* shown = workspace.shelf.a();
  if (shown == nullptr || shown->id != id || successorOfA(workspace.shelf) != nullptr) return true;
  // The demo is what would take its place.
  const bool isDemo =
      shown->request.isBuiltIn() && baseName(shown->request.solving()->map.name) == "demo.map";
  return !isDemo && !workspace.course.isOpen();
}

void removeRun(Workspace& workspace, EntryId id) {
  Shelf& shelf = workspace.shelf;
  const std::optional<EntryId> b = shelf.idOfB();
  if (shelf.a() == nullptr || shelf.a()->id != id) {
    takeOff(workspace, id, b == id ? Sides({shelf.a()->id, id}) : std::nullopt);
    return;
  }
  if (!canRemoveRun(workspace, id)) return;
  // Or else a mere try would go without the offer to put it back.
  shelf.keep(id);
  const auto then = [=, &workspace] { takeOff(workspace, id, b ? Sides({id, *b}) : std::nullopt); };
  if (const Entry* next = successorOfA(shelf)) {
    workspace.producer.show(next->id, then);
  } else {
    workspace.editor.discard();
    workspace.producer.ask(examples().front().request(), then, id);
  }
}

}  // namespace antstick::ui
