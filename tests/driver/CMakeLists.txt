add_executable(qlsbench-diagonal diagonal_family.cpp)
target_link_libraries(qlsbench-diagonal PRIVATE qlsbench::generator)

qlsbench_add_tests(driver PROGRAMS qlsbench qlsbench-diagonal)
