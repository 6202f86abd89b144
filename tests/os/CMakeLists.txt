qlsbench_add_tests(os)

# The same tests, with the calls of os/ compiled as for a system that is not Linux.
qlsbench_add_tests(os_fallback)
set(fallbacks durable.cpp process.cpp)
list(TRANSFORM fallbacks PREPEND ${PROJECT_SOURCE_DIR}/estimator/os/)
target_sources(os_fallback_tests PRIVATE ${fallbacks})
set_source_files_properties(${fallbacks} PROPERTIES
  COMPILE_OPTIONS -U__linux__ SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
