qlsbench_add_tests(measure LIBRARIES SuiteSparse::KLU qlsbench_terminal)
