# The series of docs/scaling.md: each problem on finer and finer grids.
solvers: [all]
encoding: sparse

datasets:
  poisson-1d: {family: poisson, dim: 1, refinements: 6..11, degree: 1, numbering: lexicographic, matrices: none}
  poisson-2d: {family: poisson, dim: 2, refinements: 4..8, degree: 1, numbering: lexicographic, matrices: none}
  poisson-3d: {family: poisson, dim: 3, refinements: 2..6, degree: 1, numbering: lexicographic, matrices: none}
  # With steps = points² / 4, all grids of one dimension end at the same time. That takes a dataset for each grid.
  heat-4: {family: evolution, equation: heat, scheme: euler, points: 4, steps: 4, dim: [4], matrices: none}
  heat-6: {family: evolution, equation: heat, scheme: euler, points: 6, steps: 9, dim: [3, 4], matrices: none}
  heat-8: {family: evolution, equation: heat, scheme: euler, points: 8, steps: 16, dim: [1, 2, 3, 4], matrices: none}
