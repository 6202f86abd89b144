if(TARGET qlsbench-random)
  qlsbench_add_tests(random LIBRARIES qlsbench_random PROGRAMS qlsbench-random qlsbench)
  target_include_directories(random_tests SYSTEM PRIVATE ${ARMADILLO_INCLUDE_DIRS})
endif()
