#include "ui/scene/value_colours.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {

/// Lightness changes steadily along it, so it reads without hue.
QColor valueRamp(double share, const Theme& theme) {
  const QColor low = theme.shade == Shade::Light ? QColor(0x3b, 0x24, 0x86) : QColor(0x62, 0x4a, 0xc4);
  const QColor middle(0x1f, 0x9a, 0x8c);
  const QColor high(0xf2, 0xc6, 0x1d);
  return share < 0.5 ? mixed(low, middle, 2 * share) : mixed(middle, high, 2 * share - 1);
}

QColor valueColour(const Quantity& quantity, std::optional<double> value, const Theme& theme) {
  constexpr int kBands = 32;
  if (!value) return theme.activity[Activity::Done];
  if (!quantity.words.empty()) return theme.identity(static_cast<int>(*value));
  // Each colour of an agent costs a stamp.
  return valueRamp(std::round(quantity.shareOf(*value) * kBands) / kBands, theme);
}

std::vector<LegendEntry> valueEntries(const Quantity& quantity, Shape shape, const Theme& theme) {
  constexpr int kMostTexts = 6;
  constexpr int kLongest = 24;
  std::vector<double> values{quantity.least};
  if (quantity.words.empty() && quantity.most > quantity.least)
    values.insert(values.end(), {quantity.least / 2 + quantity.most / 2, quantity.most});
  for (int word = 1; word < std::min(countOf(quantity.words), kMostTexts); ++word) values.push_back(word);
  std::vector<LegendEntry> entries;
  for (const double value : values) {
    const QString text = qt(quantity.text(value)).left(kLongest);
    entries.push_back({shape, valueColour(quantity, value, theme),
                       entries.empty() ? qt(quantity.name).left(kLongest) + ": " + text : text,
                       "One of your own values, from the column " + qt(quantity.name)});
  }
  return entries;
}

}  // namespace antstick::ui
