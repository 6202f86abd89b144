"""Counting a measured system's gates, in processor seconds. The baseline is a budget: twice the
time of `measure` plus a second for each million nonzeros, and its memory plus 200 bytes each."""

from dataclasses import replace
from typing import Any, Callable

import numpy as np
import scipy.sparse as sparse

from hard_systems import laplace
from harness import Contest, Context, Growth, Result, Usage, timed


def _laplacian(rows: int) -> Any:
    return laplace(round(rows ** (1 / 3)), 3)


def _random(rows: int) -> Any:
    random = np.random.default_rng(1)
    columns = random.integers(0, rows, 4 * rows)
    return _beside_diagonal(np.repeat(np.arange(rows), 4), columns, rows)


def _dense_row(rows: int) -> Any:
    return _beside_diagonal(np.zeros(rows, int), np.arange(rows), rows) + laplace(rows, 1)


def _beside_diagonal(rows: Any, columns: Any, size: int) -> Any:
    """Random entries at those places, and a diagonal that keeps the matrix regular."""
    random = np.random.default_rng(2)
    entries = sparse.coo_matrix((random.uniform(-1, 1, len(rows)), (rows, columns)), (size, size))
    return entries + sparse.diags(random.uniform(5, 6, size))


MATRICES: dict[str, Callable[[int], Any]] = {
    "3D Laplacian": _laplacian,
    "random sparse": _random,
    "one dense row": _dense_row,
}


def _usages(context: Context, matrix: Any) -> tuple[Usage, Usage]:
    """What compiling takes, and what it may take."""
    file = context.scratch / "A.npz"
    sparse.save_npz(file, sparse.csr_matrix(matrix), compressed=False)
    usage = timed([context.baselines / "circuit_timer", file])
    measuring, measuring_megabytes, compiling, _ = map(float, usage.output.split())
    allowed = 2 * measuring + matrix.nnz / 1e6
    megabytes = measuring_megabytes + 200 * matrix.nnz / 1e6
    ours = replace(usage, seconds=compiling, elapsed=compiling)
    return ours, Usage(allowed, megabytes, "", allowed)


def run(context: Context) -> list[Result]:
    results: list[Result] = []
    for name, build in MATRICES.items():
        small, large = build(100_000), build(1_000_000)
        ours, allowed = _usages(context, large)
        results.append(Contest(f"{name}, a million rows", ours, allowed, 1, 1))
        results.append(Growth(name, large.nnz / small.nnz, _usages(context, small)[0], ours))
    return results
