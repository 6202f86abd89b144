set(left_out "qlsbench-simplex and qlsbench-interior-point are left out")

# The linker can wrap GLPK's private functions only in the static library, and only those of 5.0
# are known.
find_path(GLPK_INCLUDE_DIR glpk.h)
find_library(GLPK_STATIC_LIBRARY libglpk.a)
if(GLPK_INCLUDE_DIR)
  file(STRINGS ${GLPK_INCLUDE_DIR}/glpk.h glpk_version REGEX "^#define GLP_M..OR_VERSION")
endif()
if(NOT GLPK_STATIC_LIBRARY OR NOT glpk_version MATCHES "MAJOR_VERSION +5;.*MINOR_VERSION +0$")
  message(STATUS "${left_out}: they need the static library of GLPK 5.0 (Debian: libglpk-dev)")
  return()
endif()

# What our part of libglpk.a may call in turn, depending on how it was configured.
set(glpk_libraries ${GLPK_STATIC_LIBRARY})
foreach(name amd colamd gmp ltdl z)
  find_library(GLPK_${name}_LIBRARY ${name})
  if(GLPK_${name}_LIBRARY)
    list(APPEND glpk_libraries ${GLPK_${name}_LIBRARY})
  endif()
endforeach()
try_compile(glpk_links
  SOURCE_FROM_CONTENT glpk.c
    "#include <glpk.h>\n#include <gmp.h>
     int main(void) { return glp_simplex(0, 0) + glp_interior(0, 0) + glp_exact(0, 0); }\n"
  CMAKE_FLAGS -DINCLUDE_DIRECTORIES=${GLPK_INCLUDE_DIR}
  LINK_LIBRARIES ${glpk_libraries} m NO_CACHE)
if(NOT glpk_links)
  message(STATUS "${left_out}: ${GLPK_STATIC_LIBRARY} needs further libraries "
                 "(Debian: libgmp-dev, libltdl-dev, libsuitesparse-dev, zlib1g-dev)")
  return()
endif()

add_library(qlsbench_glpk STATIC basis_solver.cpp certificate.cpp environment.cpp exact_simplex.cpp
  feasibility.cpp model_family.cpp run_result.cpp verdict.cpp)
target_include_directories(qlsbench_glpk SYSTEM PUBLIC ${GLPK_INCLUDE_DIR})
target_link_libraries(qlsbench_glpk PUBLIC qlsbench_models qlsbench::generator ${glpk_libraries})
target_link_options(qlsbench_glpk INTERFACE LINKER:--wrap=__gmpq_mul,--wrap=_glp_fp2rat)
