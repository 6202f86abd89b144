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
# These three are headers only, so the installed package does not ask for them.
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(FastFloat REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
target_include_directories(qlsbench_estimator SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
target_link_libraries(qlsbench_estimator
  PUBLIC Eigen3::Eigen
  PRIVATE fmt::fmt LibArchive::LibArchive OpenSSL::Crypto SuiteSparse::AMD SuiteSparse::KLU
          Threads::Threads yaml-cpp::yaml-cpp ZLIB::ZLIB
          $<BUILD_INTERFACE:FastFloat::fast_float> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
qlsbench_add_folders(qlsbench_estimator os text formats measure transform solvers circuit dataset
  inputs)
qlsbench_precompile(qlsbench_estimator)
# Every solver has its own `cost`.
file(GLOB solvers solvers/*.cpp)
set_source_files_properties(${solvers} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
include(${PROJECT_SOURCE_DIR}/cmake/mumps.cmake)
# HDF5 is loaded when a file needs it, by the name of the release whose header we compile with.
find_path(Hdf5_INCLUDE_DIR hdf5.h PATH_SUFFIXES hdf5/serial REQUIRED)
find_library(Hdf5_LIBRARY NAMES hdf5_serial hdf5 REQUIRED)
file(REAL_PATH ${Hdf5_LIBRARY} hdf5_file)
cmake_path(GET hdf5_file FILENAME hdf5_name)
string(REGEX REPLACE "(\\.so\\.[0-9]+).*" "\\1" hdf5_name ${hdf5_name})
set_source_files_properties(formats/matlab/version73.cpp PROPERTIES
  COMPILE_DEFINITIONS QLSBENCH_HDF5_LIBRARY="${hdf5_name}"
  COMPILE_OPTIONS "-isystem;${Hdf5_INCLUDE_DIR}")
target_link_libraries(qlsbench_estimator PRIVATE ${CMAKE_DL_LIBS})
# GCC 14 sees an unset entry in Eigen's matrices of bounded size.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
  set_source_files_properties(measure/dense_block.cpp PROPERTIES
    COMPILE_OPTIONS -Wno-maybe-uninitialized)
endif()
set_source_files_properties(os/version.cpp PROPERTIES
  COMPILE_DEFINITIONS QLSBENCH_VERSION="${PROJECT_VERSION}")
# The published datasets and the configs are found from the program's folder, in the build tree as
# when installed. A project that embeds us finds them in our sources.
set(data_folder ${CMAKE_INSTALL_FULL_DATADIR}/qlsbench)
file(RELATIVE_PATH data_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${data_folder})
if(NOT PROJECT_IS_TOP_LEVEL)
  set(data_folder ${PROJECT_SOURCE_DIR})
endif()
set_source_files_properties(dataset/published.cpp PROPERTIES COMPILE_DEFINITIONS
  "QLSBENCH_DATA_FROM_BIN=\"${data_from_bin}\";QLSBENCH_DATA_FOLDER=\"${data_folder}\"")

# The estimator with its private headers, for our own programs and tests.
add_library(qlsbench_internal INTERFACE)
target_include_directories(qlsbench_internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(qlsbench_internal INTERFACE qlsbench_estimator fmt::fmt Threads::Threads)

add_subdirectory(terminal)

# What the commands do. No public header reaches it, so a project that embeds us does not build it.
if(QLSBENCH_PROGRAMS OR QLSBENCH_TESTS OR QLSBENCH_FUZZ)
  add_library(qlsbench_jobs STATIC)
  qlsbench_add_folders(qlsbench_jobs emulate estimate assess report study)
  qlsbench_precompile(qlsbench_jobs)
  target_link_libraries(qlsbench_jobs PUBLIC qlsbench_internal PRIVATE OpenSSL::Crypto nlohmann_json::nlohmann_json)
endif()
if(QLSBENCH_PROGRAMS)
  add_subdirectory(cli)
endif()
