"""--precondition, against the reference values and NumPy."""

import json
import unittest

import numpy as np
import scipy.io
import scipy.sparse as sp

from product import SOURCE, ProductTest, rows
from systems import chain, parameters, public_data, table, write_matrix


def by_definition(a, level):
    near = np.linalg.matrix_power((a != 0) + np.eye(len(a)), level) != 0
    p = np.zeros_like(a)
    for i, within in enumerate(near):
        p[i, within] = np.linalg.pinv(a[np.ix_(within, within)].T) @ np.eye(len(a))[i, within]
    return p


class Precondition(ProductTest):
    def run_on(self, command, matrix, value, *flags, b=None, status=0):
        write_matrix(self.folder / "A.mtx", matrix)
        write_matrix(self.folder / "b.mtx", np.ones(matrix.shape[0]) if b is None else b)
        return self.call("qlsbench", command, "A.mtx", "--rhs=b.mtx", "--precondition", value,
                         *flags, status=status)

    def test_the_reference_values(self):
        folder = public_data("matrices")
        for expected in rows(SOURCE / "tests/reference/preconditioned.csv"):
            done = self.call("qlsbench", "measure", folder / expected["file"], "--format=csv",
                             "--precondition", expected["precondition"])
            for column in ("kappa", "x_norm"):
                ratio = float(table(done.stdout)[0][column]) / float(expected[column])
                self.assertAlmostEqual(ratio, 1, delta=1e-5, msg=expected)

    def test_random_systems_give_pa_and_pb(self):
        random = np.random.default_rng(1)
        for trial in range(12):
            level, n = trial % 3, 14
            a = random.normal(size=(n, n)) * (random.uniform(size=(n, n)) < 0.12)
            a += np.roll(np.eye(n), 1, axis=1)
            # Without a diagonal, many local systems are singular.
            a = (a + 3 * np.eye(n) * (trial < 6 or level == 0)) * (
                np.exp(1j * random.normal(size=(n, n))) if trial % 2 else 1)
            b, p = random.normal(size=n), by_definition(a, level)
            write_matrix(self.folder / "P.mtx", p)
            for value in (f"spai:{level}" if level else "jacobi", "P.mtx"):
                self.run_on("export", a, value, "-o", "out", "--force", b=b)
                pa, pb = (scipy.io.mmread(self.folder / f"out/{name}.mtx") for name in "Ab")
                scale = abs(p).max()
                np.testing.assert_allclose(pa.toarray(), p @ a, atol=1e-9 * scale)
                np.testing.assert_allclose(pb.ravel(), p @ b, atol=1e-9 * scale)

    def test_round_off_is_left_out_and_the_threads_change_no_bit(self):
        write_matrix(self.folder / "A.mtx", chain(3000) + sp.diags(np.cos(np.arange(3000)) ** 2))
        for prefix, out in (([], "many"), (["taskset", "-c", "0"], "one")):
            self.call(*prefix, "qlsbench", "export", "A.mtx", "--precondition=spai:2", "-o", out)
        for name in ("A.mtx", "b.mtx"):
            self.assertEqual(*((self.folder / out / name).read_bytes() for out in ("one", "many")))
        pa = scipy.io.mmread(self.folder / "one/A.mtx")
        self.assertEqual(set(pa.col - pa.row), {-3, 0, 3})

    def test_bad_input_gets_its_cause(self):
        arrow = sp.identity(2500).tolil()
        arrow[0, :] = 1
        write_matrix(self.folder / "small.mtx", np.eye(3))
        write_matrix(self.folder / "singular.mtx", np.diag([1.0, 1, 1, 0]))
        for matrix, value, cause, status in (
            (np.array([[1.0, 1], [1, 0]]), "jacobi", "that of row 2", 2),
            (chain(4), "small.mtx", "P is 3 x 3, but must be 4 x 4", 2),
            (chain(4), "spai:x", "neither jacobi", 2),
            (chain(4), "spai:-1", "neither jacobi", 2),
            (arrow, "spai:1", "at least 2,500 unknowns", 2),
            (chain(4), "singular.mtx", "PA is singular", 0),
            (chain(4), "spai:2", "solves the system outright", 0),
        ):
            self.assertIn(cause, self.run_on("measure", matrix, value, status=status).stderr)

    def test_assess_says_whether_it_helped(self):
        uneven = sp.diags(np.logspace(0, 3, 40)) @ (chain(40) + sp.identity(40))
        text = " ".join(self.run_on("assess", uneven, "jacobi").stdout.split())
        self.assertIn("The preconditioner helps: the Toffoli gates fall", text)
        self.assertRegex(text, "classical work that reads all of A.*forming P and PA took")
        found = json.loads(self.run_on("assess", uneven, "jacobi", "--format=json").stdout)
        self.assertAlmostEqual(
            found["before"]["system"]["kappa"] / parameters(uneven, np.ones(40))["kappa"], 1, 5)
        write_matrix(self.folder / "P.mtx", sp.diags(np.logspace(0, 3, 40)))
        worse = self.run_on("assess", chain(40), "P.mtx").stdout
        self.assertIn("The preconditioner made it worse", worse)
        self.assertLessEqual(len(worse.splitlines()), 45)

    def test_an_import_records_it_and_keeps_its_caveat(self):
        write_matrix(self.folder / "P.mtx", 2 * np.eye(5))
        self.run_on("import", chain(5), self.folder / "P.mtx", "-o", "set")
        manifest = (self.folder / "set/dataset.yaml").read_text()
        self.assertRegex(manifest, "precondition: .?P.mtx sha256 [0-9a-f]{64}")
        self.assertIn("queries now go to PA", self.call("qlsbench", "estimate", "set").stderr)


if __name__ == "__main__":
    unittest.main()
