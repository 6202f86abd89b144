find_package(FastFloat REQUIRED)
target_sources(qlsbench_estimator PRIVATE
  byte_source.cpp csv_reader.cpp line_reader.cpp numbers.cpp output_file.cpp process.cpp
  table_writer.cpp words.cpp)
target_link_libraries(qlsbench_estimator PRIVATE
  LibArchive::LibArchive ZLIB::ZLIB $<BUILD_INTERFACE:FastFloat::fast_float>)
