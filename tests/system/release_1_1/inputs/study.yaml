datasets:
  evolution: {equation: heat, scheme: implicit, dim: 1, points: 4, steps: [2, 3]}
  newton: {family: interior-point, models: workshop.mps, max-iterations: 2}
solvers: [qsvt, shortcut-guess]
encoding: [sparse, 3]
