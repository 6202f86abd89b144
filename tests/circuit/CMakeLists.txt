qlsbench_add_tests(circuit)
