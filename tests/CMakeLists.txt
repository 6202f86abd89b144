find_package(GTest REQUIRED)
include(GoogleTest)

# Tests spend their time in the library, so they are compiled for a quick build instead.
add_compile_options(-O1)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

add_library(qlsbench_test_support STATIC support/files.cpp support/programs.cpp)
target_include_directories(qlsbench_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(qlsbench_test_support PUBLIC qlsbench_internal GTest::gmock GTest::gtest_main)
target_compile_definitions(qlsbench_test_support PRIVATE
  QLSBENCH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" QLSBENCH_BIN_DIR="${PROJECT_BINARY_DIR}/bin")

# A program, as its precompiled headers must be made with the flags of those that use them.
if(QLSBENCH_PRECOMPILE)
  file(CONFIGURE OUTPUT no_tests.cpp CONTENT "")
  add_executable(test_headers ${CMAKE_CURRENT_BINARY_DIR}/no_tests.cpp)
  target_link_libraries(test_headers PRIVATE qlsbench_test_support)
  qlsbench_precompile(test_headers <gmock/gmock.h> <gtest/gtest.h> <random>)
endif()

# Builds the target NAME_tests from the folder's *_test.cpp. PROGRAMS are those that its tests run.
function(qlsbench_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "LIBRARIES;PROGRAMS")
  file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE qlsbench_test_support ${ARG_LIBRARIES})
  if(QLSBENCH_PRECOMPILE)
    target_precompile_headers(${name}_tests REUSE_FROM test_headers)
  endif()
  if(ARG_PROGRAMS)
    add_dependencies(${name}_tests ${ARG_PROGRAMS})
  endif()
  gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. NO_PRETTY_VALUES
    DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)
endfunction()

# A test of the whole product by a Python or shell script, which finds the programs in
# $QLSBENCH_BIN and exits with 77 to be skipped. Debian's modules belong to Debian's Python.
find_program(QLSBENCH_PYTHON python3 HINTS /usr/bin REQUIRED)
function(qlsbench_add_script_test name script)
  set(interpreter bash)
  if(script MATCHES "\\.py$")
    set(interpreter ${QLSBENCH_PYTHON} -B)
  endif()
  add_test(NAME ${name} COMMAND ${interpreter} ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS system SKIP_RETURN_CODE 77 TIMEOUT 1200
    ENVIRONMENT "QLSBENCH_BIN=${PROJECT_BINARY_DIR}/bin;QLSBENCH_PYTHON=${QLSBENCH_PYTHON};\
PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
endfunction()

foreach(part os text formats measure solvers circuit dataset inputs emulate report study cli
             driver models random simplex poisson evolution interior_point python system)
  add_subdirectory(${part})
endforeach()
