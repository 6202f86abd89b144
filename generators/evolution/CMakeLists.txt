add_executable(qlsbench-evolution main.cpp)
target_link_libraries(qlsbench-evolution PRIVATE qlsbench::generator fmt::fmt)
