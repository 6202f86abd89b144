"""The parameters of a regular system, and its transforms, by NumPy and SciPy."""

from typing import Any

import numpy as np
import scipy.sparse as sp
from hard_systems import Matrix
from numpy.typing import NDArray
from scipy.sparse.linalg import LinearOperator, eigsh, splu

Array = NDArray[Any]


def parameters(a: Matrix, b: Array) -> dict[str, Any]:
    """The columns of instances.csv, by a dense singular value decomposition."""
    a = sp.csc_matrix(a, dtype=complex if np.iscomplexobj(a) or np.iscomplexobj(b) else float)
    a.sum_duplicates()
    a.eliminate_zeros()
    largest, smallest = np.linalg.svd(a.toarray(), compute_uv=False)[[0, -1]]
    if smallest <= 1e-14 * largest:
        raise ValueError("the matrix is singular")
    x = splu(a).solve(b.astype(a.dtype))
    return {
        "status": "ok",
        "n": a.shape[0],
        "nnz": a.nnz,
        "sparsity": int(max(a.getnnz(0).max(), a.getnnz(1).max())),
        "kappa": largest / smallest,
        "max_norm": abs(a).max() / largest,
        "x_norm": largest * np.linalg.norm(x) / np.linalg.norm(b),
        "sum_norm": np.sqrt(abs(a).sum(0).max() * abs(a).sum(1).max()) / largest,
    }


def norm(a: Matrix) -> float:
    """The largest singular value, by ARPACK if A is large."""
    a = sp.csr_matrix(a)
    if a.shape[0] <= 2000:
        return float(np.linalg.norm(a.toarray(), 2))
    adjoint = a.conj().T
    gram = LinearOperator(a.shape, lambda v: adjoint @ (a @ v), dtype=a.dtype)
    start = np.random.default_rng(0).normal(size=a.shape[0]).astype(a.dtype)
    return float(np.sqrt(eigsh(gram, 1, tol=1e-8, ncv=40, v0=start)[0][0]))


def rows_scaled(a: Matrix, b: Array) -> tuple[Matrix, Array]:
    a = sp.csr_matrix(a)
    lengths = np.sqrt(np.asarray(abs(a).power(2).sum(1)).ravel())
    return sp.diags(1 / lengths) @ a, b / lengths


def preconditioned(a: Matrix, b: Array, kind: str) -> tuple[Matrix, Array]:
    """PA and Pb, for `jacobi` or `spai:LEVEL`."""
    a, n = sp.csr_matrix(a), a.shape[0]
    a.eliminate_zeros()
    level = 0 if kind == "jacobi" else int(kind.removeprefix("spai:"))
    reach = sp.identity(n, format="csr")
    for _ in range(level):
        reach = (reach @ (abs(a).sign() + sp.identity(n))).tocsr()
    p = sp.lil_matrix(a.shape, dtype=a.dtype)
    for i in range(n):
        near = np.sort(reach[i].indices)
        p[i, near] = np.linalg.lstsq(a[near][:, near].toarray().T, near == i, rcond=1e-14)[0]
    return p.tocsr() @ a, p.tocsr() @ b
