#include "ui/jobs/notice.hpp"

#include "solver/control/failure.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

QString bannerTextOf(const std::exception_ptr& error) { return qt(printable(messageOf(error))); }

}  // namespace antstick::ui
