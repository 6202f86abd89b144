qlsbench_add_tests(report LIBRARIES qlsbench_report
  SOURCES parameter_table_test.cpp report_test.cpp statistics_test.cpp)
qlsbench_add_script_test(report.page page_test.py)
