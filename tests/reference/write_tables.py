"""Writes the tables of expected values, from models that share no code with the product."""

import argparse
import csv
import itertools
import os
import sys
from pathlib import Path
from typing import Any, Callable, Iterator

import circuit_model
import costs
import evolution
import matrices
import numpy as np
import poisson
import scipy.io
from hard_systems import Matrix, contrast, laplace
from mpmath import mpf, nstr

Row = dict[str, Any]

PROBLEMS = [costs.Problem(*values) for values in (
    (1, 1, 1, 1, 1e-8),
    (1.5, 1, 1, 1.2, 0.1),
    (2, 2, 0.9, 1.5, 1e-8),
    (10, 4, 0.8, 3, 1e-3),
    (10, 4, 0.8, 10, 1e-8),
    (50, 4, 1, 1, 1e-8),
    (37.5, 3, 0.41, 1, 1e-5),
    (100, 10, 1, 10, 1e-8),
    (1000, 64, 0.73, 31.7, 1e-8),
    (12345.678, 27, 0.52, 9876.5, 1e-8),
    (2.5e5, 343, 0.3, 1.9e5, 1e-10),
    (3e7, 5000, 0.02, 45, 1e-8),
    (1e11, 20000, 0.9, 2e4, 1e-14),
)]
# On the paper's encoding these are in encodings.csv, and all others in costs.csv.
KERNEL_SOLVERS = ("shortcut-guess", "shortcut-known")


def public_matrices() -> Path:
    folder = Path(os.environ.get("QLSBENCH_TEST_DATA", "")) / "data/matrices"
    if not (folder / "index.csv").is_file():
        sys.exit("error: QLSBENCH_TEST_DATA must name the folder of scripts/fetch-test-data")
    return folder


def public_system(file: str) -> tuple[Matrix, matrices.Array]:
    a = 1.0 * scipy.io.mmread(str(public_matrices() / file))
    return a, np.ones(a.shape[0])


def ten_digits(row: Row) -> Row:
    return {key: f"{x:.10g}" if isinstance(x, float) else x for key, x in row.items()}


def fifteen_digits(counts: costs.Cost | costs.Gates) -> Row:
    return {key: nstr(mpf(x), 15) for key, x in counts._asdict().items()}


def cost_row(solver: str, problem: costs.Problem, alpha: float | None = None) -> Row:
    given = dict(zip(("kappa", "sparsity", "max_norm", "x_norm", "epsilon"), problem))
    return {"solver": solver} | given | fifteen_digits(costs.cost(solver, problem, alpha))


def cost_rows() -> Iterator[Row]:
    for problem, solver in itertools.product(PROBLEMS, costs.SOLVERS):
        if solver not in KERNEL_SOLVERS:
            yield cost_row(solver, problem)


def encoding_rows() -> Iterator[Row]:
    for problem in PROBLEMS:
        for solver in KERNEL_SOLVERS:
            yield {"encoding": "paper", "alpha": problem.d} | cost_row(solver, problem)
        alphas = {"sparse": problem.d * problem.max_norm, "ideal": 1, "2.75": 2.75}
        for (name, alpha), solver in itertools.product(alphas.items(), costs.SOLVERS):
            yield {"encoding": name, "alpha": f"{alpha:.15g}"} | cost_row(solver, problem, alpha)


def gate_rows() -> Iterator[Row]:
    columns = ("kappa", "x_norm", "epsilon", "alpha", "call_toffolis", "preparation_toffolis",
               "reflected_qubits")
    points = ((2, 1.5, 0.01, 1, 0, 0, 1), (10, 3, 1e-3, 1.25, 67, 40, 7),
              (440.5, 361, 1e-8, 1.104, 95, 1200, 14), (2.5e5, 31.7, 1e-10, 2.75, 5400, 830, 21))
    for point, solver in itertools.product(points, costs.SOLVERS):
        totals = costs.gates(solver, *point)
        yield {"solver": solver} | dict(zip(columns, point)) | fifteen_digits(totals)


