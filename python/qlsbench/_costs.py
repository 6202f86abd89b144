"""Query counts, and the checks on them."""

import pathlib
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
import pandas as pd
import scipy.fft
from numpy.typing import ArrayLike

from . import _core
from ._frames import frame
from ._inputs import (
    Encodings, Epsilons, Inputs, MatrixOptions, Names, Options, Path, Solvers, counting, flags,
    inputs_of, reals, words,
)
from ._messages import Error
from ._systems import Measurement

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _parameter_table(given: Any) -> str | None:
    """As CSV, if `given` is a DataFrame of parameters or what `measure` returned."""
    items = given if isinstance(given, (list, tuple)) else [given]
    if items and all(isinstance(item, Measurement) for item in items):
        given = pd.DataFrame(map(vars, items))
    if not isinstance(given, pd.DataFrame) or all(map(pd.api.types.is_number, given.columns)):
        return None
    # The named levels of the index are columns too, as after set_index or groupby.
    levels = [name for name in given.index.names if name is not None and name not in given.columns]
    return given.reset_index(levels).to_csv(index=False)


def _rows_of(a: Any, b: Any, options: MatrixOptions, **own: Any) -> Inputs:
    table = _parameter_table(a)
    if table is None:
        return inputs_of(a, b, options, **own)
    if b is not None or options:
        raise Error("b and the options go only with matrices, and this is a table of parameters")
    return Inputs(flags(**own), table=table)


def estimate(
    A: Any,
    b: Any = None,
    *,
    epsilon: Epsilons = None,
    solvers: Solvers = None,
    encoding: Encodings = None,
    details: bool = False,
    where: str | None = None,
    counts: Path | None = None,
    unit: Literal["queries", "toffolis"] | None = None,
    max_qubits: int | None = None,
    **options: "Unpack[Options]",
) -> pd.DataFrame:
    """Counts each solver's queries or Toffoli gates, for one system or many.

    Args:
        A: A matrix, as for `measure`; a dataset, its name or its path; a list of paths and
            datasets; a DataFrame of parameters; or results of `measure`. The named levels of a
            DataFrame's index count as columns.
        b: The right-hand side, if A is a matrix.
        epsilon: One or several errors that the solution's state may have; by default 1e-8.
        solvers: Names from `solvers`, "all", or your own `Solver`. By default hhl, fourier,
            chebyshev and qsvt.
        encoding: One or several block encodings: "paper" (the default), "sparse", "weighted",
            "ideal", or the alpha of your own.
        details: Give each solver a row of its own, with its runs and success probability.
        where: Keep the rows that meet these comparisons, as in ``"n<=64,kappa<100"``.
        counts: A CSV file with the queries of your own solvers.
        unit: "queries" (the default), or "toffolis", for which each system is compiled.
        max_qubits: The most qubits that a circuit may use; by default 4,096.
        **options: As for `measure`.

    Returns:
        A row for each system, epsilon and encoding. It has a column for each solver, and the
        name of the cheapest in `best`.

    Examples:
        >>> estimate([[2, 1], [1, 2]], [1, 0], solvers="all", encoding="sparse").best.tolist()
        ['shortcut-guess']
    """
    inputs = _rows_of(A, b, options, details=bool(details), where=where, counts=counts, unit=unit,
                      max_qubits=max_qubits)
    return frame(_core.estimate(counting(inputs, epsilon, solvers, encoding)))


