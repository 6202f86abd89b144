# Time stepping, interior-point steps and whole simplex runs. Run scripts/fetch-miplib first.
epsilon: 1e-8
solvers: [all]
encoding: sparse

datasets:
  evolution: evolution.yaml
  interior-point: interior-point.yaml
  simplex-runs: simplex-runs.yaml
