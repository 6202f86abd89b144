"""NumPy's and SciPy's arrays, to and from the library. The caller's are never changed."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import scipy.sparse as sp
from numpy.typing import NDArray

from ._messages import Error, warn

Numbers = NDArray[Any]
SystemParts = tuple[tuple[int, int], Numbers, Numbers, Numbers, list[Numbers]]


@dataclass(frozen=True)
class Triplets:
    """A system in flat arrays. The library checks their contents."""

    shape: tuple[int, int]
    rows: Numbers
    columns: Numbers
    values: Numbers
    sides: list[Numbers]
    is_complex: bool
    rhs_name: str


def _from_objects(array: Numbers, name: str) -> Numbers:
    """Fractions, SymPy's numbers and pandas's nullable columns all reach NumPy as objects."""
    def number(item: Any) -> complex:
        try:
            if not isinstance(item, (str, bytes)):
                return np.nan if item is pd.NA else complex(item)
        except (TypeError, ValueError, OverflowError):
            pass
        raise Error(f"{name} must hold numbers, but it has {repr(item)[:60]}")

    values = np.array([number(item) for item in array.flat], complex).reshape(array.shape)
    return values if values.imag.any() else values.real


def numbers(given: Any, name: str) -> Numbers:
    if np.ma.is_masked(given):
        raise Error(f"{name} has masked entries; fill them first")
    try:
        array = np.asarray(given.toarray() if sp.issparse(given) else given)
    except (TypeError, ValueError) as cause:
        raise Error(f"{name} is not an array: {cause}") from None
    if array.dtype == object:
        return _from_objects(array, name)
    if array.dtype.kind not in "biufc":
        raise Error(f"{name} must hold numbers, but its dtype is {array.dtype}")
    return array


def _expand(starts: Numbers, size: int, count: int) -> Numbers:
    """The row or column of each entry. SciPy's own conversion would trust `starts`."""
    lengths = np.diff(starts)
    if len(starts) != size + 1 or starts[0] != 0 or starts[-1] > count or (lengths < 0).any():
        raise Error("A's indptr does not rise from 0 to the number of its entries")
    return np.repeat(np.arange(size), lengths)


def _entries(matrix: Any) -> tuple[Numbers, Numbers, Numbers]:
    if not sp.issparse(matrix):
        rows, columns = np.nonzero(matrix)
        return rows, columns, matrix[rows, columns]
    if matrix.format in ("csr", "csc"):
        by_rows = matrix.format == "csr"
        major = _expand(matrix.indptr, matrix.shape[0 if by_rows else 1], len(matrix.indices))
        minor, values = matrix.indices[: len(major)], matrix.data[: len(major)]
        return (major, minor, values) if by_rows else (minor, major, values)
    try:
        listed = matrix if matrix.format == "coo" else matrix.tocoo()
    except (TypeError, ValueError, IndexError) as cause:
        raise Error(f"A is not a valid sparse matrix: {cause}") from None
    return listed.row, listed.col, listed.data


def _sides(b: Any, height: int) -> list[Numbers]:
    if b is None:
        warn(b"no right-hand side given; b is all ones")
        return [np.broadcast_to(1.0, height)]
    given = numbers(b, "b")
    if given.ndim not in (1, 2) or given.size == 0:
        raise Error(f"b must be a vector, or have one in each column; its shape is {given.shape}")
    return [given.ravel()] if given.ndim == 1 or given.shape == (1, height) else list(given.T)


def _sparse_form(a: Any) -> Any:
    """Qiskit's and PennyLane's operators have one, and their dense form can fill the memory."""
    for method, arguments in (("to_matrix", {"sparse": True}), ("sparse_matrix", {})):
        try:
            form = getattr(a, method)(**arguments)
        except MemoryError:
            raise
        except Exception:  # each library has its own exception for "I have none"
            continue
        if sp.issparse(form):
            return form
    return None


def _matrix(a: Any) -> Any:
    form = a if sp.issparse(a) else _sparse_form(a)
    if form is not None:
        return form
    if hasattr(a, "matvec"):
        raise Error("A is a LinearOperator, which does not show its entries; give the matrix "
                    "itself, or for a small one A @ numpy.eye(A.shape[1])")
    is_list = isinstance(a, (list, tuple))
    if not (is_list and any(len(getattr(item, "shape", ())) == 2 and item.shape[0] > 1
                            for item in a)):
        array = numbers(a, "A")
        if not is_list or array.ndim != 3:
            return array
    raise Error("A is a list of matrices; give one at a time, or store them all with "
                "write_dataset and give that dataset")


def triplets(a: Any, b: Any) -> Triplets:
    matrix = _matrix(a)
    if len(matrix.shape) != 2 or 0 in matrix.shape:
        raise Error(f"A must have two dimensions and not be empty; its shape is {matrix.shape}")
    if max(matrix.shape) >= 2**31:
        raise Error(f"A is too large; its shape is {matrix.shape}")
    rows, columns, values = _entries(matrix)
    values, sides = numbers(values, "A"), _sides(b, matrix.shape[0])
    is_complex = any(map(np.iscomplexobj, (values, *sides)))

    def flat(array: Numbers, kind: Any = complex if is_complex else float) -> Numbers:
        return np.require(array, kind, ["C_CONTIGUOUS", "ALIGNED"])

    return Triplets((int(matrix.shape[0]), int(matrix.shape[1])), flat(rows, np.int64),
                    flat(columns, np.int64), flat(values), [flat(side) for side in sides],
                    is_complex, "ones" if b is None else "given")


def to_scipy(parts: SystemParts) -> tuple[sp.csc_array, Numbers]:
    shape, values, rows, starts, sides = parts
    b = sides[0] if len(sides) == 1 else np.column_stack(sides)
    return sp.csc_array((values, rows, starts), shape), b if np.iscomplexobj(values) else b.real
