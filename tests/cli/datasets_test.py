"""Datasets by name, --where, export, check --against and --counts."""

import operator
import random
import re
import shutil
import unittest

import numpy as np
import scipy.io

from product import BIN, SOURCE, ProductTest, rows
from systems import parameters, table

CORE = rows(SOURCE / "datasets/core/instances.csv")
RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
             "=": operator.eq, "!=": operator.ne}


class Suite(ProductTest):
    def ids(self, *arguments):
        done = self.call("qlsbench", "estimate", *arguments, "--solvers=shortcut", "--format=csv")
        return [row["id"] for row in table(done.stdout)]

    def error(self, *arguments, status=2, **options):
        return self.call("qlsbench", *arguments, status=status, **options).stderr

    def test_names_open_anywhere_and_a_path_wins(self):
        listed = table(self.call("qlsbench", "datasets", "--format=csv").stdout)
        self.assertEqual(len(listed), 7)
        for dataset in listed:
            self.assertEqual(len(self.ids(dataset["name"])), int(dataset["systems"]))
        sample = SOURCE / "datasets/random"
        self.assertEqual(self.ids(sample), self.ids(sample / "sample.csv"))
        shutil.copytree(SOURCE / "datasets/poisson", self.folder / "core")
        self.assertEqual(self.ids("core"), self.ids("poisson"))
        self.assertIn("did you mean 'poisson'", self.error("estimate", "poison"))

    def test_random_filters_keep_what_python_keeps(self):
        draw = random.Random(1)
        for _ in range(30):
            pivot = draw.choice(CORE)
            tests = [(column, draw.choice(list(RELATIONS)))
                     for column in draw.sample(["n", "nnz", "kappa", "sum_norm"], 2)]
            kept = [row["id"] for row in CORE if row["source"] == pivot["source"] and all(
                RELATIONS[sign](float(row[column]), float(pivot[column]))
                for column, sign in tests)]
            text = ",".join(f"{column} {sign} {pivot[column]}" for column, sign in tests)
            for source in ("core", SOURCE / "datasets/core/instances.csv"):
                flags = [source, "--where", text, "--where", f"source={pivot['source']}"]
                if kept:
                    self.assertEqual(self.ids(*flags), kept)
                else:
                    self.assertIn("no row meets", self.error("estimate", *flags))

    def test_a_bad_filter_gets_its_cause(self):
        for text, cause in (("kapa<3", "did you mean 'kappa'"), ("n", "not a comparison"),
                            ("n=<3", "not a comparison"), ("4<n<9", "not a comparison"),
                            ("n<big", "needs a number"), ("source<3", "that column holds")):
            self.assertIn(cause, self.error("estimate", "core", "--where", text))
        self.call("qlsbench", "import", "core", "--where", "n<=4", "-o", "set")
        before = rows(self.folder / "set/instances.csv")
        self.assertEqual(len(before), sum(row["n"] == "4" for row in CORE))
        self.error("import", "core", "--where", "n<0", "-o", "set", "--force")
        self.assertEqual(rows(self.folder / "set/instances.csv"), before)

    def test_export_gives_each_row_a_folder(self):
        self.call("qlsbench", "export", "poisson", "--where", "n=9,problem=step4",
                  "--standard-form", "-o", "out")
        wanted = [row for row in rows(SOURCE / "datasets/poisson/instances.csv")
                  if (row["n"], row["problem"]) == ("9", "step4")]
        self.assertEqual({path.name for path in (self.folder / "out").iterdir()},
                         {row["id"] for row in wanted})
        for row in wanted:
            a, b = (scipy.io.mmread(self.folder / "out" / row["id"] / name)
                    for name in ("A.mtx", "b.mtx"))
            found = parameters(a, b.ravel())
            np.testing.assert_allclose([found[key] for key in ("n", "norm", "kappa", "x_norm")],
                                       [16, 1, float(row["kappa"]), float(row["x_norm"])], 1e-5)
        names = [row["id"] for row in CORE[:2]]
        self.call("qlsbench", "export", "core", *names, "-o", "two")
        self.assertEqual((self.folder / "two" / names[1] / "A.mtx").read_bytes(),
                         (SOURCE / "datasets/core/instances" / names[1] / "A.mtx").read_bytes())
        self.assertIn("--force", self.error("export", "core", *names, "-o", "two"))

    def test_a_row_names_only_what_it_lacks(self):
        row = rows(SOURCE / "datasets/simplex/instances.csv")[0]
        said = self.error("export", "simplex", row["id"], "-o", "out")
        self.assertEqual(set(re.findall(r"([\w.-]+)\.mps", said)), {row["model"]})
        self.assertIn("fetch-miplib", said)
        (self.folder / "bin").mkdir()
        shutil.copy(BIN / "qlsbench", self.folder / "bin")
        (self.folder / "share").symlink_to(BIN.parent / "share")
        said = self.error("run", "demo", env={"PATH": str(self.folder / "bin")})
        self.assertIn("generators are installed apart", said)

    def test_an_older_generator_still_rebuilds(self):
        self.write("bin/qlsbench-old", '#!/bin/sh\n[ "$4" != - ] || exit 2\n'
                   'cp whole/instances/"$4"/* "$6"\n').chmod(0o755)
        self.call("qlsbench-random", "--size=4", "--sparsity=2", "--kappa=3", "-o", "whole")
        shutil.copytree(self.folder / "whole", self.folder / "set",
                        ignore=shutil.ignore_patterns("instances"))
        manifest = self.folder / "set/dataset.yaml"
        manifest.write_text(manifest.read_text().replace("family: random", "family: old"))
        self.environment["PATH"] += f":{self.folder}/bin"
        self.call("qlsbench", "export", "set", "-o", "out")
        self.assertTrue((self.folder / "out/n4-d2-k3-s1-r0/A.mtx").exists())

    def test_check_compares_a_slice_with_the_published_rows(self):
        def verdict(name, status):
            done = self.call("qlsbench", "check", "set", "--against", name, status=status)
            return done.stdout + done.stderr

        self.call("qlsbench-evolution", "--config", SOURCE / "datasets/evolution/dataset.yaml",
                  "--points=8", "--steps=4", "--dim=1", "-o", "set")
        self.assertIn("equals 9 of the 288 rows", verdict("evolution", 0))
        self.assertIn("family is evolution", verdict("poisson", 2))
        self.call("qlsbench-evolution", "--config", "set/dataset.yaml", "--points=5", "-o", "set",
                  "--force")
        self.assertIn("is not published", verdict("evolution", 1))
        self.call("qlsbench-random", "--size=2", "--sparsity=2", "--kappa=2", "--repeats=3",
                  "-o", "set", "--force")
        self.assertIn("equals 1 of the 2,117 rows", verdict("random-sample", 0))

    def test_counts_enter_the_table_and_bad_ones_get_their_line(self):
        flags = ["estimate", "two.csv", "--solvers=qsvt", "--counts=counts.csv", "--format=csv"]
        self.write("two.csv", "id,kappa,d,max_norm,x_norm\na,2,1,1,1\nb,3,1,1,1\n")
        header = "dataset,id,epsilon,mine,=other\n"
        self.write("counts.csv", header + "two,b,1E-08,1e30,1e31\ntwo,a,1e-8,7,5\ntwo,a,0.1,1,1\n")
        found = table(self.call("qlsbench", *flags).stdout)
        self.assertEqual([(float(row["mine"]), row["best"]) for row in found],
                         [(7, "'=other"), (1e30, "qsvt")])
        for text, cause, status in (
            (header + "two,a,1e-8,7,5\n", "'b': counts.csv has no count of 'mine'", 1),
            (header + "two,a,1e-8,7,\ntwo,b,1e-8,1,1\n", "no count of '=other'", 1),
            (header + "two,a,1e-8,7,5\ntwo,a,1e-8,7,5\n", "counts.csv:3: an earlier row", 2),
            (header + "two,a,1e-8,-7,5\n", "counts.csv:2: mine: a count must be positive", 2),
            (header + "two,a,1e-8,NaN,5\n", "counts.csv:2: mine: 'NaN'", 2),
            ("dataset,id,epsilon,shortcut\n", "counts.csv:1: the name 'shortcut' is taken", 2),
            ("dataset,id,epsilon\n", "no column of queries", 2),
        ):
            self.write("counts.csv", text)
            self.assertIn(cause, self.error(*flags, status=status))


if __name__ == "__main__":
    unittest.main()
