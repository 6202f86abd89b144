if(TARGET qlsbench-evolution)
  qlsbench_add_tests(evolution PROGRAMS qlsbench-evolution qlsbench)
endif()
