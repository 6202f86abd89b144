target_sources(qlsbench_estimator PRIVATE
  check.cpp dataset.cpp dataset_folder.cpp dataset_writer.cpp ids.cpp import.cpp
  instance_files.cpp
  instance_table.cpp journal.cpp manifest.cpp merge.cpp)
