add_library(qlsbench_emulate STATIC
  fourier.cpp hhl.cpp polynomials.cpp series.cpp symmetric_system.cpp verify.cpp)
target_link_libraries(qlsbench_emulate PUBLIC qlsbench_internal)
