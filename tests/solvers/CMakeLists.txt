qlsbench_add_tests(solvers SOURCES formulas_test.cpp table_test.cpp)
