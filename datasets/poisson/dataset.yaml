format: 1
family: poisson
version: 1.0.0
settings:
  problem: [constant, step4]
  dim: [1, 2, 3]
  degree: [1, 2, 3]
  refinements: [0, 1, 2, 3, 4]
  matrices: none
instances: 90
complete: true
