"""Arguments, gathered as the library takes them."""

import os
import pathlib
import tempfile
import warnings
from dataclasses import dataclass, field, replace
from numbers import Real
from typing import Any, Iterable, Literal, TypedDict, Union

import numpy as np
import scipy.sparse as sp

from . import _core
from ._arrays import Numbers, Triplets, numbers, to_scipy, triplets
from ._messages import Error
from ._solver import Solver

Path = Union[str, "os.PathLike[str]"]
Epsilons = Union[float, Iterable[float], None]
Names = Union[str, Iterable[str], None]
Solvers = Union[str, Solver, Iterable[Union[str, Solver]], None]
Encodings = Union[str, float, Iterable[Union[str, float]], None]


class MatrixOptions(TypedDict, total=False):
    """How a matrix is read and measured: the flags of those names."""

    drop: float | None
    scale: Literal["rows"] | None
    precondition: Any
    pseudo_inverse: bool
    cutoff: float | None
    symmetry: str | None
    input_format: str | None


class Options(MatrixOptions, total=False):
    """Also the folder of a dataset's models, for the calls that have no other `inputs`."""

    inputs: Path | None


@dataclass(frozen=True)
class Inputs:
    """Paths, a system or a table of parameters. The library checks the options, by their flags."""

    options: dict[str, list[bytes]]
    paths: tuple[Path, ...] = ()
    triplets: Triplets | None = None
    table: str | None = None
    where: tuple[tuple[str, ...], ...] = ()
    solvers: list[Solver] = field(default_factory=list)


class StoredRows:
    """What the library needs of a `Dataset`: its folder, its filter, and where its models are."""

    path: pathlib.Path
    _where: tuple[str, ...]
    _inputs: Path | None


def is_path(given: Any) -> bool:
    return isinstance(given, (str, os.PathLike))


class _MatrixFile(bytes):
    """The path of a temporary file with a matrix. The file lasts as long as this does."""

    file: Any

    @classmethod
    def of(cls, matrix: Any) -> "_MatrixFile":
        file = tempfile.NamedTemporaryFile(suffix=".npz")
        sp.save_npz(file, sp.csr_matrix(matrix), compressed=False)
        file.flush()
        path = cls(os.fsencode(file.name))
        path.file = file
        return path


def flags(options: MatrixOptions | None = None, **own: Any) -> dict[str, list[bytes]]:
    """Keyword arguments as the command line would give them. None stands for the default."""
    for name in (options or {}).keys() - Options.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument '{name}'")

    def texts(value: Any) -> list[bytes]:
        if len(getattr(value, "shape", ())) == 2:
            return [_MatrixFile.of(value)]
        items = value if isinstance(value, list) else [value]
        return [os.fsencode(item if is_path(item) else str(item)) for item in items]

    given = {**(options or {}), **own}
    return {"--" + name.replace("_", "-"): texts(value)
            for name, value in given.items() if value is not None}


def read(path: Path, rhs: Path | None, symmetry: str | None,
         input_format: str | None) -> tuple[sp.csc_array, Numbers]:
    """A and b from files. A may be rectangular."""
    options = flags(rhs=rhs, symmetry=symmetry, input_format=input_format, pseudo_inverse=True)
    return to_scipy(_core.read_system(Inputs(options, (path,))))


def in_memory(a: Any, b: Any, options: MatrixOptions, any_shape: bool = False) -> Triplets:
    """The system as arrays, read first if it is in files."""
    if is_path(a):
        with warnings.catch_warnings():
            if b is not None:
                warnings.filterwarnings("ignore", ".*b is all ones")
            a, own = read(a, b if is_path(b) else None, options.get("symmetry"),
                          options.get("input_format"))
        b = own if b is None or is_path(b) else b
    elif is_path(b):
        raise Error("b can be a path only if A is one")
    given = triplets(a, b)
    if given.shape[0] != given.shape[1] and not (any_shape or options.get("pseudo_inverse")):
        raise Error(f"A has the shape {given.shape}, which is not square; try pseudo_inverse=True")
    return given


def inputs_of(a: Any, b: Any, options: MatrixOptions, any_shape: bool = False,
              **own: Any) -> Inputs:
    """`a` is a matrix, a path, a dataset or a list of paths and datasets."""
    items = tuple(a) if isinstance(a, (list, tuple)) and a else (a,)
    paths = tuple(item.path if isinstance(item, StoredRows) else item for item in items)
    if all(map(is_path, paths)) and (b is None or is_path(b)):
        models = [item._inputs for item in items if isinstance(item, StoredRows) and item._inputs]
        where = tuple(item._where if isinstance(item, StoredRows) else () for item in items)
        given = flags(inputs=models[:1] or None) | flags(options, rhs=b, **own)
        return Inputs(given, paths, where=where)
    if isinstance(a, StoredRows):
        raise Error("b goes only with matrices, and this is a dataset")
    return Inputs(flags(options, **own), triplets=in_memory(a, b, options, any_shape))


def listed(given: Any) -> list[Any]:
    """A set is sorted, so that a table's order does not change from run to run."""
    if isinstance(given, (set, frozenset)):
        return sorted(given, key=lambda x: (0, x) if isinstance(x, Real) else (1, str(x)))
    return list(given) if np.iterable(given) and not isinstance(given, str) else [given]


def words(given: Any) -> list[str] | None:
    """From one value, a list, or text with commas."""
    items = given.split(",") if isinstance(given, str) else listed(given)
    return None if given is None else [str(item).strip() for item in items]


def reals(given: Any, name: str) -> Any:
    array = numbers(given, name)
    if np.iscomplexobj(array):
        raise Error(f"{name} must be real")
    return array.astype(float)


def counting(inputs: Inputs, epsilon: Epsilons, solvers: Solvers, encoding: Encodings) -> Inputs:
    """`inputs`, with what is to be counted."""
    epsilons = None if epsilon is None else reals(listed(epsilon), "epsilon").ravel().tolist()
    chosen = words(solvers) if solvers is None or isinstance(solvers, str) else listed(solvers)
    own = [solver for solver in chosen or [] if isinstance(solver, Solver)]
    options = flags(epsilon=epsilons, solvers=words(chosen), encoding=words(encoding))
    return replace(inputs, options=inputs.options | options, solvers=own)
