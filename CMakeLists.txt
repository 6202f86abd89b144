cmake_minimum_required(VERSION 3.25)
project(qlsbench
  VERSION 1.2.0
  DESCRIPTION "Oracle query counts of quantum linear solvers on concrete linear systems"
  LANGUAGES C CXX)

option(QLSBENCH_PROGRAMS "Build qlsbench and the generators" ${PROJECT_IS_TOP_LEVEL})
option(QLSBENCH_TESTS "Build the tests and the benchmark baselines" OFF)
option(QLSBENCH_WERROR "Treat compiler warnings as errors" OFF)
option(QLSBENCH_PRECOMPILE "Precompile the libraries' headers, which halves the build" OFF)
option(QLSBENCH_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(GNUInstallDirs)
include(cmake/compile_options.cmake)
if(SKBUILD)
  include(cmake/name_missing_packages.cmake)
endif()
include(cmake/dependencies.cmake)

# By pattern, so that a new solver, format or command needs no line in the build.
function(qlsbench_add_folders target)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  target_sources(${target} PRIVATE ${sources})
endfunction()

# The headers that most files include, and any further ones.
function(qlsbench_precompile target)
  if(QLSBENCH_PRECOMPILE)
    target_precompile_headers(${target} PRIVATE <Eigen/SparseCore> <fmt/format.h> <algorithm>
      <filesystem> <functional> <map> <optional> <span> <variant> ${ARGN})
  endif()
endfunction()

add_subdirectory(estimator)
if(SKBUILD)  # pip is building the Python package, which has no generators
  add_subdirectory(python)
  return()
endif()
add_subdirectory(generators)

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()

if(QLSBENCH_TESTS)
  enable_testing()
  add_subdirectory(python)
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
if(QLSBENCH_TESTS OR QLSBENCH_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
