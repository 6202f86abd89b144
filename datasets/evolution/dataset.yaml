format: 1
family: evolution
version: 1.1.0
settings:
  equation: [heat, advection, schrodinger]
  scheme: [euler, crank-nicolson, implicit]
  dim: [1, 2]
  points: [8, 16, 24, 32]
  steps: [4, 16, 32, 64]
  courant: [1]
  matrices: none
sum-norm: true
instances: 288
complete: true
