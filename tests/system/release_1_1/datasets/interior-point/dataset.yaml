format: 1
family: interior-point
version: 1.1.0
settings:
  models:
    - {file: workshop.mps, sha256: d3f5917b2ea04061c0bf90b46530542776ddccea5f66628f601d5eb44660fa9e}
  max-iterations: 2
  max-entries: 1000
  matrices: all
task-table: models.csv
sum-norm: true
instances: 2
complete: true
