cmake_minimum_required(VERSION 3.25)
project(estimate CXX)

set(QLSBENCH_GIT "" CACHE STRING "A git URL to build qlsbench from, instead of an installed one")
if(QLSBENCH_GIT)
  include(FetchContent)
  FetchContent_Declare(qlsbench GIT_REPOSITORY ${QLSBENCH_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(qlsbench)
else()
  find_package(qlsbench 1.0 REQUIRED)
endif()

add_executable(estimate main.cpp)
target_link_libraries(estimate PRIVATE qlsbench::estimator)
