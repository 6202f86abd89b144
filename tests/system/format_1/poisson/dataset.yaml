format: 1
family: poisson
version: 1.0.0
settings:
  problem: [constant, step4]
  dim: [2]
  degree: [1]
  refinements: [0, 2]
  matrices: all
instances: 4
complete: true
