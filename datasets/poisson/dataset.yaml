format: 1
family: poisson
version: 1.1.0
settings:
  problem: [constant, step4]
  dim: [1, 2, 3]
  degree: [1, 2, 3]
  refinements: [0, 1, 2, 3, 4]
  matrices: none
sum-norm: true
instances: 90
complete: true
