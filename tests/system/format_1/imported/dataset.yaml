format: 1
family: imported
version: 1.0.0
settings:
  files:
    - {file: singular.mtx, sha256: abd26d7f7b93ba4e3225dde1851fbc67b4cfd2b09a2991df32873bf14fdeb4c5}
    - {file: upper.mtx, sha256: 3fb28a4395aacdeab2c27ef731e42d1ecd8491029c79f44286dede800c9195e4}
  matrices: all
instances: 2
complete: true
