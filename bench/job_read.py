"""Loading one matrix from each binary format, beside loading it from Matrix Market."""

from pathlib import Path
from typing import Any, Callable

import h5py
import numpy as np
import scipy.io
import scipy.sparse as sparse

from harness import Comparison, Context, Growth, Result, seconds_and_output, timed

GRID = 60


def run(context: Context) -> list[Result]:
    timer = context.baselines / "read_timer"
    matrix = _matrix(GRID)
    dense = np.random.default_rng(1).normal(size=(1000, 1000))
    text, dense_text = context.scratch / "A.mtx", context.scratch / "dense.mtx"
    scipy.io.mmwrite(text, matrix, precision=17)
    scipy.io.mmwrite(dense_text, dense, precision=17)
    writers: list[tuple[str, Path, Callable[[Path], Any]]] = [
        (".npy", dense_text, lambda file: np.save(file, dense)),
        (".npz", text, lambda file: sparse.save_npz(file, matrix, compressed=False)),
        ("compressed .npz", text, lambda file: sparse.save_npz(file, matrix)),
        ("MATLAB 4 .mat", text, lambda file: scipy.io.savemat(file, {"A": matrix}, format="4")),
        ("MATLAB 6 .mat", text, lambda file: scipy.io.savemat(file, {"A": matrix})),
        ("MATLAB 7 .mat", text,
         lambda file: scipy.io.savemat(file, {"A": matrix}, do_compression=True)),
        ("MATLAB 7.3 .mat", text, lambda file: _write_matlab_73(file, matrix)),
        ("PETSc", text, lambda file: _write_petsc(file, matrix)),
        ("cavity", text, lambda file: _write_cavity(file, matrix)),
    ]
    results: list[Result] = []
    for name, baseline, write in writers:
        file = context.scratch / f"A {name}"
        write(file)
        ours, theirs = zip(*([seconds_and_output([timer, one]) for one in (file, baseline)]
                             for _ in range(5)))
        if ours[0][1] != theirs[0][1]:
            raise RuntimeError(f"{name} gives another matrix than Matrix Market does")
        entries = dense.size if baseline == dense_text else matrix.nnz
        job = f"loading {name.removesuffix(' .mat')}, {entries:,} entries"
        results.append(Comparison(job, "the same in Matrix Market", min(ours)[0],
                                  min(theirs)[0], 1))

    large = _matrix(round(GRID * 10 ** (1 / 3)))
    usages = []
    for sized in matrix, large:
        _write_petsc(context.scratch / "sized", sized)
        usages.append(timed([timer, context.scratch / "sized"]))
    return [*results, Growth("loading PETSc, entries", large.nnz / matrix.nnz, *usages)]


def _matrix(points: int) -> Any:
    """The seven-point stencil on a cube, with values that use all their digits."""
    line = sparse.diags([1, 1, 1], [-1, 0, 1], shape=(points, points))
    matrix = sparse.kronsum(sparse.kronsum(line, line), line, format="csr")
    matrix.data = np.random.default_rng(1).normal(size=matrix.nnz)
    return matrix


def _write_matlab_73(file: Path, matrix: Any) -> None:
    columns = matrix.tocsc()
    with h5py.File(file, "w", userblock_size=512) as saved:
        group = saved.create_group("A")
        group.attrs.update(MATLAB_class=np.bytes_("double"), MATLAB_sparse=matrix.shape[0])
        for name, values in [("data", columns.data), ("ir", columns.indices.astype("u8")),
                             ("jc", columns.indptr.astype("u8"))]:
            group[name] = values
    with open(file, "r+b") as header:
        header.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def _write_petsc(file: Path, matrix: Any) -> None:
    header = [1211216, *matrix.shape, matrix.nnz]
    indices = np.concatenate([header, np.diff(matrix.indptr), matrix.indices])
    file.write_bytes(indices.astype(">i4").tobytes() + matrix.data.astype(">f8").tobytes())


def _write_cavity(file: Path, matrix: Any) -> None:
    header = np.array([*matrix.shape, matrix.nnz], "<i8")
    indices = np.concatenate([matrix.indices, matrix.indptr]).astype("<i8")
    file.write_bytes(b"\1" + header.tobytes() + matrix.data.tobytes() + indices.tobytes())
