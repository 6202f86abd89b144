"""The Python package beside the command and a C++ loop. Python's start-up is left out."""

import json
import sys
from pathlib import Path

from harness import Comparison, Context, Result, seconds_and_output

POINTS = 1_000_000
TIMED = """
import json, sys, time, warnings
sys.path.insert(0, sys.argv[1])
import numpy as np, pandas as pd, qlsbench
warnings.simplefilter("ignore")
{prepare}
seconds = []
for _ in range(3):
    start = time.process_time()
    value = {call}
    seconds.append(time.process_time() - start)
print(json.dumps([min(seconds), value]))
"""


def in_python(context: Context, prepare: str, call: str, file: Path) -> tuple[float, float]:
    build = context.programs.parent
    script = TIMED.format(prepare=prepare, call=call)
    _, output = seconds_and_output(
        [build / "venv/bin/python", "-c", script, build / "python", file]
    )
    seconds, value = json.loads(output)
    return seconds, value


def least_seconds(command: list[str | Path]) -> tuple[float, str]:
    return min(seconds_and_output(command) for _ in range(3))


def measure(context: Context) -> Comparison:
    file = context.scratch / "helmholtz.npz"
    seconds_and_output(
        [
            sys.executable,
            "-c",
            f"""
import scipy.sparse as sp
line = sp.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(30, 30))
grid = sp.kronsum(sp.kronsum(line, line), line) - 0.4 * sp.identity(30**3)
sp.save_npz({str(file)!r}, grid.tocsr(), compressed=False)""",
        ]
    )
    theirs, output = least_seconds(
        [context.programs / "qlsbench", "measure", file, "--format=json"]
    )
    ours, kappa = in_python(
        context,
        "import scipy.sparse as sp; A = sp.load_npz(sys.argv[2])",
        "qlsbench.measure(A).kappa",
        file,
    )
    if kappa != json.loads(output)[0]["kappa"]:
        raise RuntimeError("Python and the command differ in kappa")
    return Comparison(
        "Python `measure`, 3D Helmholtz of 27,000 rows",
        "the command, on an uncompressed .npz",
        ours,
        theirs,
        1 / 1.1,
    )


def cost(context: Context) -> Comparison:
    file = context.scratch / "points.csv"
    with open(file, "w") as out:
        out.write("kappa,sparsity,max_norm,x_norm\n")
        out.writelines(f"{2 + i / 1000},{2 + i % 7},0.5,1.5\n" for i in range(POINTS))
    _, output = least_seconds([context.baselines / "cost_timer", file])
    seconds, total = map(float, output.split())
    ours, same = in_python(
        context,
        "columns = pd.read_csv(sys.argv[2]).to_numpy().T",
        "qlsbench.cost(*columns).qsvt.sum()",
        file,
    )
    if abs(same / total - 1) > 1e-9:
        raise RuntimeError("Python and C++ differ in their counts")
    return Comparison(
        "Python `cost`, a million points by four solvers",
        "a C++ loop over `estimate`",
        ours,
        seconds,
        1 / 2,
    )


def run(context: Context) -> list[Result]:
    return [measure(context), cost(context)]
