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

