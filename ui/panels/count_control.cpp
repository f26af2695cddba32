#include "ui/panels/count_control.hpp"

#include "ui/widgets/controls.hpp"

namespace antstick::ui {

CountControl::CountControl(const QString& id, const QString& name, const QString& tip)
    : slider_(new QSlider(Qt::Horizontal)), field_(makeSpinBox(id, name, tip)) {
  nameControl(slider_, id + "Slider", name, tip);
  slider_->setFocusPolicy(Qt::TabFocus);
  field_->setMinimumWidth(48);
  auto* layout = makeRow(this, {});
  layout->addWidget(slider_, 1);
  layout->addWidget(field_);
  connect(slider_, &QSlider::valueChanged, this, &CountControl::chosen);
  connect(field_, &QSpinBox::valueChanged, this, &CountControl::chosen);
}

void CountControl::showCount(int count, int most) {
  const QSignalBlocker quiet(this);
  slider_->setRange(std::min(1, most), most);
  slider_->setPageStep(std::max(1, most / 10));
  slider_->setValue(count);
  field_->setRange(std::min(1, most), most);
  field_->setValue(count);
  setEnabled(most > 1);
}

}  // namespace antstick::ui
