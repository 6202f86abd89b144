target_sources(qlsbench_estimator PRIVATE
  archive.cpp assemble.cpp banner.cpp header.cpp listing.cpp read_system.cpp system_files.cpp
  write_system.cpp writer.cpp)
target_link_libraries(qlsbench_estimator PRIVATE LibArchive::LibArchive)
