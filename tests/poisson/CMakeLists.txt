if(TARGET qlsbench-poisson)
  qlsbench_add_tests(poisson PROGRAMS qlsbench-poisson)
endif()
