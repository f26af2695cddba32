#include "ui/window/value_dialog.hpp"

#include <QGridLayout>

#include "solver/formats/text/csv.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

std::optional<Breakpoint> askForValueBreakpoint(QWidget* parent, const SharedHistory& shown, int first) {
  // Another run may come in while the dialog is open.
  const std::shared_ptr<const Run> run = shown->sharedRun();
  QDialog dialog(parent);
  dialog.setWindowTitle("Breakpoint");
  QComboBox* name = makeComboBox("valueName", "Value", "One of your own columns");
  for (const Quantity& quantity : run->quantities) name->addItem(qt(quantity.name));
  QComboBox* side = makeComboBox("valueSide", "Side", "Where the value is to lie");
  side->addItems({"falls below", "becomes", "rises above"});
  QLineEdit* number =
      makeLineEdit("valueNumber", "Threshold", "A number, such as 0.5 or 1e-3", "[-+.\\deE]*");
  QComboBox* word = makeComboBox("valueWord", "Text", "One of the column's texts");
  auto* buttons = makeAnswers(&dialog);
  auto* layout = new QGridLayout(&dialog);
  layout->addWidget(makeLabel("Stop when this value of an agent"), 0, 0, 1, 3);
  layout->addWidget(name, 1, 0);
  layout->addWidget(side, 1, 1);
  for (QWidget* field : std::initializer_list<QWidget*>{number, word}) layout->addWidget(field, 1, 2);
  layout->addWidget(buttons, 2, 0, 1, 3);
  for (int column = 0; column < 3; ++column)
    layout->setColumnMinimumWidth(column, 8 * dialog.fontMetrics().height());

  const auto suit = [&](int index) {
    const Quantity& quantity = run->quantities.at(index);
    const bool isText = !quantity.words.empty();
    word->clear();
    // The rest of a long list can be typed.
    constexpr int kMostListed = 200;
    word->setEditable(countOf(quantity.words) > kMostListed);
    for (int each = 0; each < std::min(kMostListed, countOf(quantity.words)); ++each)
      word->addItem(qt(quantity.words[each]));
    word->setVisible(isText);
    number->setVisible(!isText);
    number->setText(QString::number(quantity.least / 2 + quantity.most / 2));
    number->selectAll();
    side->setEnabled(!isText);
    side->setCurrentIndex(static_cast<int>(isText ? Breakpoint::Side::At : Breakpoint::Side::Above));
  };
  QObject::connect(number, &QLineEdit::textChanged, &dialog, [&](const QString& text) {
    buttons->button(QDialogButtonBox::Ok)->setEnabled(parseDecimal(text.toStdString()).has_value());
  });
  name->setCurrentIndex(first);
  suit(first);
  QObject::connect(name, &QComboBox::currentIndexChanged, &dialog, suit);
  number->setFocus();
  if (dialog.exec() != QDialog::Accepted) return std::nullopt;
  const Quantity& quantity = run->quantities.at(name->currentIndex());
  return Breakpoint{
      .trigger = Breakpoint::Trigger::Value,
      .quantity = quantity.name,
      .side = static_cast<Breakpoint::Side>(side->currentIndex()),
      .threshold = (quantity.words.empty() ? number->text() : word->currentText()).toStdString()};
}

}  // namespace antstick::ui
