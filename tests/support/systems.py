"""Matrices for the tests, and their parameters by NumPy's dense SVD."""

import csv
import io
import os
import unittest
from pathlib import Path

import numpy as np
import scipy.sparse as sp


def chain(n, ends=2.0):
    """The second difference; with ends=1 that of a pure Neumann problem."""
    matrix = sp.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(n, n)).tolil()
    matrix[0, 0] = matrix[-1, -1] = ends
    return matrix.tocsr()


def gradient(n, dim):
    step = sp.diags([-1.0, 1.0], [0, 1], shape=(n - 1, n))
    return sp.vstack(
        [
            sp.kron(sp.kron(sp.identity(n**i), step), sp.identity(n ** (dim - 1 - i)))
            for i in range(dim)
        ]
    ).tocsr()


def rounded_neumann(n, form="%.5e"):
    """A Neumann matrix with varying coefficients, as a file of six digits keeps it."""
    step = gradient(n, 2)
    weights = np.random.default_rng(1).uniform(0.5, 2, step.shape[0])
    matrix = (step.T @ sp.diags(weights) @ step).tocsr()
    matrix.data = np.array([float(form % value) for value in matrix.data])
    return matrix


def with_penalty(matrix, penalty):
    matrix = matrix.tolil()
    matrix[0, 0] = matrix[-1, -1] = penalty
    return matrix.tocsr()


def dense(matrix):
    return matrix.toarray() if sp.issparse(matrix) else np.asarray(matrix)


def scaled(matrix, b):
    norms = np.linalg.norm(dense(matrix), axis=1)
    norms[norms == 0] = 1
    return dense(matrix) / norms[:, None], b / norms


def parameters(matrix, b, cutoff=None):
    a = dense(matrix)
    u, sigma, _ = np.linalg.svd(a, full_matrices=False)
    rank = int((sigma > (cutoff or 0) * sigma[0]).sum())
    along = u[:, :rank].conj().T @ b
    found = {
        "n": a.shape[1],
        "nnz": np.count_nonzero(a),
        "sparsity": max(np.count_nonzero(a, axis=axis).max() for axis in (0, 1)),
        "norm": sigma[0],
        "kappa": sigma[0] / sigma[rank - 1],
        "max_norm": abs(a).max() / sigma[0],
        "x_norm": sigma[0] * np.linalg.norm(along / sigma[:rank]) / np.linalg.norm(along),
        "sum_norm": np.sqrt(abs(a).sum(0).max() * abs(a).sum(1).max()) / sigma[0],
    }
    if cutoff:
        residual = np.linalg.norm(b - u[:, :rank] @ along) / np.linalg.norm(b)
        found.update(rows=a.shape[0], rank=rank, residual=residual)
    return found


def assert_parameters(row, expected):
    """To the promised accuracy, and as much again for the reference."""
    tolerance = 2 * max(1e-6, 1e-14 * float(expected["kappa"]))
    assert row["status"] == "ok", row
    for column, value in expected.items():
        slack = tolerance * (1 if column == "residual" else float(value))
        slack *= column not in ("n", "nnz", "sparsity", "rows", "rank")
        assert abs(float(row[column]) - float(value)) <= slack, (column, value, row)


def write_matrix(file, matrix):
    """Matrix Market with every digit. A vector becomes a column."""
    matrix = sp.coo_matrix(matrix.reshape(-1, 1) if matrix.ndim == 1 else matrix)
    is_complex = np.iscomplexobj(matrix.data)
    with open(file, "w") as out:
        out.write(
            f"%%MatrixMarket matrix coordinate {'complex' if is_complex else 'real'} general\n"
            f"{matrix.shape[0]} {matrix.shape[1]} {matrix.nnz}\n"
        )
        for i, j, z in zip(matrix.row, matrix.col, matrix.data.tolist()):
            out.write(f"{i + 1} {j + 1} " + (f"{z.real} {z.imag}\n" if is_complex else f"{z}\n"))
    return file


def table(text):
    return list(csv.DictReader(io.StringIO(text)))


def public_data(name):
    folder = Path(os.environ.get("QLSBENCH_TEST_DATA", "/nonexistent")) / "data" / name
    if not folder.is_dir():
        raise unittest.SkipTest(f"needs data/{name} in QLSBENCH_TEST_DATA")
    return folder
