"""Every command takes the same inputs, with every transform."""

import csv
import io
import json
import unittest

import numpy as np
import scipy.io
import scipy.sparse as sp

from product import ProductTest, rows
from systems import assert_parameters, chain, parameters, scaled

A = sp.diags(np.arange(1.0, 7)) @ chain(6)
B = np.arange(6.0) - 2
FOUR = ("kappa", "sparsity", "max_norm", "x_norm")


class Inputs(ProductTest):
    def setUp(self):
        super().setUp()
        (self.folder / "files").mkdir()
        scipy.io.mmwrite(self.folder / "files/A.mtx", A)
        scipy.io.mmwrite(self.folder / "files/b.mtx", B[:, None])
        self.call("qlsbench", "import", "files", "-o", "set")

    def table(self, *command):
        output = self.call("qlsbench", *command, "--format=csv").stdout
        return list(csv.DictReader(io.StringIO(output)))

    def test_a_transform_applies_to_a_file_a_folder_and_a_dataset(self):
        expected = {name: parameters(*scaled(A, B))[name] for name in FOUR}
        for source in (["files/A.mtx", "--rhs", "files/b.mtx"], ["files"], ["set"]):
            source = [*source, "--scale", "rows"]
            for command in ("measure", "estimate"):
                assert_parameters(self.table(command, *source)[0], expected)
            self.call("qlsbench", "import", *source, "-o", "scaled", "--force")
            assert_parameters(rows(self.folder / "scaled/instances.csv")[0], expected)
            [check] = self.table("verify", *source, "--solvers", "qsvt-optimal")
            self.assertEqual(check["status"], "pass")
        answer = self.call("qlsbench", "report", "set", "--scale=rows", "-o", "page").stdout
        self.assertIn("With the rows scaled", answer)
        cell = rows(self.folder / "page/cells.csv")[0]
        self.assertAlmostEqual(float(cell["kappa_low"]) / expected["kappa"], 1, delta=1e-6)

    def test_a_report_takes_a_table_and_claims_nothing_of_its_sizes(self):
        self.write("mine.csv", "dataset,kappa,d,max_norm,x_norm\n"
                   "a,50,4,1,1\nb,9,2,1,1\na,50,4,1,1\n")
        answer = self.call("qlsbench", "report", "mine.csv", "--solvers=chebyshev", "-o", "page")
        self.assertNotIn("reading all of A", answer.stdout)
        found = rows(self.folder / "page/summary.csv")
        self.assertEqual([(row["dataset"], row["count"], row["under_reading"]) for row in found],
                         [("a", "2", ""), ("b", "1", "")])
        self.assertAlmostEqual(float(found[0]["median"]) / 6.03e7, 1, delta=1e-3)
        refusal = self.call("qlsbench", "estimate", "mine.csv", "--scale=rows", status=2).stderr
        self.assertIn("--scale goes only with matrices", refusal)

    def test_the_extension_of_any_output_gives_its_format(self):
        for command in (["measure", "set"], ["estimate", "set"], ["solvers"],
                        ["verify", "set", "--solvers=qsvt-optimal"]):
            for name in ("x.csv", "x.json"):
                self.call("qlsbench", *command, "-o", name)
            self.assertEqual(rows(self.folder / "x.csv"), self.table(*command))
            self.assertEqual(list(json.loads((self.folder / "x.json").read_text())[0]),
                             list(self.table(*command)[0]))

    def test_comparable_is_the_same_in_both_tables(self):
        listed = {row["name"]: row["comparable"] for row in self.table("solvers")}
        details = self.table("estimate", "set", "--solvers=all", "--details")
        self.assertEqual({row["solver"]: row["comparable"] for row in details}, listed)
        self.assertEqual([name for name in listed if listed[name] == "false"],
                         ["qsvt-printed", "shortcut-known"])


if __name__ == "__main__":
    unittest.main()
