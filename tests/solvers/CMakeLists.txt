qlsbench_add_tests(solvers)
