"""qlsbench run, on one machine."""

import os
import pty
import signal
import subprocess
import time
import unittest

import numpy as np
import pandas as pd
import scipy.io

from product import SOURCE, ProductTest, rows, tree

STUDY = """\
epsilon: [1e-8, 0.001]
datasets:
  small: {family: random, size: [4, 8], sparsity: 2, kappa: [2, 3]}
  grids: more/poisson.yaml
"""
POISSON = "family: poisson\ndim: 1\ndegree: 1\nrefinements: 0..2\nproblem: constant\n"


class Run(ProductTest):
    def setUp(self):
        super().setUp()
        self.write("in/study.yaml", STUDY)
        self.write("in/more/poisson.yaml", POISSON)

    def study(self, *flags, status=0):
        return self.call("qlsbench", "run", "in/study.yaml", *flags, status=status)

    def test_the_demo_opens_in_pandas_and_scipy(self):
        done = self.call("qlsbench", "run", SOURCE / "configs/demo.yaml", "-o", "out")
        out = self.folder / "out"
        costs = pd.read_csv(out / "costs.csv")
        self.assertTrue((out / "report/index.html").exists())
        for family in ("random", "simplex", "poisson", "evolution", "interior-point"):
            self.assertIn(family, done.stdout)
            self.call("qlsbench", "check", out / family)
            table = pd.read_csv(out / family / "instances.csv")
            self.assertEqual((costs.dataset == family).sum(), len(table))
            for row in table[(table.status == "ok") & (table.n <= 256)].iloc[::9].itertuples():
                files = out / family / "instances" / row.id
                a = scipy.io.mmread(files / "A.mtx").toarray()
                b = scipy.io.mmread(files / "b.mtx")
                norm = np.linalg.norm(a, 2)
                x_norm = norm * np.linalg.norm(np.linalg.solve(a, b)) / np.linalg.norm(b)
                np.testing.assert_allclose(
                    [row.kappa, row.max_norm, row.x_norm],
                    [np.linalg.cond(a), abs(a).max() / norm, x_norm],
                    rtol=max(1e-6, 1e-14 * row.kappa),
                )

    def test_shards_and_threads_change_no_byte(self):
        self.study("-o", "whole", "--threads", "1")
        self.study("-o", "parts", "--shard", "1/2", "--threads", "2")
        refusal = self.study("-o", "parts", "--merge", "2", status=2)
        self.assertIn("missing shard 0/2", refusal.stderr)
        self.study("-o", "parts", "--shard", "0/2")
        self.study("-o", "parts", "--merge", "2")
        for name in ("small", "grids"):
            self.assertEqual(tree(self.folder / "parts" / name), tree(self.folder / "whole" / name))
        self.assertEqual(*(rows(self.folder / run / "costs.csv") for run in ("parts", "whole")))
        self.assertEqual(len(rows(self.folder / "parts/costs.csv")), 2 * (4 + 3))
        self.assertFalse((self.folder / "parts/shards").exists())

    def test_shards_of_other_settings_replace_nothing(self):
        self.study("-o", "out", "--shard", "0/1")
        self.write("in/study.yaml", STUDY.replace("[2, 3]", "5"))
        self.study("-o", "out")
        before = tree(self.folder / "out/small")
        refusal = self.study("-o", "out", "--merge", "1", "--force", status=1)
        self.assertIn("nothing was merged", refusal.stderr)
        self.assertEqual(tree(self.folder / "out/small"), before)

    def test_a_killed_run_takes_its_generator_along_and_resumes(self):
        self.write("long.yaml", "family: random\nsize: 65536\nsparsity: 4\nkappa: 9\n"
                   "repeats: 8000\nmatrices: none\n")
        command = ["qlsbench", "run", "long.yaml", "-o", "out"]
        table = self.folder / "out/random/instances.csv"
        with subprocess.Popen(command, cwd=self.folder, env=self.environment) as run:
            while run.poll() is None and not (table.exists() and table.stat().st_size > 1000):
                time.sleep(0.001)
            run.send_signal(signal.SIGKILL)
        self.assertIn("resuming", self.call(*command).stderr)
        self.assertEqual(len(rows(self.folder / "out/costs.csv")), 8000)

    def test_a_terminal_gets_a_progress_bar(self):
        terminal, device = pty.openpty()
        command = "qlsbench-random -o out --size 16777216 --sparsity 2 --kappa 2 --repeats 10000"
        with subprocess.Popen(
            [*command.split(), "--matrices=none"],
            cwd=self.folder, env=self.environment, stderr=device,
        ) as run:
            os.close(device)
            shown = os.read(terminal, 1000).decode()
            run.kill()
        os.close(terminal)
        self.assertRegex(shown, r"random \[[#.]+\] +\d+% +[\d.]+ \w+ left")

    def test_one_bad_dataset_does_not_end_the_run(self):
        self.write("in/more/poisson.yaml", POISSON.replace("degree", "degre"))
        errors = self.study("-o", "out", status=1).stderr
        self.assertIn("poisson.yaml:3: unknown key 'degre'; did you mean 'degree'?", errors)
        self.assertIn("cover only 1 of 2 datasets", errors)
        self.assertEqual({row["dataset"] for row in rows(self.folder / "out/costs.csv")}, {"small"})

    def test_mistakes_are_named_before_anything_is_written(self):
        for text, cause in (
            ("epsilom: 0.1\n" + STUDY, "study.yaml:1: unknown key 'epsilom'"),
            (STUDY.replace("0.001", "0.5"), "study.yaml:1: epsilon"),
            (STUDY + "solvers: [qsvd]\n", "study.yaml:5: solvers: unknown solver 'qsvd'"),
            (STUDY.replace("small", "../x"), "study.yaml:3: ../x"),
            (STUDY.replace("small", "report"), "the run itself uses this name"),
            (STUDY.replace("more/", "less/"), "less/poisson.yaml: cannot open"),
            ("datasets:\n  heat: {size: 2}\n", "study.yaml:2: no 'family:' is given for heat"),
            ("datasets:\n  a:\n    family: heat\n", "study.yaml:3: unknown family 'heat'"),
        ):
            self.write("in/study.yaml", text)
            self.assertIn(cause, self.study("-o", "out", status=2).stderr)
            self.assertFalse((self.folder / "out").exists())

    def test_other_data_is_kept(self):
        notes = self.write("out/notes.txt", "mine")
        self.assertIn("holds other data", self.study("-o", "out", status=2).stderr)
        self.study("-o", "out", "--force")
        self.assertEqual(notes.read_text(), "mine")
        self.assertIn("already complete", self.study("-o", "out").stderr)

    def test_dry_run_counts(self):
        lines = self.study("-o", "out", "--dry-run").stdout
        self.assertRegex(lines, r"small: 4 instances, at most .*\ngrids: 3 instances")
        self.assertFalse((self.folder / "out").exists())


if __name__ == "__main__":
    unittest.main()
