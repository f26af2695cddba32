#include "ui/runs/shelf.hpp"

#include <set>

#include "solver/experiment/diff.hpp"
#include "solver/model/counterpart.hpp"
#include "ui/runs/labels.hpp"

namespace antstick::ui {
namespace {

using Purpose = Request::Purpose;

/// Whether `arrival` brings nothing that `held` lacks.
bool repeats(const Entry& arrival, const Entry& held) {
  if (!arrival.digest && !held.digest) return arrival.request.follows(held.request);
  return arrival.digest && held.digest && arrival.digest->fingerprint == held.digest->fingerprint &&
         arrival.request.planPath() == held.request.planPath() &&
         arrival.request.drawing == held.request.drawing &&
         (arrival.request.purpose == Purpose::Lesson) == (held.request.purpose == Purpose::Lesson) &&
         (arrival.name.isEmpty() || arrival.name == held.name) &&
         (arrival.notes == Notes() || arrival.notes == held.notes);
}

}  // namespace

const Entry* Shelf::find(std::optional<EntryId> id) const {
  const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) { return entry.id == id; });
  return found == entries_.end() ? nullptr : &*found;
}

const Entry* Shelf::parentOf(const Entry& entry) const {
  const auto found = std::ranges::find_if(entries_, [&](const Entry& each) {
    // Fewer changes, so that not even a forged session can make a run its own ancestor.
    return entry.digest && each.digest && each.digest->fingerprint == entry.digest->parent &&
           each.digest->changes < entry.digest->changes;
  });
  return found == entries_.end() ? nullptr : &*found;
}

std::vector<Entry>::const_iterator Shelf::placeFor(const Entry& arrival) const {
  const Entry* parent = parentOf(arrival);
  if (parent == nullptr) return entries_.end();
  std::set<std::optional<Fingerprint>> family{parent->digest->fingerprint};
  auto place = entries_.begin() + (parent - entries_.data()) + 1;
  for (; place != entries_.end() && place->digest && family.contains(place->digest->parent); ++place)
    family.insert(place->digest->fingerprint);
  return place;
}

bool Shelf::isComparable(const Entry& entry) const {
  return a_ && entry.id != a_ && entry.digest &&
         areComparable(entry.digest->instance.map(), a()->history->map());
}

const Entry* Shelf::latest(const std::function<bool(const Entry&)>& fits) const {
  const Entry* best = nullptr;
  for (const Entry& entry : entries_) {
    if (entry.id != a_ && entry.digest && (best == nullptr || entry.lastShown >= best->lastShown) &&
        fits(entry))
      best = &entry;
  }
  return best;
}

std::vector<EntryId> Shelf::put(std::vector<Entry> arrivals, std::optional<EntryId> apart) {
  std::vector<EntryId> ids;
  for (Entry& arrival : arrivals) {
    arrival.arrived = ++clock_;
    const auto twin = std::ranges::find_if(entries_, [&](const Entry& held) {
      return held.id != apart && std::ranges::count(ids, held.id) == 0 && repeats(arrival, held);
    });
    if (twin != entries_.end()) {
      if (arrival.history) twin->history = arrival.history;
      if (arrival.saved) twin->saved = arrival.saved;
      twin->request = arrival.request;
      twin->digest = arrival.digest;
      twin->arrived = arrival.arrived;
      twin->kept = twin->kept || arrival.kept;
      twin->pinned = twin->pinned || arrival.pinned;
      ids.push_back(twin->id);
    } else {
      // Breakpoints are about a map and its agents, so the next run there begins with them.
      if (a_ && arrival.digest && !arrival.saved &&
          isSameMapOrCopy(a()->digest->instance, arrival.digest->instance))
        arrival.notes.breakpoints = a()->notes.breakpoints;
      ids.push_back(arrival.id = static_cast<EntryId>(clock_));
      entries_.insert(placeFor(arrival), arrival);
    }
    outdateBy(arrival);
  }
  announce();
  return ids;
}

/// A file's earlier version cannot be read again, so it lasts only if it is in memory.
void Shelf::outdateBy(const Entry& arrival) {
  for (Entry& entry : entries_) {
    if (entry.request.purpose == Purpose::File && arrival.request.follows(entry.request) &&
        entry.request.stamp != arrival.request.stamp)
      entry.request.purpose = Purpose::EarlierFile;
  }
  std::erase_if(entries_, [](const Entry& entry) {
    return entry.request.purpose == Purpose::EarlierFile && !entry.history;
  });
}

void Shelf::restore(EntryId id, SharedHistory history) {
  edit(id, [&](Entry& entry) { entry.history = std::move(history); });
}

void Shelf::extend(const SharedHistory& former, const Entry& longer) {
  screen_.change([=, this](Shown& shown) {
    const auto entry = std::ranges::find(entries_, former, &Entry::history);
    if (entry == entries_.end()) return;
    std::tie(entry->request, entry->digest, entry->history) =
        std::tie(longer.request, longer.digest, longer.history);
    if (shown.a == former) shown.extendTo(longer.history);
    fill(shown);
  });
}

