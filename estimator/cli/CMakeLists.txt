add_executable(qlsbench
  main.cpp
  measure.cpp
)
target_link_libraries(qlsbench PRIVATE qlsbench_terminal qlsbench_internal)
