if(TARGET qlsbench-random AND TARGET qlsbench-simplex AND TARGET qlsbench-poisson)
  qlsbench_add_script_test(study.run run_test.py)
  qlsbench_add_script_test(study.slurm slurm_test.py)
endif()
