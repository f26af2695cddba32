# The libFuzzer target for every format. Without ANTSTICK_FUZZ it is only compiled, so that it stays in step.
if(ANTSTICK_FUZZ)
  add_executable(fuzz readers.cpp)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
else()
  add_library(fuzz OBJECT readers.cpp)
endif()
antstick_defaults(fuzz)
target_link_libraries(fuzz PRIVATE antstick::solver nlohmann_json::nlohmann_json)
