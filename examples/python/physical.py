"""Passes our logical counts to Microsoft's resource estimator, for physical qubits and time."""

import importlib
import math
import os
from typing import Any

import qlsbench

os.environ["QDK_PYTHON_TELEMETRY"] = "none"  # qdk reads this when it is imported
estimator = importlib.import_module("qdk.estimator")


def physical(toffolis: float, qubits: int) -> tuple[int, float]:
    """The physical qubits and the seconds, on qdk's default machine."""
    counts = estimator.LogicalCounts({"numQubits": qubits, "cczCount": math.ceil(toffolis)})
    found: Any = counts.estimate({"errorBudget": 0.01})
    totals = found["physicalCounts"]
    # qdk's run time wraps round at 2**64 ns, or 584 years, without a warning.
    nanoseconds = totals["breakdown"]["logicalDepth"] * found["logicalQubit"]["logicalCycleTime"]
    if nanoseconds >= 2**64:
        raise OverflowError("the run would take over 584 years, which qdk cannot represent")
    return totals["physicalQubits"], totals["runtime"] / 1e9


best = qlsbench.circuit("core", id="poisson-constant-dim2-degree1-refinements5").best
assert best
physical_qubits, seconds = physical(best["toffolis"], best["qubits"])
print(f"{best['solver']}: {best['toffolis']:.3g} Toffolis on {best['qubits']} logical qubits")
print(f"qdk: {physical_qubits:,} physical qubits for {seconds:.3g} s")
