add_executable(qlsbench
  cost.cpp
  cost_flags.cpp
  cost_printer.cpp
  estimate.cpp
  main.cpp
  measure.cpp
  report.cpp
  solvers.cpp
  verify.cpp
)
target_link_libraries(qlsbench PRIVATE qlsbench_terminal qlsbench_internal)
