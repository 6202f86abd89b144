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
    models: &models
      - factory.lp
      # Four MIPLIB models, which coinor-libcoinutils-dev has in Debian 12 but not in 13.
      - {file: /usr/share/coin/Data/Sample/p0033.mps, optional: true}
      - {file: /usr/share/coin/Data/Sample/p0201.mps, optional: true}
      - {file: /usr/share/coin/Data/Sample/p0548.mps, optional: true}
      - {file: /usr/share/coin/Data/Sample/lseu.mps, optional: true}
    max-kappa: 10000 # the MIPLIB models are badly scaled: the default keeps five of their bases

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
