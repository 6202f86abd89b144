datasets:
  random: {size: [8, 16], sparsity: 4, kappa: [5, 40], seed: 3}
  poisson: {dim: 2, degree: [1, 2], refinements: 2}
epsilon: [1e-3, 1e-8]
beside-paper: true
