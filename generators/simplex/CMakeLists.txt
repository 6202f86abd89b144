add_library(qlsbench_simplex STATIC
  basis.cpp extract.cpp glpk_hooks.cpp glpk_run.cpp kappa_bound.cpp)
target_include_directories(qlsbench_simplex PUBLIC .)
target_link_libraries(qlsbench_simplex PUBLIC qlsbench_glpk)
# --undefined takes the wrappers into a program even if only GLPK calls them.
target_link_options(qlsbench_simplex INTERFACE
  LINKER:--wrap=_glp_spx_change_basis,--wrap=_glp_bfd_ftran,--undefined=__wrap__glp_bfd_ftran)

add_executable(qlsbench-simplex main.cpp)
target_link_libraries(qlsbench-simplex PRIVATE qlsbench_simplex)
