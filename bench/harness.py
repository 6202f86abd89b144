"""What the benchmark jobs share: timing a command, and the rows that they report.

A job is a module bench/job_NAME.py with `def run(context: Context) -> list[Result]`. Its docstring
introduces its tables in docs/benchmarks.md.
"""

import resource
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Sequence, Union


@dataclass(frozen=True)
class Context:
    programs: Path  # build/bin
    baselines: Path  # build/bench, for helper programs built from bench/
    data: Path  # holds miplib/ and matrices/
    scratch: Path  # empty, removed afterwards


@dataclass(frozen=True)
class Usage:
    seconds: float  # processor time, so that threads give neither side an advantage
    megabytes: float  # peak resident memory
    output: str
    elapsed: float = 0


@dataclass(frozen=True)
class Comparison:
    job: str
    baseline: str
    ours: float
    theirs: float
    target_speedup: float  # 1/3 for "at most three times the baseline's time"
    unit: str = "s"


@dataclass(frozen=True)
class Growth:
    job: str
    size_ratio: float  # how much larger the second job is: about 10
    small: Usage
    large: Usage


@dataclass(frozen=True)
class Contest:
    """A comparison by elapsed time, in which either side may use threads."""

    job: str
    ours: Usage
    theirs: Usage
    target_speedup: float
    target_memory: Optional[float] = None  # at most this many times the baseline's


Result = Union[Comparison, Contest, Growth]


def seconds_and_output(command: Sequence[Union[str, Path]]) -> tuple[float, str]:
    """Runs a command, which must succeed. Returns its processor time and what it printed."""
    before = _children_seconds()
    done = subprocess.run(command, capture_output=True, text=True)
    seconds = _children_seconds() - before
    if done.returncode != 0:
        raise RuntimeError(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return seconds, done.stdout


def timed(command: Sequence[Union[str, Path]]) -> Usage:
    """The same with the peak memory, which adds milliseconds to the time."""
    # GNU time gives the peak memory: our own child would inherit Python's.
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        seconds, output = seconds_and_output(["time", "-f", "%M", "-o", peak.name, *command])
        return Usage(seconds, int(peak.read()) / 1000, output, time.perf_counter() - start)


def _children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
