qlsbench_add_tests(cli PROGRAMS qlsbench)
