qlsbench_add_tests(report LIBRARIES qlsbench_jobs)
qlsbench_add_script_test(report.page page_test.py)
