"""Runs the circuit that qsvt-optimal counts, in PennyLane, with phase angles from pyqsp."""

import contextlib
from typing import Any

import numpy as np
import pennylane as qml
from pyqsp.sym_qsp_opt import newton_solver

import qlsbench

EPSILON = 1e-3
A = 3 * np.eye(4) - np.eye(4, k=1) - np.eye(4, k=-1)
b = np.array([1.0, -2.0, 0.5, 3.0])


def count_calls(gates: list[Any]) -> int:
    """Of the block encoding and its inverse, which PennyLane groups in pairs."""
    return sum(count_calls(gate.decomposition()) if gate.name == "ChangeOpBasis"
               else "BlockEncode" in gate.name for gate in gates)


system = qlsbench.measure(A, b)
assert system.kappa and system.norm
count = qlsbench.estimate(A, b, epsilon=EPSILON, solvers="qsvt-optimal", encoding="sparse",
                          details=True).iloc[0]
polynomial = qlsbench.polynomial("qsvt-optimal", system.kappa, count.alpha, EPSILON)

with contextlib.redirect_stdout(None):
    angles = newton_solver(polynomial.coef[1::2], parity=1)[3].full_phases.copy()
# pyqsp's angles give the polynomial as an imaginary part, between rotations. QSVT has reflections.
angles -= np.pi / 2
angles[[0, -1]] += np.pi / 4
angles[0] += (polynomial.degree() - 1) * np.pi / 2

# The wire "sign" runs both signs of the angles at once, which leaves the real part.
wires = ["sign", "block", 0, 1]
encoding = qml.BlockEncode(A / (system.norm * count.alpha), wires=wires[1:])
qsvt = qml.QSVT(encoding, [qml.IsingZZ(-2 * angle, wires=wires[:2]) for angle in angles])
gates = [qml.StatePrep(b, wires=wires[2:], normalize=True), qml.Hadamard("sign"),
         *qsvt.decomposition(), qml.Hadamard("sign")]
[state] = qml.execute([qml.tape.QuantumScript(gates, [qml.state()])],
                      qml.device("default.qubit", wires=wires))

success = state[: len(b)]  # "sign" and "block" are both 0
x = np.linalg.solve(A, b)
error = np.linalg.norm(success / np.linalg.norm(success) - x / np.linalg.norm(x))
calls = count_calls(gates)
probability = np.linalg.norm(success) ** 2
print(f"error        {error:.2e}, for an epsilon of {EPSILON}")
print(f"calls        {calls}, counted as {count.queries_per_run / 4:.0f}")
print(f"probability  {probability:.6f}, counted as {count.success_probability:.6f}")
