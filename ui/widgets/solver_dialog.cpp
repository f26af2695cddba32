#include "ui/widgets/solver_dialog.hpp"

#include <QFileDialog>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QSettings>

#include "solver/experiment/generate/picture.hpp"
#include "solver/experiment/outside/command_line.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"
#include "solver/sources/produce.hpp"
#include "ui/jobs/notice.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

QPlainTextEdit* makeCodeView(const QString& id, const QString& name, const QString& tip) {
  auto* view = new QPlainTextEdit;
  nameControl(view, id, name, tip);
  QFont font("DejaVu Sans Mono");
  font.setStyleHint(QFont::Monospace);
  font.setPointSizeF(view->font().pointSizeF() * 0.95);
  view->setFont(font);
  view->setTabChangesFocus(true);
  return view;
}

QPlainTextEdit* makeOutputView() {
  QPlainTextEdit* view = makeCodeView("solverOutput", "Output", "The last that the solver printed");
  view->setReadOnly(true);
  view->setLineWrapMode(QPlainTextEdit::NoWrap);
  return view;
}

void fillOutputView(QPlainTextEdit* view, const QString& output) {
  view->setPlainText(output.trimmed());
  view->moveCursor(QTextCursor::End);
  view->moveCursor(QTextCursor::StartOfLine);
}

SolveSource tinyProblem() {
  Instance instance = instanceFromPicture({"a...B", ".#.#.", "b...A"});
  instance.mapName = instance.scenarioName = "a tiny instance";
  return SolveSource::of(instance, {});
}

}  // namespace

SolverDialog::SolverDialog(QWidget* parent, QSettings& settings, std::optional<SolveSource> problem)
    : QDialog(parent),
      settings_(settings),
      problem_(problem && problem->scenario ? std::move(*problem) : tinyProblem()),
      command_(makeCodeView("solverCommand", "Command", "The command line. No shell reads it")),
      mode_(makeComboBox("solverMode", "It solves", "What its plan must achieve")),
      input_(makeComboBox("solverInput", "It reads", "The format in which it gets the instance")),
      folder_(new QLineEdit),
      optimal_(makeCheckBox("solverOptimal", "Its plans should be optimal",
                            "A valid plan above a proven optimum then fails, and can be shrunk",
                            settings.value("solver/optimal").toBool())),
      verdict_(makeParagraph("solverVerdict")),
      output_(makeOutputView()) {
  setWindowTitle("My solver");
  QComboBox* templates = makeComboBox("solverTemplate", "Begin from", "A command line to adapt");
  for (const CommandTemplate& each : commandTemplates()) templates->addItem(qt(each.name), qt(each.command));
  const QString last = settings.value("solver/command").toString();
  if (!last.isEmpty()) templates->insertItem(0, "My last command", last);
  templates->setCurrentIndex(0);
  command_->setPlainText(templates->currentData().toString());
  command_->setFixedHeight(4 * command_->fontMetrics().height() + 4);
  connect(templates, &QComboBox::activated, this, [=, this](int index) {
    command_->setPlainText(templates->currentData().toString());
    if (const int own = index - (last.isEmpty() ? 0 : 1); own >= 0)
      input_->setCurrentIndex(static_cast<int>(commandTemplates()[own].input));
  });
  nameControl(folder_, "solverFolder", "It runs in", "The folder that holds the files which it needs");
  folder_->setPlaceholderText("A fresh folder");
  folder_->setText(settings.value("solver/folder").toString());
  mode_->addItems(modeLabels(false));
  mode_->setCurrentIndex(std::min(
      mode_->count() - 1,
      static_cast<int>(
          named<Mode>(settings.value("solver/mode").toString().toStdString()).value_or(kTheirMode))));
  input_->addItems({"MovingAI .map and .scen, or a roadmap's own files", "libMultiRobotPlanning YAML",
                    "Course instance", "TSWAP instance", "Tables of edges and agents",
                    "GraphML and a table of agents", "Continuous-CBS graph and task"});
  input_->setCurrentIndex(
      static_cast<int>(named<InputFormat>(settings.value("solver/input").toString().toStdString())
                           .value_or(InputFormat::MovingAi)));

  QLabel* help = makeLabel(
      "antstick fills in {map}, {scen}, {agents}, {seed}, {time_limit}, {whole_seconds} and {plan}, which is "
      "the file to write the plan to. Without {plan}, it reads what the solver prints. Write your search to "
      "{trace} to step through it.",
      TextRole::Muted);
  help->setWordWrap(true);
  auto* form = new QFormLayout;
  for (const auto& [label, field] :
       std::initializer_list<std::pair<const char*, QWidget*>>{{"Begin from", templates},
                                                               {"Command", command_},
                                                               {"", help},
                                                               {"It solves", mode_},
                                                               {"It reads", input_},
                                                               {"It runs in", folder_},
                                                               {"", optimal_}})
    form->addRow(makeLabel(label, TextRole::Muted), field);
  auto* layout = new QVBoxLayout(this);
  layout->addLayout(form);
  layout->addWidget(verdict_);
  layout->addWidget(output_, 1);
  layout->addLayout(makeButtons());
  output_->setPlaceholderText("What the solver prints will stand here.");
  tell("Try runs it once on " + qt(printable(baseName(problem_.scenario->name))) + ".");
  connect(&worker_, &Worker::failed, this,
          [this](const std::exception_ptr& error) { tell("It did not run: " + bannerTextOf(error) + "."); });
  command_->moveCursor(QTextCursor::End);
  command_->setFocus();
  resize(660, 520);
}

