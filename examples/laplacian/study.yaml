solvers: all
datasets:
  rings:
    family: laplacian
    nodes: 16..256/3
    chords: [0, 1]
    shift: [0.01, 0.1]
    matrices: none
