#include "ui/window/launch.hpp"

#include <array>
#include <iostream>

#include <QApplication>
#include <QDir>
#include <QFontDatabase>
#include <QSemaphore>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QThreadPool>

#include "solver/control/failure.hpp"
#include "ui/export/image_file.hpp"
#include "ui/export/shot.hpp"
#include "ui/strings.hpp"
#include "ui/window/main_window.hpp"
#include "ui/window/picture_exports.hpp"

namespace antstick::ui {
namespace {

void choosePlatform(bool headless) {
  if (headless) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // Qt remarks on what a machine without a desktop lacks, none of which a picture needs.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
      if (!message.startsWith("This plugin does not support") && !message.contains("XDG_RUNTIME_DIR"))
        std::cerr << message.toStdString() << '\n';
    });
  }
#ifdef Q_OS_LINUX
  const auto isSet = [](const char* name) { return !qEnvironmentVariableIsEmpty(name); };
  // Qt crashes on Wayland without a folder of keyboard layouts, though the compositor sends the whole layout.
  if (isSet("WAYLAND_DISPLAY") && !isSet("XKB_CONFIG_ROOT") && !QFile::exists("/usr/share/X11/xkb"))
    qputenv("XKB_CONFIG_ROOT", "/");
  if (!isSet("QT_QPA_PLATFORM") && !isSet("DISPLAY") && !isSet("WAYLAND_DISPLAY")) {
    throw Error("there is no display. Use --screenshot OUT.png for a picture of the window, or antstick-cli");
  }
#endif
}

/// Qt paints on a pool of threads, and waits for ever for one that finds no memory to start in. So all are
/// started now, and kept.
void reservePaintingThreads() {
  QThreadPool* pool = QThreadPool::globalInstance();
  pool->setExpiryTimeout(-1);
  const int threads = pool->maxThreadCount();
  const auto arrived = std::make_shared<QSemaphore>();
  const auto leave = std::make_shared<QSemaphore>();
  for (int thread = 0; thread < threads; ++thread) {
    pool->start([arrived, leave] {
      arrived->release();
      leave->acquire();
    });
  }
  const bool allStarted = arrived->tryAcquire(threads, 5000);
  leave->release(threads);
  if (allStarted) return;
  // The pool would wait for the missing thread at exit, too.
  std::cerr << "error: " << messageOf(std::make_exception_ptr(std::bad_alloc())) << '\n';
  std::_Exit(2);
}

/// The archive brings its own fonts, in a folder beside the program's.
void loadBundledFonts() {
  const QDir folder(QApplication::applicationDirPath() + "/../share/antstick/fonts");
  // Without any settings, fontconfig complains.
  if (folder.exists() && !QFile::exists("/etc/fonts/fonts.conf") &&
      qEnvironmentVariableIsEmpty("FONTCONFIG_FILE"))
    qputenv("FONTCONFIG_FILE", QFile::encodeName(folder.filePath("fonts.conf")));
  for (const QFileInfo& font : folder.entryInfoList({"*.otf", "*.ttf"}))
    QFontDatabase::addApplicationFont(font.filePath());
}

void openRequested(Workspace& workspace, const Launch& launch) {
  const QStringList paths = qtList(launch.files);
  if (paths.isEmpty() && !launch.hasSolverOptions) {
    workspace.opener.open(examples().front());
  } else {
    workspace.opener.open(paths.isEmpty() ? examples().front().paths() : paths, launch.setup, launch.options,
                          launch.reading, launch.mapReading);
  }
}

void applyView(Workspace& workspace, const Launch& launch) {
  const auto refuse = [&](const std::string& text) {
    workspace.notices.post({Notice::Kind::BadInput, qt(text)});
  };
  if (launch.step > workspace.playback.lastStep())
    refuse("--step: the run ends at step " + std::to_string(workspace.playback.lastStep()));
  if (launch.step) workspace.playback.seek(*launch.step);
  if (workspace.tracing.isOpen()) {
    if (launch.agent) workspace.tracing.choose({*launch.agent});
    workspace.tracing.setTime(workspace.tracing.picture().keyStep.value_or(0));
  } else if (const History& history = *workspace.history(); launch.agent >= history.agentCount()) {
    refuse("--select: the agents are numbered 0 to " + std::to_string(history.agentCount() - 1));
  } else if (launch.agent) {
    workspace.screen.select({.agents = {*launch.agent}});
  }
}

/// Calls `then` once, when the producer's current work has ended.
void whenSettled(Workspace& workspace, std::function<void()> then) {
  QObject::connect(&workspace.producer.worker(), &Worker::busyChanged, &workspace, std::move(then),
                   Qt::SingleShotConnection);
}

/// The window is never empty: if the files fail, the demo opens under the message.
void beginSession(Workspace& workspace, const Launch& launch) {
  if (const Worker& tracer = workspace.tracing.worker(); tracer.isBusy()) {
    QObject::connect(
        &tracer, &Worker::busyChanged, &workspace, [&] { beginSession(workspace, launch); },
        Qt::SingleShotConnection);
    return;
  }
  if (workspace.tracing.isOpen()) {
    applyView(workspace, launch);
    return;
  }
  if (workspace.history() == nullptr) {
    if (workspace.producer.request() != nullptr) return;
    Notice failure = workspace.notices.notice();
    if (!failure.text.isEmpty())
      failure.text += QString(failure.text.endsWith('.') ? "" : ".") + " The demo is shown instead.";
    workspace.opener.open(examples().front());
    whenSettled(workspace, [&workspace, failure] { workspace.notices.post(failure); });
    return;
  }
  applyView(workspace, launch);
  if (launch.lesson) {
    workspace.course.open(*launch.lesson - 1);
  } else if (launch.files.empty() && !launch.step) {
    workspace.playback.setLoop(StepRange{0, workspace.playback.lastStep()});
    workspace.playback.play();
  }
}

