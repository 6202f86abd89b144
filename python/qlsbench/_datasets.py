"""Datasets on disk."""

import contextlib
import pathlib
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Iterable, Sequence

import pandas as pd
import scipy.sparse as sp

from . import _core
from ._arrays import Numbers, to_scipy
from ._frames import frame
from ._inputs import Inputs, Options, Path, flags, in_memory
from ._messages import Error

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Dataset:
    """A finished dataset. `table` is its instances.csv."""

    path: pathlib.Path
    family: str
    table: pd.DataFrame = field(repr=False)

    def __fspath__(self) -> str:
        return str(self.path)

    def system(self, id: str) -> tuple[sp.csc_array, Numbers]:
        """A row's A and b. If they are not stored, the family's generator rebuilds them."""
        return to_scipy(_core.read_row(self.path, id))


def open_dataset(path: Path) -> Dataset:
    """Opens a dataset of any release."""
    family, own_columns, columns = _core.read_dataset(path)
    table = frame(columns)
    for name in set(own_columns) - {"file", "model", "rhs"}:
        with contextlib.suppress(ValueError):  # a column of words stays one
            table[name] = pd.to_numeric(table[name])
    return Dataset(pathlib.Path(path), family, table)


def write_dataset(
    path: Path,
    systems: Iterable[Sequence[Any]],
    *,
    force: bool = False,
    **options: "Unpack[Options]",
) -> Dataset:
    """Measures each ``(id, A, b)`` or ``(id, A, b, {column: value})``, and stores them all.

    The systems are taken one at a time, so a generator keeps memory low. The first names the
    further columns. With `force`, a dataset that is there is replaced once the new one is whole.
    """
    writer, columns = None, []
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
                writer = _core.Writer(path, columns, Inputs(flags(options)), force)
            for column in values.keys() - set(columns):
                raise Error(f"{name}: has the column '{column}', which the first system lacks")
            writer.add(name, inputs, values)
        if writer is None:
            raise Error("there is no system to write")
        writer.finish()
    finally:
        if writer is not None:
            writer.close()
    return open_dataset(path)
