#include "tests/ui/window_fixture.hpp"

#include <QPlainTextEdit>
#include <QtWidgets>

namespace antstick::test {

Window::Window() { start({}); }

void Window::restart(const std::vector<std::string>& files) {
  std::destroy_at(&window);
  std::destroy_at(&sentinel);
  std::destroy_at(&workspace);
  std::construct_at(&workspace);
  std::construct_at(&sentinel, workspace);
  std::construct_at(&window, workspace, settings);
  // The platform's screen is smaller than the window, so the remembered size was cut down.
  window.resize(1366, 768);
  start(files);
}

void Window::start(const std::vector<std::string>& files) {
  window.show();
  window.activateWindow();
  EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
  files.empty() ? workspace.opener.open(ui::examples().front()) : drop(files);
  settle();
}

void Window::press(const QKeySequence& keys) {
  // With no window manager, the focus does not come back by itself after a menu or a dialog.
  if (QApplication::focusWindow() != window.windowHandle() && QApplication::activePopupWidget() == nullptr) {
    window.activateWindow();
    EXPECT_TRUE(QTest::qWaitFor([&] { return QApplication::focusWindow() == window.windowHandle(); }));
  }
  QTest::keyClick(window.windowHandle(), keys[0].key(), keys[0].keyboardModifiers());
  QApplication::processEvents();
}

void Window::type(const QString& text) { QTest::keyClicks(window.focusWidget(), text); }

void Window::click(const QString& id) {
  QTest::mouseClick(find(id), Qt::LeftButton);
  QApplication::processEvents();
}

void Window::drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
  QWindow* handle = window.windowHandle();
  const auto inWindow = [&](QPoint point) { return widget->mapTo(&window, point); };
  QTest::mousePress(handle, Qt::LeftButton, modifiers, inWindow(from));
  for (const QPoint point : {(from + to) / 2, to})
    QTest::mouseEvent(QTest::MouseMove, handle, Qt::NoButton, modifiers, inWindow(point));
  QTest::mouseRelease(handle, Qt::LeftButton, modifiers, inWindow(to));
}

void Window::choose(const QString& id, const QString& text) {
  auto* box = find<QComboBox>(id);
  const int target = box->findText(text, Qt::MatchContains);
  ASSERT_GE(target, 0) << text.toStdString();
  box->setFocus();
  box->window() == &window ? press(Qt::Key_Space) : QTest::keyClick(box, Qt::Key_Space);
  QTest::keyClick(box->view(), Qt::Key_Home);
  for (int i = 0; i < target; ++i) QTest::keyClick(box->view(), Qt::Key_Down);
  QTest::keyClick(box->view(), Qt::Key_Return);
  QApplication::processEvents();
}

void Window::clickEntry(QMenu* menu, QAction* action) {
  // Qt 6.8 ignores a click on a menu until the pointer has moved in it.
  const QPoint entry = menu->actionGeometry(action).center();
  for (int left = 8; left >= 0; --left) QTest::mouseMove(menu->windowHandle(), entry - QPoint(left, 0));
  QTest::mouseClick(menu, Qt::LeftButton, {}, entry);
}

void Window::pickFromMenu(const QString& id) {
  for (QMenu* menu : window.findChildren<QMenu*>()) {
    for (QAction* action : menu->actions()) {
      if (action->objectName() != id) continue;
      menu->popup(window.pos());
      ASSERT_TRUE(action->isEnabled()) << id.toStdString();
      clickEntry(menu, action);
      QApplication::processEvents();
      return;
    }
  }
  FAIL() << "no menu entry " << id.toStdString();
}

