find_package(CLI11 2.1 REQUIRED)

# As in the solver, the sanitizers' build leaves unoptimised what the tests spend no time in.
if(NOT MSVC)
  add_compile_options($<$<CONFIG:Debug>:-O0>)
endif()

add_library(antstick_flags STATIC solver_flags.cpp)
antstick_defaults(antstick_flags)
antstick_sources(antstick_flags usage)
target_link_libraries(antstick_flags PUBLIC antstick::solver CLI11::CLI11)
target_compile_definitions(antstick_flags PUBLIC ANTSTICK_VERSION="${PROJECT_VERSION}")

add_executable(antstick-cli)
antstick_defaults(antstick-cli)
antstick_sources(antstick-cli cli)
target_link_libraries(antstick-cli PRIVATE antstick_flags nlohmann_json::nlohmann_json)

if(ANTSTICK_WINDOW)
  add_executable(antstick window/main.cpp)
  antstick_defaults(antstick)
  target_link_libraries(antstick PRIVATE antstick_flags antstick_ui)
endif()
