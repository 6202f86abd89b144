# A small study of all five families, which takes seconds.
epsilon: 1e-8
solvers: [hhl, fourier, chebyshev, qsvt, qsvt-optimal, adiabatic, shortcut]

datasets:
  random:
    size: [64, 256]
    sparsity: [2, 4, 8, 16]
    kappa: 2..1000/8 # eight log-spaced values
    repeats: 2

  simplex:
    models: &models # four MIPLIB models, from Debian's coinor-libcoinutils-dev
      - /usr/share/coin/Data/Sample/p0033.mps
      - /usr/share/coin/Data/Sample/p0201.mps
      - /usr/share/coin/Data/Sample/p0548.mps
      - /usr/share/coin/Data/Sample/lseu.mps
    max-kappa: 10000 # these small models are badly scaled: the default keeps five bases

  poisson:
    problem: [constant, step4]
    dim: [1, 2, 3]
    degree: [1, 2]
    refinements: 1..3

  evolution:
    equation: [heat, advection, schrodinger]
    scheme: [crank-nicolson, implicit]
    dim: [1, 2]
    points: [8, 16]
    steps: [4, 16]

  interior-point:
    models: *models
