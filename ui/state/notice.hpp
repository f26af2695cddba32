#pragma once

#include <functional>

#include <QString>

#include "solver/model/run.hpp"

namespace antstick::ui {

/// A message for the banner, perhaps with a remedy that one click applies.
struct Notice {
  enum class Kind : std::uint8_t { Note, BadInput, NoPlan };

  Kind kind = Kind::Note;
  /// Plain text. Empty for no notice.
  QString text;
  QString remedyLabel;
  std::function<void()> remedy;

  bool isError() const { return kind != Kind::Note; }
};

/// What the user should know at once about another solver's plan. `cure`, if any, would make it valid.
Notice verdictOn(const Run& imported, std::function<void()> cure);

/// The message of any exception, fit for the banner.
QString messageOf(const std::exception_ptr& error);

}  // namespace antstick::ui
