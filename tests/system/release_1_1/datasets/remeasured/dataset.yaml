format: 1
family: imported
version: 1.1.0
settings:
  datasets:
    - {file: instances.csv, sha256: a0c8f04e2be4a5e70ed22ba17740f16bdd38a9de49fc42aae9324d098a80da40, dataset: random, family: random}
  scale: rows
  matrices: all
sum-norm: true
instances: 2
complete: true
