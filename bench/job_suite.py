"""Taking small systems from a long dataset, in elapsed time; importing the package; and the wheel
that `scripts/build-wheel` made."""

import json
import zipfile

from harness import Comparison, Context, Result, seconds_and_output, timed

TIMED = """
import json, os, sys, time
sys.path.insert(0, sys.argv[1])
os.environ["PATH"] += os.pathsep + sys.argv[2]
import qlsbench
start = time.perf_counter()
value = {call}
print(json.dumps([time.perf_counter() - start, value]))
"""
# 400 points of 1,000 systems each. The wanted point is the last, so nothing can stop early.
GRID = ["--sparsity=2", "--kappa=2..1000/200", "--repeats=1000"]


def in_python(context: Context, call: str) -> tuple[float, int]:
    build = context.programs.parent
    command = [str(part) for part in (build / "venv/bin/python", "-c", TIMED.format(call=call),
                                      build / "python", context.programs)]
    seconds, value = min(json.loads(seconds_and_output(command)[1]) for _ in range(3))
    return seconds, value


def small_systems(context: Context) -> Comparison:
    generator, long = context.programs / "qlsbench-random", context.scratch / "long"
    timed([generator, "--size=4,8", *GRID, "--matrices=none", "-o", long])
    one_pass, rows = in_python(context, f"len(qlsbench.open_dataset({str(long)!r}).table)")
    made = context.scratch / "made"
    making = timed([generator, "--size=8", *GRID[::2], "--kappa=1000", "--threads=1", "-o", made])
    reading, _ = in_python(context, f"sum(1 for _ in qlsbench.open_dataset({str(made)!r}))")
    ours, count = in_python(
        context, f"sum(1 for _ in qlsbench.open_dataset({str(long)!r}).where('n=8,kappa=1000'))")
    if (rows, count) != (400_000, 1000):
        raise RuntimeError(f"took {count} of {rows} systems")
    return Comparison("opening 400,000 rows, and taking 1,000 small systems into SciPy",
                      "opening them, and generating and loading those systems", ours,
                      one_pass + making.elapsed + reading, 1 / 2)


def importing(context: Context) -> Comparison:
    build = context.programs.parent

    def seconds(modules: str) -> float:
        script = f"import sys; sys.path.insert(0, sys.argv[1]); import {modules}"
        # -E, so that no setting of the environment keeps Python from caching its bytecode.
        command = [build / "venv/bin/python", "-E", "-X", f"pycache_prefix={context.scratch}",
                   "-c", script, build / "python"]
        return min(seconds_and_output([*map(str, command)])[0] for _ in range(7))

    return Comparison("`import qlsbench`", "importing the libraries that it needs",
                      seconds("qlsbench"), seconds("pandas, scipy.sparse, scipy.fft"), 1 / 1.1)


def wheel_sizes(context: Context) -> list[Comparison]:
    sizes = []
    for wheel in sorted(context.programs.parents[1].glob("dist/qlsbench-*.whl"))[-1:]:
        with zipfile.ZipFile(wheel) as archive:
            added = sum(file.compress_size for file in archive.infolist()
                        if file.filename.startswith("qlsbench/share/")) / 1e6
        whole = wheel.stat().st_size / 1e6
        sizes.append(Comparison("the wheel", "the wheel without the datasets",
                                whole, whole - added, 1 - 6 / whole, "MB"))
    return sizes


def run(context: Context) -> list[Result]:
    return [small_systems(context), importing(context), *wheel_sizes(context)]
