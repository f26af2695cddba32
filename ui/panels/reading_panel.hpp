#pragma once

#include <QFormLayout>

#include "ui/runs/producer.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// Takes the problem panel's place while another solver's plan is open. It shows how that was read,
/// and lets the user overrule each choice.
class ReadingPanel : public QWidget {
 public:
  ReadingPanel(Producer& producer, const Shelf& shelf);

 private:
  QComboBox* addChoice(const QString& id, const QString& label, const QString& tip, const QStringList& items,
                       const std::function<void(Reading&, int)>& set);
  void overrule(const std::function<void(Reading&)>& change);
  void refresh();

  Producer& producer_;
  const Shelf& shelf_;
  QFormLayout* form_;
  ShortLabel* plan_;
  ShortLabel* map_;
  ShortLabel* scenario_;
  QComboBox* choice_ = nullptr;
  QComboBox* format_ = nullptr;
  QComboBox* axes_ = nullptr;
  QComboBox* up_ = nullptr;
  QComboBox* mode_ = nullptr;
  QComboBox* moves_ = nullptr;
  QCheckBox* vanish_;
  QDoubleSpinBox* radius_ = makeDecimalBox();
};

}  // namespace antstick::ui
