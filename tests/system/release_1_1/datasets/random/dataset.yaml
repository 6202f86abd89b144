format: 1
family: random
version: 1.1.0
settings:
  size: [4]
  sparsity: [2]
  kappa: [3, 12.5]
  repeats: 1
  seed: 7
  matrices: all
sum-norm: true
instances: 2
complete: true