def report(
    inputs: Any,
    output: Path,
    *,
    epsilon: Epsilons = None,
    solvers: Solvers = None,
    encoding: Encodings = None,
    where: str | None = None,
    counts: Path | None = None,
    unit: Literal["queries", "toffolis"] | None = None,
    max_qubits: int | None = None,
    beside_paper: bool = False,
    **options: "Unpack[MatrixOptions]",
) -> pathlib.Path:
    """Writes the page of ``qlsbench report``, with its figures and tables.

    Args:
        inputs: A dataset, its name or its path; a list of those; or anything else that `estimate`
            takes.
        output: The report's folder. An earlier report there is replaced.
        epsilon: As for `estimate`. The figures are at the first epsilon.
        solvers: As for `estimate`.
        encoding: As for `estimate`.
        where: As for `estimate`.
        counts: As for `estimate`.
        unit: As for `estimate`.
        max_qubits: As for `estimate`.
        beside_paper: Compare our ranges with those in the preprint of Lefterovici et al.
        **options: As for `measure`. Give a folder of models to `open_dataset` instead.

    Returns:
        The path of index.html.

    Examples:
        >>> report("core", "small-report", where="n<=8", solvers="all").as_posix()
        'small-report/index.html'
    """
    given = _rows_of(inputs, None, options, where=where, counts=counts, output=output,
                     unit=unit, max_qubits=max_qubits, beside_paper=bool(beside_paper))
    _core.report(counting(given, epsilon, solvers, encoding), output)
    return pathlib.Path(output) / "index.html"


def scaling(
    inputs: Any,
    *,
    along: str | None = None,
    where: str | None = None,
    epsilon: float | None = None,
    solvers: Names = None,
    encoding: Encodings = None,
    unit: Literal["queries", "toffolis"] | None = None,
    max_qubits: int | None = None,
    readout: float | None = None,
    toffoli_time: float | None = None,
    classical_time: float | None = None,
    output: Path | None = None,
    **options: "Unpack[MatrixOptions]",
) -> pd.DataFrame:
    """Extrapolates the cost along a series of sizes, to where a quantum solver would win.

    Args:
        inputs: A dataset, its name or its path; a list of those or of matrix files; a DataFrame
            of parameters with the columns n and nnz; or a list of results of `measure`.
        along: A series is the rows that differ only in this column. By default all rows are one.
        where: As for `estimate`.
        epsilon: The error that the solution's state may have; by default 1e-8.
        solvers: The cheapest of these is taken at each size. By default, all comparable ones.
        encoding: The block encoding, by default "sparse".
        unit: "queries" compares with reading the matrix. "toffolis" compiles each system, and
            compares the seconds of both sides.
        max_qubits: As for `estimate`.
        readout: Also estimate one amplitude of x to within this, which takes 6/readout runs.
        toffoli_time: The seconds of one Toffoli gate, by default 25e-6.
        classical_time: A classical solver's seconds for each nonzero. By default, those of our
            own solve of the largest system.
        output: A folder for the figure and its tables.
        **options: As for `measure`. Give a folder of models to `open_dataset` instead.

    Returns:
        A row for each series and encoding. Its `verdict` is "already", "extrapolated", "never" or
        "unclear", and only the first two have a `crossover_n`. `summary` says it in words.

    Examples:
        >>> n = 10 ** np.arange(3, 7)
        >>> sizes = pd.DataFrame(dict(n=n, nnz=7 * n, kappa=n**0.5, sparsity=7))
        >>> sizes[["max_norm", "x_norm"]] = 1
        >>> scaling(sizes, solvers="adiabatic", encoding="paper").verdict.tolist()
        ['extrapolated']
    """
    given = _rows_of(inputs, None, options, along=along, where=where, unit=unit,
                     max_qubits=max_qubits, readout=readout, toffoli_time=toffoli_time,
                     classical_time=classical_time, output=output)
    given = counting(given, epsilon, solvers, encoding)
    if given.solvers:
        raise Error("scaling takes only the built-in solvers")
    return frame(_core.scaling(given))


