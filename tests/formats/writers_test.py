"""Random systems that NumPy, SciPy and pandas write come back exactly from `qlsbench import`."""

import gzip
import unittest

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
