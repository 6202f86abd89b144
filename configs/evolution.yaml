# 288 systems of time stepping, of 40 to 66,560 unknowns.
family: evolution
equation: [heat, advection, schrodinger]
scheme: [euler, crank-nicolson, implicit]
dim: [1, 2]
points: [8, 16, 24, 32]
steps: [4, 16, 32, 64]
matrices: none
