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
    """Prints as ``qlsbench assess`` does, and shows as its page in a notebook.

    The attributes are the keys of the command's JSON.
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
    """The cheapest of these solvers, in queries and in Toffoli gates, beside a classical solve.

    A is as for `measure`, or a dataset with the `id` of a row. `encoding` is your own alpha.

    >>> assess([[2, 1], [1, 2]], [1, 0]).classical["queries"]
    8
    """
    inputs = inputs_of(A, b, options, id=id, max_qubits=max_qubits, toffoli_time=toffoli_time)
    return Assessment(_core.assess(counting(inputs, epsilon, None, encoding)))
