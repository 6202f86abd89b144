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
    """The parameters of a system. A number that is unknown is None.

    Attributes:
        id: The system's name.
        status: "ok", "singular", "zero_rhs" or "not_converged".
        n: The number of unknowns.
        nnz: The nonzeros of A.
        sparsity: The most nonzeros in a row or a column.
        hermitian: Whether A is Hermitian.
        norm: The 2-norm of A.
        kappa: The condition number.
        max_norm: The largest entry of A, over `norm`.
        x_norm: The norm of the solution, when A and b have norm 1.
        rhs: Where b came from.
        sum_norm: The geometric mean of the largest row sum and column sum, over `norm`.
        rows: With ``pseudo_inverse=True``, the rows of A.
        rank: With ``pseudo_inverse=True``, the rank of A.
        residual: With ``pseudo_inverse=True``, the part of b that lies outside the range of A.
    """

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
    """Measures the parameters of Ax = b, to a relative max(1e-6, 1e-14 kappa).

    Args:
        A: A SciPy sparse matrix or array, an operator of Qiskit or PennyLane, anything that NumPy
            takes for a 2-D array, or the path of a matrix file.
        b: A vector, or the path of one. By default it is the matrix file's own, or all ones.
        **options: The flags of ``qlsbench measure``: `drop`, `scale`, `precondition` (which may
            also be a matrix), `pseudo_inverse`, `cutoff`, `symmetry`, `input_format` and `inputs`.

    Returns:
        The parameters. Check that `status` is "ok".

    Examples:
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
    """Reads A and b from files of any format that qlsbench knows. A may be rectangular.

    Args:
        path: The matrix file. ``"FILE:NAME"`` picks one array of a file.
        rhs: The file of b. By default b is the matrix file's own, or all ones.
        symmetry: "general", "symmetric" or "hermitian", for a file that lists one triangle.
        input_format: The format, if the content does not settle it.

    Returns:
        A and b. Several right-hand sides become the columns of b.

    Examples:
        >>> import numpy as np
        >>> np.savez("system.npz", A=[[2, 1], [1, 2]], b=[1, 0])
        >>> A, b = read_system("system.npz")
        >>> A.shape, b.tolist()
        ((2, 2), [1.0, 0.0])
    """
    return read(path, rhs, symmetry, input_format)
