"""`qlsbench measure` on the systems of `bench/hard_systems.py`, beside sequential MUMPS under
ARPACK at a tolerance of 10⁻⁷. Our time includes reading the file, and the baseline's does not. The
last five, with clustered spectra, are timed against the baseline on `contrast-2d-700`."""

import json
import math
from dataclasses import replace
from pathlib import Path
from statistics import geometric_mean
from typing import Optional

from hard_systems import CLUSTERED, HARD, write
from harness import Contest, Context, Result, Usage, timed
from job_measure import check_agreement

REPEATS = 2  # each side's fastest run counts


def band_kappa(centre: float, radius: float, n: int) -> float:
    """For eigenvalues centre + radius cos(kπ/(n + 1))."""
    reach = radius * math.cos(math.pi / (n + 1))
    return (centre + reach) / (centre - reach)


KAPPAS: dict[str, Optional[float]] = {
    "tridiagonal": band_kappa(1, 2 / 3, 2**20),
    "implicit-heat-step": band_kappa(9, 8, 1000),
    "upwind": 3,  # less 1e-10
    "laplace-2d-1000": band_kappa(4, 4, 1000),
    "neumann-48": None,
}


def run_ours(context: Context, file: Path) -> Usage:
    return timed([context.programs / "qlsbench", "measure", file, "--format", "json"])


def run_baseline(context: Context, file: Path) -> Usage:
    usage = timed(["env", "OPENBLAS_NUM_THREADS=1", context.baselines / "mumps_baseline", file])
    times = json.loads(usage.output)
    return replace(usage, seconds=times["processor"], elapsed=times["elapsed"])


def hard_contest(context: Context, name: str) -> Contest:
    file = write(context.scratch / "A.mtx", HARD[name]())
    runs = [(run_ours(context, file), run_baseline(context, file)) for _ in range(REPEATS)]
    ours, theirs = (min(side, key=lambda usage: usage.elapsed) for side in zip(*runs))
    check_agreement(Path(name), json.loads(ours.output)[0], json.loads(theirs.output))
    return Contest(name, ours, theirs, target_speedup=0.9, target_memory=1.5)


def clustered_contest(context: Context, name: str, yardstick: Usage) -> Contest:
    ours = run_ours(context, write(context.scratch / "A.mtx", CLUSTERED[name]()))
    row, kappa = json.loads(ours.output)[0], KAPPAS[name]
    found = row["kappa"]
    if not (math.isclose(found, kappa, rel_tol=1e-6) if kappa else row["status"] == "singular"):
        raise RuntimeError(f"{name}: κ is {kappa}, and we find {row}")
    return Contest(name, ours, yardstick, target_speedup=1 / 4)


def mean_usage(usages: list[Usage]) -> Usage:
    return Usage(
        seconds=geometric_mean(usage.seconds for usage in usages),
        megabytes=geometric_mean(usage.megabytes for usage in usages),
        output="",
        elapsed=geometric_mean(usage.elapsed for usage in usages),
    )


def run(context: Context) -> list[Result]:
    hard = {name: hard_contest(context, name) for name in HARD}
    ours = mean_usage([row.ours for row in hard.values()])
    theirs = mean_usage([row.theirs for row in hard.values()])
    return [
        *hard.values(),
        Contest("geometric mean of those seven", ours, theirs, target_speedup=1.5),
        *(clustered_contest(context, name, hard["contrast-2d-700"].theirs) for name in CLUSTERED),
    ]
