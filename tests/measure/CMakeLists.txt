qlsbench_add_tests(measure SOURCES measure_test.cpp public_matrices_test.cpp)
