add_executable(qlsbench
  check.cpp
  cost.cpp
  cost_flags.cpp
  cost_printer.cpp
  estimate.cpp
  export.cpp
  import.cpp
  main.cpp
  measure.cpp
  merge.cpp
  report.cpp
  run.cpp
  solvers.cpp
  study/shards.cpp
  study/slurm.cpp
  study/study.cpp
  study/study_run.cpp
  verify.cpp
)
target_link_libraries(qlsbench PRIVATE qlsbench_emulate qlsbench_report qlsbench_terminal)

# `qlsbench run demo` finds the configs from its own folder, in the build tree as when installed.
file(RELATIVE_PATH configs ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/qlsbench/configs)
set_source_files_properties(study/study.cpp PROPERTIES COMPILE_DEFINITIONS QLSBENCH_CONFIGS="${configs}")
cmake_path(SET link NORMALIZE ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${configs})
cmake_path(GET link PARENT_PATH folder)
cmake_path(IS_PREFIX PROJECT_BINARY_DIR ${folder} in_build_tree)
if(in_build_tree)
  file(MAKE_DIRECTORY ${folder})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/configs ${link} SYMBOLIC)
endif()
