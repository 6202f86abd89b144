"""Compiled circuits, as Qiskit runs them, and the totals on them."""

import pickle

import numpy as np
import pytest
import scipy.sparse as sp
from qiskit import qasm2
from qiskit.quantum_info import SparsePauliOp, Statevector

import qlsbench
from systems import chain, gradient

RANDOM = np.random.default_rng(1)


def system_part(circuit, state):
    """The amplitudes where the ancilla is 0. The work qubits must always be 0."""
    system, ancilla = (register.size for register in circuit.qregs[:2])
    result = Statevector.from_int(state, 2**circuit.num_qubits).evolve(circuit).data
    assert np.linalg.norm(result[2 ** (system + ancilla):]) < 1e-12
    return result[: 2**system]


def load(compiled, folder):
    compiled.save(folder)
    call, preparation = (qasm2.load(folder / name, strict=True) for name in ("A.qasm", "b.qasm"))
    return call, preparation, np.loadtxt(folder / "basis.txt", dtype=int, ndmin=1)


@pytest.mark.parametrize("matrix", [
    chain(3).toarray(), RANDOM.normal(size=(3, 2)), RANDOM.normal(size=(2, 2, 2)) @ [1, 1j]])
def test_qiskit_finds_the_block_and_the_state(matrix, tmp_path):
    b, bits = matrix[:, 0] + 0.5, 6
    compiled = qlsbench.circuit(matrix, b, bits=bits)
    call, preparation, basis = load(compiled, tmp_path)
    assert compiled.norm == pytest.approx(np.linalg.norm(matrix, 2))
    assert call.num_qubits <= compiled.call["qubits"]
    assert call.count_ops().get("ccx", 0) <= 8 * compiled.call["toffolis"]
    states = 2 ** call.qregs[0].size
    expected = np.zeros((states, states), complex)
    expected[np.ix_(basis[: len(matrix)], basis[: matrix.shape[1]])] = matrix
    block = np.array([system_part(call, state) for state in range(states)]).T
    rounding = np.pi / 2**bits
    np.testing.assert_allclose(block, expected / (compiled.alpha * compiled.norm), atol=rounding)
    np.testing.assert_allclose(system_part(preparation, 0)[basis[: len(b)]],
                               b / np.linalg.norm(b), atol=2 * rounding)


@pytest.mark.filterwarnings("ignore:.*not in the range")
@pytest.mark.parametrize("matrix", [
    gradient(2, 2).toarray(), np.array([[1, 1j, 0], [0, 0, 0], [2, 2j, 0], [0, 1, 1]]),
    np.array([[1.0, 2, 0], [2, 4, 0]])])
def test_under_the_pseudo_inverse_the_projection_is_prepared(matrix, tmp_path):
    b = np.arange(1.0, len(matrix) + 1) ** 2
    compiled = qlsbench.circuit(matrix, b, pseudo_inverse=True, bits=7, check=True)
    assert compiled.check["passed"] and "projection" in str(compiled)
    _, preparation, basis = load(compiled, tmp_path)
    projection = matrix @ np.linalg.pinv(matrix) @ b
    np.testing.assert_allclose(system_part(preparation, 0)[basis[: len(b)]],
                               projection / np.linalg.norm(projection), atol=0.06)


@pytest.mark.filterwarnings("ignore:.*not in the range")
def test_a_large_projection_costs_what_the_projected_b_does():
    neumann = chain(1024, 1)
    wave = np.tile([1.0, -1], 512)  # its sum is 0, so it is in the range
    shifted, plain = (qlsbench.circuit(neumann, b, pseudo_inverse=True, bits=12)
                      for b in (wave + 0.3, wave))
    assert shifted.preparation["parts"] == plain.preparation["parts"]
    unprojected = qlsbench.circuit(chain(1024), wave + 0.3, bits=12)
    assert unprojected.preparation["parts"] != plain.preparation["parts"]


def test_every_front_gives_the_same_totals():
    matrix, b = chain(24) + sp.diags(RANDOM.uniform(size=24)), RANDOM.normal(size=24)
    compiled = pickle.loads(pickle.dumps(qlsbench.circuit(matrix, b, toffoli_time=1e-3)))
    totals = compiled.costs.set_index("solver")
    [row] = qlsbench.estimate(matrix, b, solvers="all", unit="toffolis").to_dict("records")
    assert {name: row[name] for name in totals.index} == totals.toffolis.to_dict()
    assert (row["best"], row["unit"], row["alpha"], row["qubits"]) == (
        totals.toffolis.idxmin(), "toffolis", compiled.alpha, compiled.best["qubits"])
    np.testing.assert_allclose(totals.seconds, totals.toffolis / 1000)
    assert qlsbench.assess(matrix, b, toffoli_time=1e-3).gates == compiled.to_dict()


def test_bad_input_gets_its_cause(tmp_path):
    ones = np.ones(6)
    with pytest.warns(UserWarning, match="singular"), pytest.raises(qlsbench.Error, match="bits"):
        qlsbench.circuit(chain(6, 1), ones)
    with pytest.warns(UserWarning, match="singular"):
        assert qlsbench.circuit(chain(6, 1), ones, bits=8).best is None
    assert "do not reach" in str(qlsbench.circuit(chain(6), ones, bits=8))
    with pytest.raises(qlsbench.Error, match="max_qubits"):
        qlsbench.circuit(chain(6), ones, max_qubits=3)
    with pytest.raises(qlsbench.Error, match="goes only with matrices"):
        qlsbench.estimate(qlsbench.measure(chain(6), ones), unit="toffolis")
    with pytest.raises(qlsbench.Error, match="leave out encoding"):
        qlsbench.estimate(chain(6), ones, unit="toffolis", encoding="sparse")
    (tmp_path / "b.qasm").write_text("mine")
    with pytest.raises(qlsbench.Error, match="no circuit wrote this"):
        qlsbench.circuit(chain(6), ones).save(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["b.qasm"]


def test_a_pauli_operator_too_large_to_be_dense():
    operator = SparsePauliOp(["I" * 17, "Z" + "I" * 16], [3, 1])
    assert qlsbench.measure(operator, np.ones(2**17)).kappa == pytest.approx(2)
