#pragma once

#include <deque>
#include <functional>

#include <QObject>

#include "ui/viewing/shown.hpp"

namespace antstick::ui {

/// Holds what is on screen, and changes it in one step: the value is replaced whole, then what is derived
/// from it follows, then the views are told, and only then comes any change that they have asked for.
class Screen : public QObject {
  Q_OBJECT

 public:
  const Shown& shown() const { return shown_; }
  const Focus& focus() const { return shown_.focus; }
  const Stretch& stretch() const { return shown_.stretch; }

  /// `edit` works on a copy, which is made to fit before it replaces what is shown.
  void change(std::function<void(Shown&)> edit);
  void select(Focus focus);
  void setStretch(Stretch stretch);

  /// Each change asks this for its setting.
  void takeSettingFrom(std::function<Setting()> ask) { setting_ = std::move(ask); }
  /// The answer to that may have changed, or whether A is the run that was asked for.
  void restage();

  /// Runs commands that read what they have changed: now, or once the views have been told.
  void whenTold(std::function<void()> commands);
  /// Sends a signal to the views: now, or after those that are due before it.
  template <class Sender>
  void tell(Sender* sender, void (Sender::*signal)()) {
    tell([=] { (sender->*signal)(); });
  }
  void tell(std::function<void()> send);

 signals:
  /// For what is derived from the value, and never for a view. Whatever it has to say goes through `tell`.
  void replaced(const Shown& before);

  void runChanged(bool newMap);
  void rivalChanged();
  /// What is on stage may have changed, or whether that is the run asked for.
  void stageChanged();
  void focusChanged();
  void stretchChanged();

 private:
  void replace(const std::function<void(Shown&)>& edit);
  void deliver();

  Shown shown_;
  std::function<Setting()> setting_;
  /// From the moment that a change begins until the last view has heard of it.
  bool busy_ = false;
  std::deque<std::function<void()>> news_;
  std::deque<std::function<void()>> waiting_;
};

}  // namespace antstick::ui
