# The paper's study at full size. Run scripts/fetch-miplib first, for the simplex models.
epsilon: 1e-8
# qsvt-printed reproduces the paper's ranking.
solvers: [hhl, fourier, chebyshev, qsvt, qsvt-printed, qsvt-optimal, adiabatic, shortcut]
beside-paper: true

datasets:
  random: random.yaml
  simplex: simplex.yaml
  poisson: poisson.yaml
