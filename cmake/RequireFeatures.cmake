# Some compilers accept -std=c++20 with a library that lacks parts of it. This names the part.
include(CheckCXXSourceCompiles)

function(antstick_require key feature header statement)
  set(CMAKE_CXX_STANDARD 20)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_REQUIRED_LIBRARIES Threads::Threads)
  check_cxx_source_compiles("#include <${header}>\nint main() { ${statement}; }" ANTSTICK_HAS_${key})
  if(NOT ANTSTICK_HAS_${key})
    unset(ANTSTICK_HAS_${key} CACHE)
    message(FATAL_ERROR "antstick needs ${feature} from <${header}>, which the library of "
                        "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} lacks. GCC 12 and later have it.")
  endif()
endfunction()

antstick_require(JTHREAD "std::jthread and std::stop_token" thread "std::jthread thread([](std::stop_token) {})")
antstick_require(BARRIER "std::barrier" barrier "std::barrier(1).arrive_and_wait()")
antstick_require(BIT_CAST "std::bit_cast" bit "(void)std::bit_cast<int>(0U)")
antstick_require(RANGES "std::views" ranges "for (int each : std::views::iota(0, 2) | std::views::reverse) (void)each")
antstick_require(FROM_CHARS "std::from_chars for double" charconv "double value = 0; char text[] = {49}; std::from_chars(text, text + 1, value)")
