"""Simulates one whole run of qsvt-optimal in Qiskit, on the circuits that qlsbench compiles."""

import contextlib
import tempfile
from pathlib import Path

import numpy as np
from pyqsp.sym_qsp_opt import newton_solver
from qiskit import QuantumCircuit, QuantumRegister, qasm2
from qiskit.quantum_info import Statevector

import qlsbench

EPSILON = 1e-2
# Qiskit keeps every amplitude, so the circuits may have about 20 qubits at most.
A = 3 * np.eye(4) - np.eye(4, k=1)
b = np.array([1.0, -2.0, 0.5, 3.0])

compiled = qlsbench.circuit(A, b, epsilon=EPSILON)
with tempfile.TemporaryDirectory() as folder:
    compiled.save(folder)
    encoding, preparation = (qasm2.load(Path(folder, name)) for name in ("A.qasm", "b.qasm"))
    basis = np.loadtxt(Path(folder, "basis.txt"), dtype=int)

# The solver gets 0.8 of the error. The rest is left for rounding the data and the phases.
kappa = qlsbench.measure(A, b).kappa
assert kappa
polynomial = qlsbench.polynomial("qsvt-optimal", kappa, compiled.alpha, 0.8 * EPSILON)
with contextlib.redirect_stdout(None):
    angles = newton_solver(polynomial.coef[1::2], parity=1)[3].full_phases.copy()
# pyqsp's angles give the polynomial as an imaginary part, between rotations. QSVT has reflections.
angles -= np.pi / 2
angles[[0, -1]] += np.pi / 4
angles[0] += (polynomial.degree() - 1) * np.pi / 2

# Both files begin with the same system and ancilla, and their work qubits always return to 0.
system, ancilla = encoding.qregs[:2]
work = QuantumRegister(max(part.qregs[2].size for part in (encoding, preparation)), "work")
sign = QuantumRegister(1, "sign")  # runs both signs of the angles at once, leaving the real part
solver = QuantumCircuit(system, ancilla, work, sign)
solver.compose(preparation, inplace=True)
solver.h(sign)
calls = 0
for step, angle in enumerate(angles):
    if step > 0:
        # Inverting the singular values of the adjoint of A gives the inverse of A.
        solver.compose(encoding.inverse() if step % 2 else encoding, inplace=True)
        calls += 1
    solver.mcx(list(ancilla), sign[0], ctrl_state=0)
    solver.rz(2 * angle, sign)
    solver.mcx(list(ancilla), sign[0], ctrl_state=0)
solver.h(sign)

success = Statevector(solver).data[basis]  # all other qubits are 0
x = np.linalg.solve(A, b)
error = np.linalg.norm(success / np.linalg.norm(success) - x / np.linalg.norm(x))
probability = np.linalg.norm(success) ** 2
count = qlsbench.estimate(A, b, epsilon=EPSILON, solvers="qsvt-optimal", unit="toffolis",
                          details=True).iloc[0]
counted_calls = compiled.costs.set_index("solver").calls["qsvt-optimal"] / count.runs
print(f"qubits       {solver.num_qubits}")
print(f"error        {error:.2e}, for an epsilon of {EPSILON}")
print(f"calls        {calls}, counted as {counted_calls:.0f}")
print(f"probability  {probability:.6f}, counted as {count.success_probability:.6f}")
