add_executable(qlsbench-diagonal diagonal_family.cpp)
target_link_libraries(qlsbench-diagonal PRIVATE qlsbench::generator)

qlsbench_add_tests(driver SOURCES folder_test.cpp settings_test.cpp
  PROGRAMS qlsbench qlsbench-diagonal)
