qlsbench_add_tests(dataset)
