qlsbench_add_tests(formats)
qlsbench_add_script_test(formats.writers writers_test.py)
