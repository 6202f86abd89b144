find_package(Armadillo 11 QUIET)
find_package(hwy 1.0 QUIET)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h)
# The reference BLAS and LAPACK, not those that the system has selected: a written matrix must not
# depend on that choice or on threads, and OpenBLAS 0.3.21 reads past the end of complex vectors.
find_file(REFERENCE_LAPACK lapack/liblapack.a PATHS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE})
find_file(REFERENCE_BLAS blas/libblas.a PATHS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE})
if(NOT ARMADILLO_FOUND OR NOT hwy_FOUND OR NOT RANDOM123_INCLUDE_DIR OR NOT REFERENCE_LAPACK
   OR NOT REFERENCE_BLAS)
  message(STATUS "qlsbench-random is left out: it needs Armadillo, LAPACK, Highway and Random123")
  return()
endif()

add_library(qlsbench_random STATIC
  block_layout.cpp instance.cpp largest_entry.cpp matrix.cpp spectrum.cpp spectrum_kernels.cpp
  stream.cpp)
# It includes itself, once for each instruction set.
set_source_files_properties(spectrum_kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(qlsbench_random PUBLIC ..)
target_include_directories(qlsbench_random SYSTEM PRIVATE
  ${ARMADILLO_INCLUDE_DIRS} ${RANDOM123_INCLUDE_DIR})
target_compile_definitions(qlsbench_random PUBLIC ARMA_DONT_USE_WRAPPER ARMA_DONT_USE_HDF5)
target_link_libraries(qlsbench_random
  PUBLIC qlsbench_internal hwy::hwy ${REFERENCE_LAPACK} ${REFERENCE_BLAS} -l:libgfortran.so.5)

add_executable(qlsbench-random main.cpp)
target_link_libraries(qlsbench-random PRIVATE qlsbench_random qlsbench::generator)
