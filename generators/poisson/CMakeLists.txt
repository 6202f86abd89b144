find_package(deal.II 9.4 QUIET)
if(NOT deal.II_FOUND)
  message(STATUS "deal.II 9.4 not found (Debian: libdeal.ii-dev): qlsbench-poisson is left out")
  return()
endif()

add_executable(qlsbench-poisson discretise.cpp grid.cpp main.cpp)
target_link_libraries(qlsbench-poisson PRIVATE qlsbench::generator fmt::fmt)
# deal.II's own set-up macro would also impose its compiler flags, C++17 among them.
if(deal.II_VERSION VERSION_GREATER_EQUAL 9.5)
  target_link_libraries(qlsbench-poisson PRIVATE ${DEAL_II_TARGET_RELEASE})
else()
  target_link_libraries(qlsbench-poisson PRIVATE ${DEAL_II_LIBRARIES_RELEASE})
  target_include_directories(qlsbench-poisson SYSTEM PRIVATE ${DEAL_II_INCLUDE_DIRS})
  target_compile_definitions(qlsbench-poisson PRIVATE
    ${DEAL_II_USER_DEFINITIONS} ${DEAL_II_USER_DEFINITIONS_RELEASE})
endif()
