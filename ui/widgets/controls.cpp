#include "ui/widgets/controls.hpp"

#include <QAbstractItemView>
#include <QAction>
#include <QKeyEvent>
#include <QLayout>
#include <QMenu>
#include <QRegularExpressionValidator>

#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {
namespace {

void styleLabel(QLabel* label, TextRole role) {
  label->setTextFormat(Qt::PlainText);
  if (role != TextRole::Body) label->setProperty("role", role == TextRole::Muted ? "muted" : "heading");
}

template <class Layout>
Layout* spaced(Layout* layout, QMargins margins, int spacing) {
  layout->setContentsMargins(margins);
  layout->setSpacing(spacing);
  return layout;
}

/// A drop-down list acts on Enter while shortcuts are being looked up, but does not claim the key. It would
/// then reach the control that has the focus as well.
class EnterClaim : public QObject {
 public:
  using QObject::QObject;

 protected:
  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() != QEvent::ShortcutOverride) return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) event->accept();
    return false;
  }
};

QPushButton* newPushButton(const QString& id, const QString& text, const QString& tip,
                           std::function<void()> run) {
  auto* button = new QPushButton(text);
  nameControl(button, id, QString(text).remove('&'), tip);
  QObject::connect(button, &QPushButton::clicked, button, std::move(run));
  return button;
}

}  // namespace

void nameControl(QWidget* control, const QString& id, const QString& name, const QString& tip) {
  control->setObjectName(id);
  control->setAccessibleName(name);
  control->setToolTip(plainTip(tip));
}

QFont smallFontOf(const QWidget* widget) {
  QFont small = widget->font();
  small.setPointSizeF(small.pointSizeF() * 0.88);
  return small;
}

QLabel* makeLabel(const QString& text, TextRole role) {
  auto* label = new QLabel;
  styleLabel(label, role);
  label->setText(text);
  return label;
}

QLabel* makeParagraph(const QString& id, TextRole role) {
  QLabel* label = makeLabel({}, role);
  label->setObjectName(id);
  label->setWordWrap(true);
  return label;
}

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style) {
  auto* button = new QToolButton;
  button->setDefaultAction(action);
  button->setObjectName(action->objectName());
  button->setAccessibleName(action->iconText());
  button->setToolButtonStyle(style);
  button->setIconSize({18, 18});
  button->setFocusPolicy(Qt::TabFocus);
  if (action->menu() == nullptr) return button;
  button->setPopupMode(QToolButton::InstantPopup);
  // The button is not told that the pointer has left it for the menu.
  QObject::connect(action->menu(), &QMenu::aboutToHide, button, [button] {
    button->setAttribute(Qt::WA_UnderMouse, button->rect().contains(button->mapFromGlobal(QCursor::pos())));
    button->update();
  });
  return button;
}

QPushButton* makePushButton(const QString& id, const QString& text, const QString& tip,
                            std::function<void()> run) {
  QPushButton* button = newPushButton(id, text, tip, std::move(run));
  button->setFocusPolicy(Qt::TabFocus);
  return button;
}

QPushButton* makeDialogButton(const QString& id, const QString& text, const QString& tip,
                              std::function<void()> run) {
  QPushButton* button = newPushButton(id, text, tip, std::move(run));
  button->setAutoDefault(false);
  return button;
}

QCheckBox* makeCheckBox(const QString& id, const QString& text, const QString& tip, bool isOn) {
  auto* box = new QCheckBox(text);
  nameControl(box, id, text, tip);
  box->setChecked(isOn);
  return box;
}

void addZoomButtons(QLayout* layout, const std::function<void(double)>& zoom) {
  for (const auto& [way, factor] : {std::pair{QString("out"), 0.5}, {"in", 2.0}}) {
    const ActionSpec spec{"zoom-" + way, "Zoom " + way, "Zoom " + way + " (Ctrl+wheel)"};
    QToolButton* button = makeButton(makeAction(layout, spec, [zoom, by = factor] { zoom(by); }));
    button->setObjectName(way == "in" ? "closer" : "further");
    layout->addWidget(button);
  }
}

QComboBox* makeComboBox(const QString& id, const QString& name, const QString& tip) {
  auto* box = new QComboBox;
  dressComboBox(box, id, name, tip);
  return box;
}

QStringList modeLabels(bool withFleets) {
  QStringList labels;
  for (const Mode mode : valuesOf<Mode>()) {
    if (withFleets || !rulesOf(mode).hasTasks()) labels.append(qt(rulesOf(mode).label));
  }
  return labels;
}

