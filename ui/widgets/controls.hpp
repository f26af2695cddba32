#pragma once

#include <functional>

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
#include <QToolButton>

/// Makers for the small controls that panels share. Each gets a tooltip and an accessible name.
/// Those that need no typing take focus only from the keyboard, so the playback keys work after a click.
namespace antstick::ui {

/// `id` is the object name, which tests and saved layouts use.
void nameControl(QWidget* control, const QString& id, const QString& name, const QString& tip);

/// For the numbers along an axis.
QFont smallFontOf(const QWidget* widget);

enum class TextRole : std::uint8_t { Body, Muted, Heading };
/// A label that never reads its text as markup.
QLabel* makeLabel(const QString& text = {}, TextRole role = TextRole::Body);
/// The same for a text that wraps.
QLabel* makeParagraph(const QString& id, TextRole role = TextRole::Body);

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
QPushButton* makePushButton(const QString& id, const QString& text, const QString& tip,
                            std::function<void()> run);
/// In a dialog, where it takes the focus on a click too, and leaves Enter to the default button.
QPushButton* makeDialogButton(const QString& id, const QString& text, const QString& tip,
                              std::function<void()> run);
QCheckBox* makeCheckBox(const QString& id, const QString& text, const QString& tip, bool isOn = false);
/// Two small buttons, for a view that also zooms by Ctrl+wheel.
void addZoomButtons(QLayout* layout, const std::function<void(double factor)>& zoom);
QComboBox* makeComboBox(const QString& id, const QString& name, const QString& tip);
/// The modes that can be solved, in the order of `Mode`.
QStringList modeLabels(bool withFleets);
void dressComboBox(QComboBox* box, const QString& id, const QString& name, const QString& tip);
/// Reports a typed number only once it is complete.
QSpinBox* makeSpinBox(const QString& id, const QString& name, const QString& tip);

/// For numbers of any size. It shows six digits at most, and no zeros after the last.
QDoubleSpinBox* makeDecimalBox();
/// In seconds, where 0 is none.
QDoubleSpinBox* makeTimeLimitBox(const QString& id, const QString& tip);

void dressSpinBox(QAbstractSpinBox* box, const QString& id, const QString& name, const QString& tip);
/// Shows its name while empty, and takes only what matches `pattern`.
QLineEdit* makeLineEdit(const QString& id, const QString& name, const QString& tip, const QString& pattern);

/// Layouts with these margins, and so many pixels between their items, or else the usual ones. `parent` may
/// be null.
QHBoxLayout* makeRow(QWidget* parent, QMargins margins, int spacing = -1);
QVBoxLayout* makeColumn(QWidget* parent, QMargins margins, int spacing = -1);

/// Buttons that accept and reject the dialog.
QDialogButtonBox* makeAnswers(QDialog* dialog,
                              QDialogButtonBox::StandardButtons buttons = QDialogButtonBox::Ok |
                                                                          QDialogButtonBox::Cancel);

/// Shows `content` in a window of its own, which deletes itself when it closes.
void showInDialog(QWidget* parent, const QString& title, QWidget* content, QSize size);

/// For a sheet that changes the size of type, and is taken away again.
void setTypeSheet(QWidget* widget, const QString& sheet);

/// Scrolls `column` up and down, where the window is too low for it.
QScrollArea* makeScroller(QWidget* column);

/// A label for one line of any length: it shortens its text to fit, and has all of it in its tooltip.
class ShortLabel : public QLabel {
 public:
  explicit ShortLabel(const QString& id = {}, TextRole role = TextRole::Body);
  void setFullText(const QString& text);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  QString full_;
};

}  // namespace antstick::ui
