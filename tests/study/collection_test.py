"""A study's collections: chosen rows of its datasets, stored as one more."""

import unittest

import numpy as np
import scipy.io

from product import ProductTest, rows, tree

DATASETS = """\
datasets:
  small: {family: random, size: 4, sparsity: 2, kappa: [2, 3, 5]}
  poisson: {dim: 1, refinements: 2..3}
"""
CHOSEN = """\
collections:
  few:
    poisson: constant-dim1-degree1-refinements3
    small: [n4-d2-k5-s1-r0, n4-d2-k2-s1-r0]
"""


class Collections(ProductTest):
    def study(self, text, *flags, status=0):
        self.write("study.yaml", text)
        # Without gnuplot, so that no time goes into figures.
        return self.call("qlsbench", "run", "study.yaml", *flags, status=status,
                         env={"PATH": self.environment["QLSBENCH_BIN"]})

    def test_it_stores_the_chosen_rows_in_the_order_given(self):
        self.study(DATASETS + CHOSEN, "-o", "out")
        out = self.folder / "out"
        self.call("qlsbench", "check", out / "few")
        expected = [("poisson", "poisson", "constant-dim1-degree1-refinements3"),
                    ("small", "random", "n4-d2-k5-s1-r0"), ("small", "random", "n4-d2-k2-s1-r0")]
        for row, (dataset, family, id) in zip(rows(out / "few/instances.csv"), expected,
                                              strict=True):
            self.assertEqual((row["id"], row["source"]), (f"{family}-{id}", family))
            files = out / "few/instances" / row["id"]
            self.assertEqual(tree(files), tree(out / dataset / "instances" / id))
            a = scipy.io.mmread(files / "A.mtx").toarray()
            one, two, infinity = (np.linalg.norm(a, order) for order in (1, 2, np.inf))
            self.assertAlmostEqual(float(row["sum_norm"]), np.sqrt(one * infinity) / two, 6)
        self.assertEqual([row["dataset"] for row in rows(out / "costs.csv")].count("few"), 3)

    def test_shards_and_unstored_sources_change_no_byte(self):
        self.study(DATASETS + CHOSEN, "-o", "whole")
        for flags in (("--shard", "1/2"), ("--shard", "0/2"), ("--merge", "2"), ()):
            self.study(DATASETS + CHOSEN, "-o", "parts", "--matrices", "none", *flags)
        self.assertEqual(tree(self.folder / "parts/few"), tree(self.folder / "whole/few"))

    def test_another_choice_needs_force(self):
        self.study(DATASETS + CHOSEN, "-o", "out")
        changed = DATASETS + CHOSEN.replace("k5", "k3")
        self.assertIn("--force", self.study(changed, "-o", "out", status=1).stderr)
        self.study(changed, "-o", "out", "--force")
        stored = {folder.name for folder in (self.folder / "out/few/instances").glob("random-*")}
        self.assertEqual(stored, {"random-n4-d2-k2-s1-r0", "random-n4-d2-k3-s1-r0"})

    def test_a_missing_row_or_dataset_leaves_it_out(self):
        for text, cause in (
            (DATASETS + CHOSEN.replace("k5", "k7"), "study.yaml:7: small: this dataset has no"),
            (DATASETS.replace("dim: 1", "dim: 9") + CHOSEN, "needs the dataset poisson"),
        ):
            self.assertIn(cause, self.study(text, "-o", "out", "--force", status=1).stderr)
            self.assertFalse((self.folder / "out/few").exists())

    def test_a_mistake_in_the_file_is_named_before_any_work(self):
        for collections, cause in (
            ("[few]", "a line 'NAME:'"),
            ("{few: [a]}", "a line 'DATASET: [ID, ...]'"),
            ("{Small: {small: a}}", "a dataset has this name"),
            ("{report: {small: a}}", "the run itself uses this name"),
            ("{../few: {small: a}}", "becomes a folder"),
            ("{few: {large: a}}", "no dataset of this name"),
            ("{few: {small: [a, a]}}", "two rows would have the id 'random-a'"),
            ("{few: {small: []}}", "small"),
            ("{few: {small: [{a: b}]}}", "small"),
        ):
            with self.subTest(collections):
                text = f"{DATASETS}collections: {collections}\n"
                errors = self.study(text, "-o", "out", status=2).stderr
                self.assertIn("study.yaml:4", errors)
                self.assertIn(cause, errors)
                self.assertFalse((self.folder / "out").exists())


if __name__ == "__main__":
    unittest.main()
