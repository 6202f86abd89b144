# The series of docs/scaling.md: each problem on finer and finer grids.
solvers: [all]
encoding: sparse

datasets:
  poisson-1d: {family: poisson, numbering: lexicographic, matrices: none, dim: 1, refinements: 8..13}
  poisson-2d: {family: poisson, numbering: lexicographic, matrices: none, dim: 2, refinements: 4..8}
  poisson-3d: {family: poisson, numbering: lexicographic, matrices: none, dim: 3, refinements: 3..7}
  # With steps = points² / 16, all grids of one dimension end at the same time. So each number of
  # points is a dataset of its own.
  heat-4: {family: evolution, equation: heat, scheme: euler, matrices: none,
           points: 4, steps: 1, dim: 3..4}
  heat-8: {family: evolution, equation: heat, scheme: euler, matrices: none,
           points: 8, steps: 4, dim: 1..4}
  heat-12: {family: evolution, equation: heat, scheme: euler, matrices: none,
            points: 12, steps: 9, dim: 4}
  heat-16: {family: evolution, equation: heat, scheme: euler, matrices: none,
            points: 16, steps: 16, dim: 1..4}
  heat-32: {family: evolution, equation: heat, scheme: euler, matrices: none,
            points: 32, steps: 64, dim: 1..3}
  heat-64: {family: evolution, equation: heat, scheme: euler, matrices: none,
            points: 64, steps: 256, dim: 1..2}
  heat-128: {family: evolution, equation: heat, scheme: euler, matrices: none,
             points: 128, steps: 1024, dim: 1}
