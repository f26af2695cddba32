#include "ui/widgets/chart_menu.hpp"

#include <QFormLayout>

#include "ui/widgets/chart.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

ChartMenu::ChartMenu(QWidget* window) : QMenu(window) {
  setObjectName("chartMenu");
  // They have no names, so the palette leaves them out. Without a chart they mean nothing.
  const auto add = [this](const QString& text, const std::function<void()>& run) {
    addAction(text, this, [=, this] {
      if (chart_) run();
    });
  };
  add("Export as a &picture…", [this] { emit pictureWanted(chart_); });
  add("Export as &CSV…", [this] { emit tableWanted(chart_); });
  add("Edit the &titles…", [this] { editTitles(); });
}

void ChartMenu::popUpFor(Chart* chart, QPoint onScreen) {
  QWidget* root = chart;
  while (root->parentWidget() != nullptr) root = root->parentWidget();
  auto* menu = root->findChild<ChartMenu*>();
  if (menu == nullptr || chart->data().series.empty()) return;
  menu->chart_ = chart;
  menu->popup(onScreen);
}

void ChartMenu::editTitles() {
  QDialog dialog(chart_->window());
  dialog.setWindowTitle("Titles");
  dialog.setMinimumWidth(520);
  auto* form = new QFormLayout(&dialog);
  const QStringList names{"Title", "x axis", "y axis", "Caption"};
  const QStringList titles = chart_->titles();
  QList<QLineEdit*> fields;
  for (int index = 0; index < titles.size(); ++index) {
    fields.append(makeLineEdit(QString("chartTitle%1").arg(index), names[index],
                               index == 3 ? "Shown in an exported picture" : names[index], ".*"));
    fields.back()->setText(titles[index]);
    fields.back()->setCursorPosition(0);
    form->addRow(makeLabel(names[index], TextRole::Muted), fields.back());
  }
  form->addRow(makeAnswers(&dialog));
  if (dialog.exec() != QDialog::Accepted) return;
  for (int index = 0; index < fields.size() && !chart_.isNull(); ++index) {
    if (fields[index]->text() != titles[index]) chart_->retitle(index, fields[index]->text());
  }
}

}  // namespace antstick::ui
