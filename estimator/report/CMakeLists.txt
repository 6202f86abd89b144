target_sources(qlsbench_estimator PRIVATE
  comparison.cpp cost_digest.cpp cost_table.cpp parameter_table.cpp row_source.cpp system_row.cpp
  wording.cpp)
