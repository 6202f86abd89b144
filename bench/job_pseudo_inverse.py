"""`qlsbench measure --pseudo-inverse` on a grid of 30³, beside a regular system of that size."""

import json
import math

import numpy as np

from hard_systems import Matrix, gradient, laplace, write
from harness import Comparison, Context, Result, seconds_and_output

SIDE = 30
NEUMANN_KAPPA = 3 / math.tan(math.pi / (2 * SIDE)) ** 2


def seconds_and_kappa(context: Context, matrix: Matrix, *flags: str) -> tuple[float, float]:
    file = write(context.scratch / "A.mtx", matrix)
    np.save(context.scratch / "b.npy", np.random.default_rng(1).normal(size=matrix.shape[0]))
    command = [str(context.programs / "qlsbench"), "measure", str(file), "--format=json", *flags]
    command.append(f"--rhs={context.scratch / 'b.npy'}")
    seconds, output = min(seconds_and_output(command) for _ in range(5))
    return seconds, json.loads(output)[0]["kappa"]


def run(context: Context) -> list[Result]:
    regular, _ = seconds_and_kappa(context, laplace(SIDE, 3))
    step = gradient(SIDE, 3, boundary=False)
    rows: list[Result] = []
    for name, matrix, kappa in (
        ("the Neumann Laplacian", step.T @ step, NEUMANN_KAPPA),
        ("the gradient, 78,300 × 27,000", step, math.sqrt(NEUMANN_KAPPA)),
    ):
        seconds, found = seconds_and_kappa(context, matrix, "--pseudo-inverse")
        if not math.isclose(found, kappa, rel_tol=1e-6):
            raise RuntimeError(f"{name}: κ is {kappa}, and we find {found}")
        rows.append(Comparison(name, "the Dirichlet Laplacian", seconds, regular, 1 / 5))
    return rows
