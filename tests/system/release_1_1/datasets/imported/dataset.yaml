format: 1
family: imported
version: 1.1.0
settings:
  files:
    - {file: general.mtx, sha256: c58c58abb995e1106f234976cb73e0eea80e636148d6084574b202416df9ebed}
    - {file: hermitian.mtx, sha256: 1d2ba71ca5a2a141a278017704d904fe5a1615ff0dda6ebba2888f1ededefcf8}
  matrices: all
sum-norm: true
instances: 2
complete: true
