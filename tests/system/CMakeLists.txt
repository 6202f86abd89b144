# Tests of the whole product, as a user meets it. They need every family.
if(NOT TARGET qlsbench-random OR NOT TARGET qlsbench-simplex OR NOT TARGET qlsbench-poisson)
  message(STATUS "The system tests are left out: they need every family")
  return()
endif()

qlsbench_add_script_test(system.command_reference ../../scripts/update-command-reference --check)
qlsbench_add_script_test(system.core core_test.py)
qlsbench_add_script_test(system.documented_commands documented_commands_test.py)
qlsbench_add_script_test(system.fetch_content fetch_content_test.py)
qlsbench_add_script_test(system.fetch_test_data fetch_test_data_test.py)
qlsbench_add_script_test(system.format_1 format_1_test.py)
qlsbench_add_script_test(system.interruptions interruptions_test.py)
qlsbench_add_script_test(system.layers layers_test.py)
qlsbench_add_script_test(system.packages packages_test.py)
qlsbench_add_script_test(system.published_datasets published_datasets_test.py)
qlsbench_add_script_test(system.references references_test.py)
qlsbench_add_script_test(system.release_1_0 release_1_0_test.py)
qlsbench_add_script_test(system.release_1_1 release_1_1_test.py)
qlsbench_add_script_test(system.set_up set_up_test.py)
# The longest start first.
set_tests_properties(system.fetch_content system.packages PROPERTIES COST 1000)

add_executable(qlsbench-frozen release_1_0/program.cpp)
target_link_libraries(qlsbench-frozen PRIVATE qlsbench::generator)
add_executable(qlsbench-frozen-1.1 release_1_1/program.cpp)
target_link_libraries(qlsbench-frozen-1.1 PRIVATE qlsbench::generator)

# The examples are built outside the tree by those tests, and here for the warnings and the lint.
foreach(example estimate laplacian)
  add_library(${example}_example OBJECT ${PROJECT_SOURCE_DIR}/examples/${example}/main.cpp)
  target_link_libraries(${example}_example PRIVATE qlsbench::generator)
endforeach()