def cost(
    kappa: ArrayLike,
    sparsity: ArrayLike,
    max_norm: ArrayLike,
    x_norm: ArrayLike,
    *,
    sum_norm: ArrayLike | None = None,
    epsilon: Epsilons = None,
    solvers: Solvers = None,
    encoding: Encodings = None,
    details: bool = False,
) -> pd.DataFrame:
    """Counts each solver's queries from a system's parameters, without its matrix.

    Each parameter is a number or an array, and arrays broadcast.

    Args:
        kappa: The condition number.
        sparsity: The most nonzeros in a row or a column.
        max_norm: The largest entry of A, when A has norm 1.
        x_norm: The norm of the solution, when A and b have norm 1.
        sum_norm: The alpha of the encoding "weighted", which needs it.
        epsilon: As for `estimate`.
        solvers: As for `estimate`.
        encoding: As for `estimate`.
        details: As for `estimate`.

    Returns:
        The table of `estimate`, with the points in C order.

    Examples:
        >>> f"{cost([50, 100], 4, 1, 1).chebyshev[0]:.3g}"
        '6.03e+07'
    """
    given = {
        "kappa": kappa,
        "sparsity": sparsity,
        "max_norm": max_norm,
        "x_norm": x_norm,
        "sum_norm": np.nan if sum_norm is None else sum_norm,
    }
    arrays = [reals(value, name) for name, value in given.items()]
    try:
        points = np.stack(np.broadcast_arrays(*arrays), axis=-1).ravel()
    except ValueError as cause:
        raise Error(f"the parameters do not broadcast: {cause}") from None
    inputs = Inputs(flags(details=bool(details)))
    return frame(_core.cost(points, counting(inputs, epsilon, solvers, encoding)))


def verify(
    A: Any,
    b: Any = None,
    *,
    id: Names = None,
    where: str | None = None,
    epsilon: Epsilons = None,
    solvers: Names = "all",
    encoding: Encodings = None,
    max_work: float | None = None,
    **options: "Unpack[Options]",
) -> pd.DataFrame:
    """Checks by classical emulation that the counted circuits would solve a system or a dataset.

    Args:
        A: A matrix, as for `measure`, or a dataset.
        b: The right-hand side, if A is a matrix.
        id: The ids of the dataset's rows to check; by default all.
        where: As for `estimate`.
        epsilon: As for `estimate`.
        solvers: The names of the solvers to check.
        encoding: As for `estimate`.
        max_work: Skip a check that takes more operations than this; by default 1e10.
        **options: As for `measure`.

    Returns:
        A row for each system, solver and epsilon, whose `status` is "pass", "fail" or "skipped".

    Examples:
        >>> verify([[2, 1], [1, 2]], [1, 0], solvers="qsvt-optimal").status.tolist()
        ['pass']
    """
    inputs = inputs_of(A, b, options, id=words(id), where=where, max_work=max_work)
    return frame(_core.verify(counting(inputs, epsilon, solvers, encoding)))


def solvers() -> pd.DataFrame:
    """Lists the built-in solvers.

    Returns:
        A row for each, with its source, what it counts and leaves out, and where it is valid.
        Rank only those that are `comparable`.

    Examples:
        >>> solvers().query("not comparable").name.tolist()
        ['qsvt-printed', 'shortcut-known']
    """
    return frame(_core.solvers())


def polynomial(
    solver: str, kappa: float, alpha: float, epsilon: float = 1e-8
) -> np.polynomial.Chebyshev:
    """Gives the polynomial that a solver applies to A/alpha, where A has norm 1.

    Args:
        solver: "chebyshev", "qsvt" or "qsvt-optimal".
        kappa: The condition number of A.
        alpha: The block encoding holds A/alpha.
        epsilon: The error that the solution's state may have.

    Returns:
        An odd polynomial of degree at most 300,000. It is bounded by 1 on [-1, 1], as a finder
        of phase angles needs.

    Examples:
        >>> polynomial("qsvt-optimal", 2, 1, 0.01).degree()
        11
    """
    half = _core.polynomial(
        solver, *(reals(x, "a parameter").item() for x in (kappa, alpha, epsilon))
    )
    coefficients = np.zeros(2 * len(half))
    coefficients[1::2] = scipy.fft.dct(half, type=4) / len(half)
    return np.polynomial.Chebyshev(coefficients)
