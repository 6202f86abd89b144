"""Reading and measuring one system."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd
import scipy.sparse as sp

from . import _core
from ._arrays import Numbers
from ._frames import frame
from ._inputs import Options, Path, inputs_of, read
from ._messages import Error

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True)
class Measurement:
    """The columns of ``qlsbench measure``. A number that is unknown is None."""

    id: str
    status: str
    n: int
    nnz: int
    sparsity: int
    hermitian: bool
    norm: float | None
    kappa: float | None
    max_norm: float | None
    x_norm: float | None
    rhs: str
    sum_norm: float | None
    rows: int | None = None
    rank: int | None = None
    residual: float | None = None


def measure(A: Any, b: Any = None, **options: "Unpack[Options]") -> Measurement:
    """The parameters of Ax = b, to a relative max(1e-6, 1e-14 kappa).

    A is a SciPy sparse matrix or array, anything that NumPy takes for a 2-D array, or a path.
    Without b, it is the file's own or all ones. The options are the command's flags: ``drop``,
    ``scale``, ``precondition`` (which may also be a matrix), ``pseudo_inverse``, ``cutoff``,
    ``symmetry``, ``input_format`` and ``inputs``.

    >>> found = measure([[4, 0], [0, 1]], [0, 3])
    >>> found.status, found.kappa, found.x_norm
    ('ok', 4.0, 4.0)
    """
    rows = frame(_core.measure(inputs_of(A, b, options))).to_dict("records")
    if len(rows) > 1:
        raise Error(f"this is {len(rows)} systems, and measure takes one; estimate takes several")
    values: dict[str, Any] = {str(k): None if pd.isna(v) else v for k, v in rows[0].items()}
    return Measurement(**values)


def read_system(path: Path, rhs: Path | None = None, *, symmetry: str | None = None,
                input_format: str | None = None) -> tuple[sp.csc_array, Numbers]:
    """A and b from files of any format that qlsbench reads. A may be rectangular.

    ``"FILE:NAME"`` picks one array of a file. Several right-hand sides become the columns of b.
    """
    return read(path, rhs, symmetry, input_format)
