"""Forming `spai:2` and PA for a two-dimensional Laplacian, beside measuring A. The time of forming
is the elapsed time that the command prints."""

import re
import subprocess
from pathlib import Path

import scipy.sparse as sp
from hard_systems import laplace
from harness import Contest, Context, Growth, Result, Usage, timed


def _forming(context: Context, file: Path) -> Usage:
    command = [str(context.programs / "qlsbench"), "measure", str(file), "--precondition=spai:2"]
    # The command goes on to measure PA, which is not what is timed here.
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        for line in process.stderr or []:
            if found := re.search(r"took ([\d.]+) (m?)s", line):
                status = Path(f"/proc/{process.pid}/status").read_text()
                ticks = Path(f"/proc/{process.pid}/stat").read_text().split()[13:15]
                process.kill()
                peak = int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1000
                elapsed = float(found[1]) / (1000 if found[2] else 1)
                return Usage(sum(map(int, ticks)) / 100, peak, "", elapsed)
    raise RuntimeError("the command did not say how long forming P took")


def run(context: Context) -> list[Result]:
    small, large = context.scratch / "small.npz", context.scratch / "large.npz"
    for file, side in ((small, 316), (large, 1000)):
        sp.save_npz(file, laplace(side, 2).tocsr(), compressed=False)
    forming = _forming(context, large)
    measuring = timed([context.programs / "qlsbench", "measure", large])
    return [Contest("`spai:2` on a million rows", forming, measuring, 1 / 2),
            Growth("`spai:2`, rows", 10, _forming(context, small), forming)]
