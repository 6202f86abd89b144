target_sources(qlsbench_estimator PRIVATE
  fourier.cpp hhl.cpp polynomials.cpp series.cpp symmetric_system.cpp verify.cpp)
