"""A solver of the user's own."""

from dataclasses import dataclass
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Numbers, numbers
from ._messages import Error


@dataclass(frozen=True)
class Solver:
    """Your own solver, for ``solvers=``. It enters every table, ranking and figure.

    Attributes:
        name: Its name in those.
        function: Takes the arrays `kappa`, `alpha`, `x_norm` and `epsilon` by name, and returns the
            queries. The paper's block encoding makes 4 queries in each call.

    Examples:
        >>> from qlsbench import cost
        >>> mine = Solver("mine", lambda kappa, alpha, x_norm, epsilon: 4 * alpha * kappa**2)
        >>> cost(10, 2, 1, 1, solvers=["qsvt", mine]).mine.tolist()
        [800.0]
    """

    name: str
    function: Callable[..., ArrayLike]

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or "," in self.name or not callable(self.function):
            raise Error("a Solver takes a name without a comma, and a function")

    def __str__(self) -> str:
        return self.name

    def _queries(self, points: Numbers) -> Numbers:
        """`points` has the four arguments of one system after another."""
        names, columns = ("kappa", "alpha", "x_norm", "epsilon"), points.reshape(-1, 4).T
        result = self.function(**dict(zip(names, columns.copy())))
        queries = numbers(result, f"the result of {self.name}")
        if np.iscomplexobj(queries) or queries.shape not in ((), columns[0].shape):
            raise Error(f"{self.name} must return one real count for each of its {len(columns[0])} "
                        f"points, but gave {queries.dtype} of shape {queries.shape}")
        queries = np.broadcast_to(queries, columns[0].shape).astype(float)
        for bad in np.flatnonzero(~(np.isfinite(queries) & (queries > 0)))[:1]:
            point = ", ".join(f"{name}={value:g}" for name, value in zip(names, columns[:, bad]))
            raise Error(f"{self.name} returned {queries[bad]} at {point}; a count must be "
                        "positive and finite")
        return queries
