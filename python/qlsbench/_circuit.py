"""One system, compiled to circuits."""

import json
from typing import TYPE_CHECKING, Any

import pandas as pd

from . import _core
from ._inputs import Options, Path, counting, inputs_of
from ._messages import Error

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Circuit:
    """A block encoding of A and a preparation of b. It prints as ``qlsbench circuit`` does.

    Attributes:
        alpha: One call encodes A / (alpha * norm).
        norm: The 2-norm of A.
        bits: Each angle is a multiple of 2 pi / 2**bits.
        call: The `toffolis`, `qubits`, `cliffords` and `parts` of one call of the block encoding.
        preparation: The same for preparing b.
        costs: Each comparable solver's calls, preparations, Toffolis, qubits and seconds.
        best: The row of `costs` with the fewest Toffolis, or None for a singular system.
        check: With ``check=True``, whether the simulation `passed`, and its largest errors.
        notes: What a reader of the totals must be told.
    """

    def __init__(self, found: _core.Circuit) -> None:
        self._found: _core.Circuit | None = found
        self._text, self._json = found.text(), found.json()
        parts = self.to_dict()
        self.alpha: float = parts["alpha"]
        self.norm: float = parts["norm"]
        self.bits: int = parts["bits"]
        self.call: dict[str, Any] = parts["call"]
        self.preparation: dict[str, Any] = parts["preparation"]
        self.costs = pd.DataFrame(parts["costs"], columns=[
            "solver", "calls", "preparations", "toffolis", "qubits", "seconds"])
        self.best: dict[str, Any] | None = parts["best"]
        self.check: dict[str, Any] | None = parts.get("check")
        self.notes: list[str] = parts["notes"]

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, in plain dicts and lists."""
        return dict(json.loads(self._json))

    def save(self, folder: Path) -> None:
        """Writes A.qasm, b.qasm, basis.txt and circuit.json into the folder."""
        if self._found is None:
            raise Error("a pickled Circuit keeps only its counts; save the files before pickling")
        self._found.save(folder)

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_found": None}

    def __repr__(self) -> str:
        return self._text.rstrip()


def circuit(A: Any, b: Any = None, *, id: str | None = None, epsilon: float = 1e-8,
            bits: int | None = None, max_qubits: int | None = None,
            toffoli_time: float | None = None, check: bool = False,
            **options: "Unpack[Options]") -> Circuit:
    """Compiles a system to circuits, and counts Toffoli gates, qubits and seconds.

    Args:
        A: As for `measure`, but of any shape; or a dataset.
        b: As for `measure`.
        id: The dataset's row.
        epsilon: The error that the solution's state may have.
        bits: The bits of each angle; by default as many as `epsilon` needs. A singular system
            needs this or ``pseudo_inverse=True``.
        max_qubits: The most qubits that a circuit may use; by default 4,096.
        toffoli_time: The seconds of one Toffoli gate; by default 25e-6.
        check: Also simulate the gates, and compare what they give with A and b.
        **options: As for `measure`.

    Returns:
        The counts. Its `save` writes the circuits as OpenQASM 2.

    Examples:
        >>> circuit([[2, 1], [1, 2]], [1, 0], check=True).check["passed"]
        True
    """
    inputs = inputs_of(A, b, options, any_shape=True, id=id, bits=bits, max_qubits=max_qubits,
                       toffoli_time=toffoli_time, check=bool(check))
    return Circuit(_core.circuit(counting(inputs, epsilon, None, None)))
