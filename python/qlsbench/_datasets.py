"""Datasets on disk."""

import contextlib
import pathlib
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Iterable, Iterator, Sequence

import pandas as pd
import scipy.sparse as sp

from . import _core
from ._arrays import Numbers, to_scipy
from ._frames import frame
from ._inputs import Inputs, Options, Path, StoredRows, flags, in_memory, words
from ._messages import Error

if TYPE_CHECKING:
    from typing_extensions import Unpack


_core.set_data_folder(pathlib.Path(__file__).parent / "share/qlsbench")
_MEASURED = ("status", "n", "nnz", "sparsity", "hermitian", "norm", "kappa", "max_norm", "x_norm")


@dataclass(frozen=True, eq=False)
class Dataset(StoredRows):
    """A finished dataset, or some of its rows. Iterating gives ``(id, A, b)`` for each row.

    Attributes:
        path: Its folder.
        family: The name of its generator, or `imported`, or the name that its writer chose.
        table: Its instances.csv, with a row for each system.

    Examples:
        >>> small = open_dataset("core").where("n<=4")
        >>> {A.shape for id, A, b in small}
        {(4, 4)}
    """

    path: pathlib.Path
    family: str
    table: pd.DataFrame = field(repr=False)
    _where: tuple[str, ...] = field(default=(), repr=False)
    _settings: str = field(default="", repr=False)
    _inputs: Path | None = field(default=None, repr=False)
    # A copy of what the table records, since the user is free to change the table.
    _recorded: dict[str, Any] = field(default_factory=dict, repr=False)

    def __len__(self) -> int:
        return len(self._rows()["id"])

    def __iter__(self) -> Iterator[tuple[str, sp.csc_array, Numbers]]:
        return ((id, *self.system(id)) for id in self._rows()["id"])

    def _rows(self) -> dict[str, Any]:
        if not self._recorded:
            self._recorded.update(_open(self.path, self._where, self._inputs)._recorded)
        return self._recorded

    def where(self, text: str) -> "Dataset":
        """Keeps the rows that meet every comparison.

        Args:
            text: Comparisons of any columns, as in ``"n<=64,source=poisson"``.

        Returns:
            A dataset of those rows, which every call takes. `Error` is raised if there is none.

        Examples:
            >>> len(open_dataset("core").where("source=simplex"))
            20
        """
        return _open(self.path, (*self._where, *(words(text) or [])), self._inputs)

    def system(self, id: str, *, standard_form: bool = False) -> tuple[sp.csc_array, Numbers]:
        """A row's matrix and right-hand side. If they are not stored, the generator rebuilds them.

        Args:
            id: The row's id.
            standard_form: Make A Hermitian, give A and b the norm 1, and pad A with the identity
                to a power of two. Neither kappa nor x_norm changes.

        Returns:
            A and b.

        Examples:
            >>> A, b = open_dataset("core").system("simplex-diet-it5", standard_form=True)
            >>> A.shape
            (16, 16)
        """
        rows = self._rows()
        try:
            place = rows["id"].get_loc(id)
        except KeyError:
            first = f"; its first is '{rows['id'][0]}'" if len(self) else ""
            raise Error(f"{self.path}: has no instance '{id}'{first}") from None
        if not isinstance(place, int):
            raise Error(f"{self.path}: has several instances '{id}'")
        row = {name: rows[name].item(place) for name in _MEASURED}
        known = {name: None if pd.isna(value) else value for name, value in row.items()}
        return to_scipy(_core.read_row(self, id, known, bool(standard_form)))


def _open(path: Path, where: tuple[str, ...], inputs: Path | None) -> Dataset:
    folder, family, settings, own_columns, columns = _core.read_dataset(path, list(where))
    table = frame(columns)
    for name in set(own_columns) - {"file", "model", "rhs"}:
        with contextlib.suppress(ValueError):  # a column of words stays one
            table[name] = pd.to_numeric(table[name])
    recorded: dict[str, Any] = {name: table[name].to_numpy(copy=True) for name in _MEASURED}
    recorded["id"] = pd.Index(table["id"], copy=True)
    return Dataset(folder, family, table, where, settings, inputs, recorded)


def open_dataset(path: "Path | Dataset", *, where: str | None = None,
                 inputs: Path | None = None) -> Dataset:
    """Opens a dataset of any release.

    Args:
        path: Its folder, or a name from `datasets`.
        where: Keeps only some rows, as `Dataset.where` does.
        inputs: The folder of the models, for rows that must be rebuilt from them.

    Returns:
        The dataset.

    Examples:
        >>> len(open_dataset("poisson", where="dim=3,degree=1,problem=step4"))
        5
    """
    if isinstance(path, Dataset):
        return _open(path.path, (*path._where, *(words(where) or [])), inputs or path._inputs)
    return _open(path, tuple(words(where) or []), inputs)


def datasets() -> pd.DataFrame:
    """Lists the published datasets, which open by name.

    Returns:
        A row for each, with its `name`, and with what it `needs` to give its matrices.

    Examples:
        >>> datasets().set_index("name").needs["core"]
        'nothing'
    """
    return frame(_core.datasets())


def write_dataset(
    path: Path,
    systems: Iterable[Sequence[Any]],
    *,
    force: bool = False,
    family: str = "imported",
    **options: "Unpack[Options]",
) -> Dataset:
    """Measures each ``(id, A, b)`` or ``(id, A, b, {column: value})``, and stores them all.

    Args:
        path: The dataset's folder.
        systems: They are taken one at a time, so a generator keeps memory low. The first names
            the further columns.
        force: Replace a dataset that is there, once the new one is whole.
        family: The family's name, for dataset.yaml and the report.
        **options: As for `measure`.

    Returns:
        The dataset.

    Examples:
        >>> systems = ((f"shift{s}", [[s, 1], [1, s]], [1, 0]) for s in (2, 3))
        >>> write_dataset("shifted", systems).table.kappa.round(6).tolist()
        [3.0, 2.0]
    """
    writer, columns, settings = None, [], Inputs(flags(options))
    try:
        for system in systems:
            if not isinstance(system, (tuple, list)) or len(system) not in (3, 4):
                raise Error("a system is (id, A, b) or (id, A, b, {column: value})")
            name, further = str(system[0]), dict(system[3]) if len(system) == 4 else {}
            values = {
                str(key): "" if value is None else str(value) for key, value in further.items()
            }
            try:
                inputs = Inputs({}, triplets=in_memory(system[1], system[2], options))
            except Error as cause:
                raise Error(f"{name}: {cause}") from None
            if writer is None:
                columns = list(values)
                writer = _core.Writer(path, columns, settings, force, family)
            for column in values.keys() - set(columns):
                raise Error(f"{name}: has the column '{column}', which the first system lacks")
            writer.add(name, inputs, values)
        if writer is None:
            raise Error("there is no system to write")
        writer.finish()
    finally:
        if writer is not None:
            writer.close()
    return open_dataset(pathlib.Path(path))
