"""qlsbench scaling, against crossovers from closed forms and the reference formulas."""

import json
import math
import sys
import unittest

import scipy.optimize
import scipy.sparse as sp
from mpmath import mpf

from product import SOURCE, ProductTest, rows
from systems import chain, write_matrix

sys.path.append(str(SOURCE / "tests/reference"))
import costs  # noqa: E402

ADIABATIC = ("--solvers=adiabatic", "--encoding=paper")


def laplacian(side, dim):
    matrix = chain(side)
    for _ in range(dim - 1):
        matrix = sp.kronsum(matrix, chain(side))
    return matrix


def laplacian_parameters(dim):
    """κ, d and nnz as functions of n."""
    def at(n):
        side = n ** (1 / dim)
        kappa = math.tan(math.pi / (2 * side + 2)) ** -2
        return kappa, 2 * dim + 1, n * (1 + 2 * dim * (1 - 1 / side))
    return at


def crossover(solver, parameters, runs=1):
    def log_ratio(log_n):
        kappa, d, nnz = parameters(math.exp(log_n))
        cost = costs.cost(solver, costs.Problem(*map(mpf, (kappa, d, 1, 1, "1e-8"))))
        return math.log(runs * cost.queries / (2 * nnz))
    return math.exp(scipy.optimize.brentq(log_ratio, 4, 60))


class Scaling(ProductTest):
    def scaling(self, *arguments):
        return json.loads(self.call("qlsbench", "scaling", *arguments, "--format=json").stdout)

    def sizes(self, parameters, sizes=(1e3, 1e4, 1e5, 1e6)):
        lines = [f"{n:.0f},{nnz:.0f},{kappa},{d},1,1"
                 for n in sizes for kappa, d, nnz in [parameters(n)]]
        return self.write("sizes.csv", "\n".join(["n,nnz,kappa,sparsity,max_norm,x_norm", *lines]))

    def matrices(self, dim, sides):
        (self.folder / "grids").mkdir()
        for side in sides:
            write_matrix(self.folder / f"grids/side{side}.mtx", laplacian(side, dim))
        return "grids"

    def assert_within(self, factor, found, expected):
        self.assertLess(abs(math.log(found / expected)), math.log(factor), (found, expected))

    def test_three_dimensional_laplacians_cross_near_the_closed_form(self):
        [found] = self.scaling(self.matrices(3, (8, 12, 16, 24, 32, 48)), *ADIABATIC)
        self.assertEqual((found["verdict"], found["largest_n"]), ("extrapolated", 48**3))
        self.assertAlmostEqual(found["kappa_exponent"], 2 / 3, delta=0.03)
        self.assert_within(4, found["crossover_n"], crossover("adiabatic", laplacian_parameters(3)))

    def test_laplacians_of_one_and_two_dimensions_have_no_crossover(self):
        [line] = self.scaling(self.sizes(laplacian_parameters(1)), *ADIABATIC)
        [plane] = self.scaling(self.matrices(2, (8, 16, 32, 64, 128)), *ADIABATIC)
        self.assertEqual(line["verdict"], "never")
        self.assertIn(plane["verdict"], ("never", "unclear"))
        self.assertEqual((line["crossover_n"], plane["crossover_n"]), (None, None))

    def test_exact_power_laws_give_the_exact_crossover(self):
        for solver, exponent, runs in (("adiabatic", 0.25, 1), ("shortcut", 0.5, 1),
                                       ("shortcut", 0.75, 1), ("qsvt-optimal", 0.3, 1),
                                       ("shortcut", 0.5, 600)):
            def parameters(n):
                return 10 * n**exponent, 5, 5 * n
            readout = ["--readout=0.01"] if runs > 1 else []
            [found] = self.scaling(self.sizes(parameters, (1e2, 1e3, 1e4, 1e5)), "--solvers",
                                   solver, "--encoding=paper", *readout)
            expected = crossover(solver, parameters, runs)
            self.assert_within(1.05, found["crossover_n"], expected)
            self.assert_within(1.05, found["crossover_cost"], 10 * expected)

    def test_a_measured_win_is_already(self):
        def parameters(n):
            return 4, 3, 3 * n
        [found] = self.scaling(self.sizes(parameters), *ADIABATIC)
        first = 10 ** math.ceil(math.log10(crossover("adiabatic", parameters)))
        self.assertEqual((found["verdict"], found["crossover_n"]), ("already", first))

    def test_a_kink_and_too_few_sizes_are_unclear(self):
        sizes = [10**k for k in range(2, 7)]
        for kink in sizes[2:4]:
            for before, after in ((0.3, 0.9), (0.9, 0.3)):
                def parameters(n):
                    return 100 * min(n, kink)**before * max(1, n / kink)**after, 5, 5 * n
                [found] = self.scaling(self.sizes(parameters, sizes))
                self.assertEqual((found["verdict"], found["crossover_n"]), ("unclear", None))
        text = self.call("qlsbench", "scaling", self.sizes(parameters, sizes[:3])).stdout
        self.assertIn("the series has only 3 sizes", " ".join(text.split()))

    def test_along_splits_a_dataset_into_series(self):
        found = self.scaling("poisson", "--along=refinements", "--where=problem=step4,degree>=2")
        self.assertEqual({(row["dim"], row["degree"]): row["largest_n"] for row in found},
                         {(dim, degree): (16 * degree + 1)**dim
                          for dim in (1, 2, 3) for degree in (2, 3)})

    def test_unusable_rows_and_columns_are_named(self):
        for flags, status, message in (
                (["--along=refinements"], 0, "left out 3 rows with the status zero_rhs"),
                (["--where=dim=2,degree=2"], 0, "the size n = 9 is repeated"),
                (["--along=problem"], 2, "the column 'problem' does not change n"),
                (["--along=level"], 2, "unknown column 'level'"),
                (["--classical-time=1e-9"], 2, "goes only with --unit toffolis")):
            done = self.call("qlsbench", "scaling", "poisson", *flags, status=status)
            self.assertIn(message, " ".join(done.stderr.split()))

    def test_seconds_follow_the_toffolis_and_both_rates(self):
        grids = self.matrices(3, (4, 8, 16, 32))
        flags = [grids, "--unit=toffolis", "--solvers=shortcut"]
        [slow] = self.scaling(*flags, "--classical-time=1e-7", "-o", "out")
        [fast] = self.scaling(*flags, "--classical-time=1e-10", "--toffoli-time=25e-9")
        self.assertEqual(slow["verdict"], "extrapolated")
        self.assert_within(1.001, fast["crossover_n"], slow["crossover_n"])
        self.assert_within(1.001, 1000 * fast["crossover_cost"], slow["crossover_cost"])
        self.assert_within(1.2, slow["crossover_cost"], 1e-7 * 7 * slow["crossover_n"])

        circuit = self.call("qlsbench", "circuit", "grids/side32.mtx", "--format=json").stdout
        [seconds] = [cost["seconds"] for cost in json.loads(circuit)["costs"]
                     if cost["solver"] == "shortcut"]
        drawn = [row for row in rows(self.folder / "out/series.csv")
                 if row["kind"] == "measured"]
        self.assertAlmostEqual(float(drawn[-1]["quantum"]) / seconds, 1)
        self.assertEqual((self.folder / "out/series.png").read_bytes()[:4], b"\x89PNG")


if __name__ == "__main__":
    unittest.main()
