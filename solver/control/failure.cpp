#include "solver/control/failure.hpp"

#include <new>
#include <system_error>

namespace antstick {

std::string messageOf(const std::exception_ptr& error) {
  const char* const outOfMemory =
      "the memory ran out, and no file was replaced. Take fewer agents, a smaller map or a smaller picture, "
      "or close other programs";
  try {
    std::rethrow_exception(error);
  } catch (const std::bad_alloc&) {
    return outOfMemory;
  } catch (const std::system_error& failure) {
    // That is how a thread fails to start when there is no room for its stack.
    return failure.code() == std::errc::resource_unavailable_try_again ? outOfMemory : failure.what();
  } catch (const std::exception& known) {
    return known.what();
  }
}

}  // namespace antstick
