format: 1
family: simplex
version: 1.1.0
settings:
  models:
    - {file: workshop.mps, sha256: d3f5917b2ea04061c0bf90b46530542776ddccea5f66628f601d5eb44660fa9e}
  max-kappa: 100
  max-iterations: 100000
  rhs: entering
  every: 2
  matrices: all
task-table: models.csv
sum-norm: true
instances: 2
complete: true
