add_library(qlsbench_interior_point STATIC duality_gap.cpp newton_hooks.cpp newton_run.cpp)
target_include_directories(qlsbench_interior_point PUBLIC .)
target_link_libraries(qlsbench_interior_point PUBLIC qlsbench_glpk)
target_link_options(qlsbench_interior_point INTERFACE
  LINKER:--wrap=_glp_mat_chol_symbolic,--wrap=_glp_mat_adat_numeric,--wrap=_glp_mat_ut_solve)

add_executable(qlsbench-interior-point main.cpp)
target_link_libraries(qlsbench-interior-point PRIVATE qlsbench_interior_point)