def evolution_rows() -> Iterator[Row]:
    for equation, scheme in itertools.product(evolution.EQUATIONS, evolution.SCHEMES):
        for dim, points, steps in ((1, 16, 8), (2, 8, 12)):
            system = evolution.system(equation, scheme, dim, points, steps)
            yield {"equation": equation, "scheme": scheme, "dim": dim, "points": points,
                   "steps": steps} | ten_digits(matrices.parameters(*system))


def poisson_rows() -> Iterator[Row]:
    for point in itertools.product(("constant", "step4"), (1, 2, 3), (1, 2, 3), range(5)):
        settings = dict(zip(("problem", "dim", "degree", "refinements"), point))
        yield settings | ten_digits(poisson.parameters(*point))


def scaled_rows() -> Iterator[Row]:
    for row in csv.DictReader((public_matrices() / "index.csv").read_text().splitlines()):
        if row["status"] == "ok" and not row["rhs"] and int(row["n"]) <= 2000:
            system = public_system(row["file"])
            unscaled = matrices.parameters(*system)["sum_norm"]
            scaled = matrices.parameters(*matrices.rows_scaled(*system))
            yield ten_digits({"file": row["file"], "sum_norm_unscaled": unscaled} | scaled)


def preconditioned_rows() -> Iterator[Row]:
    for name in ("494_bus", "sherman1", "orsirr_1", "gr_30_30", "young1c"):
        system = public_system(f"{name}.mtx")
        for kind in ("jacobi", "spai:1", "spai:2", "spai:3"):
            found = matrices.parameters(*matrices.preconditioned(*system, kind))
            yield ten_digits({"file": f"{name}.mtx", "precondition": kind,
                              "kappa": found["kappa"], "x_norm": found["x_norm"]})


def circuit_rows() -> Iterator[Row]:
    bits = 20
    chosen = {f"laplace({n}, {dim})": laplace(n, dim)
              for n, dim in ((1024, 1), (32, 2), (100, 2), (30, 3))}
    chosen["contrast(64, 2, 2)"] = contrast(64, 2, 2)
    heat, _ = evolution.system("heat", "crank-nicolson", 2, 32, 31)
    chosen["evolution heat crank-nicolson dim 2 points 32 steps 31"] = heat
    for name in ("494_bus", "sherman1", "sherman5", "orsirr_1", "gr_30_30", "young1c", "west0067"):
        chosen[f"{name}.mtx"], _ = public_system(f"{name}.mtx")
    for name, a in chosen.items():
        alpha, toffolis = circuit_model.best_encoding(a, bits)
        yield {"matrix": name, "bits": bits, "alpha": f"{alpha / matrices.norm(a):.4g}",
               "toffolis": toffolis}


TABLES: dict[str, Callable[[], Iterator[Row]]] = {
    "costs": cost_rows,
    "encodings": encoding_rows,
    "gates": gate_rows,
    "evolution": evolution_rows,
    "poisson": poisson_rows,
    "scaled": scaled_rows,
    "preconditioned": preconditioned_rows,
    "circuits": circuit_rows,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/update-references", description=__doc__)
    parser.add_argument("tables", nargs="*", metavar="TABLE",
                        help=f"any of {', '.join(TABLES)}; by default all")
    parser.add_argument("-o", "--output", type=Path, default=Path(__file__).parent, metavar="DIR",
                        help="default: tests/reference")
    arguments = parser.parse_args()
    for name in set(arguments.tables) - set(TABLES):
        parser.error(f"there is no table '{name}'")
    arguments.output.mkdir(parents=True, exist_ok=True)
    for name in arguments.tables or TABLES:
        rows = list(TABLES[name]())
        with open(arguments.output / f"{name}.csv", "w", newline="") as file:
            table = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            table.writeheader()
            table.writerows(rows)


if __name__ == "__main__":
    main()
