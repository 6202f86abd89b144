format: 1
family: imported
version: 1.1.0
settings:
  files:
    - {file: lower.txt, sha256: 583d06c098391695acdcc40bab44de2c8c663584d3b20d4efd02ca2a1b275247, rhs: {file: loads.txt, sha256: c98af85dc33a8b80c9e4bebe2a801472a4b95926eee9d78862d18d8dfd44f311}}
  input-format: triplets
  symmetry: symmetric
  matrices: all
sum-norm: true
instances: 2
complete: true
