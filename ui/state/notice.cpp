#include "ui/state/notice.hpp"

#include <new>

#include "ui/strings.hpp"

namespace antstick::ui {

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
