"""Datasets that releases 1.0 and 1.1 wrote. Later releases must open them and make them again.

Never regenerate format_1/ or release_1_1/datasets/: they stand for what users have stored.
"""

import unittest

import numpy as np
import scipy.io

from product import SOURCE, ProductTest, rows

SYSTEM = SOURCE / "tests/system"
STORED = sorted([*SYSTEM.glob("format_1/*"), *SYSTEM.glob("release_1_1/datasets/*")])
FAMILIES = ("random", "simplex", "poisson", "evolution", "interior-point")


class Format1(ProductTest):
    def test_they_open_whole(self):
        self.assertEqual(len(STORED), 15)
        for stored in STORED:
            self.call("qlsbench", "check", stored)
            self.call("qlsbench", "estimate", stored, "-o", "costs.csv")
            ids = [row["id"] for row in rows(stored / "instances.csv")]
            self.assertTrue(ids)
            self.assertEqual([row["id"] for row in rows(self.folder / "costs.csv")], ids)

    def test_their_settings_give_the_same_instances(self):
        for stored in (folder for folder in STORED if folder.name in FAMILIES):
            made = self.folder / stored.parent.name / stored.name
            self.call(f"qlsbench-{stored.name}", "--config", stored / "dataset.yaml", "-o", made,
                      "--matrices", "none")
            old_rows = rows(stored / "instances.csv")
            for new, old in zip(rows(made / "instances.csv"), old_rows, strict=True):
                self.assert_same_row(new, old, 2e-6)
                self.call("qlsbench", "export", made, old["id"], "-o", "new", "--force")
                files = stored / "instances" / old["id"]
                if files.exists():
                    self.assert_same_files(self.folder / "new", files)

    def assert_same_files(self, new, old):
        matrices = [scipy.io.mmread(folder / "A.mtx").toarray() for folder in (new, old)]
        np.testing.assert_allclose(*matrices, rtol=0, atol=1e-11)
        vectors = [scipy.io.mmread(folder / "b.mtx") for folder in (new, old)]
        np.testing.assert_allclose(*vectors, rtol=0, atol=1e-11)


if __name__ == "__main__":
    unittest.main()
