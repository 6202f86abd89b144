qlsbench_add_tests(emulate SOURCES constructions_test.cpp verify_test.cpp)
