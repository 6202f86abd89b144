if(NOT TARGET qlsbench-simplex)
  return()
endif()

qlsbench_add_tests(simplex LIBRARIES qlsbench_simplex qlsbench_sample_models
  PROGRAMS qlsbench-simplex qlsbench)
qlsbench_add_script_test(simplex.fetch_miplib fetch_miplib_test.py)
