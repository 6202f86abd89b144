qlsbench_add_tests(os)
