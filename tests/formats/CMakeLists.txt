qlsbench_add_tests(matrix_market SOURCES files_test.cpp forms_test.cpp)
