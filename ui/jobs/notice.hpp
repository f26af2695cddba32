#pragma once

#include <exception>
#include <functional>

#include <QObject>
#include <QString>

#include "solver/experiment/outside/user_solver.hpp"
#include "solver/model/change.hpp"

namespace antstick::ui {

/// A message for the banner, perhaps with a remedy that one click applies.
struct Notice {
  enum class Kind : std::uint8_t { Note, BadInput, NoPlan };

  Kind kind = Kind::Note;
  /// Plain text. Empty for no notice.
  QString text;
  QString remedyLabel;
  std::function<void()> remedy;
  /// A second way out, which few notices have.
  QString otherLabel;
  std::function<void()> other;

  bool isError() const { return kind != Kind::Note; }
};

using SolverUse = std::function<void(const UserSolver&, Mode)>;

/// Holds the one notice that the banner shows.
class NoticeBoard : public QObject {
  Q_OBJECT

 public:
  const Notice& notice() const { return notice_; }
  void post(Notice notice) {
    notice_ = std::move(notice);
    emit changed();
  }

 signals:
  void changed();
  // Remedies that other parts of the window carry out.
  void standstillWanted();
  void scatterWanted();
  void filesWanted();
  void changeWanted(const Change& change);
  void shrinkWanted();
  void outputWanted(const QString& output);
  /// `then` is called if the user chooses one, and says what it solves.
  void solverWanted(const SolverUse& then);

 private:
  Notice notice_;
};

/// The message of any exception, fit for the banner.
QString bannerTextOf(const std::exception_ptr& error);

}  // namespace antstick::ui
