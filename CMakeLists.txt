cmake_minimum_required(VERSION 3.25)
project(antstick VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Visualizer and debugger for anonymous multi-agent path finding")

option(ANTSTICK_WINDOW "Build the Qt window" ${PROJECT_IS_TOP_LEVEL})
option(ANTSTICK_TESTS "Build the tests and benchmarks" OFF)
option(ANTSTICK_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(TargetDefaults)

add_subdirectory(solver)
if(ANTSTICK_WINDOW)
  add_subdirectory(ui)
endif()
add_subdirectory(app)
if(ANTSTICK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
