find_package(Threads REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED GLOBAL)
find_package(yaml-cpp REQUIRED)
# Before version 0.8 the target has no namespace.
set(yaml_target $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)

add_library(antstick_solver STATIC)
add_library(antstick::solver ALIAS antstick_solver)
antstick_defaults(antstick_solver)
antstick_sources(antstick_solver ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(antstick_solver PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(antstick_solver PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(antstick_solver PUBLIC Threads::Threads PRIVATE nlohmann_json::nlohmann_json ${yaml_target})
