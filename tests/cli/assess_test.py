"""assess, and --encoding in every command, against the 50-digit reference and NumPy."""

import fcntl
import json
import os
import pty
import struct
import subprocess
import termios
import unittest

import numpy as np
import scipy.sparse as sp

from browser import CHROMIUM, views_of
from product import BIN, SOURCE, ProductTest, rows
from systems import (
    assert_parameters,
    chain,
    gradient,
    parameters,
    public_data,
    rounded_neumann,
    scaled,
    table,
    with_penalty,
    write_matrix,
)

REFERENCE = rows(SOURCE / "tests/reference/encodings.csv")
FOUR = ("kappa", "sparsity", "max_norm", "x_norm")
COMPARABLE = [
    "hhl",
    "fourier",
    "chebyshev",
    "qsvt",
    "qsvt-optimal",
    "adiabatic",
    "shortcut",
    "shortcut-guess",
]


def flags_of(values):
    return [f"--{name.replace('_', '-')}={values[name]}" for name in values]


class Encodings(ProductTest):
    def test_cost_gives_the_reference_with_its_preparations(self):
        cases = {}
        for row in REFERENCE:
            cases.setdefault(
                tuple(row[name] for name in (*FOUR, "epsilon", "encoding", "alpha")), []
            ).append(row)
        for (*values, encoding, alpha), expected in cases.items():
            flags = flags_of(dict(zip((*FOUR, "epsilon"), values)))
            done = self.call(
                "qlsbench",
                "cost",
                *flags,
                f"--encoding={encoding}",
                f"--sum-norm={alpha}",
                "--solvers=all",
                "--details",
                "--format=csv",
            )
            found = {row["solver"]: row for row in table(done.stdout)}
            self.assertEqual("stronger oracle" in done.stderr, encoding not in ("paper", "sparse"))
            for row in expected:
                every_call = row["solver"].startswith(("adiabatic", "shortcut"))
                preparations = float(row["queries"]) / 2 if every_call else float(row["runs"])
                for column, value in (
                    ("alpha", alpha),
                    ("queries", row["queries"]),
                    ("preparations", preparations),
                ):
                    self.assertAlmostEqual(
                        float(found[row["solver"]][column]) / float(value), 1, delta=1e-9
                    )

    def test_a_row_keeps_the_encodings_that_it_can_have(self):
        self.write("t.csv", "id,kappa,d,max_norm,x_norm,sum norm\na,9,4,0.5,2,1.5\nb,9,4,0.1,2,\n")
        done = self.call(
            "qlsbench",
            "estimate",
            "t.csv",
            "--encoding=paper,sparse,weighted,2.5",
            "--format=csv",
            status=1,
        )
        found = [(row["id"], row["encoding"], row["alpha"]) for row in table(done.stdout)]
        self.assertEqual(
            found,
            [
                ("a", "paper", "4"),
                ("a", "sparse", "2"),
                ("a", "weighted", "1.5"),
                ("a", "2.5", "2.5"),
                ("b", "paper", "4"),
                ("b", "2.5", "2.5"),
            ],
        )
        self.assertIn("no matrix has one under 1", done.stderr)
        self.assertIn("needs sum_norm", done.stderr)
        refused = self.call("qlsbench", "estimate", "t.csv", "--encoding=0.5", status=2)
        self.assertIn("divide that of your circuit", refused.stderr)

    def test_a_study_has_them_in_its_tables_and_figures(self):
        self.write(
            "study.yaml",
            "encoding: [sparse, weighted]\nsolvers: qsvt-optimal\ndatasets:\n"
            "  random: {size: 8, sparsity: 2, kappa: 5}\n"
            "  poisson: {dim: 1, refinements: [2, 3]}\n",
        )
        self.assertIn(
            "needs sum_norm",
            self.call("qlsbench", "run", "study.yaml", "-o", "out", status=1).stderr,
        )
        expected = {("random", "sparse"), ("poisson", "sparse"), ("poisson", "weighted")}
        for file in ("costs.csv", "report/summary.csv", "report/figures/ranges.csv"):
            self.assertEqual(
                {(row["dataset"], row["encoding"]) for row in rows(self.folder / "out" / file)},
                expected,
            )
        script = (self.folder / "out/report/figures/poisson-weighted/size.gp").read_text()
        self.assertIn("poisson under weighted", script)

    def test_a_report_on_matrix_files_says_where_a_solver_beats_reading(self):
        for n in (10, 20_000):  # κ = 1, so that a count is the same at both sizes
            write_matrix(self.folder / f"eye{n}.mtx", sp.identity(n))
        done = self.call("qlsbench", "report", ".", "--solvers=hhl,shortcut-guess", "-o", "out")
        self.assertIn("reading all of A on 1 of 2 systems", " ".join(done.stdout.split()))
        self.assertIn("prepares b a median of 11.4 times", " ".join(done.stdout.split()))
        self.assertEqual(
            [row["under_reading"] for row in rows(self.folder / "out/summary.csv")], ["0", "1"]
        )
        [size] = self.folder.glob("out/figures/*/size.csv")
        self.assertEqual(
            {(row["n"], row["reading"]) for row in rows(size)}, {("10", "20"), ("20000", "40000")}
        )

    def test_estimate_fits_a_terminal_and_loses_no_cell(self):
        write_matrix(self.folder / "A.mtx", chain(9))
        command = ["qlsbench", "estimate", "A.mtx", "--solvers=all"]
        cells = self.call(*command).stdout.splitlines()[1].split()
        for width in (60, 80, 120):
            ours, theirs = pty.openpty()
            fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, width, 0, 0))
            done = subprocess.run(
                command,
                stdout=theirs,
                stderr=subprocess.PIPE,
                text=True,
                cwd=self.folder,
                env=self.environment,
                check=True,
            )
            os.close(theirs)
            with open(ours) as terminal:
                shown = []
                with self.assertRaises(OSError):  # how a terminal ends
                    shown.extend(line.rstrip() for line in terminal)
            self.assertLessEqual(max(map(len, shown)), width)
            self.assertLessEqual(set(cells[2:]), set(" ".join(shown).split()))
            self.assertIn("qlsbench assess", done.stderr)


