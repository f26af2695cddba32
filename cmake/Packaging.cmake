# What `cmake --install` installs, and the Debian package that CPack makes of it.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/antstick)
install(TARGETS antstick_solver EXPORT antstickTargets)
install(EXPORT antstickTargets NAMESPACE antstick:: DESTINATION ${package_dir})
write_basic_package_version_file(antstickConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/antstickConfig.cmake ${PROJECT_BINARY_DIR}/antstickConfigVersion.cmake DESTINATION ${package_dir})

# The public header, and those that it includes.
install(DIRECTORY solver/include/ TYPE INCLUDE)
foreach(header planners/solve check/check control/progress formats/text/text formats/reports/result_file
        formats/instances/instance_files formats/instances/scenario_file formats/instances/setup
        model/cell model/change model/region model/error model/event model/event_kind model/grid model/import model/instance
        model/map model/metrics model/mode model/motion model/names model/options model/plan model/quantity model/route model/run model/tally model/task)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES solver/${header}.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/antstick/solver/${folder})
endforeach()

install(FILES README.md TYPE DOC)
install(DIRECTORY docs maps TYPE DOC)

# A program prints its own manual page.
function(antstick_install_program name)
  install(TARGETS ${name})
  install(FILES resources/shell/antstick.bash RENAME ${name} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  if(NOT CMAKE_CROSSCOMPILING)
    set(page ${PROJECT_BINARY_DIR}/${name}.1)
    install(CODE "execute_process(COMMAND \"$<TARGET_FILE:${name}>\" --manual OUTPUT_FILE \"${page}\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  endif()
endfunction()

if(ANTSTICK_PROGRAMS)
  antstick_install_program(antstick-cli)
  # Where Debian's Python finds it, and as a folder for pip.
  install(DIRECTORY app/python/antstick DESTINATION lib/python3/dist-packages PATTERN __pycache__ EXCLUDE)
  install(DIRECTORY app/python/antstick DESTINATION ${CMAKE_INSTALL_DATADIR}/antstick/python PATTERN __pycache__ EXCLUDE)
  install(FILES app/python/pyproject.toml DESTINATION ${CMAKE_INSTALL_DATADIR}/antstick/python)
  install(FILES resources/shell/_antstick DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
endif()
if(ANTSTICK_WINDOW)
  antstick_install_program(antstick)
  install(FILES resources/icons/antstick.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  install(FILES resources/desktop/antstick.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES resources/desktop/antstick.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
  install(FILES resources/desktop/app.antstick.antstick.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The antstick maintainers")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Solves, animates and explains plans in which agents trade goals, and judges\nthe plans of other solvers. It includes a command line, a C++ library and\na Python package.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded at run time, so the linker does not reveal them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-wayland)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, python3, libyaml-cpp-dev, libpng-dev, libpugixml-dev")
include(CPack)
