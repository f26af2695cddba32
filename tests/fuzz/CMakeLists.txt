# One libFuzzer target per reader. Without ANTSTICK_FUZZ they are only compiled, so that they stay in step.
add_library(fuzz_readers OBJECT readers.cpp)
antstick_defaults(fuzz_readers)
target_link_libraries(fuzz_readers PUBLIC antstick::solver)

if(ANTSTICK_FUZZ)
  add_custom_target(fuzzers)
  foreach(reader map scenario tswap yaml_instance result paths league tracker schedule session sweep)
    add_executable(fuzz_${reader})
    target_link_libraries(fuzz_${reader} PRIVATE fuzz_readers)
    target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${reader})
  endforeach()
endif()
