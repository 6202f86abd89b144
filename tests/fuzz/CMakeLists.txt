# Builds NAME_fuzz from NAME_fuzz.cpp and any further SOURCES. Its seeds are in seeds/NAME.
# Outside a fuzzing build the sources are only compiled, so that they cannot go stale.
function(qlsbench_add_fuzzer name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES")
  if(QLSBENCH_FUZZ)
    add_executable(${name}_fuzz ${name}_fuzz.cpp ${ARG_SOURCES})
    target_link_options(${name}_fuzz PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name}_fuzz OBJECT ${name}_fuzz.cpp)
  endif()
  target_include_directories(${name}_fuzz PRIVATE ${PROJECT_SOURCE_DIR}/generators)
  target_link_libraries(${name}_fuzz PRIVATE qlsbench_internal ${ARG_LIBRARIES})
endfunction()

set(readers ${PROJECT_SOURCE_DIR}/generators/simplex/model)
qlsbench_add_fuzzer(mps SOURCES ${readers}/model_builder.cpp ${readers}/mps_fields.cpp
                                ${readers}/mps_reader.cpp ${readers}/mps_records.cpp)
qlsbench_add_fuzzer(lp SOURCES ${readers}/model_builder.cpp ${readers}/lp_reader.cpp
                               ${readers}/lp_tokens.cpp)
target_include_directories(mps_fuzz PRIVATE ${readers}/..)
target_include_directories(lp_fuzz PRIVATE ${readers}/..)

qlsbench_add_fuzzer(matrix_market)
qlsbench_add_fuzzer(parameter_table LIBRARIES qlsbench_report)
qlsbench_add_fuzzer(yaml LIBRARIES qlsbench::generator)
