format: 1
family: evolution
version: 1.1.0
settings:
  equation: [advection, schrodinger]
  scheme: [crank-nicolson]
  dim: [1]
  points: [3]
  steps: [2]
  courant: [0.5]
  matrices: all
sum-norm: true
instances: 2
complete: true
