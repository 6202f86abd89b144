#!/usr/bin/python3
"""Measures systems as a SciPy user would, with mmread, splu and eigsh, and times that.

Usage: scipy_baseline.py SYSTEM...

A SYSTEM is a matrix file, for which b is all ones; a folder with A.mtx and b.mtx; or a folder of
such folders. The output is a JSON array with an object for each system: its `name`, `kappa`,
`max_norm` and `x_norm`, and the processor time that it took, without Python's start-up, as
`read_seconds` and `measure_seconds`. Set OPENBLAS_NUM_THREADS=1, or idle threads count too.
"""

import json
import sys
import time
from pathlib import Path
from typing import Any, Callable, Iterator, Optional

import numpy as np
from scipy.io import mmread
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import LinearOperator, eigsh, splu

# What qlsbench allows to each of the two extreme singular values.
TOLERANCE = 4e-7


def largest_eigenvalue(apply: Callable[[Any], Any], a: Any, tolerance: float) -> float:
    """In magnitude, of a Hermitian operator with the shape and type of `a`."""
    n = a.shape[0]
    if n < 4:  # too small for ARPACK
        return float(np.linalg.norm(apply(np.eye(n, dtype=a.dtype)), 2))
    operator = LinearOperator(a.shape, apply, dtype=a.dtype)
    start = np.random.default_rng(0).standard_normal(n)
    return float(abs(eigsh(operator, k=1, v0=start, tol=tolerance, return_eigenvectors=False)[0]))


def measure(a: Any, b: Any) -> dict[str, float]:
    factors = splu(a)
    adjoint = a.conj().T
    if (a != adjoint).nnz == 0:
        norm = largest_eigenvalue(a.dot, a, TOLERANCE)
        inverse_norm = largest_eigenvalue(factors.solve, a, TOLERANCE)
    else:
        norm = largest_eigenvalue(lambda v: adjoint @ (a @ v), a, 2 * TOLERANCE) ** 0.5
        inverse_norm = (
            largest_eigenvalue(lambda v: factors.solve(factors.solve(v), "H"), a, 2 * TOLERANCE)
            ** 0.5
        )
    return {
        "kappa": norm * inverse_norm,
        "max_norm": float(abs(a.data).max() / norm),
        "x_norm": float(norm * np.linalg.norm(factors.solve(b)) / np.linalg.norm(b)),
    }


def find_systems(path: Path) -> Iterator[tuple[str, Path, Optional[Path]]]:
    if not path.is_dir():
        yield path.stem, path, None
    elif (path / "A.mtx").exists():
        yield path.name, path / "A.mtx", path / "b.mtx"
    else:
        for folder in sorted(path.iterdir()):
            yield from find_systems(folder)


def read_and_measure(name: str, matrix: Path, rhs: Optional[Path]) -> dict[str, Any]:
    start = time.process_time()
    a = csc_matrix(mmread(matrix)) * 1.0
    b = np.ravel(mmread(rhs)) if rhs else np.ones(a.shape[0])
    read = time.process_time()
    row = measure(a, b)
    end = time.process_time()
    return {"name": name, **row, "read_seconds": read - start, "measure_seconds": end - read}


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    systems = [system for name in sys.argv[1:] for system in find_systems(Path(name))]
    print(json.dumps([read_and_measure(*system) for system in systems], indent=1))


if __name__ == "__main__":
    main()
