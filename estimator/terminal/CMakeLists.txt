# Part of the generator library and of the qlsbench command, never of the estimator, which does
# not print.
find_package(CLI11 2.1 REQUIRED)
add_library(qlsbench_terminal STATIC)
qlsbench_add_folders(qlsbench_terminal .)
set_target_properties(qlsbench_terminal PROPERTIES EXPORT_NAME terminal)
target_link_libraries(qlsbench_terminal PRIVATE
  qlsbench_estimator fmt::fmt $<BUILD_INTERFACE:qlsbench_internal> $<BUILD_INTERFACE:CLI11::CLI11>)