QLayout* SolverDialog::makeButtons() {
  auto* row = new QHBoxLayout;
  const auto add = [&](const QString& id, const QString& text, const QString& tip, const auto& run) {
    QPushButton* button = makeDialogButton(id, text, tip, run);
    row->addWidget(button);
    return button;
  };
  add("solverProgram", "Choose the &program…", "Put a program's or a script's path into the command",
      [this] { chooseProgram(); });
  QPushButton* trial = add("solverTry", "&Try", "Run it once, and check its plan", [this] { tryIt(); });
  connect(&worker_, &Worker::busyChanged, this,
          [=, this] { trial->setText(worker_.isBusy() ? "S&top" : "&Try"); });
  row->addStretch();
  add("solverCancel", "Cancel", "Leave all as it is", [this] { reject(); });
  add("solverUse", "&Use it", "Solve with this command", [this] { accept(); })->setDefault(true);
  return row;
}

UserSolver SolverDialog::solver() const {
  return {.command = command_->toPlainText().trimmed().toStdString(),
          .input = static_cast<InputFormat>(input_->currentIndex()),
          .folder = pathOf(folder_->text().trimmed()),
          .expectsOptimal = optimal_->isChecked()};
}

Mode SolverDialog::mode() const { return static_cast<Mode>(mode_->currentIndex()); }

void SolverDialog::accept() {
  try {
    splitCommand(solver().command);
  } catch (const Error& error) {
    tell("It cannot run: " + qt(error.what()) + ".");
    return;
  }
  settings_.setValue("solver/command", qt(solver().command));
  settings_.setValue("solver/mode", qt(nameOf(mode())));
  settings_.setValue("solver/input", qt(nameOf(solver().input)));
  settings_.setValue("solver/folder", folder_->text().trimmed());
  settings_.setValue("solver/optimal", optimal_->isChecked());
  QDialog::accept();
}

void SolverDialog::chooseProgram() {
  const QString path =
      QFileDialog::getOpenFileName(this, "Choose the program", settings_.value("folder").toString());
  if (path.isEmpty()) return;
  std::vector<std::string> words{""};
  try {
    words = splitCommand(solver().command);
  } catch (const Error&) {
    tell("The command could not be read, so it begins anew.");
  }
  if (words.size() > 1 && words[1].ends_with(".py")) words.erase(words.begin());
  words.front() = path.toStdString();
  if (path.endsWith(".py")) words.insert(words.begin(), "python3");
  QStringList texts;
  for (const std::string& word : words) texts.append(qt(quotedWord(word)));
  command_->setPlainText(texts.join(' '));
}

void SolverDialog::tryIt() {
  if (worker_.isBusy()) {
    worker_.cancel();
    tell("Stopped.", output_->toPlainText());
    return;
  }
  SolveSource source = problem_;
  source.setup = source.setup.inMode(mode());
  source.solver = solver();
  tell("Running…");
  worker_.start({}, [this, source](const JobContext& job) {
    const auto listen = [&](double, const std::string& output) {
      job.post([this, output] { fillOutputView(output_, qt(output)); });
    };
    const Product product = produce(source, {.stop = job.stop, .listener = listen});
    std::string verdict = "It failed: " + product.reason + ".";
    if (!product.failure)
      verdict = "It works. Its plan for " + counted(product.run->plan.agentCount(), "agent") +
                " is valid, and took " + duration(product.seconds.total()) + ".";
    return [this, verdict, output = product.output] { tell(qt(verdict), qt(output)); };
  });
}

void SolverDialog::tell(const QString& verdict, const QString& output) {
  verdict_->setText(verdict);
  fillOutputView(output_, output);
}

void showSolverOutput(QWidget* parent, const QString& output) {
  QPlainTextEdit* view = makeOutputView();
  view->setPlaceholderText("It has printed nothing.");
  showInDialog(parent, "The solver's output", view, {760, 420});
  fillOutputView(view, output);
}

}  // namespace antstick::ui
