# The paper's study at full size. Run scripts/fetch-miplib first, for the simplex models.
epsilon: 1e-8
solvers: all # qsvt-printed among them, which reproduces the paper's ranking
beside-paper: true

datasets:
  random: random.yaml
  simplex: simplex.yaml
  poisson: poisson.yaml
