include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(yaml-cpp)
include(${CMAKE_CURRENT_LIST_DIR}/antstickTargets.cmake)
