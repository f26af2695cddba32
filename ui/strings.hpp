#pragma once

#include <filesystem>
#include <string_view>

#include <QStringList>

#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"

namespace antstick::ui {

inline QString qt(std::string_view utf8) {
  return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}
inline QStringList qtList(const std::vector<std::string>& texts) {
  QStringList list;
  for (const std::string& text : texts) list.append(qt(text));
  return list;
}

inline QString sentencesOf(const std::vector<std::string>& sentences) {
  return qtList(sentences).join(' ').trimmed();
}
inline std::filesystem::path pathOf(const QString& name) { return pathFromUtf8(name.toStdString()); }

/// Qt reads a tooltip as markup if it looks like markup. This makes any text show as it is.
inline QString plainTip(const QString& text) {
  return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}
/// In a menu or on a button, a single ampersand would underline the next letter.
inline QString plainMenuText(QString text) { return text.replace('&', "&&"); }

}  // namespace antstick::ui
