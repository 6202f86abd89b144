qlsbench_add_tests(cli PROGRAMS qlsbench SOURCES
  estimate_test.cpp
  measure_test.cpp
  verify_test.cpp
)
