qlsbench_add_tests(measure)
