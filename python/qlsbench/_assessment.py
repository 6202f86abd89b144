"""The cheapest count for one system."""

import html
import json
from typing import TYPE_CHECKING, Any

import pandas as pd

from . import _core
from ._inputs import Encodings, Options, Path, counting, inputs_of
from ._messages import warn
from ._systems import Measurement

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Assessment:
    """The answer of `assess`. It prints as the command does, and shows as a page in a notebook.

    Attributes:
        system: The measured parameters.
        epsilon: The error that the solution's state may have.
        costs: The queries of each solver, for each encoding, with and without scaled rows.
        best: The entry of `costs` with the fewest queries under the encoding "sparse", or None.
        best_scaled: The same with each row of A scaled to length 1.
        classical: The `queries` that read A, and the `seconds` of a classical solve.
        gates: The counts of `circuit` as a dict, or None.
        before: With a preconditioner, `system`, `best` and `gates` without it.
        notes: Warnings and advice, as sentences.
    """

    def __init__(self, found: _core.Assessment) -> None:
        self._found: _core.Assessment | None = found
        self._page: tuple[dict[str, bytes], bytes] | None = None
        self._text, self._json = found.text(), found.json()
        parts = self.to_dict()
        self.system = Measurement(**parts["system"])
        self.epsilon: float = parts["epsilon"]
        self.costs = pd.DataFrame(
            parts["costs"], columns=["scale", "encoding", "solver", "queries", "preparations"])
        self.best: dict[str, Any] | None = parts["best"]
        self.best_scaled: dict[str, Any] | None = parts["best_scaled"]
        self.classical: dict[str, float | None] = parts["classical"]
        self.gates: dict[str, Any] | None = parts["gates"]
        self.before: dict[str, Any] | None = parts.get("before")
        self.notes: list[str] = parts["notes"]

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, in plain dicts and lists."""
        return dict(json.loads(self._json))

    def _files(self) -> tuple[dict[str, bytes], bytes]:
        """The page and its figure by name, and why the figure is missing, if it is."""
        if self._page is None:
            assert self._found is not None
            self._page = self._found.files()
        return self._page

    def __getstate__(self) -> dict[str, Any]:
        # The library's object cannot be pickled, so the page is drawn now and goes in its place.
        return {**vars(self), "_page": self._files(), "_found": None}

    def __repr__(self) -> str:
        return self._text.rstrip()

    def _repr_html_(self) -> str:
        # In a frame, so that the page's style does not reach the notebook.
        page = html.escape(self._files()[0]["index.html"].decode())
        return f'<iframe sandbox srcdoc="{page}" style="width:100%;height:44rem;border:0"></iframe>'

    def save(self, folder: Path) -> None:
        """Writes folder/index.html and its figure."""
        files, why_not_drawn = self._files()
        _core.save_page(folder, files)
        if why_not_drawn:
            warn(why_not_drawn)


def assess(A: Any, b: Any = None, *, id: str | None = None, epsilon: float = 1e-8,
           encoding: Encodings = None, max_qubits: int | None = None,
           toffoli_time: float | None = None, **options: "Unpack[Options]") -> Assessment:
    """Finds the cheapest solver for one system, and compares it with a classical solve.

    Args:
        A: A matrix, as for `measure`, or a dataset.
        b: The right-hand side, as for `measure`.
        id: If A is a dataset, the id of the row to assess.
        epsilon: The error that the solution's state may have.
        encoding: The alpha of your own block encoding, to count on beside the built-in ones.
        max_qubits: The most qubits that a circuit may use; by default 4,096.
        toffoli_time: The seconds of one Toffoli gate; by default 25e-6.
        **options: As for `measure`.

    Returns:
        The counts in queries and in Toffoli gates. Print it to read them.

    Examples:
        >>> assess([[2, 1], [1, 2]], [1, 0]).classical["queries"]
        8
    """
    inputs = inputs_of(A, b, options, id=id, max_qubits=max_qubits, toffoli_time=toffoli_time)
    return Assessment(_core.assess(counting(inputs, epsilon, None, encoding)))