void Window::drop(const std::vector<std::string>& paths) {
  QList<QUrl> urls;
  for (const std::string& path : paths) urls.append(QUrl::fromLocalFile(ui::qt(path)));
  QMimeData data;
  data.setUrls(urls);
  QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(&window, &enter);
  ASSERT_TRUE(enter.isAccepted());
  QDropEvent release({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(&window, &release);
  settle();
}

void Window::onNextDialog(const std::function<void(QWidget*)>& act) {
  QTimer::singleShot(10, qApp, [act] {
    if (QWidget* dialog = QApplication::activeModalWidget()) {
      // With no window manager, the main window would keep the keys.
      dialog->activateWindow();
      QApplication::processEvents();
      act(dialog);
    } else {
      onNextDialog(act);
    }
  });
}

void Window::answerNextDialog(const std::string& text) {
  onNextDialog([text](QWidget* dialog) {
    if (auto* paragraph = qobject_cast<QPlainTextEdit*>(dialog->focusWidget())) {
      paragraph->setPlainText(ui::qt(text));
      QTest::keyClick(paragraph, Qt::Key_Return);
      return;
    }
    auto* field = qobject_cast<QLineEdit*>(dialog->focusWidget());
    if (field == nullptr) field = dialog->findChild<QLineEdit*>();
    field->setText(ui::qt(text));
    QTest::keyClick(field, Qt::Key_Return);
  });
}

void Window::exportNextAs(const std::string& path, const std::function<void(QWidget*)>& choose) {
  onNextDialog([=](QWidget* dialog) {
    if (choose) choose(dialog);
    QTest::mouseClick(dialog->findChild<QWidget*>("exportSave"), Qt::LeftButton);
    answerNextDialog(path);
  });
}

QTextBrowser* Window::pageInFront() const {
  return find<QTextBrowser>(workspace.tracing.isOpen()     ? "tracePage"
                            : find("summary")->isVisible() ? "summary"
                                                           : "inspector");
}

QPoint Window::placeOfLink(const QString& text) const {
  QTextBrowser* page = pageInFront();
  QTextCursor found = page->document()->find(text);
  while (!found.isNull() && !found.charFormat().isAnchor()) found = page->document()->find(text, found);
  if (found.isNull())
    throw std::runtime_error(("no link " + text + " in " + page->toPlainText()).toStdString());
  found.setPosition(found.selectionStart());
  page->setTextCursor(found);
  page->ensureCursorVisible();
  return page->cursorRect(found).center() + QPoint(3, 0);
}

void Window::clickLink(const QString& text) {
  QTest::mouseClick(pageInFront()->viewport(), Qt::LeftButton, {}, placeOfLink(text));
}

void Window::showTab(const QString& title) {
  for (QTabBar* bar : window.findChildren<QTabBar*>()) {
    for (int tab = 0; tab < bar->count(); ++tab) {
      if (!bar->tabText(tab).startsWith(title)) continue;
      QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
      QApplication::processEvents();
      return;
    }
  }
  FAIL() << "no tab " << title.toStdString();
}

void Window::bookmark(const std::string& note) {
  answerNextDialog(note);
  press(Qt::Key_B);
}

void Window::answerQuestion(const QString& button) {
  auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
  ASSERT_NE(question, nullptr);
  for (QAbstractButton* each : question->buttons()) {
    if (!each->text().contains(button)) continue;
    QTest::mouseClick(each, Qt::LeftButton);
    settle();
    return;
  }
  FAIL() << "no button " << button.toStdString();
}

void Window::settle() const {
  ASSERT_TRUE(QTest::qWaitFor(
      [&] {
        return !workspace.producer.worker().isBusy() && !workspace.writer.isBusy() &&
               !workspace.insight.isBusy() && !workspace.tracing.worker().isBusy() &&
               !workspace.advising.worker().isBusy() && !workspace.studying.worker().isBusy();
      },
      120'000));
  QApplication::processEvents();
}

int Window::pixelsOf(const QColor& colour, const QString& id) const {
  const QImage image = find(id)->grab().toImage().convertToFormat(QImage::Format_RGB32);
  const auto* first = reinterpret_cast<const QRgb*>(image.constBits());
  return static_cast<int>(std::count(first, first + image.sizeInBytes() / 4, colour.rgb()));
}

std::string Window::textOf(const QString& id) const {
  QWidget* widget = find(id);
  const auto* page = qobject_cast<QTextEdit*>(widget);
  return (page != nullptr ? page->toPlainText() : widget->property("text").toString()).toStdString();
}

std::vector<std::string> Window::shelved() const {
  std::vector<std::string> labels;
  for (const ui::Entry& entry : workspace.shelf.entries()) labels.push_back(entry.label.toStdString());
  return labels;
}

}  // namespace antstick::test
