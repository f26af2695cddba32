#include "ui/widgets/banner.hpp"

#include <QStyle>

#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Banner::Banner(NoticeBoard& notices) {
  setObjectName("banner");
  QLabel* text = makeParagraph("notice");
  text->setTextInteractionFlags(Qt::TextSelectableByMouse);
  text->setFocusPolicy(Qt::NoFocus);
  // A long path without spaces must not widen the window.
  text->setMinimumWidth(100);

  QAction* dismiss =
      makeAction(this, {"close", "Dismiss", "Dismiss this message"}, [&notices] { notices.post({}); });

  auto* layout = makeRow(this, {10, 5, 6, 5});
  layout->addWidget(text, 1);
  const auto addRemedy = [&](const char* id, QString Notice::* label,
                             std::function<void()> Notice::* action) {
    QPushButton* button = makePushButton(id, "Remedy", "Do what the message suggests", [action, &notices] {
      const Notice notice = notices.notice();
      notices.post({});
      (notice.*action)();
    });
    layout->addWidget(button);
    connect(&notices, &NoticeBoard::changed, this, [=, &notices] {
      button->setText(plainMenuText(notices.notice().*label));
      button->setVisible(!button->text().isEmpty() && notices.notice().*action);
    });
  };
  addRemedy("remedy", &Notice::remedyLabel, &Notice::remedy);
  addRemedy("otherRemedy", &Notice::otherLabel, &Notice::other);
  layout->addWidget(makeButton(dismiss));
  hide();

  connect(&notices, &NoticeBoard::changed, this, [=, this, &notices] {
    const Notice& notice = notices.notice();
    text->setText(notice.text);

    setProperty("error", notice.isError());
    style()->polish(this);
    setVisible(!notice.text.isEmpty());
  });
}

}  // namespace antstick::ui
