if(NOT TARGET qlsbench-simplex)
  return()
endif()

qlsbench_add_tests(simplex LIBRARIES qlsbench_simplex qlsbench_sample_models
  PROGRAMS qlsbench-simplex qlsbench)
target_link_options(simplex_tests PRIVATE LINKER:--wrap=glp_config)
qlsbench_add_script_test(simplex.fetch_miplib fetch_miplib_test.py)
