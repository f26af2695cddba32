#include <QApplication>

#include <gtest/gtest.h>

namespace {

/// A Qt warning fails the test that caused it.
void failOnWarning(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
  const bool aboutPlatform =
      message.startsWith("This plugin does not support") || message.contains("XDG_RUNTIME_DIR");
  if (type != QtDebugMsg && type != QtInfoMsg && !aboutPlatform)
    ADD_FAILURE() << "Qt warns: " << message.toStdString();
}

}  // namespace

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  qInstallMessageHandler(failOnWarning);
  return RUN_ALL_TESTS();
}
