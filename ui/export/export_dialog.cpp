#include "ui/export/export_dialog.hpp"

#include <QFormLayout>
#include <QRegularExpression>
#include <QSettings>

#include "solver/model/words.hpp"
#include "ui/export/film.hpp"
#include "ui/export/picture_painter.hpp"
#include "ui/strings.hpp"
#include "ui/theme/images.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::ui {
namespace {

/// After the kinds of picture, in the list of contents.
constexpr int kFilmRow = countOf(kNames<PictureKind>);
constexpr QSize kPreviewSize(660, 480);

QImage sharpImage(QSize size) {
  QImage image = newImage(size * 2);
  image.setDevicePixelRatio(2);
  return image;
}

}  // namespace

ExportDialog::ExportDialog(QWidget* parent, const Workspace& workspace, QSettings& settings, bool isFilm,
                           Chart* chart)
    : QDialog(parent),
      workspace_(workspace),
      chart_(chart),
      form_(new QFormLayout),
      content_(makeComboBox("exportContent", "Show", "What the picture shows")),
      size_(makeComboBox("exportSize", "Size", "At a set width, the text has the right size for print")),
      width_(new QDoubleSpinBox),
      backdrop_(
          makeComboBox("exportBackground", "Background", "White also takes the colours of the light theme")),
      first_(makeSpinBox("exportFirst", "From step", "The first step")),
      last_(makeSpinBox("exportLast", "To step", "The last step")),
      steps_(makeLineEdit("exportSteps", "Steps", "A picture for each of these steps",
                          R"((\d{1,7}[ ,]+){0,23}\d{0,7})")),
      speed_(new QDoubleSpinBox),
      legend_(makeCheckBox("exportLegend", "Legend", "Explain the marks under the picture", true)),
      selection_(
          makeCheckBox("exportSelection", "Selection",
                       "Mark what is selected. Whole paths are then drawn for the selected agents alone")),
      both_(makeCheckBox("exportBoth", "Both runs", "Show run B too", true)),
      preview_(new QLabel),
      facts_(makeLabel({}, TextRole::Muted)) {
  setWindowTitle("Export");
  addRows();
  content_->setCurrentIndex(isFilm ? kFilmRow : 0);
  size_->setCurrentIndex(isFilm ? 0
                                : std::clamp(settings.value("export/size").toInt(), 0, size_->count() - 1));
  connect(this, &QDialog::accepted, this, [this, &settings] {
    if (this->isFilm()) return;
    settings.setValue("export/size", size_->currentIndex());
    settings.setValue("export/width", width_->value());
  });
  preview_->setObjectName("exportPreview");
  preview_->setAccessibleName("Preview");
  preview_->setFixedSize(kPreviewSize + QSize(20, 20));
  preview_->setAlignment(Qt::AlignCenter);
  preview_->setStyleSheet("background: " + workspace.theme().border.name());
  facts_->setObjectName("exportFacts");
  auto* buttons = makeAnswers(this, QDialogButtonBox::Save | QDialogButtonBox::Cancel);
  save_ = buttons->button(QDialogButtonBox::Save);
  save_->setObjectName("exportSave");
  save_->setText("Save…");
  auto* layout = new QGridLayout(this);
  layout->setSizeConstraint(QLayout::SetFixedSize);
  layout->setColumnMinimumWidth(0, 42 * fontMetrics().averageCharWidth());
  layout->addLayout(form_, 0, 0);
  layout->addWidget(preview_, 0, 1);
  layout->addWidget(buttons, 1, 0);
  layout->addWidget(facts_, 1, 1, Qt::AlignCenter);
  connect(&worker_, &Worker::failed, this,
          [this](const std::exception_ptr& error) { facts_->setText(bannerTextOf(error)); });
  width_->setValue(settings.value("export/width").toDouble());
  refresh();
}

