add_library(qlsbench_report STATIC
  # Cost tables
  comparison.cpp cost_digest.cpp cost_table.cpp parameter_table.cpp row_source.cpp system_row.cpp
  wording.cpp
  # The report's numbers and words
  answer.cpp grid.cpp paper_ranges.cpp ranking.cpp study.cpp summary_tables.cpp
  # Its figures
  axis.cpp bars.cpp curves.cpp gnuplot.cpp heatmaps.cpp map_layout.cpp plot.cpp winner_maps.cpp
  # Its page and folder
  html.cpp page.cpp report.cpp report_folder.cpp)
target_link_libraries(qlsbench_report PUBLIC qlsbench_internal PRIVATE OpenSSL::Crypto)
