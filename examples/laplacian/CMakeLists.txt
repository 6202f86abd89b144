cmake_minimum_required(VERSION 3.25)
project(qlsbench-laplacian CXX)

find_package(qlsbench 1.0 REQUIRED)
add_executable(qlsbench-laplacian main.cpp)
target_link_libraries(qlsbench-laplacian PRIVATE qlsbench::generator)
