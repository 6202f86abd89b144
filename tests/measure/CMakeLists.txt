qlsbench_add_tests(measure SOURCES factors_test.cpp measure_test.cpp public_matrices_test.cpp)
