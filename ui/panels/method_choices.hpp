#pragma once

#include <QComboBox>

#include "solver/model/instance.hpp"
#include "solver/model/options.hpp"

namespace antstick::ui {

/// A list of the ways to solve a problem of some mode.
class MethodBox : public QComboBox {
 public:
  MethodBox(const QString& id, const QString& name, const QString& tip);

  /// Those that do not fit the instance are greyed out, and say why.
  void showMethod(const Instance& instance, const Options& options, bool isUsers);
  /// Whether "My solver" is chosen.
  bool isUsers() const { return currentIndex() == count() - 1; }
  /// `options` with the chosen method.
  Options applyTo(const Options& options) const;

 private:
  std::optional<Mode> mode_;
};

}  // namespace antstick::ui
