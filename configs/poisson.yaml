# The paper's 90 Poisson systems, of 2 to 117,649 unknowns.
family: poisson
problem: [constant, step4]
dim: [1, 2, 3]
degree: [1, 2, 3]
refinements: [0, 1, 2, 3, 4]
matrices: none # they would take up to 0.7 GB; `qlsbench export` rebuilds any one
