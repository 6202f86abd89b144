format: 1
family: poisson
version: 1.1.0
settings:
  problem: [step4]
  dim: [1, 2]
  degree: [1]
  refinements: [2]
  matrices: none
sum-norm: true
instances: 2
complete: true
