#include "ui/lessons/slide_bar.hpp"

#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

SlideBar::SlideBar(Slides& slides) {
  setObjectName("slideBar");
  QLabel* note = makeParagraph("slideNote");
  note->setMinimumWidth(100);
  QLabel* place = makeLabel({}, TextRole::Muted);
  place->setObjectName("slidePlace");
  auto* layout = makeRow(this, {20, 10, 12, 10});
  layout->addWidget(note, 1);
  layout->addWidget(makeLabel("Page Down turns · Esc ends ·", TextRole::Muted));
  layout->addWidget(place);
  for (const int by : {-1, 1}) {
    const QString text = by < 0 ? "Back" : "Next";
    QPushButton* button = makePushButton(
        "slide" + text, text, by < 0 ? "The previous slide (Page Up)" : "The next slide (Page Down)",
        [by, &slides] { slides.turn(by); });
    layout->addWidget(button);
    connect(&slides, &Slides::changed, button,
            [=, &slides] { button->setEnabled(slides.index() != (by < 0 ? 0 : slides.count() - 1)); });
  }
  hide();
  connect(&slides, &Slides::changed, this, [=, this, &slides] {
    setVisible(slides.isOpen() && !slides.current().exercise);
    if (!slides.isOpen()) return;
    const Bookmark& slide = slides.current();
    note->setText(slide.note.empty() ? QString("Step %1").arg(slide.step) : qt(slide.note));
    place->setText(QString("%1 of %2").arg(slides.index() + 1).arg(slides.count()));
  });
}

}  // namespace antstick::ui
