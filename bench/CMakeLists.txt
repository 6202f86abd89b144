
if(TARGET qlsbench_simplex)
  add_executable(simplex_timer simplex_timer.cpp)
  target_link_libraries(simplex_timer PRIVATE qlsbench_simplex)
  set_target_properties(simplex_timer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
endif()

if(TARGET qlsbench_random)
  add_executable(random_baseline random_baseline.cpp)
  target_link_libraries(random_baseline PRIVATE qlsbench_random)
  target_include_directories(random_baseline SYSTEM PRIVATE ${ARMADILLO_INCLUDE_DIRS})
  set_target_properties(random_baseline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
endif()

add_executable(read_timer read_timer.cpp)
target_link_libraries(read_timer PRIVATE qlsbench_internal)
set_target_properties(read_timer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)

add_executable(cost_timer cost_timer.cpp)
target_link_libraries(cost_timer PRIVATE qlsbench_internal)
set_target_properties(cost_timer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)

add_executable(circuit_timer circuit_timer.cpp)
target_link_libraries(circuit_timer PRIVATE qlsbench_internal)
set_target_properties(circuit_timer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)

# Debian's shared libraries, as a user would link them.
find_library(ARPACK_LIBRARY arpack)
if(ARPACK_LIBRARY)
  add_executable(mumps_baseline mumps_baseline.cpp)
  target_link_libraries(mumps_baseline PRIVATE qlsbench_internal ${ARPACK_LIBRARY} dmumps_seq zmumps_seq)
  set_target_properties(mumps_baseline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
endif()
