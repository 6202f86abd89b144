qlsbench_add_tests(formats LIBRARIES ${Matio_LIBRARY})
target_include_directories(formats_tests SYSTEM PRIVATE ${Matio_INCLUDE_DIR})
qlsbench_add_script_test(formats.writers writers_test.py)
