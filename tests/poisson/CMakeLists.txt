if(TARGET qlsbench-poisson)
  qlsbench_add_tests(poisson SOURCES poisson_test.cpp PROGRAMS qlsbench-poisson)
endif()
