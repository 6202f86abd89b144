"""`qlsbench estimate` beside the lemmas in plain Python, on the grid of the full random set."""

import csv
import math
import sys
from pathlib import Path

from harness import Comparison, Context, Growth, Result, Usage, timed

SOLVERS = ["hhl", "fourier", "chebyshev", "qsvt"]


def run(context: Context) -> list[Result]:
    small, large = (_dataset(context, repeats) for repeats in (24, 240))
    small_usage, large_usage = _estimate(context, small), _estimate(context, large)
    lemmas = Path(__file__).with_name("plain_lemmas.py")
    baseline = timed([sys.executable, lemmas, large / "instances.csv"])
    _require_equal_counts(large.with_suffix(".csv"), baseline.output)
    job = "`estimate`, 105,600 rows by four solvers"
    return [
        Comparison(job, "the lemmas in plain Python", large_usage.seconds, baseline.seconds, 100),
        Growth("`estimate`, rows", 10, small_usage, large_usage),
    ]


def _dataset(context: Context, repeats: int) -> Path:
    """Every κ and d of the full set, at one size: a count does not depend on N."""
    folder = context.scratch / f"repeats-{repeats}"
    kappas = ",".join(f"{2 * 500 ** (step / 39):.6g}" for step in range(40))
    timed([context.programs / "qlsbench-random", "-o", folder, "--matrices", "none",
           "--size", "64", "--sparsity", "2,3,4,6,8,12,16,24,32,48,64", "--kappa", kappas,
           "--repeats", str(repeats), "--seed", "1"])
    return folder


def _estimate(context: Context, dataset: Path) -> Usage:
    table = dataset.with_suffix(".csv")
    return timed([context.programs / "qlsbench", "estimate", dataset, "-o", table])


def _require_equal_counts(table: Path, baseline: str) -> None:
    with open(table, newline="") as file:
        pairs = zip(csv.DictReader(file), csv.DictReader(baseline.splitlines()), strict=True)
        for ours, theirs in pairs:
            for solver in SOLVERS:
                if not math.isclose(float(ours[solver]), float(theirs[solver]), rel_tol=1e-6):
                    raise RuntimeError(f"{solver} differs from the baseline on {ours['id']}")
