qlsbench_add_tests(formats)
