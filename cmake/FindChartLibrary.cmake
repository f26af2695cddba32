# Finds the Qt 6 build of QCustomPlot, which systems name differently, and offers it as ChartLibrary::ChartLibrary.
add_library(ChartLibrary::ChartLibrary INTERFACE IMPORTED)
target_link_libraries(ChartLibrary::ChartLibrary INTERFACE Qt6::PrintSupport)

find_package(QCustomPlotQt6 QUIET)
if(QCustomPlotQt6_FOUND)
  set(ChartLibrary_LIBRARY QCustomPlotQt6::QCustomPlotQt6)
else()
  find_library(ChartLibrary_LIBRARY NAMES qcustomplot-qt6 QCustomPlotQt6 qcustomplot2 qcustomplot)
  find_path(ChartLibrary_INCLUDE_DIR qcustomplot.h)
  target_include_directories(ChartLibrary::ChartLibrary INTERFACE ${ChartLibrary_INCLUDE_DIR})
  target_compile_definitions(ChartLibrary::ChartLibrary INTERFACE QCUSTOMPLOT_USE_LIBRARY)
endif()
target_link_libraries(ChartLibrary::ChartLibrary INTERFACE ${ChartLibrary_LIBRARY})

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(ChartLibrary REQUIRED_VARS ChartLibrary_LIBRARY
  REASON_FAILURE_MESSAGE "Install QCustomPlot 2.1 built for Qt 6, or pass -DANTSTICK_WINDOW=OFF.")
