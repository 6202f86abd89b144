"""Draws real reports with gnuplot, checks their numbers, and opens them in headless Chromium."""

import csv
import html
import math
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import unittest
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

from browser import CHROMIUM, views_of

QLSBENCH = Path(os.environ["QLSBENCH_BIN"]) / "qlsbench"
REFERENCE = Path(__file__).parents[1] / "reference"
SOLVERS = "hhl,fourier,chebyshev,qsvt,qsvt-printed,qsvt-optimal,adiabatic,shortcut"
PARAMETERS = ["kappa", "sparsity", "max_norm", "x_norm"]
OUTLINED_CELL = re.compile(r"fill = 'rgb\(([^)]*)\)'[^>]*>\s*</g>\s*<path stroke='rgb\(\1\)'")
AWKWARD_NAME = "`touch ran` <script>alert(1)\"'@x_1e5\\"

AWKWARD_SOLVERS = ["1e5", "[a]_b^{2}%s%n", "*`touch ran`\"'@$1", "<b>&#x;]]>\\n~|",
                   "=κ--é中\\U+221E"]


def read_csv(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def write_dataset(folder, systems):
    folder.mkdir()
    (folder / "dataset.yaml").write_text(
        "format: 1\nfamily: poisson\nversion: 1.0.0\ncomplete: true\n"
        "settings: {note: '</pre><script>alert(2)</script>'}\n"
    )
    lines = ["id,status,n,nnz,hermitian,norm," + ",".join(PARAMETERS)]
    lines += [f"s{i},ok,9,9,true,1," + ",".join(system) for i, system in enumerate(systems)]
    (folder / "instances.csv").write_text("\n".join(lines) + "\n")


def reference_counts():
    """The 50-digit counts at 1e-8, by system and then by solver."""
    counts = defaultdict(dict)
    for row in read_csv(REFERENCE / "costs.csv"):
        if float(row["epsilon"]) == 1e-8:
            counts[tuple(row[name] for name in PARAMETERS)][row["solver"]] = float(row["queries"])
    return counts


def in_cell(system, cell):
    kappa, low, high = float(system[0]), float(cell["kappa_low"]), float(cell["kappa_high"])
    in_row = int(cell["sparsity_low"]) <= int(system[1]) <= int(cell["sparsity_high"])
    return in_row and (kappa == low or low < kappa < high)


def lightness(colour):
    return sum(w * int(c) for w, c in zip((0.2126, 0.7152, 0.0722), colour.split(",")))


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.report = cls.folder / "report"
        cls.figures = cls.report / "figures" / "reference"
        cls.counts = reference_counts()
        write_dataset(cls.folder / "reference", cls.counts)
        write_dataset(cls.folder / AWKWARD_NAME, [("50", "4", "1", "1")])
        write_dataset(cls.folder / "empty", [])
        cls.result = cls.run_report("report", "reference", AWKWARD_NAME, "empty", "--beside-paper",
                                    "--solvers", SOLVERS, "--epsilon", "1e-8,1e-12")

    @classmethod
    def run_report(cls, out, *arguments):
        return subprocess.run([QLSBENCH, "report", *arguments, "-o", out], cwd=cls.folder,
                              capture_output=True, text=True)

    def test_every_figure_is_written_in_every_format(self):
        self.assertEqual(self.result.returncode, 0, self.result.stderr)
        scripts = list(self.report.rglob("*.gp"))
        self.assertEqual(len(scripts), 1 + 2 * 7)
        for script in scripts:
            self.assertTrue(script.with_suffix(".pdf").read_bytes().startswith(b"%PDF"))
            self.assertTrue(script.with_suffix(".png").read_bytes().startswith(b"\x89PNG"))
            self.assertIn("</svg>", script.with_suffix(".svg").read_text())
            self.assertTrue(read_csv(script.with_suffix(".csv")))

    def test_heatmap_cells_are_means_of_the_reference_counts(self):
        cells = read_csv(self.figures / "heatmaps.csv")
        cells += read_csv(self.figures / "heatmaps-newer.csv")
        self.assertGreater(max(int(cell["count"]) for cell in cells), 1)
        self.assertEqual(sum(int(cell["count"]) for cell in cells),
                         sum(len(by_solver) for by_solver in self.counts.values()))
        for cell in cells:
            queries = [by_solver[cell["solver"]] for system, by_solver in self.counts.items()
                       if in_cell(system, cell)]
            self.assertEqual(int(cell["count"]), len(queries))
            for column, of in (("least", min), ("mean", statistics.mean), ("greatest", max)):
                self.assertTrue(math.isclose(float(cell[column]), of(queries), rel_tol=1e-9), cell)

    def test_drawn_cells_share_one_scale_and_empty_ones_are_not_drawn(self):
        drawn = []
        for name in ("heatmaps", "heatmaps-newer"):
            cells = read_csv(self.figures / f"{name}.csv")
            colours = OUTLINED_CELL.findall((self.figures / f"{name}.svg").read_text())
            self.assertEqual(len(colours), len(cells))
            drawn += [(float(cell["mean"]), lightness(colour))
                      for cell, colour in zip(cells, colours) if cell["solver"] != "hhl"]
        logarithms = [math.log(mean) for mean, _ in drawn]
        self.assertGreater(statistics.correlation(logarithms, [light for _, light in drawn]), 0.99)

    def test_winners_and_medians_follow_from_the_reference_counts(self):
        paper = ["hhl", "fourier", "chebyshev", "qsvt"]
        for cell in read_csv(self.figures / "winners.csv"):
            winners = []
            for system, by_solver in self.counts.items():
                rivals = paper if cell["among"] == "paper" else by_solver.keys() - {"qsvt-printed"}
                if in_cell(system, cell):
                    winners.append(min(rivals, key=by_solver.get))
            self.assertEqual(int(cell["wins"]), winners.count(cell["solver"]), cell)
        for row in read_csv(self.report / "summary.csv"):
            if (row["dataset"], float(row["epsilon"])) == ("reference", 1e-8):
                median = statistics.median(each[row["solver"]] for each in self.counts.values())
                self.assertTrue(math.isclose(float(row["median"]), median, rel_tol=1e-9), row)

    def test_a_name_stays_text_in_a_plot_script(self):
        (script,) = self.report.glob("figures/touch*/split.gp")
        again = self.folder / "again"
        again.mkdir()
        done = subprocess.run(["gnuplot", script], cwd=again, capture_output=True, text=True)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertEqual(sorted(os.listdir(again)), ["split.pdf", "split.png", "split.svg"])
        drawing = (again / "split.svg").read_text()
        self.assertNotIn("<script>", drawing)
        self.assertIn(AWKWARD_NAME, html.unescape(drawing))

    def test_names_of_users_solvers_stay_text(self):
        with open(self.folder / "counts.csv", "w", newline="", encoding="utf-8") as file:
            table = csv.writer(file)
            table.writerow(["dataset", "id", "epsilon", *AWKWARD_SOLVERS])
            for i in range(len(self.counts)):  # each is cheapest in turn
                counts = [1 + (i + j) % 5 for j in range(5)]
                table.writerow(["reference", f"s{i}", 1e-8, *counts])
        done = self.run_report("own", "reference", "--counts", "counts.csv")
        self.assertEqual((done.returncode, "warning" in done.stderr), (0, False), done.stderr)
        own = self.folder / "own"
        page = html.unescape((own / "index.html").read_text())
        for name in AWKWARD_SOLVERS:
            self.assertIn(f"<bdi>{name}</bdi>", page)
        self.assertNotIn("<b>", (own / "index.html").read_text())
        for figure in ("ranges", "kappa", "size", "winners", "heatmaps-own"):
            (drawing,) = own.rglob(f"{figure}.svg")
            texts = ElementTree.parse(drawing).iter("{http://www.w3.org/2000/svg}text")
            labels = {"".join(text.itertext()).strip().replace("\u200b", "") for text in texts}
            self.assertLessEqual(set(AWKWARD_SOLVERS), labels, figure)
        if shutil.which("pdflatex"):
            (own / "paper.tex").write_text(
                r"\documentclass{article}\usepackage{booktabs}"
                r"\begin{document}\input{summary}\end{document}")
            latex = subprocess.run(["pdflatex", "-interaction=nonstopmode", "paper"], cwd=own,
                                   capture_output=True)
            self.assertEqual(latex.returncode, 0, latex.stdout)

    def test_a_second_run_gives_the_same_bytes_and_survives_a_missing_dataset(self):
        def contents(out):
            files = (self.folder / out).rglob("*.*")
            return {file.name: file.read_bytes() for file in files if file.suffix != ".pdf"}

        self.assertEqual(self.run_report("first", "reference").returncode, 0)
        self.assertEqual(self.run_report("second", "reference", "absent").returncode, 1)
        self.assertTrue(contents("first") == contents("second"))

    @unittest.skipUnless(CHROMIUM, "needs Chromium")
    def test_in_a_browser_at_laptop_and_phone_width(self):
        for view in views_of(self.folder):
            self.assertEqual((view["overflow"], view["clipped"], view["scripts"]), (0, 0, 0))
            self.assertEqual(view["headings"][:3], ["The answer", "reference", AWKWARD_NAME])
            self.assertIn("No system here can be costed.", view["verdicts"])
            for link in view["links"]:
                self.assertTrue(link[1:] in view["ids"] or (self.report / link).is_file(), link)
            self.assertEqual(len(view["pictures"]), 15)
            for picture in view["pictures"]:
                self.assertTrue(picture["loaded"] and picture["inline"])
                label_pixels = 8 * picture["pixels"] / picture["points"]
                self.assertGreater(label_pixels, 9.5)


if __name__ == "__main__":
    if not shutil.which("gnuplot"):
        sys.exit(77)
    unittest.main()
