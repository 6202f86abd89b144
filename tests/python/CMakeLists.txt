if(TARGET _core)
  add_test(NAME python.package COMMAND ${PROJECT_SOURCE_DIR}/build/venv/bin/python -B -m pytest
    -p scratch_folder --doctest-modules ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/python/qlsbench)
  set_tests_properties(python.package PROPERTIES LABELS system TIMEOUT 1200 ENVIRONMENT
    "QLSBENCH_BIN=${PROJECT_BINARY_DIR}/bin;\
PYTHONPATH=${PROJECT_BINARY_DIR}/python:${PROJECT_SOURCE_DIR}/tests/support")
endif()
