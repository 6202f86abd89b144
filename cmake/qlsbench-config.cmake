# Defines qlsbench::estimator and qlsbench::generator.
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/qlsbench-targets.cmake)