void ExportDialog::addRows() {
  const Playback& playback = workspace_.playback;
  content_->addItems({"The map at this step", "Whole paths, with times", "A strip of steps", "Lanes",
                      "Space-time diagram", "An animation"});
  size_->addItem("For the screen");
  size_->addItem("One column of a paper", 8.5);
  size_->addItem("Two columns of a paper", 17.5);
  dressSpinBox(width_, "exportWidth", "Width", "The width on paper");
  width_->setRange(5, 100);
  width_->setDecimals(1);
  width_->setSuffix(" cm");
  backdrop_->addItems({"As in the window", "White"});
  backdrop_->setCurrentIndex(static_cast<int>(Backdrop::White));
  const StepRange range = playback.loop().value_or(StepRange{0, playback.lastStep()});
  for (QSpinBox* box : {first_, last_}) box->setRange(0, playback.lastStep());
  first_->setValue(range.first);
  last_->setValue(range.last);
  steps_->setPlaceholderText("four, or such as 0, 3, 4");
  dressSpinBox(speed_, "exportSpeed", "Speed", "Steps per second");
  speed_->setRange(0.1, 1000);
  speed_->setDecimals(1);
  speed_->setSuffix(" steps a second");
  speed_->setValue(playback.stepsPerSecond());

  form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  for (QWidget* field :
       std::initializer_list<QWidget*>{content_, size_, width_, backdrop_, first_, last_, steps_, speed_})
    form_->addRow(makeLabel(field->accessibleName(), TextRole::Muted), field);
  for (QCheckBox* box : {legend_, selection_, both_}) {
    form_->addRow(QString(), box);
    connect(box, &QCheckBox::clicked, this, &ExportDialog::refresh);
  }
  connect(size_, &QComboBox::activated, this, [this] { width_->setValue(size_->currentData().toDouble()); });
  for (QComboBox* box : {content_, size_, backdrop_})
    connect(box, &QComboBox::activated, this, &ExportDialog::refresh);
  for (QSpinBox* box : {first_, last_}) connect(box, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
  for (QDoubleSpinBox* box : {width_, speed_})
    connect(box, &QDoubleSpinBox::valueChanged, this, &ExportDialog::refresh);
  connect(steps_, &QLineEdit::textEdited, this, &ExportDialog::refresh);
}

bool ExportDialog::isFilm() const { return content_->currentIndex() == kFilmRow; }

ExportChoices ExportDialog::choices() const {
  ExportChoices chosen{
      .picture = isFilm() ? PictureKind::Map : static_cast<PictureKind>(content_->currentIndex()),
      .width =
          size_->currentIndex() > 0 ? std::optional(ExportChoices::pixelsOf(width_->value())) : std::nullopt,
      .backdrop = static_cast<Backdrop>(backdrop_->currentIndex()),
      .legend = legend_->isChecked(),
      .selection = selection_->isChecked(),
      .bothRuns = both_->isChecked(),
      .range =
          StepRange{std::min(first_->value(), last_->value()), std::max(first_->value(), last_->value())},
      .stepsPerSecond = speed_->value()};
  for (const QString& number : steps_->text().split(QRegularExpression("[ ,]"), Qt::SkipEmptyParts))
    chosen.steps.push_back(std::min(number.toInt(), last_->maximum()));
  if (chosen.picture == PictureKind::Strip) chosen.range = {0, last_->maximum()};
  return chosen;
}

QSize ExportDialog::chartSize() const {
  const int width = choices().width.value_or(640);
  return {width, chart_->heightFor(width)};
}

void ExportDialog::refresh() {
  const PictureKind picture = choices().picture;
  const bool hasRange = isFilm() || (picture != PictureKind::Map && picture != PictureKind::Strip);
  for (const auto& [field, isWanted] :
       std::initializer_list<std::pair<QWidget*, bool>>{{content_, true},
                                                        {backdrop_, true},
                                                        {first_, hasRange},
                                                        {last_, hasRange},
                                                        {steps_, picture == PictureKind::Strip},
                                                        {speed_, isFilm()},
                                                        {legend_, true},
                                                        {selection_, !workspace_.screen.focus().isEmpty()},
                                                        {both_, workspace_.rival() != nullptr}})
    form_->setRowVisible(field, isWanted && chart_ == nullptr);
  form_->setRowVisible(width_, size_->currentIndex() > 0);
  if (chart_ != nullptr) {
    QImage image = sharpImage(chartSize());
    chart_->paintOn(image, chartSize());
    showPreview(image, {});
    return;
  }
  const Shot shot = Shot::of(workspace_, choices());
  const bool isTooLong = isFilm() && shot.frameCount() > Film::kMostFrames;
  save_->setDisabled(isTooLong);
  const std::string length = " · " + counted(std::llround(shot.frameCount()), "frame") + ", " +
                             duration(shot.frameCount() / Film::kFramesPerSecond) +
                             (isTooLong ? ". Five minutes is the most: raise the speed" : "");
  const bool isTangle =
      picture == PictureKind::Paths && shot.history->agentCount() > 12 && !selection_->isChecked();
  const QString hint =
      isTangle ? " · For fewer paths, select agents first (Ctrl+click), and tick Selection" : "";
  worker_.start({}, [this, shot, step = isFilm() ? shot.steps.first : shot.step,
                     more = isFilm() ? qt(length) : hint](const JobContext& job) {
    PicturePainter painter(shot, job.stop);
    QImage image = sharpImage(painter.size());
    painter.paint(image, step);
    return [=, this] { showPreview(image, more); };
  });
}

void ExportDialog::showPreview(const QImage& image, const QString& more) {
  const QSize size = image.size() / 2;
  const QSize shown = size.scaled(size.boundedTo(kPreviewSize), Qt::KeepAspectRatio);
  QImage scaled = image.scaled(shown * devicePixelRatioF(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
  scaled.setDevicePixelRatio(devicePixelRatioF());
  preview_->setPixmap(QPixmap::fromImage(scaled));
  const auto centimetres = [](int pixels) { return qt(decimal(pixels * 2.54 / 96, 1)); };
  facts_->setText((isFilm() ? QString("%1 × %2 pixels").arg(size.width()).arg(size.height())
                            : centimetres(size.width()) + " × " + centimetres(size.height()) + " cm") +
                  more);
}

}  // namespace antstick::ui
