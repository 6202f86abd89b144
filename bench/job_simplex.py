"""The simplex family: extracting bases, and measuring those that are kept."""

import json
import math
import sys
from pathlib import Path
from statistics import geometric_mean
from typing import Any

from harness import Comparison, Context, Growth, Result, Usage, timed

# From 30 to 328,818 rows, spread evenly on a logarithmic scale.
MODELS = [
    "b-ball",
    "neos-911970",
    "air05",
    "qap10",
    "cvs16r128-89",
    "comp21-2idx",
    "neos-950242",
    "chromaticindex1024-7",
    "sorrell3",
    "map10",
]
MAX_ITERATIONS = 1000
SCIPY_BASELINE = Path(__file__).with_name("scipy_baseline.py")


def model_file(context: Context, name: str) -> Path:
    return context.data / "miplib" / f"{name}.mps.gz"


def time_model(context: Context, name: str) -> Any:
    """The output of simplex_timer, with SciPy's time added to each basis of its sample."""
    bases = context.scratch / name
    timer = context.baselines / "simplex_timer"
    times = json.loads(timed([timer, model_file(context, name), str(MAX_ITERATIONS), bases]).output)
    scipy = timed(["env", "OPENBLAS_NUM_THREADS=1", sys.executable, SCIPY_BASELINE, bases])
    for theirs in json.loads(scipy.output):
        ours = times["sample"][theirs["name"]]
        if not math.isclose(ours["kappa"], theirs["kappa"], rel_tol=2e-6):
            raise RuntimeError(f"{name}: SciPy finds {theirs}, and we find {ours}")
        ours["scipy_seconds"] = theirs["measure_seconds"]
    return times


def generate(context: Context, iterations: int) -> Usage:
    program = context.programs / "qlsbench-simplex"
    folder = context.scratch / f"growth-{iterations}"
    flags = ["--max-iterations", str(iterations), "--matrices", "none", "--threads", "1"]
    return timed([program, model_file(context, "traininstance2"), "-o", folder, *flags])


def run(context: Context) -> list[Result]:
    runs = [time_model(context, name) for name in MODELS]
    bases = [basis for times in runs for basis in times["sample"].values()]
    return [
        Comparison(
            f"simplex extraction, ten models, up to {MAX_ITERATIONS:,} iterations each",
            "the same GLPK runs, unobserved",
            sum(times["extraction"] for times in runs),
            sum(times["unobserved"] for times in runs),
            1 / 3,
        ),
        Comparison(
            f"measuring a kept basis, geometric mean of {len(bases)} from those runs",
            "SciPy splu and eigsh on the written files, reading aside",
            geometric_mean(basis["seconds"] for basis in bases),
            geometric_mean(basis["scipy_seconds"] for basis in bases),
            20,
        ),
        Growth(
            "simplex, 500 and 5,000 iterations of one model",
            10,
            generate(context, 500),
            generate(context, 5000),
        ),
    ]
