add_library(qlsbench_estimator STATIC)
add_library(qlsbench::estimator ALIAS qlsbench_estimator)
set_target_properties(qlsbench_estimator PROPERTIES EXPORT_NAME estimator)
target_compile_features(qlsbench_estimator PUBLIC cxx_std_20)
target_include_directories(qlsbench_estimator
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
# Eigen picks its allocator by instruction set. Pinning the alignment lets a program built with
# -march=native free what the library allocated.
target_compile_definitions(qlsbench_estimator PUBLIC EIGEN_MAX_ALIGN_BYTES=64)
target_link_libraries(qlsbench_estimator
  PUBLIC Eigen3::Eigen
  PRIVATE fmt::fmt Threads::Threads)

target_sources(qlsbench_estimator PRIVATE parameters.cpp version.cpp)
set_source_files_properties(version.cpp PROPERTIES
  COMPILE_DEFINITIONS QLSBENCH_VERSION="${PROJECT_VERSION}")

# The estimator with its private headers, for our own programs and tests.
add_library(qlsbench_internal INTERFACE)
target_include_directories(qlsbench_internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(qlsbench_internal INTERFACE qlsbench_estimator fmt::fmt Threads::Threads)

# In order of dependence: each uses only those before it.
foreach(part text matrix_market measure solvers dataset terminal)
  add_subdirectory(${part})
endforeach()
# No public header reaches these, so a project that embeds us does not compile them.
if(QLSBENCH_PROGRAMS OR QLSBENCH_TESTS OR QLSBENCH_FUZZ)
  add_subdirectory(emulate)
  add_subdirectory(report)
endif()
if(QLSBENCH_PROGRAMS)
  add_subdirectory(cli)
endif()
