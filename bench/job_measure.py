"""`qlsbench measure` beside SciPy on six systems, and on one ten times the size of another."""

import csv
import json
import random
import sys
from pathlib import Path
from statistics import geometric_mean
from typing import Any

from harness import Comparison, Context, Growth, Result, Usage, seconds_and_output, timed

BASELINE = "SciPy mmread, splu and eigsh"
REPEATS = 7  # of a job that takes milliseconds; each side's fastest run counts


def largest_regular_matrices(context: Context) -> list[Path]:
    folder = context.data / "matrices"
    with open(folder / "index.csv") as index:
        regular = [row for row in csv.DictReader(index) if row["status"] == "ok"]
    regular.sort(key=lambda row: -int(row["n"]))
    return [folder / row["file"] for row in regular[:5]]


def poisson_system(context: Context) -> Path:
    dataset = context.scratch / "poisson"
    grid = ["--dim", "3", "--degree", "2", "--refinements", "4"]
    timed([context.programs / "qlsbench-poisson", "-o", dataset, *grid])
    return next((dataset / "instances").iterdir())


def run_scipy(context: Context, system: Path) -> dict[str, Any]:
    # mmread refuses a file without a banner, as add32.mtx is.
    if system.is_file() and not system.read_bytes().startswith(b"%%"):
        text = "%%MatrixMarket matrix coordinate real general\n" + system.read_text()
        system = context.scratch / system.name
        system.write_text(text)
    script = Path(__file__).with_name("scipy_baseline.py")
    usage = timed(["env", "OPENBLAS_NUM_THREADS=1", sys.executable, script, system])
    row: dict[str, Any] = json.loads(usage.output)[0]
    return row


def check_agreement(system: Path, ours: dict[str, Any], theirs: dict[str, Any]) -> None:
    # Each side may be off by what qlsbench promises.
    tolerance = 2 * max(1e-6, 1e-14 * theirs["kappa"])
    for column in ("kappa", "max_norm", "x_norm"):
        if not abs(ours[column] / theirs[column] - 1) <= tolerance:
            raise RuntimeError(f"{system}: {column} is {ours[column]}, not {theirs[column]}")


def compare(context: Context, name: str, system: Path, repeats: int) -> Comparison:
    command = [str(context.programs / "qlsbench"), "measure", str(system), "--format", "json"]
    seconds, output = min(seconds_and_output(command) for _ in range(repeats))
    theirs = [run_scipy(context, system) for _ in range(repeats)]
    check_agreement(system, json.loads(output)[0], theirs[0])
    return Comparison(
        job=name,
        baseline=BASELINE,
        ours=seconds,
        theirs=min(row["read_seconds"] + row["measure_seconds"] for row in theirs),
        target_speedup=1,
    )


def write_band_matrix(file: Path, n: int) -> Path:
    """Random and not symmetric, with five diagonals. Its κ hardly depends on n."""
    draw = random.Random(n).uniform
    with open(file, "w") as out:
        out.write(f"%%MatrixMarket matrix coordinate real general\n{n} {n} {5 * n - 6}\n")
        for i in range(1, n + 1):
            for j in range(max(1, i - 2), min(n, i + 2) + 1):
                out.write(f"{i} {j} {draw(-1, 1) + 4 * (i == j):.6f}\n")
    return file


def growth(context: Context) -> Growth:
    def usage(n: int) -> Usage:
        file = write_band_matrix(context.scratch / f"band{n}.mtx", n)
        runs = [timed([context.programs / "qlsbench", "measure", file]) for _ in range(3)]
        return min(runs, key=lambda run: run.seconds)

    small, large = usage(100_000), usage(1_000_000)
    return Growth("band matrices of 100,000 and 1,000,000 rows", 10, small, large)


def mean(name: str, rows: list[Comparison], target: float) -> Comparison:
    ours = geometric_mean(row.ours for row in rows)
    theirs = geometric_mean(row.theirs for row in rows)
    return Comparison(f"geometric mean of {name}", BASELINE, ours, theirs, target)


def run(context: Context) -> list[Result]:
    rows = [compare(context, "3D Poisson, degree 2, refinement 4", poisson_system(context), 1)]
    rows += [compare(context, m.stem, m, REPEATS) for m in largest_regular_matrices(context)]
    means = [mean("those six", rows, 5), mean("the five small ones", rows[1:], 1)]
    return [*rows, *means, growth(context)]
