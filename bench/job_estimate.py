"""`qlsbench estimate` on a table of parameters, against the lemmas in plain Python."""

import csv
import math
import random
import sys
from pathlib import Path

import lemmas
from harness import Comparison, Context, Growth, Result, Usage, timed

# The grid of the full random set, whose 440 points have 2,400 instances each.
SPARSITIES = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64]
KAPPAS = [float(f"{2 * 500 ** (step / 39):.6g}") for step in range(40)]


def write_parameters(file: Path, rows_per_point: int) -> Path:
    draw = random.Random(1)
    points = [(d, kappa) for d in SPARSITIES for kappa in KAPPAS for _ in range(rows_per_point)]
    with file.open("w") as table:
        table.write("id,kappa,sparsity,max_norm,x_norm\n")
        for row, (d, kappa) in enumerate(points):
            max_norm, x_norm = draw.uniform(0.5, 1), kappa ** draw.uniform(0.3, 0.7)
            table.write(f"row{row},{kappa},{d},{max_norm},{x_norm}\n")
    return file


def check_agreement(ours: Path, theirs: Path) -> None:
    with ours.open(newline="") as left, theirs.open(newline="") as right:
        for row, expected in zip(csv.DictReader(left), csv.DictReader(right), strict=True):
            for solver in lemmas.SOLVERS:
                if not math.isclose(float(row[solver]), float(expected[solver]), rel_tol=1e-9):
                    raise RuntimeError(f"{solver} differs from lemmas.py: {row}, {expected}")


def run(context: Context) -> list[Result]:
    small = write_parameters(context.scratch / "small.csv", 240)
    large = write_parameters(context.scratch / "large.csv", 2400)
    ours, theirs = context.scratch / "ours.csv", context.scratch / "theirs.csv"

    def estimate(parameters: Path, solvers: str) -> Usage:
        program = context.programs / "qlsbench"
        return timed([program, "estimate", parameters, "--solvers", solvers, "-o", ours])

    four = estimate(small, ",".join(lemmas.SOLVERS))
    python = timed([sys.executable, lemmas.__file__, small, theirs])
    check_agreement(ours, theirs)
    return [
        Comparison(
            "Estimate 105,600 rows by the paper's four solvers",
            "the lemmas in plain Python",
            four.seconds,
            python.seconds,
            100,
        ),
        Growth(
            "Estimate 105,600 and 1,056,000 rows by all solvers",
            10,
            estimate(small, "all"),
            estimate(large, "all"),
        ),
    ]
