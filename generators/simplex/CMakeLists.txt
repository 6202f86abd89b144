# The linker can wrap GLPK's private functions only in the static library, and only those of 5.0
# are known.
find_path(GLPK_INCLUDE_DIR glpk.h)
find_library(GLPK_STATIC_LIBRARY libglpk.a)
if(GLPK_INCLUDE_DIR)
  file(STRINGS ${GLPK_INCLUDE_DIR}/glpk.h glpk_version REGEX "^#define GLP_M..OR_VERSION")
endif()
if(NOT GLPK_STATIC_LIBRARY OR NOT glpk_version MATCHES "MAJOR_VERSION +5;.*MINOR_VERSION +0$")
  message(STATUS "qlsbench-simplex is left out: it needs the static library of GLPK 5.0 "
                 "(Debian: libglpk-dev)")
  return()
endif()

# What our part of libglpk.a may call in turn, depending on how it was configured.
set(glpk_libraries ${GLPK_STATIC_LIBRARY})
foreach(name ltdl z)
  find_library(GLPK_${name}_LIBRARY ${name})
  if(GLPK_${name}_LIBRARY)
    list(APPEND glpk_libraries ${GLPK_${name}_LIBRARY})
  endif()
endforeach()
try_compile(glpk_links
  SOURCE_FROM_CONTENT glpk.c "#include <glpk.h>\nint main(void) { return glp_simplex(0, 0); }\n"
  CMAKE_FLAGS -DINCLUDE_DIRECTORIES=${GLPK_INCLUDE_DIR}
  LINK_LIBRARIES ${glpk_libraries} m NO_CACHE)
if(NOT glpk_links)
  message(STATUS "qlsbench-simplex is left out: ${GLPK_STATIC_LIBRARY} needs further libraries "
                 "(Debian: libltdl-dev, zlib1g-dev)")
  return()
endif()

add_library(qlsbench_simplex STATIC
  basis.cpp extract.cpp glpk_hooks.cpp glpk_run.cpp kappa_bound.cpp optimality.cpp)
target_include_directories(qlsbench_simplex PUBLIC .)
target_include_directories(qlsbench_simplex SYSTEM PUBLIC ${GLPK_INCLUDE_DIR})
target_link_libraries(qlsbench_simplex PUBLIC qlsbench_models ${glpk_libraries})
# --undefined takes the wrappers into a program even if only GLPK calls them.
target_link_options(qlsbench_simplex INTERFACE
  LINKER:--wrap=_glp_spx_change_basis,--wrap=_glp_bfd_ftran,--undefined=__wrap__glp_bfd_ftran)

add_executable(qlsbench-simplex main.cpp)
target_link_libraries(qlsbench-simplex PRIVATE qlsbench_simplex qlsbench::generator)
