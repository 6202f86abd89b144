qlsbench_add_tests(text LIBRARIES LibArchive::LibArchive)
