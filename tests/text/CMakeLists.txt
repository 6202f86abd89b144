qlsbench_add_tests(text SOURCES input_test.cpp table_test.cpp LIBRARIES LibArchive::LibArchive)
