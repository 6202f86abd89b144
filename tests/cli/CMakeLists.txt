qlsbench_add_tests(cli PROGRAMS qlsbench SOURCES
  measure_test.cpp
)
