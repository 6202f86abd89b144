# The paper's 1,056,000 random systems. It gives their count and sizes; the grid is ours.
family: random
size: 2..16777216/24 # the powers of two
sparsity: [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64]
kappa: 2..1000/40 # log-spaced, to six digits
repeats: 100
seed: 1
matrices: none # they would fill up to 805 TB; `qlsbench export` rebuilds any one
