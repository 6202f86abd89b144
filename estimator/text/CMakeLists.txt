find_package(FastFloat REQUIRED)
target_sources(qlsbench_estimator PRIVATE
  byte_source.cpp csv_reader.cpp line_reader.cpp numbers.cpp output_file.cpp process.cpp
  sha256.cpp table_writer.cpp words.cpp yaml.cpp)
target_link_libraries(qlsbench_estimator PRIVATE
  LibArchive::LibArchive OpenSSL::Crypto yaml-cpp ZLIB::ZLIB
  $<BUILD_INTERFACE:FastFloat::fast_float>)