void dressComboBox(QComboBox* box, const QString& id, const QString& name, const QString& tip) {
  nameControl(box, id, name, tip);
  box->setFocusPolicy(Qt::TabFocus);
  box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  box->setMinimumContentsLength(4);
  box->view()->installEventFilter(new EnterClaim(box));
}

QSpinBox* makeSpinBox(const QString& id, const QString& name, const QString& tip) {
  auto* box = new QSpinBox;
  dressSpinBox(box, id, name, tip);
  return box;
}

QDoubleSpinBox* makeDecimalBox() {
  class DecimalBox : public QDoubleSpinBox {
   protected:
    QString textFromValue(double value) const override {
      const double shortened = QString::number(value, 'g', 6).toDouble();
      return locale()
          .toString(shortened, 'f', QLocale::FloatingPointShortest)
          .remove(locale().groupSeparator());
    }
  };
  auto* box = new DecimalBox;
  box->setDecimals(9);
  return box;
}

QDoubleSpinBox* makeTimeLimitBox(const QString& id, const QString& tip) {
  auto* box = new QDoubleSpinBox;
  dressSpinBox(box, id, "Time limit", tip);
  box->setRange(0, 86'400);
  box->setDecimals(1);
  box->setSuffix(" s");
  box->setSpecialValueText("none");
  return box;
}

void dressSpinBox(QAbstractSpinBox* box, const QString& id, const QString& name, const QString& tip) {
  nameControl(box, id, name, tip);
  box->setKeyboardTracking(false);
  box->setButtonSymbols(QAbstractSpinBox::NoButtons);
  box->setAlignment(Qt::AlignRight);
  box->setFocusPolicy(Qt::StrongFocus);
}

QLineEdit* makeLineEdit(const QString& id, const QString& name, const QString& tip, const QString& pattern) {
  auto* field = new QLineEdit;
  nameControl(field, id, name, tip);
  field->setPlaceholderText(name);
  field->setValidator(new QRegularExpressionValidator(QRegularExpression(pattern), field));
  field->setMinimumWidth(40);
  field->setAcceptDrops(false);
  return field;
}

QHBoxLayout* makeRow(QWidget* parent, QMargins margins, int spacing) {
  return spaced(new QHBoxLayout(parent), margins, spacing);
}

QVBoxLayout* makeColumn(QWidget* parent, QMargins margins, int spacing) {
  return spaced(new QVBoxLayout(parent), margins, spacing);
}

QDialogButtonBox* makeAnswers(QDialog* dialog, QDialogButtonBox::StandardButtons buttons) {
  auto* box = new QDialogButtonBox(buttons);
  QObject::connect(box, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
  QObject::connect(box, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  return box;
}

void showInDialog(QWidget* parent, const QString& title, QWidget* content, QSize size) {
  auto* dialog = new QDialog(parent);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(title);
  auto* layout = new QVBoxLayout(dialog);
  layout->addWidget(content);
  layout->addWidget(makeAnswers(dialog, QDialogButtonBox::Close));
  dialog->resize(size);
  dialog->show();
}

void setTypeSheet(QWidget* widget, const QString& sheet) {
  widget->setStyleSheet(sheet);
  // Qt leaves a viewport with the font of the sheet that was taken away.
  for (const QWidget* each : widget->findChildren<QWidget*>() + QWidgetList{widget}) {
    if (const auto* view = qobject_cast<const QAbstractScrollArea*>(each))
      view->viewport()->setFont(view->font());
  }
}

QScrollArea* makeScroller(QWidget* column) {
  auto* scroller = new QScrollArea;
  scroller->setWidget(column);
  scroller->setWidgetResizable(true);
  scroller->setFrameShape(QFrame::NoFrame);
  scroller->setFocusPolicy(Qt::NoFocus);
  scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  return scroller;
}

ShortLabel::ShortLabel(const QString& id, TextRole role) {
  setObjectName(id);
  styleLabel(this, role);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ShortLabel::setFullText(const QString& text) {
  full_ = text;
  setToolTip(text.isEmpty() ? text : plainTip(text));
  // Names differ at their ends, and sentences say most at their starts.
  setText(fontMetrics().elidedText(full_, full_.endsWith('.') ? Qt::ElideRight : Qt::ElideMiddle, width()));
}

void ShortLabel::resizeEvent(QResizeEvent* /*event*/) { setFullText(full_); }

}  // namespace antstick::ui
