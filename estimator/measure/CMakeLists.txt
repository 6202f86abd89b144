target_sources(qlsbench_estimator PRIVATE
  block.cpp components.cpp dense_block.cpp inverse_iteration.cpp lanczos.cpp measure.cpp memory.cpp
  product_iteration.cpp sparse_block.cpp sparse_cholesky.cpp sparse_lu.cpp supernodes.cpp survey.cpp
  tridiagonal.cpp)
target_link_libraries(qlsbench_estimator PRIVATE SuiteSparse::AMD SuiteSparse::KLU)
