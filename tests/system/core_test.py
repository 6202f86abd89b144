"""The dataset core keeps its promises, never changes, and comes out of configs/core.yaml again.

Never regenerate core.sha256: papers cite these ids and matrices.
"""

import hashlib
import unittest

import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse as sp

from product import BIN, SOURCE, ProductTest, rows

CORE = SOURCE / "datasets/core"
TABLE = pd.read_csv(CORE / "instances.csv")


def read(dataset, id, name):
    return sp.csr_matrix(scipy.io.mmread(dataset / "instances" / id / name))


def manifest_without_version(dataset):
    lines = (dataset / "dataset.yaml").read_text().splitlines()
    return [line for line in lines if not line.startswith("version:")]


class Core(ProductTest):
    def test_its_ids_and_files_never_change(self):
        lines = (SOURCE / "tests/system/core.sha256").read_text().splitlines()
        pinned = {file: sha256 for sha256, file in map(str.split, lines)}
        found = {f"{file.parent.name}/{file.name}": hashlib.sha256(file.read_bytes()).hexdigest()
                 for file in CORE.glob("instances/*/*")}
        self.assertEqual(found, pinned)
        self.assertEqual(sorted(TABLE.id), sorted({file.split("/")[0] for file in pinned}))

    def test_it_is_small_and_spans_the_families_and_the_ranges(self):
        self.assertTrue(100 <= len(TABLE) <= 150)
        self.assertLessEqual(sum(file.stat().st_size for file in CORE.rglob("*")), 4e6)
        self.assertEqual(set(TABLE.source),
                         {"random", "simplex", "poisson", "evolution", "interior-point"})
        self.assertEqual(set(TABLE.status), {"ok"})
        self.assertEqual(TABLE.n.min(), 4)
        self.assertTrue(4500 <= TABLE.n.max() <= 5500)
        self.assertAlmostEqual(TABLE.kappa.min(), 2, delta=0.2)
        self.assertGreater(TABLE.kappa.max(), 1e5)
        self.assertGreaterEqual((TABLE.n <= 16).sum(), 15)
        self.assertGreaterEqual(((TABLE.n <= 64) & (TABLE.kappa <= 1000)).sum(), 25)

    def test_its_linear_programs_are_ours(self):
        for id in TABLE.id[TABLE.source.isin(["simplex", "interior-point"])]:
            self.assertRegex(id, r"-(diet|transport|factory|dispatch)-it\d+$")

    def test_no_matrix_is_diagonal_or_like_another(self):
        self.assertTrue((TABLE.nnz > TABLE.n).all())
        # These stay the same when a matrix is scaled or its unknowns are renumbered.
        invariants = {(row.n, row.nnz, f"{row.kappa:.4g}", f"{row.max_norm:.4g}")
                      for row in TABLE.itertuples()}
        self.assertEqual(len(invariants), len(TABLE))

    def test_its_parameters_are_those_of_its_files(self):
        self.call("qlsbench", "check", CORE)
        self.assertTrue(TABLE.sum_norm.notna().all())
        for row in TABLE[TABLE.n <= 300].itertuples():
            a, b = (read(CORE, row.id, name).toarray() for name in ("A.mtx", "b.mtx"))
            one, two, infinity = (np.linalg.norm(a, order) for order in (1, 2, np.inf))
            x_norm = two * np.linalg.norm(np.linalg.solve(a, b)) / np.linalg.norm(b)
            np.testing.assert_allclose(
                [row.kappa, row.max_norm, row.x_norm, row.sum_norm],
                [np.linalg.cond(a), abs(a).max() / two, x_norm, np.sqrt(one * infinity) / two],
                rtol=1e-6, err_msg=row.id)

    def test_its_config_makes_it_again(self):
        # Without gnuplot, so that no time goes into figures.
        self.call("qlsbench", "run", SOURCE / "configs/core.yaml", "-o", "out",
                  env={"PATH": str(BIN)})
        made = self.folder / "out/core"
        self.assertEqual(manifest_without_version(made), manifest_without_version(CORE))
        # Another processor or BLAS may change the last digits.
        for new, old in zip(rows(made / "instances.csv"), rows(CORE / "instances.csv"),
                            strict=True):
            self.assert_same_row(new, old, 2e-6)
            for name in ("A.mtx", "b.mtx"):
                found, stored = read(made, old["id"], name), read(CORE, old["id"], name)
                self.assertLessEqual(abs(found - stored).max(), 1e-9 * abs(stored).max(), old["id"])


if __name__ == "__main__":
    unittest.main()
