#include "ui/theme/theme.hpp"

#include <cmath>

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QJsonDocument>
#include <QPalette>
#include <QRegularExpression>

#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

QByteArray themeBytes(const QString& name) {
  QFile file(":/resources/themes/" + name);
  return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QPalette paletteOf(const Theme& theme) {
  QPalette palette(theme.base, theme.window);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, theme.text);
    palette.setColor(QPalette::Disabled, role, mixed(theme.text, theme.window, 0.62));
  }
  palette.setColor(QPalette::Base, theme.base);
  palette.setColor(QPalette::Disabled, QPalette::Base, theme.window);
  palette.setColor(QPalette::AlternateBase, theme.window);
  palette.setColor(QPalette::ToolTipBase, theme.base);
  palette.setColor(QPalette::PlaceholderText, theme.muted);
  palette.setColor(QPalette::Highlight, theme.accent);
  palette.setColor(QPalette::Disabled, QPalette::Highlight, mixed(theme.text, theme.window, 0.62));
  palette.setColor(QPalette::HighlightedText, theme.onAccent);
  palette.setColor(QPalette::Link, theme.accent);
  return palette;
}

}  // namespace

QJsonObject themeFile(std::string_view name) {
  return QJsonDocument::fromJson(themeBytes(qt(name) + ".json")).object();
}

QColor Theme::named(std::string_view name) const { return {themeFile(nameOf(shade))[qt(name)].toString()}; }

Theme::Theme(Shade which) : shade(which) {
  const QJsonObject colours = themeFile(nameOf(shade));
  const auto read = [&](std::string_view name) { return QColor(colours[qt(name)].toString()); };
  for (const auto& [colour, name] : {std::pair{&window, "window"},
                                     {&base, "base"},
                                     {&text, "text"},
                                     {&muted, "muted"},
                                     {&border, "border"},
                                     {&hover, "hover"},
                                     {&accent, "accent"},
                                     {&onAccent, "onAccent"},
                                     {&danger, "danger"},
                                     {&canvas, "canvas"},
                                     {&floor, "floor"},
                                     {&wall, "wall"},
                                     {&gridLine, "gridLine"},
                                     {&heavy, "heavy"},
                                     {&goal, "goal"},
                                     {&rival, "rival"}}) {
    *colour = read(name);
  }
  for (const Activity each : valuesOf<Activity>()) activity[each] = read(nameOf(each));
  for (const EventKind kind : valuesOf<EventKind>()) event[kind] = read(nameOf(markOf(kind)));
}

void Theme::apply() const {
  QString sheet = QString::fromUtf8(themeBytes("widgets.qss"));
  const QJsonObject colours = themeFile(nameOf(shade));
  for (const QString& name : colours.keys())
    sheet.replace(QRegularExpression("@" + name + "\\b"), colours[name].toString());
  if (qApp->styleSheet() == sheet) return;
  if (qApp->styleSheet().isEmpty()) {
    // Qt 6.4 cannot ask the desktop for a dark look, but Fusion follows any palette.
    QApplication::setStyle("Fusion");
    QFont font = QApplication::font();
    if (QFontDatabase::hasFamily("Inter")) font.setFamilies({"Inter"});
    // Shaping Latin text gains only kerning, and takes a seventh of each frame. Scripts that need it still
    // get it.
    font.setStyleStrategy(QFont::PreferNoShaping);
    QApplication::setFont(font);
  }
  QApplication::setPalette(paletteOf(*this));
  qApp->setStyleSheet(sheet);
}

QColor Theme::identity(int index) const {
  // Each ten share the hues evenly, and of two neighbouring hues one is deep and one is bright.
  constexpr double kGoldenTurn = 0.381966;
  const int round = index / 10;
  const auto hue = static_cast<float>(std::fmod(0.57 + 0.3 * index + 0.1 * kGoldenTurn * round, 1.0));
  const bool deep = (index + round) % 2 != 0;
  // Yellow and green would be faint on white.
  const float dimmed = hue > 0.12F && hue < 0.45F ? 0.13F : 0;
  return shade == Shade::Light ? QColor::fromHsvF(hue, 0.85F, (deep ? 0.58F : 0.86F) - dimmed)
                               : QColor::fromHsvF(hue, deep ? 0.72F : 0.38F, deep ? 0.9F : 0.98F);
}

QColor Theme::onlyIn(bool a) const { return a ? mixed(wall, accent, 0.5) : mixed(floor, rival, 0.4); }

QColor Theme::reach() const { return mixed(floor, accent, shade == Shade::Light ? 0.14 : 0.26); }

QColor mixed(const QColor& from, const QColor& to, double share) {
  const auto mix = [share](int a, int b) { return static_cast<int>(std::lround(a + (b - a) * share)); };
  return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor faded(QColor colour, double opacity) {
  colour.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)));
  return colour;
}

QColor inkOn(const QColor& background) {
  return qGray(background.rgb()) > 140 ? QColor(0x10, 0x14, 0x1b) : QColor(Qt::white);
}

}  // namespace antstick::ui