class Assess(ProductTest):
    def assess(self, *arguments):
        text = self.call("qlsbench", "assess", *arguments).stdout
        self.assertLessEqual(len(text.splitlines()), 45)
        self.assertLessEqual(max(map(len, text.splitlines())), 100)
        self.assertNotRegex(text, r"…\n|… and more")
        return text, json.loads(self.call("qlsbench", "assess", *arguments, "--format=json").stdout)

    def assess_system(self, matrix, b, *flags):
        files = write_matrix(self.folder / "A.mtx", matrix), write_matrix(self.folder / "b.mtx", b)
        return self.assess(files[0], "--rhs", files[1], *flags)

    def test_its_counts_are_those_of_numpys_parameters(self):
        matrix = sp.diags(np.logspace(0, 3, 30)) @ chain(30)
        b = np.cos(np.arange(30.0))
        text, found = self.assess_system(matrix, b, "--epsilon=1e-6", "--encoding=7")
        assert_parameters(found["system"], parameters(matrix, b))
        for scale, key, system in (
            ("none", "best", (matrix, b)),
            ("rows", "best_scaled", scaled(matrix, b)),
        ):
            values = {name: parameters(*system)[name] for name in (*FOUR, "sum_norm")}
            costs = table(
                self.call(
                    "qlsbench",
                    "cost",
                    *flags_of(values),
                    "--epsilon=1e-6",
                    "--details",
                    "--format=csv",
                    "--solvers=all",
                    "--encoding=paper,sparse,weighted,ideal,7",
                ).stdout
            )
            expected = {(row["encoding"], row["solver"]): row for row in costs}
            own = [cost for cost in found["costs"] if cost["scale"] == scale]
            self.assertEqual(len(own), 9 * (5 if scale == "none" else 4))
            for cost in own:
                for column in ("queries", "preparations"):
                    value = float(expected[cost["encoding"], cost["solver"]][column])
                    self.assertAlmostEqual(cost[column] / value, 1, delta=1e-4)
            cheapest = min(COMPARABLE, key=lambda name: float(expected["sparse", name]["queries"]))
            self.assertEqual((found[key]["solver"], found[key]["encoding"]), (cheapest, "sparse"))
        classical = found["classical"]
        self.assertEqual(classical["queries"], 2 * 88)
        self.assertAlmostEqual(
            classical["seconds_per_query"] * found["best"]["queries"] / classical["seconds"], 1
        )
        lines = text.splitlines()
        self.assertIn(found["best"]["solver"], lines[0])
        self.assertRegex(lines[1], found["gates"]["best"]["solver"] + ".*Toffoli gates")
        answer = " ".join(text.split("\n\n")[0].split())
        self.assertIn("only 176 queries, so a classical solver needs fewer", answer)
        self.assertIn("would bring the queries down to", answer)

    def test_it_says_what_it_compared_when_a_solver_makes_fewer_queries(self):
        text, _ = self.assess_system(sp.identity(5000), np.ones(5000))
        self.assertIn("makes fewer. That compares queries, not time.", " ".join(text.split()))
        self.assertIn("would save no queries", text)

    def test_a_penalty_matrix_has_a_count_only_when_scaled(self):
        text, found = self.assess_system(with_penalty(chain(30), 1e30), np.ones(30))
        self.assertEqual((found["system"]["status"], found["best"]), ("singular", None))
        self.assertEqual({cost["scale"] for cost in found["costs"]}, {"rows"})
        self.assertIn(found["best_scaled"]["solver"], text.splitlines()[1])
        self.assertIn("--scale rows", " ".join(found["notes"]))

    def test_neumann_matrices_get_their_flag(self):
        for matrix in (chain(36, 1), rounded_neumann(6)):
            text, _ = self.assess_system(matrix, np.arange(36.0))
            self.assertIn("try --pseudo-inverse", " ".join(text.split()))

    def test_scaled_counts_are_left_out_where_they_would_solve_another_problem(self):
        step = gradient(5, 2)
        _, found = self.assess_system(step, np.arange(40.0) ** 2, "--pseudo-inverse")
        self.assertIsNone(found["best_scaled"])
        self.assertEqual(found["system"]["rank"], 24)
        _, found = self.assess_system(step, step @ np.arange(25.0), "--pseudo-inverse")
        self.assertEqual(found["best_scaled"]["scale"], "rows")

    def test_an_unused_right_hand_side_is_named_above_the_answer(self):
        write_matrix(self.folder / "A.mtx", chain(9))
        write_matrix(self.folder / "b.mtx", np.arange(9.0))
        text, found = self.assess("A.mtx")
        self.assertRegex(text, r"^Warning: b.mtx lies beside it")
        self.assertEqual((text.count("lies beside"), found["system"]["rhs"]), (1, "ones"))

    def test_a_guessed_shape_is_told_and_gets_no_advice_of_the_pseudo_inverse(self):
        self.write("A.txt", "1 1 2\n1 2 1\n2 2 3\n4 4 1\n4 1 5\n")
        for command in ("assess", "measure"):
            done = self.call("qlsbench", command, "A.txt")
            self.assertIn("read as 5 triplets counted from 1, a 4 × 4 matrix", done.stderr)
            self.assertIn("singular", done.stdout)
            self.assertNotIn("--pseudo-inverse", done.stdout + done.stderr)

    def test_a_row_of_a_dataset(self):
        dataset = SOURCE / "datasets/poisson"
        expected = rows(dataset / "instances.csv")[20]
        _, found = self.assess(dataset, "--id", expected["id"])
        assert_parameters(found["system"], {name: expected[name] for name in FOUR})
        self.assertIn("--id", self.call("qlsbench", "assess", dataset, status=2).stderr)

    def test_public_files(self):
        folder = public_data("user-files")
        for expected in rows(folder / "index.csv"):
            rhs = ["--rhs", folder / expected["rhs"]] if expected["rhs"] else []
            _, found = self.assess(folder / expected["file"], *rhs)
            self.assertEqual(found["system"]["status"], expected["status"])
            if expected["status"] == "ok":
                assert_parameters(
                    found["system"], {name: expected[name] for name in (*FOUR, "sum_norm")}
                )

    def test_without_gnuplot_the_page_says_why_its_figure_is_missing(self):
        write_matrix(self.folder / "A.mtx", chain(9))
        self.call("qlsbench", "assess", "A.mtx", "-o", "page", env={"PATH": str(BIN)})
        self.assertIn("gnuplot was not found", (self.folder / "page/index.html").read_text())

    @unittest.skipUnless(CHROMIUM, "needs Chromium")
    def test_the_page_in_a_browser(self):
        name = "<img src=x onerror=alert(1)>`1e5"
        write_matrix(self.folder / f"{name}.mtx", chain(300))
        text = self.call("qlsbench", "assess", f"{name}.mtx", "-o", "report").stdout
        for view in views_of(self.folder):
            self.assertEqual((view["overflow"], view["clipped"], view["scripts"]), (0, 0, 0))
            self.assertEqual(view["title"], f"The cost of solving {name}")
            verdict = view["verdicts"][0].replace("×10", "e")
            self.assertEqual(verdict.split()[:8], text.split()[:8])
            self.assertEqual([picture["loaded"] for picture in view["pictures"]], [True])
            for link in view["links"]:
                self.assertTrue((self.folder / "report" / link).is_file(), link)
        # 75 squares a side: the diagonal, and one beside it at each of 74 joints.
        self.assertEqual((self.folder / "report/index.html").read_text().count("h1v1"), 75 + 2 * 74)


if __name__ == "__main__":
    unittest.main()
