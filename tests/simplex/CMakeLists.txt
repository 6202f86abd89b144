if(NOT TARGET qlsbench-simplex)
  return()
endif()

qlsbench_add_tests(simplex
  SOURCES mps_reader_test.cpp lp_reader_test.cpp known_optima_test.cpp glpk_run_test.cpp
          extract_test.cpp program_test.cpp models.cpp
  LIBRARIES qlsbench_simplex
  PROGRAMS qlsbench-simplex qlsbench)
qlsbench_add_script_test(simplex.fetch_miplib fetch_miplib_test.py)
