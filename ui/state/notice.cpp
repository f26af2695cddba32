#include "ui/state/notice.hpp"

#include <new>

#include "ui/strings.hpp"

namespace antstick::ui {

Notice verdictOn(const Run& imported, std::function<void()> cure) {
  QStringList sentences;
  if (const Total violations = imported.metrics.events[EventKind::Violation]; violations > 0) {
    sentences.append(
        qt("This plan has " + counted(violations, "violation") + ". Press N to go to the next."));
  }
  for (const std::string& warning : imported.imported->warnings) sentences.append(qt(warning));
  const QString label = cure ? "Judge it that way" : "";
  return {.text = sentences.join(' '), .remedyLabel = label, .remedy = std::move(cure)};
}

QString messageOf(const std::exception_ptr& error) {
  try {
    std::rethrow_exception(error);
  } catch (const std::bad_alloc&) {
    return "The memory ran out. Take fewer agents, or a smaller map";
  } catch (const std::exception& known) {
    return qt(printable(known.what()));
  }
}

}  // namespace antstick::ui
