find_package(Threads REQUIRED)
include(RequireFeatures)
find_package(nlohmann_json 3.9 REQUIRED GLOBAL)
find_package(yaml-cpp REQUIRED)
find_package(PNG 1.6 REQUIRED)
find_package(pugixml 1.11 REQUIRED GLOBAL)
find_path(ANTSTICK_BOOST_MATH boost/math/distributions/students_t.hpp REQUIRED)

add_library(antstick_solver STATIC)
add_library(antstick::solver ALIAS antstick_solver)
antstick_defaults(antstick_solver)
antstick_sources(antstick_solver ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(antstick_solver PROPERTIES POSITION_INDEPENDENT_CODE ON EXPORT_NAME solver)
target_include_directories(antstick_solver PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/antstick>)
target_include_directories(antstick_solver SYSTEM PRIVATE ${ANTSTICK_BOOST_MATH})
target_link_libraries(antstick_solver PUBLIC Threads::Threads PRIVATE PNG::PNG pugixml::pugixml $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# Before version 0.8 the target has no namespace.
if(TARGET yaml-cpp::yaml-cpp)
  target_link_libraries(antstick_solver PRIVATE yaml-cpp::yaml-cpp)
else()
  target_link_libraries(antstick_solver PRIVATE yaml-cpp)
endif()
