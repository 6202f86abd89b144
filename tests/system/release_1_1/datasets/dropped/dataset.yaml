format: 1
family: imported
version: 1.1.0
settings:
  files:
    - {file: uneven.mtx, sha256: b2bb84169ee02c0444e627e48096069569cd193e2825b6742f6dae7c1c1cf509}
  drop: 1e-06
  matrices: all
sum-norm: true
instances: 1
complete: true
