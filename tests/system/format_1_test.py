"""Datasets that release 1.0.0 wrote. Every later release must open them and make them again.

Never regenerate the files in format_1/: they stand for what users have stored.
"""

import unittest

import numpy as np
import scipy.io

from product import SOURCE, ProductTest, rows

STORED = SOURCE / "tests/system/format_1"
FAMILIES = ("random", "simplex", "poisson")


class Format1(ProductTest):
    def test_they_open_whole(self):
        for name in (*FAMILIES, "imported"):
            self.call("qlsbench", "check", STORED / name)
            self.call("qlsbench", "estimate", STORED / name, "-o", f"{name}.csv")
            ids = [row["id"] for row in rows(STORED / name / "instances.csv")]
            self.assertGreater(len(ids), 1)
            self.assertEqual([row["id"] for row in rows(self.folder / f"{name}.csv")], ids)

    def test_their_settings_give_the_same_instances(self):
        for family in FAMILIES:
            stored = STORED / family
            self.call(f"qlsbench-{family}", "--config", stored / "dataset.yaml", "-o", family,
                      "--matrices", "none")
            made = rows(self.folder / family / "instances.csv")
            for new, old in zip(made, rows(stored / "instances.csv"), strict=True):
                self.assert_same_row(new, old, 2e-6)
                self.call("qlsbench", "export", family, old["id"], "-o", "system", "--force")
                self.assert_same_files(self.folder / "system", stored / "instances" / old["id"])

    def assert_same_files(self, new, old):
        matrices = [scipy.io.mmread(folder / "A.mtx").toarray() for folder in (new, old)]
        np.testing.assert_allclose(*matrices, rtol=0, atol=1e-11)
        vectors = [scipy.io.mmread(folder / "b.mtx") for folder in (new, old)]
        np.testing.assert_allclose(*vectors, rtol=0, atol=1e-11)


if __name__ == "__main__":
    unittest.main()
