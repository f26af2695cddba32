#pragma once

#include <exception>
#include <string>

namespace antstick {

/// What went wrong, in words for the user. Running out of memory gets a sentence, with what would help.
std::string messageOf(const std::exception_ptr& error);

}  // namespace antstick
