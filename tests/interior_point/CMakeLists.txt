if(NOT TARGET qlsbench-interior-point)
  return()
endif()

qlsbench_add_tests(interior_point LIBRARIES qlsbench_interior_point qlsbench_sample_models
  PROGRAMS qlsbench-interior-point qlsbench)
target_link_options(interior_point_tests PRIVATE LINKER:--wrap=_glp_mat_u_solve)
