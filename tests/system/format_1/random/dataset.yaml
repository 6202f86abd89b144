format: 1
family: random
version: 1.0.0
settings:
  size: [2, 9]
  sparsity: [4]
  kappa: [12.5]
  repeats: 1
  seed: 7
  matrices: all
instances: 2
complete: true
