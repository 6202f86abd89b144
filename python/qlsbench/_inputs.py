"""Arguments, gathered as the library takes them."""

import os
import warnings
from dataclasses import dataclass, replace
from typing import Any, Iterable, Literal, TypedDict, Union

import numpy as np

from . import _core
from ._arrays import Triplets, numbers, to_scipy, triplets
from ._messages import Error

Path = Union[str, "os.PathLike[str]"]
Epsilons = Union[float, Iterable[float], None]
Names = Union[str, Iterable[str], None]
Encodings = Union[str, float, Iterable[Union[str, float]], None]


class Options(TypedDict, total=False):
    """How a matrix is read and measured: the flags of those names."""

    drop: float | None
    scale: Literal["rows"] | None
    pseudo_inverse: bool
    cutoff: float | None
    symmetry: str | None
    input_format: str | None


@dataclass(frozen=True)
class Inputs:
    paths: tuple[Path, ...] = ()
    rhs: Path | None = None
    triplets: Triplets | None = None
    drop: float | None = None
    scale: str | None = None
    pseudo_inverse: bool = False
    cutoff: float | None = None
    symmetry: str | None = None
    input_format: str | None = None


@dataclass(frozen=True)
class Counting:
    epsilon: list[float]
    solvers: list[str] | None
    encoding: list[str]
    details: bool


def is_path(given: Any) -> bool:
    return isinstance(given, (str, os.PathLike))


def with_options(options: Options) -> Inputs:
    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument '{name}'")
    return Inputs(**options)


def in_memory(a: Any, b: Any, options: Options) -> Inputs:
    """The system as arrays, read first if it is in files."""
    inputs = with_options(options)
    if is_path(a):
        reading = replace(inputs, paths=(a,), rhs=b if is_path(b) else None, pseudo_inverse=True)
        with warnings.catch_warnings():
            if b is not None:
                warnings.filterwarnings("ignore", ".*b is all ones")
            a, own = to_scipy(_core.read_system(reading))
        b = own if b is None or is_path(b) else b
    elif is_path(b):
        raise Error("b can be a path only if A is one")
    given = triplets(a, b)
    if given.shape[0] != given.shape[1] and not inputs.pseudo_inverse:
        raise Error(f"A has the shape {given.shape}, which is not square; try pseudo_inverse=True")
    return replace(inputs, triplets=given)


def inputs_of(a: Any, b: Any, options: Options) -> Inputs:
    if is_path(a) and (b is None or is_path(b)):
        return replace(with_options(options), paths=(a,), rhs=b)
    return in_memory(a, b, options)


def words(given: Any) -> list[str]:
    """From one value, a list, or text with commas."""
    items = given.split(",") if isinstance(given, str) else given if np.iterable(given) else [given]
    return [str(item).strip() for item in items]


def reals(given: Any, name: str) -> Any:
    array = numbers(given, name)
    if np.iscomplexobj(array):
        raise Error(f"{name} must be real")
    return array.astype(float)


def counting(epsilon: Epsilons, solvers: Names, encoding: Encodings, details: bool) -> Counting:
    return Counting(
        [] if epsilon is None else list(dict.fromkeys(reals(epsilon, "epsilon").ravel().tolist())),
        None if solvers is None else words(solvers),
        [] if encoding is None else words(encoding),
        bool(details),
    )