void waitForRuns(const Workspace& workspace) {
  while (workspace.producer.worker().isBusy() || workspace.tracing.worker().isBusy())
    QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void exportMap(const Workspace& workspace, const Launch& launch) {
  if (!workspace.showsRun()) throw Error("--export draws a run, and none is on screen. Use --screenshot");
  ExportChoices choices = launch.exportChoices;
  const Step last = workspace.playback.lastStep();
  if (launch.size) choices.size = QSize(launch.size->first, launch.size->second);
  choices.range = {launch.step.value_or(0), launch.until.value_or(last)};
  if (choices.range->last < choices.range->first) throw Error("--until lies before --step");
  if (choices.range->last > last ||
      std::ranges::any_of(choices.steps, [&](Step step) { return step > last; }))
    throw Error("the run ends at step " + std::to_string(last));
  const Shot shot = Shot::of(workspace, choices);
  exportShot(shot, pathFromUtf8(launch.exportPath), {});
}

int runHeadless(MainWindow& window, Workspace& workspace, const Launch& launch) {
  waitForRuns(workspace);
  if (launch.lesson) workspace.course.open(*launch.lesson - 1);
  waitForRuns(workspace);
  if (workspace.history() != nullptr || workspace.tracing.isOpen()) applyView(workspace, launch);
  const Notice& notice = workspace.notices.notice();
  if (!notice.text.isEmpty())
    std::cerr << (notice.isError() ? "error: " : "warning: ") << notice.text.toStdString() << '\n';
  if (notice.isError()) return notice.kind == Notice::Kind::NoPlan ? 1 : 2;
  while (!launch.screenshot.empty() && workspace.insight.isBusy())
    QApplication::processEvents(QEventLoop::WaitForMoreEvents);
  // Layouts and charts settle over a few turns of the event loop.
  for (int turn = 0; turn < 4; ++turn) QApplication::processEvents();
  if (!launch.screenshot.empty()) savePng(window.grab().toImage(), pathFromUtf8(launch.screenshot));
  if (const auto path = pathFromUtf8(launch.exportPath); !path.empty())
    hasPictureOfItsOwn(workspace) ? saveBytes(encodeStage(window, workspace, path), path)
                                  : exportMap(workspace, launch);
  return 0;
}

}  // namespace

bool prefersX11(const QProcessEnvironment& environment, const QString& program) {
  const auto isSet = [&](const char* name) { return !environment.value(name).isEmpty(); };
  const bool isArchive =
      QFileInfo(QFileInfo(program).canonicalFilePath()).dir().exists("../plugins/platforms");
  return isArchive && isSet("DISPLAY") && isSet("WAYLAND_DISPLAY") && !isSet("QT_QPA_PLATFORM");
}

int runWindow(const Launch& launch, char* programName) {
  const bool headless = !launch.screenshot.empty() || !launch.exportPath.empty();
  // A wrong name is refused before any time goes into solving.
  if (!launch.exportPath.empty()) pictureFormatOf(pathFromUtf8(launch.exportPath));
  choosePlatform(headless);
  // Later versions of Qt paint on a pool of their own, whose threads cannot be reserved.
  qputenv("QT_NO_GUI_THREADPOOL", "1");
  // An argument, because a variable would reach the user's solver too.
  std::string option = "-platform";
  std::string platforms = "xcb;wayland";
  std::array arguments{programName, option.data(), platforms.data()};
  int argumentCount = prefersX11(QProcessEnvironment::systemEnvironment(), "/proc/self/exe") ? 3 : 1;
  const QApplication application(argumentCount, arguments.data());
  reservePaintingThreads();
  loadBundledFonts();
  QApplication::setOrganizationName("antstick");
  QApplication::setApplicationName("antstick");
  QApplication::setDesktopFileName("antstick");

  // A picture must not depend on the user's saved layout, nor change it.
  const QTemporaryDir scratch;
  const auto settings = headless
                            ? std::make_unique<QSettings>(scratch.filePath("settings"), QSettings::IniFormat)
                            : std::make_unique<QSettings>();
  Workspace workspace;
  MainWindow window(workspace, *settings);
  if (launch.theme) workspace.appearance.setShade(named<Shade>(*launch.theme).value_or(Shade::Light));
  if (launch.size) window.resize(launch.size->first, launch.size->second);
  window.show();
  openRequested(workspace, launch);
  if (headless) return runHeadless(window, workspace, launch);
  const QString data = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/antstick/";
  workspace.recovery.keepIn(data + "unsaved");
  workspace.studying.keepIn(data + "study");
  whenSettled(workspace, [&] {
    beginSession(workspace, launch);
    if (launch.files.empty() && !launch.lesson && !launch.hasSolverOptions) window.welcomeOnce();
    // After an error, the File menu still offers it.
    if (!workspace.notices.notice().isError()) workspace.recovery.offer();
  });
  return QApplication::exec();
}

}  // namespace antstick::ui
