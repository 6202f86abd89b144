
if(TARGET qlsbench_simplex)
  add_executable(simplex_timer simplex_timer.cpp)
  target_link_libraries(simplex_timer PRIVATE qlsbench_simplex)
  set_target_properties(simplex_timer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
endif()
