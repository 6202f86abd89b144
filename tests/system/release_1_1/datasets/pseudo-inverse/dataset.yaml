format: 1
family: imported
version: 1.1.0
settings:
  files:
    - {file: tall.txt, sha256: fad48df034096fd8fb9de0bbaf22ddf4cc6a0e03a24bdcbf1bdad5efc0a73a17}
  input-format: dense
  pseudo-inverse: true
  cutoff: 0.0001
  matrices: all
sum-norm: true
instances: 1
complete: true
