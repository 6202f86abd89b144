add_library(qlsbench_models STATIC)
qlsbench_add_folders(qlsbench_models .)
target_include_directories(qlsbench_models PUBLIC ..)
target_link_libraries(qlsbench_models PUBLIC qlsbench_internal)
