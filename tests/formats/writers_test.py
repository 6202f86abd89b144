"""Random systems that NumPy, SciPy, pandas and h5py write come back exactly from `import`."""

import gzip
import unittest

import h5py
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse as sparse

from product import ProductTest, rows

TYPES = ["?", "i1", "u1", ">i2", "u2", "i4", ">u4", "i8", "u8", "f2", ">f2", "f4", ">f8", "c8",
         ">c16"]
if np.finfo(np.longdouble).nmant == 63:
    TYPES += ["g", "G"]


def random_matrix(random, dtype):
    """Square, of an even size, with an entry in each corner."""
    n = 2 * random.integers(3, 7)
    kind = np.dtype(dtype).kind
    values = random.normal(size=(n, n)) * 30
    if kind == "c":
        values = values + 1j * random.normal(size=(n, n))
    if kind == "u":
        values = abs(values)
    values *= random.random((n, n)) < 0.4
    values[::n - 1, ::n - 1] = 1
    return values.astype(dtype)


def sparse_layouts(a):
    bsr, dia = sparse.bsr_matrix(a, blocksize=(2, len(a) // 2)), sparse.dia_matrix(a)
    yield from (sparse.csr_matrix(a), sparse.csc_matrix(a), sparse.coo_matrix(a), bsr, dia)
    for layout in bsr, dia:
        layout.data = np.asfortranarray(layout.data)
        yield layout


def add_73(group, name, value):
    """Stores a variable as MATLAB does in version 7.3."""
    def parts(values):
        if values.dtype.kind != "c":
            return values.astype("u1") if values.dtype == bool else values
        return np.rec.fromarrays([values.real, values.imag], names="real,imag")

    if isinstance(value, dict):
        stored, kind = group.create_group(name), "struct"
        for field, member in value.items():
            add_73(stored, field, member)
    elif isinstance(value, str):
        stored, kind = group.create_dataset(name, data=list(value.encode()), dtype="u2"), "char"
    elif sparse.issparse(value):
        stored, kind = group.create_group(name), "double"
        stored.attrs["MATLAB_sparse"] = np.uint64(value.shape[0])
        stored["jc"] = value.indptr.astype("u8")
        if value.nnz:
            stored["ir"], stored["data"] = value.indices.astype("u8"), parts(value.data)
    else:
        stored = group.create_dataset(name, data=parts(value.T), compression="gzip")
        kind = {"b": "logical", "f": "double", "c": "double"}.get(value.dtype.kind,
                                                                  value.dtype.name)
    # h5py stores a str in another way than MATLAB's bytes.
    stored.attrs["MATLAB_class"] = kind if name == "b" else np.bytes_(kind)


def save_73(path, variables, change=lambda file: None):
    with h5py.File(path, "w", userblock_size=512) as file:
        for name, value in variables.items():
            add_73(file, name, value)
        change(file)
    with open(path, "r+b") as header:
        header.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


class Writers(ProductTest):
    def setUp(self):
        super().setUp()
        self.random = np.random.default_rng(13)
        self.expected = {}

    def file_for(self, a, b=None, extension=""):
        path = self.folder / f"{len(self.expected)}{extension}"
        self.expected[path] = a, np.ones(len(a)) if b is None else b
        return path

    def check(self):
        dataset = self.folder / "dataset"
        self.call("qlsbench", "import", *self.expected, "-o", dataset)
        ids = {row["file"]: row["id"] for row in rows(dataset / "instances.csv")}
        for path, (a, b) in self.expected.items():
            stored = dataset / "instances" / ids[path.name]
            np.testing.assert_array_equal(scipy.io.mmread(stored / "A.mtx").toarray(),
                                          a.astype(complex), path.name)
            np.testing.assert_array_equal(scipy.io.mmread(stored / "b.mtx").ravel(),
                                          b.astype(complex), path.name)

    def test_npy(self):
        for dtype in TYPES:
            for version, order in ((1, 0), "C"), ((2, 0), "F"), ((3, 0), "C"):
                a = np.array(random_matrix(self.random, dtype), order=order)
                with (gzip.open if version[0] == 3 else open)(self.file_for(a), "wb") as file:
                    np.lib.format.write_array(file, a, version)
        self.check()

    def test_npz(self):
        for dtype in "?", "i4", "f4", "f8", "c16":
            a = random_matrix(self.random, dtype)
            for layout in sparse_layouts(a):
                sparse.save_npz(self.file_for(a, None, ".npz"), layout, self.random.random() < 0.5)
            b = self.random.normal(size=len(a))
            np.savez(self.file_for(a, b, ".npz"), **{"Größe": a, "rhs": b, "title": "text"})
            csr = sparse.csr_matrix(a)
            np.savez_compressed(self.file_for(a, b, ".npz"), data=csr.data, indices=csr.indices,
                                indptr=csr.indptr, shape=csr.shape, b=b[:, None])
        self.check()

    def test_faulty_npz(self):
        whole = {"format": "csr", "shape": (2, 2), "data": [1.0, 2.0], "indices": [0, 1],
                 "indptr": [0, 1, 2]}
        for change, cause in [
            ({"indices": [0, 2]}, "row 1: column index 2 is out of range"),
            ({"indices": np.zeros(10**6, int)}, "'indices' has 1000000 indices"),
            ({"indptr": [0, 3, 2]}, "row 0 runs from entry 0 to 3"),
            ({"shape": (10**8, 10**8)}, "the shape needs 100000001"),
            ({"format": "lil"}, "unknown sparse layout 'lil'"),
            ({"data": np.array([1, None])}, "pickle"),
            ({"format": "coo", "shape": (10**8, 10**8), "row": [0, 1], "col": [0, 1]},
             "only 2 numbers to fill it"),
        ]:
            np.savez_compressed(self.folder / "A.npz", **{**whole, **change})
            self.assertIn(cause, self.call("qlsbench", "measure", "A.npz", status=2).stderr)
        np.savez(self.folder / "A.npz", K=sparse.eye(3), coordinates=np.eye(3), A=sparse.eye(3))
        self.assertIn("pickle", self.call("qlsbench", "measure", "A.npz", status=2).stderr)

    def test_matlab(self):
        for dtype in "?", "u1", "i2", "i8", "f4", "f8", "c16":
            a = random_matrix(self.random, dtype)
            b = self.random.normal(size=len(a))
            for stored in [a] + [sparse.csc_matrix(a)] * (dtype in ("?", "f8", "c16")):
                arrays = {"title": "text", "A": stored, "b": b}
                scipy.io.savemat(self.file_for(a, b, ".mat"), arrays, format="4")
                arrays["cells"] = np.array([1, "two"], dtype=object)
                for compresses in False, True:
                    for contents in arrays, {"Problem": arrays}:
                        scipy.io.savemat(self.file_for(a, b, ".mat"), contents,
                                         do_compression=compresses)
        self.check()

    def test_matlab_73(self):
        for dtype in "?", "u1", ">i2", "i8", "f4", "f8", "c8", "c16":
            a = random_matrix(self.random, dtype)
            b = self.random.normal(size=len(a))
            for stored in a, sparse.csc_matrix(a.astype(a.dtype.newbyteorder("="))):
                arrays = {"A": stored, "a_title": "text", "b": b}
                for contents in arrays, {"Problem": arrays}:
                    save_73(self.file_for(a, b, ".mat"), contents)
        save_73(self.file_for(a, 0 * b, ".mat"), {"A": a, "b": sparse.csc_matrix((len(b), 1))})
        self.check()

    def test_faulty_matlab_73(self):
        def dataset(**storage):
            return lambda file: file.create_dataset("A", dtype="f8", **storage).attrs.update(
                MATLAB_class=np.bytes_("double"))

        def refusal():
            return self.call("qlsbench", "measure", "A.mat", status=2).stderr

        path, other = self.folder / "A.mat", self.folder / "other.mat"
        save_73(other, {"A": np.eye(3)})
        for change, cause in [
            # HDF5 would fill the 3 GB that no chunk covers with zeros.
            (dataset(shape=(20000, 20000), chunks=(10, 10)), "A.mat:A: HDF5 cannot read"),
            (dataset(shape=(2, 2), external=[(other, 0, 32)]), "A.mat:A: HDF5 cannot read"),
            (lambda file: file.update(A=h5py.ExternalLink(other, "A")), "a link"),
            (dataset(shape=(2, 3, 4)), "an array of 4 x 3 x 2"),
        ]:
            save_73(path, {}, change)
            self.assertIn(cause, refusal())
        path.write_bytes(other.read_bytes()[:-10])
        self.assertIn("cut short or damaged", refusal())

    def test_harwell_boeing(self):
        for scale in 1, 1e-120, 1e120:
            a = random_matrix(self.random, "f8") * scale
            scipy.io.hb_write(str(self.file_for(a)), sparse.csc_matrix(a))
        self.check()

    def test_text(self):
        for dtype in "i4", "f8", "c16":
            a = random_matrix(self.random, dtype)
            for delimiter in " ", ",", "\t", ";":
                np.savetxt(self.file_for(a), a, delimiter=delimiter, header="a title")
                for labels in range(4):
                    pd.DataFrame(a).to_csv(self.file_for(a), sep=delimiter,
                                           header=labels % 2 == 0, index=labels < 2)
                coo = sparse.coo_matrix(a)
                triplets = pd.DataFrame({"row": coo.row, "col": coo.col, "value": coo.data})
                triplets.to_csv(self.file_for(a), sep=delimiter, index=delimiter != ",")
        self.check()


if __name__ == "__main__":
    unittest.main()
