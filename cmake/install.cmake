# One component, and so one Debian package, for each set of dependencies.
include(CMakePackageConfigHelpers)

set(families random simplex poisson evolution interior-point)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/qlsbench)
install(TARGETS qlsbench_estimator qlsbench_generator qlsbench_terminal
  EXPORT qlsbench-targets ARCHIVE COMPONENT dev)
install(DIRECTORY estimator/include/ generators/driver/include/ TYPE INCLUDE COMPONENT dev)
install(EXPORT qlsbench-targets NAMESPACE qlsbench:: DESTINATION ${package_dir} COMPONENT dev)
write_basic_package_version_file(qlsbench-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/qlsbench-config.cmake cmake/dependencies.cmake
  ${PROJECT_BINARY_DIR}/qlsbench-config-version.cmake DESTINATION ${package_dir} COMPONENT dev)

# Our licence, the names of the libraries that are linked in, and their notices where Debian has them.
file(READ LICENSE licence)
file(CONFIGURE OUTPUT copyright CONTENT "@licence@
The programs and the estimator library contain MUMPS and Scotch, under the CeCILL-C licence, and
OpenBLAS and LAPACK, under the three-clause BSD licence.
")
function(install_copyright package component)
  set(folder ${CMAKE_INSTALL_DATADIR}/doc/${package})
  install(FILES ${PROJECT_BINARY_DIR}/copyright DESTINATION ${folder} COMPONENT ${component})
  foreach(library mumps-seq scotch openblas-pthread lapack)
    install(FILES /usr/share/doc/lib${library}-dev/copyright DESTINATION ${folder}
      RENAME copyright.${library} COMPONENT ${component} OPTIONAL)
  endforeach()
endfunction()
install_copyright(libqlsbench-dev dev)

# Installs the program with the man page and the completion that it prints.
function(install_program program component)
  if(NOT TARGET ${program})
    return()
  endif()
  add_dependencies(programs ${program})
  install(TARGETS ${program} RUNTIME COMPONENT ${component})
  install_copyright(${program} ${component})
  if(CMAKE_CROSSCOMPILING)
    return()
  endif()
  set(manuals ${PROJECT_BINARY_DIR}/manuals)
  add_custom_command(OUTPUT ${manuals}/${program}.1 ${manuals}/${program}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${manuals}
    COMMAND ${program} --manual man > ${manuals}/${program}.1
    COMMAND ${program} --manual bash > ${manuals}/${program}
    DEPENDS ${program} VERBATIM)
  add_custom_target(${program}_manuals ALL DEPENDS ${manuals}/${program}.1)
  add_dependencies(programs ${program}_manuals)
  install(FILES ${manuals}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
    COMPONENT ${component})
  install(FILES ${manuals}/${program}
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions COMPONENT ${component})
endfunction()

# All that is installed, without the tests.
add_custom_target(programs)
add_dependencies(programs qlsbench_estimator qlsbench_generator qlsbench_terminal)
install_program(qlsbench estimator)
foreach(family ${families})
  install_program(qlsbench-${family} ${family})
endforeach()
install(DIRECTORY configs datasets DESTINATION ${CMAKE_INSTALL_DATADIR}/qlsbench COMPONENT estimator)
# The docs, and all that they link to.
install(DIRECTORY datasets docs examples TYPE DOC COMPONENT estimator PATTERN __pycache__ EXCLUDE)
install(FILES README.md CHANGELOG.md CITATION.cff CONTRIBUTING.md LICENSE TYPE DOC COMPONENT estimator)
install(FILES scripts/packages.txt DESTINATION ${CMAKE_INSTALL_DOCDIR}/scripts COMPONENT estimator)
if(TARGET qlsbench-simplex)
  install(PROGRAMS scripts/fetch-miplib DESTINATION ${CMAKE_INSTALL_DATADIR}/qlsbench/scripts
    COMPONENT simplex)
  install(FILES scripts/downloads.py DESTINATION ${CMAKE_INSTALL_DATADIR}/qlsbench/scripts
    COMPONENT simplex)
endif()
foreach(family simplex interior-point)
  if(TARGET qlsbench-${family})
    install(FILES generators/glpk/NOTICE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/qlsbench-${family}
      COMPONENT ${family})
    # The demo's models, and what fetch-miplib runs on.
    string(TOUPPER ${family} FAMILY)
    set(CPACK_DEBIAN_${FAMILY}_PACKAGE_RECOMMENDS "coinor-libcoinutils-dev, python3, ca-certificates")
  endif()
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The qlsbench maintainers")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_DEBIAN_ESTIMATOR_PACKAGE_NAME qlsbench)
set(CPACK_DEBIAN_ESTIMATOR_DESCRIPTION "The qlsbench command: measuring, cost tables and reports.")
# Loaded on demand, where dpkg-shlibdeps does not see it.
get_directory_property(hdf5_file DIRECTORY estimator DEFINITION hdf5_file)
execute_process(COMMAND dpkg-query --search ${hdf5_file} OUTPUT_VARIABLE hdf5_owner ERROR_QUIET)
string(REGEX MATCH "^[^:]+" CPACK_DEBIAN_ESTIMATOR_PACKAGE_DEPENDS "${hdf5_owner}")
set(CPACK_DEBIAN_ESTIMATOR_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
list(TRANSFORM families PREPEND qlsbench- OUTPUT_VARIABLE generators)
list(JOIN generators ", " CPACK_DEBIAN_ESTIMATOR_PACKAGE_SUGGESTS)
foreach(family ${families})
  string(TOUPPER ${family} FAMILY)
  set(CPACK_DEBIAN_${FAMILY}_DESCRIPTION "The generator of the ${family} family.")
  set(CPACK_DEBIAN_${FAMILY}_PACKAGE_DEPENDS "qlsbench (= ${PROJECT_VERSION})")
endforeach()
set(CPACK_DEBIAN_DEV_PACKAGE_NAME libqlsbench-dev)
set(CPACK_DEBIAN_DEV_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEV_DESCRIPTION "The libraries for estimating from C++ and for new families.")
set(CPACK_DEBIAN_DEV_PACKAGE_DEPENDS "libarchive-dev, libeigen3-dev, libfmt-dev, libgfortran5, \
libssl-dev, libsuitesparse-dev, libyaml-cpp-dev, zlib1g-dev")
include(CPack)
