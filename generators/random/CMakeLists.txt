find_package(Armadillo 11 QUIET)
find_package(hwy 1.0 QUIET)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h)
if(NOT ARMADILLO_FOUND OR NOT hwy_FOUND OR NOT RANDOM123_INCLUDE_DIR)
  message(STATUS "qlsbench-random is left out: it needs Armadillo, Highway and Random123")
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
target_link_libraries(qlsbench_random PUBLIC qlsbench_internal hwy::hwy ${ARMADILLO_LIBRARIES})

add_executable(qlsbench-random main.cpp)
target_link_libraries(qlsbench-random PRIVATE qlsbench_random qlsbench::generator)
