find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport GLOBAL)
find_package(ChartLibrary REQUIRED)
find_package(GIF 5 REQUIRED)

add_library(antstick_ui STATIC)
antstick_defaults(antstick_ui)
antstick_sources(antstick_ui ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(antstick_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(antstick_ui PUBLIC antstick::solver Qt6::Widgets PRIVATE Qt6::Svg ChartLibrary::ChartLibrary GIF::GIF)
target_compile_definitions(antstick_ui PRIVATE ANTSTICK_VERSION="${PROJECT_VERSION}")
# Optimising makes the first build much longer, and only the loops over pixels gain from it.
if(NOT MSVC)
  target_compile_options(antstick_ui PRIVATE $<IF:$<CONFIG:Debug>,-O0,-O1>)
  set_source_files_properties(scene/surface.cpp PROPERTIES COMPILE_OPTIONS $<IF:$<CONFIG:Debug>,-O1,-O3> SKIP_PRECOMPILE_HEADERS ON)
endif()
target_precompile_headers(antstick_ui PRIVATE <QtWidgets> <filesystem> <span> <thread>)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS
     ${PROJECT_SOURCE_DIR}/resources/icons/* ${PROJECT_SOURCE_DIR}/resources/themes/*
     ${PROJECT_SOURCE_DIR}/maps/*.map ${PROJECT_SOURCE_DIR}/maps/*.scen
     ${PROJECT_SOURCE_DIR}/maps/*.graphml ${PROJECT_SOURCE_DIR}/maps/*.csv)
qt_add_resources(antstick_ui builtin PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${resources})