void Shelf::show(EntryId a, std::optional<EntryId> b) {
  screen_.change([=, this](Shown& shown) {
    if (find(a) == nullptr || !find(a)->history) return;
    a_ = a;
    b_ = find(b) != nullptr && find(b)->history && isComparable(*find(b)) ? b : std::nullopt;
    for (const auto id : {b_, a_}) {
      for (Entry& entry : entries_) {
        if (entry.id == id) entry.lastShown = ++clock_;
      }
    }
    dropScratch();
    keepToBudget();
    fill(shown);
  });
}

void Shelf::announce() {
  screen_.change([this](Shown& shown) { fill(shown); });
}

void Shelf::fill(Shown& shown) {
  label(entries_);
  shown.b = b() != nullptr ? b()->history : nullptr;
  if (a() != nullptr && a()->history != shown.a) shown.turnTo(a()->history);
  screen_.tell(this, &Shelf::changed);
}

void Shelf::dropScratch() {
  const Entry& shown = *a();
  const auto isSpent = [&](const Entry& entry) {
    if (isOnScreen(entry) || (entry.kept && entry.digest)) return false;
    // A lesson's page and an example are a click away, so they go once they are left. An example outlasts a
    // lesson.
    if (entry.request.purpose == Purpose::Lesson) return true;
    // A bare map is no run, once agents have been put on it.
    if (entry.request.purpose == Purpose::Trial && entry.digest && entry.digest->instance.starts.empty() &&
        !shown.digest->instance.starts.empty())
      return true;
    if (entry.request.isBuiltIn() && shown.request.purpose != Purpose::Lesson &&
        !isMapOrVariant(entry.digest->instance, shown.digest->instance))
      return true;
    return std::ranges::any_of(entries_, [&](const Entry& later) {
      return later.arrived > entry.arrived && later.request.follows(entry.request);
    });
  };
  std::set<EntryId> spent;
  for (const Entry& entry : entries_) {
    if (isSpent(entry)) spent.insert(entry.id);
  }
  std::erase_if(entries_, [&](const Entry& entry) { return spent.contains(entry.id); });
}

void Shelf::keepToBudget() {
  Total held = 0;
  std::vector<Entry*> candidates;
  std::set<std::string> rivalsOnSlides;
  for (const Entry& entry : entries_) {
    for (const Bookmark& slide : entry.notes.bookmarks)
      rivalsOnSlides.insert(slide.view ? slide.view->rival : "");
  }
  for (Entry& entry : entries_) {
    if (!entry.history || isOnScreen(entry)) continue;
    held += entry.digest->bytes;
    if (entry.canBeReleased() && !rivalsOnSlides.contains(entry.key())) candidates.push_back(&entry);
  }
  std::ranges::stable_sort(candidates, {}, &Entry::lastShown);
  for (Entry* entry : candidates) {
    if (held <= budget_) break;
    held -= entry->digest->bytes;
    entry->history.reset();
  }
}

void Shelf::remove(EntryId id) {
  screen_.change([=, this](Shown& shown) {
    if (id == a_) return;
    std::erase_if(entries_, [&](const Entry& entry) { return entry.id == id; });
    if (id == b_) b_.reset();
    fill(shown);
  });
}

void Shelf::putBack(const Entry& entry, int row) {
  if (find(entry.id) == nullptr) entries_.insert(entries_.begin() + std::min(row, countOf(entries_)), entry);
  announce();
}

void Shelf::edit(EntryId id, const std::function<void(Entry&)>& change) {
  const auto found = std::ranges::find(entries_, id, &Entry::id);
  if (found == entries_.end()) return;
  change(*found);
  announce();
}

void Shelf::keep(EntryId id) {
  edit(id, [](Entry& entry) { entry.kept = true; });
}

void Shelf::rename(EntryId id, const QString& name) {
  edit(id, [&](Entry& entry) {
    entry.name = name.simplified();
    entry.kept = true;
  });
}

void Shelf::pin(EntryId id, bool pinned) {
  edit(id, [&](Entry& entry) {
    entry.pinned = pinned;
    entry.kept = true;
  });
}

void Shelf::annotate(EntryId id, Notes notes) {
  edit(id, [&](Entry& entry) {
    entry.notes = std::move(notes);
    entry.kept = entry.kept || !entry.notes.bookmarks.empty();
  });
}

void Shelf::markSaved(EntryId id, Entry::Saved saved) {
  edit(id, [&](Entry& entry) {
    entry.saved = std::move(saved);
    entry.kept = true;
  });
}

void Shelf::setBudget(Total bytes) {
  budget_ = bytes;
  keepToBudget();
  announce();
}

}  // namespace antstick::ui
