#!/usr/bin/python3
"""Matrices of the kinds that engineers bring, at sizes where the method decides the time.

Usage: hard_systems.py FOLDER
"""

import sys
from pathlib import Path
from typing import Any, Callable

import numpy as np
import pandas as pd
import scipy.sparse as sp

Matrix = Any


def chain(n: int, below: float = -1, on: float = 2, above: float = -1) -> Matrix:
    return sp.diags([below, on, above], [-1, 0, 1], shape=(n, n), dtype=float)


def kron_sum(parts: list[Matrix]) -> Matrix:
    total = parts[0]
    for part in parts[1:]:
        total = sp.kronsum(total, part)
    return total.tocsr()


def laplace(n: int, dim: int) -> Matrix:
    return kron_sum([chain(n)] * dim)


def helmholtz(n: int, damping: float = 0) -> Matrix:
    """Ten points a wavelength: indefinite, and complex when damped."""
    k2 = (2 * np.pi / 10) ** 2
    return laplace(n, 3) - (k2 * (1 + 1j * damping) if damping else k2) * sp.identity(n**3)


def gradient(n: int, dim: int, boundary: bool = True) -> Matrix:
    step = sp.diags([1.0, -1.0], [0, -1], shape=(n + 1, n)).tocsr()
    step = step if boundary else step[1:-1]
    parts = [
        sp.kron(sp.kron(sp.identity(n**axis), step), sp.identity(n ** (dim - 1 - axis)))
        for axis in range(dim)
    ]
    return sp.vstack(parts).tocsr()


def contrast(n: int, dim: int, decades: float = 6) -> Matrix:
    """Diffusion with a coefficient that jumps over `decades`: definite and ill-conditioned."""
    g = gradient(n, dim)
    coefficients = 10 ** np.random.default_rng(1).uniform(0, decades, g.shape[0])
    return (g.T @ sp.diags(coefficients) @ g).tocsr()


def convection(n: int) -> Matrix:
    """Not symmetric, with rows scaled as on a graded mesh."""
    a = kron_sum([chain(n, -1.3, 2, -0.7), chain(n, -1.1, 2, -0.9), chain(n)])
    return sp.diags(10 ** np.linspace(0, 3, n**3)) @ a


def darcy(n: int) -> Matrix:
    """Flow in mixed form: symmetric, with a zero block."""
    g = gradient(n, 3)
    resistances = 10 ** np.random.default_rng(2).uniform(0, 2, g.shape[0])
    return sp.bmat([[sp.diags(resistances), g], [g.T, None]])


def stokes(n: int) -> Matrix:
    """On a staggered grid, with one pressure fixed."""
    sizes = [[n - (i == axis) for i in range(3)] for axis in range(3)]
    viscous = sp.block_diag([kron_sum([chain(m) for m in reversed(size)]) for size in sizes])
    g = gradient(n, 3, boundary=False).tocsc()[:, 1:]
    return sp.bmat([[viscous, g], [g.T, None]])


def neumann(n: int) -> Matrix:
    g = gradient(n, 3, boundary=False)
    return g.T @ g


def write(path: Path, a: Matrix) -> Path:
    a = sp.coo_matrix(a)
    a.eliminate_zeros()
    parts = [a.data.real, a.data.imag] if np.iscomplexobj(a.data) else [a.data]
    field = "real" if len(parts) == 1 else "complex"
    with open(path, "w") as out:
        out.write(f"%%MatrixMarket matrix coordinate {field} general\n")
        out.write(f"{a.shape[0]} {a.shape[1]} {a.nnz}\n")
        entries = pd.DataFrame(dict(enumerate([a.row + 1, a.col + 1, *parts])))
        entries.to_csv(out, sep=" ", header=False, index=False)
    return path


HARD: dict[str, Callable[[], Matrix]] = {
    "helmholtz-40": lambda: helmholtz(40),
    "helmholtz-complex-32": lambda: helmholtz(32, 0.001),
    "convection-40": lambda: convection(40),
    "stokes-16": lambda: stokes(16),
    "darcy-28": lambda: darcy(28),
    "contrast-3d-50": lambda: contrast(50, 3),
    "contrast-2d-700": lambda: contrast(700, 2),
}
CLUSTERED: dict[str, Callable[[], Matrix]] = {
    "tridiagonal": lambda: chain(2**20, -1 / 3, 1, -1 / 3),
    "implicit-heat-step": lambda: sp.identity(10**6) + 2 * laplace(1000, 2),
    "upwind": lambda: chain(2**19, -0.5, 1, 0),
    "laplace-2d-1000": lambda: laplace(1000, 2),
    "neumann-48": lambda: neumann(48),
}

if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for name, build in (HARD | CLUSTERED).items():
        print(write(folder / f"{name}.mtx", build()))
