#include "ui/widgets/banner.hpp"

#include <QHBoxLayout>
#include <QPushButton>
#include <QStyle>

#include "ui/strings.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

Banner::Banner(NoticeBoard& notices) {
  setObjectName("banner");
  QLabel* text = makeLabel();
  text->setObjectName("notice");
  text->setWordWrap(true);
  text->setTextInteractionFlags(Qt::TextSelectableByMouse);
  text->setFocusPolicy(Qt::NoFocus);
  // A long path without spaces must not widen the window.
  text->setMinimumWidth(100);
  auto* remedy = new QPushButton;
  nameControl(remedy, "remedy", "Remedy", "Do what the message suggests");
  remedy->setFocusPolicy(Qt::TabFocus);
  QAction* dismiss = makeAction(this, {"close", "Dismiss", "Dismiss this message"});

  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(10, 5, 6, 5);
  layout->addWidget(text, 1);
  layout->addWidget(remedy);
  layout->addWidget(makeButton(dismiss));
  hide();

  connect(dismiss, &QAction::triggered, this, [&notices] { notices.post({}); });
  connect(remedy, &QPushButton::clicked, this, [&notices] {
    const Notice notice = notices.notice();
    notices.post({});
    notice.remedy();
  });
  connect(&notices, &NoticeBoard::changed, this, [=, this, &notices] {
    const Notice& notice = notices.notice();
    text->setText(notice.text);
    remedy->setText(plainMenuText(notice.remedyLabel));
    remedy->setVisible(!notice.remedyLabel.isEmpty());
    setProperty("error", notice.isError());
    style()->polish(this);
    setVisible(!notice.text.isEmpty());
  });
}

}  // namespace antstick::ui
