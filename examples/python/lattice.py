"""A new family: Green's functions of a disordered square lattice, (E + i eta - H) x = e0."""

from typing import Any, Iterator

import matplotlib.pyplot as plt
import numpy as np
import scipy.sparse as sp

import qlsbench


def systems(energy: float = 0.5, disorder: float = 4) -> Iterator[tuple[Any, ...]]:
    for side in (4, 8, 16, 32):
        hopping = sp.diags([-1.0, -1.0], [-1, 1], shape=(side, side))
        potential = np.random.default_rng(side).uniform(-0.5, 0.5, side**2) * disorder
        H = sp.kronsum(hopping, hopping) + sp.diags(potential)
        for eta in (1, 0.1, 0.01):
            A = (energy + 1j * eta) * sp.identity(side**2) - H
            yield f"side{side}-eta{eta}", A, np.eye(1, side**2), {"eta": eta}


lattices = qlsbench.write_dataset("lattices", systems(), force=True)
costs = qlsbench.estimate(lattices, solvers="shortcut-guess", encoding="sparse")
table = lattices.table.assign(queries=costs["shortcut-guess"])

axes = table.pivot(index="n", columns="eta", values="queries").plot(loglog=True, marker="o")
axes.plot(table.n, 2 * table.nnz, color="grey", label="reading A")
axes.set(xlabel="sites", ylabel="queries of shortcut-guess")
axes.legend(title="eta")
plt.savefig("lattices.png")
