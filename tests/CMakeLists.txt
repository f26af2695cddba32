set(ANTSTICK_TEST_SECONDS 600 CACHE STRING "After this long, a test counts as hung")

find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(PNG REQUIRED)
include(GoogleTest)

# Tests spend their time in the libraries, so their own code is compiled for a quick build.
function(antstick_test_defaults target)
  antstick_defaults(${target})
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -O0)
  endif()
endfunction()

add_library(antstick_test_support STATIC)
antstick_test_defaults(antstick_test_support)
antstick_sources(antstick_test_support support)
target_link_libraries(antstick_test_support PUBLIC antstick::solver GTest::gmock rapidcheck nlohmann_json::nlohmann_json)
target_compile_definitions(antstick_test_support PUBLIC
  ANTSTICK_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ANTSTICK_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
  ANTSTICK_COMPILER="${CMAKE_CXX_COMPILER}")

function(antstick_test target)
  add_executable(${target})
  antstick_test_defaults(${target})
  antstick_sources(${target} ${ARGN})
  target_link_libraries(${target} PRIVATE antstick_test_support)
  target_precompile_headers(${target} PRIVATE <gmock/gmock.h> <filesystem>)
  # glibc overwrites freed memory, so that its use shows even inside Qt, where ASan does not look.
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_FILTER -ReleasedProgram.*
    PROPERTIES TIMEOUT ${ANTSTICK_TEST_SECONDS}
      ENVIRONMENT GLIBC_TUNABLES=glibc.malloc.perturb=165:glibc.malloc.tcache_count=0)
endfunction()

antstick_test(solver_tests solver app)
target_link_libraries(solver_tests PRIVATE GTest::gtest_main PNG::PNG)
target_precompile_headers(solver_tests PRIVATE <rapidcheck.h> <nlohmann/json.hpp>)
add_dependencies(solver_tests antstick-cli)

add_executable(solver_bench bench/solver_bench.cpp)
antstick_test_defaults(solver_bench)
target_link_libraries(solver_bench PRIVATE antstick_test_support benchmark::benchmark)

# The manual's example, here for the compiler and the linter, and below as a user would build it.
add_executable(example ${PROJECT_SOURCE_DIR}/docs/example/example.cpp)
antstick_test_defaults(example)
target_link_libraries(example PRIVATE antstick::solver)

if(CMAKE_BUILD_TYPE STREQUAL Release)
  set(prefix ${CMAKE_CURRENT_BINARY_DIR}/installed)
  add_test(NAME Package.Installs COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${prefix})
  set_tests_properties(Package.Installs PROPERTIES FIXTURES_SETUP installed)
  function(antstick_example_test name)
    add_test(NAME Package.${name} COMMAND ${CMAKE_CTEST_COMMAND}
      --build-and-test ${PROJECT_SOURCE_DIR}/docs/example ${CMAKE_CURRENT_BINARY_DIR}/${name} --build-noclean ${ARGN})
    set_tests_properties(Package.${name} PROPERTIES FIXTURES_REQUIRED installed)
  endfunction()
  add_test(NAME Package.BuildsTheReleasedPrograms COMMAND solver_tests --gtest_filter=ReleasedProgram.*)
  set_tests_properties(Package.BuildsTheReleasedPrograms PROPERTIES FIXTURES_REQUIRED installed SKIP_REGULAR_EXPRESSION "SKIPPED")
  # Debian's Python has Selenium and NumPy. The package under test is the installed one.
  find_program(ANTSTICK_PYTHON python3 HINTS /usr/bin REQUIRED)
  foreach(suite package page)
    add_test(NAME Python.${suite} COMMAND ${ANTSTICK_PYTHON} -B -m unittest discover -s ${CMAKE_CURRENT_SOURCE_DIR}/python -p test_${suite}.py)
    set_tests_properties(Python.${suite} PROPERTIES FIXTURES_REQUIRED installed COST 100 TIMEOUT ${ANTSTICK_TEST_SECONDS}
      ENVIRONMENT "PYTHONPATH=${prefix}/lib/python3/dist-packages;ANTSTICK_BIN=${prefix}/bin")
  endforeach()
  antstick_example_test(IsFoundOnceInstalled --build-generator ${CMAKE_GENERATOR}
    --build-options -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON -DCMAKE_PREFIX_PATH=${prefix}
    --test-command example ${PROJECT_SOURCE_DIR}/maps/corridor.map ${PROJECT_SOURCE_DIR}/maps/corridor.scen)
  set_tests_properties(Package.IsFoundOnceInstalled PROPERTIES PASS_REGULAR_EXPRESSION "Agent 0 ends on .0, 1. after at most 1 steps")
  # Only the user's own file, because the library would be compiled all over again.
  antstick_example_test(CompilesWithoutQtThroughFetchContent --build-generator Ninja --build-target CMakeFiles/example.dir/example.cpp.o
    --build-options -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON -DANTSTICK_FROM=${PROJECT_SOURCE_DIR})
  set_tests_properties(Package.Installs PROPERTIES COST 1000)
endif()

if(ANTSTICK_WINDOW)
  find_package(Qt6 REQUIRED COMPONENTS Test)
  antstick_test(ui_tests ui)
  target_link_libraries(ui_tests PRIVATE antstick_ui Qt6::Test)
  target_precompile_headers(ui_tests PRIVATE <QtWidgets> <QTest>)
  add_dependencies(ui_tests antstick)

  add_executable(window_bench bench/window_bench.cpp)
  antstick_test_defaults(window_bench)
  target_link_libraries(window_bench PRIVATE antstick_test_support antstick_ui benchmark::benchmark)
endif()
