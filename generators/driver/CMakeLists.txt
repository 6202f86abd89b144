add_library(qlsbench_generator STATIC)
qlsbench_add_folders(qlsbench_generator .)
qlsbench_precompile(qlsbench_generator)
add_library(qlsbench::generator ALIAS qlsbench_generator)
set_target_properties(qlsbench_generator PROPERTIES EXPORT_NAME generator)
target_include_directories(qlsbench_generator
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(qlsbench_generator
  PUBLIC qlsbench_estimator
  PRIVATE qlsbench_terminal fmt::fmt Threads::Threads $<BUILD_INTERFACE:qlsbench_internal>)
