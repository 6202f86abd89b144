"""The examples, and the Python blocks of the docs."""

import re
import runpy

import numpy as np
import pytest

from product import SOURCE


@pytest.fixture
def run(monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    return lambda name: runpy.run_path(str(SOURCE / "examples/python" / name))


def test_qiskits_solver_is_the_one_counted(run):
    found = run("circuit.py")
    assert found["error"] <= found["EPSILON"]
    assert found["calls"] == pytest.approx(found["counted_calls"])
    assert found["probability"] == pytest.approx(
        found["count"].success_probability, rel=found["EPSILON"]
    )


def test_qdk_takes_our_counts_and_its_overflow_is_noticed(run):
    found = run("physical.py")
    assert found["physical_qubits"] > 100 * found["best"]["qubits"]
    # Each Toffoli takes three cycles of some ten microseconds.
    assert 1e-5 < found["seconds"] / found["best"]["toffolis"] < 1e-4
    with pytest.raises(OverflowError, match="584 years"):
        found["physical"](1e15, 300)


def test_the_lattices(run, tmp_path):
    table = run("lattice.py")["table"]
    assert len(table) == 12
    # A is normal, and each of its eigenvalues has the imaginary part eta.
    assert (table.norm / table.kappa >= table.eta * (1 - 2e-6)).all()
    assert (tmp_path / "lattices.png").read_bytes().startswith(b"\x89PNG")


def test_the_hamiltonian(run):
    with pytest.warns(UserWarning, match="your own circuit"):
        found = run("pauli.py")
    norm = abs(np.linalg.eigvalsh(found["H"].toarray())).max()
    assert found["costs"].alpha[1] == pytest.approx(5.6 / norm)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    "page", ["README.md", "docs/tutorial.md", "docs/python.md", "docs/own-solver.md"]
)
def test_the_docs(run, page, capsys):
    """Runs each block. A text block right after it is its output, with ... for a gap."""
    blocks = re.findall(
        r"^```python\n(.*?)^```(?:\n\n```text\n(.*?)^```)?",
        (SOURCE / page).read_text(), re.DOTALL | re.MULTILINE,
    )
    assert blocks
    names = {}
    for code, shown in blocks:
        exec(code, names)
        printed = untimed(capsys.readouterr().out)
        for passage in shown.split("..."):
            assert untimed(passage) in printed


def untimed(text):
    return re.sub(r"solve took \S+ \w+", "", " ".join(text.split()))
