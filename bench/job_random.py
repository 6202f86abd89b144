"""The random family's parameters, against forming every block with Armadillo."""

import csv
import math

from harness import Comparison, Context, Growth, Result, Usage, timed

SIZE = 2**20
REPEATS = 500  # so that the program's start does not count


def run(context: Context) -> list[Result]:
    dataset = context.scratch / "random"

    def generate(size: int, repeats: int) -> Usage:
        settings = f"--size {size} --sparsity 16 --kappa 100 --repeats {repeats} --matrices none"
        program = context.programs / "qlsbench-random"
        return timed([program, "-o", dataset, "--force", "--threads", "1", *settings.split()])

    ours = generate(SIZE, REPEATS)
    baseline = timed([context.baselines / "random_baseline", str(SIZE), "16", "100"])
    with (dataset / "instances.csv").open(newline="") as table:
        first = next(csv.DictReader(table))
    for column, formed in zip(("max_norm", "x_norm"), baseline.output.split(), strict=True):
        if not math.isclose(float(first[column]), float(formed), rel_tol=1e-9):
            raise RuntimeError(f"{column} is {first[column]}, but the blocks give {formed}")

    return [
        Comparison(
            "Random parameters, N = 2²⁰, d = 16",
            "forming every block with Armadillo",
            ours.seconds / REPEATS,
            baseline.seconds,
            500,
        ),
        Growth("500 random systems of N = 2²⁰ and 10 · 2²⁰", 10,
               ours, generate(10 * SIZE, REPEATS)),
        Growth("20,000 and 200,000 random systems of N = 1,024", 10,
               generate(1024, 20_000), generate(1024, 200_000)),
    ]
