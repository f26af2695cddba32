#pragma once

#include <string_view>

namespace antstick {

/// The content of a file under resources/, such as "page/page.css". cmake/EmbedPage.cmake defines it.
std::string_view pageFile(std::string_view name);

}  // namespace antstick
