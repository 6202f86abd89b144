# Builds NAME_fuzz from NAME_fuzz.cpp and the libraries named. Its seeds are in seeds/NAME.
# Outside a fuzzing build the sources are only compiled, so that they cannot go stale.
function(qlsbench_add_fuzzer name)
  if(QLSBENCH_FUZZ)
    add_executable(${name}_fuzz ${name}_fuzz.cpp)
    target_link_options(${name}_fuzz PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name}_fuzz OBJECT ${name}_fuzz.cpp)
  endif()
  target_include_directories(${name}_fuzz PRIVATE ${PROJECT_SOURCE_DIR}/generators)
  target_link_libraries(${name}_fuzz PRIVATE qlsbench_internal ${ARGN})
endfunction()

qlsbench_add_fuzzer(mps qlsbench_models)
qlsbench_add_fuzzer(lp qlsbench_models)
qlsbench_add_fuzzer(matrix_market)
qlsbench_add_fuzzer(parameter_table qlsbench_jobs)
qlsbench_add_fuzzer(yaml qlsbench::generator)
