#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/model/event.hpp"

namespace antstick {

/// Rising event ids, in two bytes each.
class EventList {
 public:
  /// For `count` ids, all below `end`.
  void reserve(int count, EventId end) {
    lows_.reserve(count);
    pages_.reserve(std::min(count, end / kPage + 1));
  }
  void add(EventId id) {
    if (pages_.empty() || pages_.back().base != id - id % kPage)
      pages_.push_back({id - id % kPage, countOf(lows_)});
    lows_.push_back(static_cast<std::uint16_t>(id % kPage));
  }

  /// From `first` up to, but not including, `last`.
  std::vector<EventId> between(EventId first, EventId last) const {
    std::vector<EventId> ids;
    for (auto page = std::ranges::lower_bound(pages_, first - first % kPage, {}, &Page::base);
         page != pages_.end() && page->base < last; ++page) {
      const auto end = page + 1 == pages_.end() ? lows_.end() : lows_.begin() + (page + 1)->first;
      for (auto low = std::lower_bound(lows_.begin() + page->first, end, first - page->base);
           low != end && page->base + *low < last; ++low)
        ids.push_back(page->base + *low);
    }
    return ids;
  }

 private:
  static constexpr int kPage = 1 << 16;

  struct Page {
    EventId base;
    /// Its first position in `lows_`.
    int first;
  };

  std::vector<Page> pages_;
  std::vector<std::uint16_t> lows_;
};

}  // namespace antstick
