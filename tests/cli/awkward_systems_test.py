"""--drop, --scale, --pseudo-inverse and the diagnoses, against NumPy and closed forms."""

import unittest

import numpy as np
import scipy.io
import scipy.sparse as sp

from product import SOURCE, ProductTest, rows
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

NUMBERS = (
    "n",
    "rows",
    "rank",
    "nnz",
    "sparsity",
    "kappa",
    "max_norm",
    "x_norm",
    "residual",
    "sum_norm",
)


def numbers(row):
    return {column: row[column] for column in NUMBERS if column in row}


def low_rank(random, shape, shortfall, is_complex, symmetric):
    """Sparse, with no empty row or column, and that many columns that repeat others."""
    height, width = max(shape), min(shape) - shortfall

    def draw(rows, columns):
        part = sp.random(rows, columns, min(1, 3 / columns), random_state=random)
        return part * (np.exp(2j) if is_complex else 1) + sp.eye(rows, columns) * 3

    spread = sp.hstack([sp.identity(width), sp.identity(width).tocsc()[:, :shortfall] * 0.7])
    if symmetric:
        core = draw(width, width) + sp.diags(random.choice([-9.0, 3], width))
        return spread.T @ (core + core.conj().T) @ spread
    wrap = sp.coo_matrix((np.ones(height), (range(height), np.arange(height) % width)))
    matrix = (draw(height, width) + wrap) @ spread
    return matrix if shape[0] >= shape[1] else matrix.T


class Awkward(ProductTest):
    def measure(self, matrix, b, *flags, status=0):
        write_matrix(self.folder / "A.mtx", matrix)
        write_matrix(self.folder / "b.mtx", b)
        done = self.call(
            "qlsbench",
            "measure",
            "A.mtx",
            "--rhs",
            "b.mtx",
            "--format",
            "csv",
            *flags,
            status=status,
        )
        self.warnings = done.stderr
        return table(done.stdout)

    def assert_pseudo_inverse(self, matrix, b, cutoff=1e-12):
        [row] = self.measure(matrix, b, "--pseudo-inverse", f"--cutoff={cutoff}")
        assert_parameters(row, parameters(matrix, b, cutoff))
        return row


class Options(Awkward):
    def test_drop_needs_an_entry_to_be_small_in_both_its_row_and_its_column(self):
        matrix = np.array([[1, 1e-17, 1e-17], [0, 2, 0], [0, 0, 1e-17]])
        self.assertEqual(self.measure(matrix, np.ones(3))[0]["sparsity"], "3")
        self.assertIn("from 2 to 3; try --drop 1e-14", self.warnings)
        [row] = self.measure(matrix, np.ones(3), "--drop=1e-14", "--scale=rows")
        assert_parameters(
            row,
            parameters(*scaled([[1, 0, 0], [0, 2, 0], [0, 0, 1]], np.array([1, 1, 1e17])))
            | {"nnz": 4, "sparsity": 2},
        )
        self.assertNotIn("--drop", self.warnings)

    def test_scaling_is_that_of_numpy_for_every_right_hand_side(self):
        random = np.random.default_rng(2)
        for phase in (1, np.exp(1j)):
            matrix = sp.diags(10.0 ** random.uniform(-150, 150, 40)) @ (chain(40) * phase)
            sides = random.normal(size=(40, 3))
            found = self.measure(matrix, sides, "--scale", "rows")
            self.assertEqual([row["id"] for row in found], ["A-b1", "A-b2", "A-b3"])
            for row, b in zip(found, sides.T):
                unit_rows, b = scaled(matrix, b)
                assert_parameters(row, parameters(unit_rows, b / abs(b).max()))
            self.assertIn("the oracle must give the scaled entries", self.warnings)

    def test_scaled_public_matrices(self):
        folder = public_data("matrices")
        for expected in rows(SOURCE / "tests/reference/scaled.csv"):
            command = ["qlsbench", "measure", folder / expected["file"], "--format", "csv"]
            assert_parameters(
                table(self.call(*command, "--scale=rows").stdout)[0], numbers(expected)
            )
            plain = float(table(self.call(*command).stdout)[0]["sum_norm"])
            self.assertAlmostEqual(plain / float(expected["sum_norm_unscaled"]), 1, delta=1e-6)

    def test_bad_values_are_named(self):
        for flags, cause in (
            ("--drop=1", "--drop must be"),
            ("--drop=x", "not a number"),
            ("--scale=columns", "choose from rows"),
            ("--cutoff=1e-6", "needs --pseudo-inverse"),
            ("--pseudo-inverse --cutoff=0", "--cutoff must be"),
        ):
            self.measure(np.eye(2), np.ones(2), *flags.split(), status=2)
            self.assertIn(cause, self.warnings)


class PseudoInverse(Awkward):
    def test_random_matrices_of_every_shape_by_both_methods(self):
        random = np.random.default_rng(3)
        for size in (12, 360):
            for shape, symmetric in (
                ((1, 1), True),
                ((1, 1), False),
                ((1.3, 1), False),
                ((1, 1.3), False),
            ):
                for shortfall, is_complex in ((0, False), (1, True), (size // 18 + 2, False)):
                    with self.subTest(size=size, shape=shape, shortfall=shortfall):
                        matrix = low_rank(
                            random,
                            [int(side * size) for side in shape],
                            shortfall,
                            is_complex,
                            symmetric,
                        )
                        row = self.assert_pseudo_inverse(
                            matrix, random.normal(size=matrix.shape[0])
                        )
                        self.assertEqual(int(row["rank"]), size - shortfall)

    def test_a_long_band_keeps_sparse_factors(self):
        # A chain of cliques. Each factor's Laplacian has known eigenvalues, and they add up.
        length, width = 8000, 8
        clique = width * np.eye(width) - np.ones((width, width))
        matrix = sp.kronsum(clique, chain(length, ends=1.0))
        [row] = self.measure(matrix, np.arange(length * width), "--pseudo-inverse")
        least = 4 * np.sin(np.pi / (2 * length)) ** 2
        assert_parameters(row, {"kappa": (4 - least + width) / least, "rank": length * width - 1})

    def test_large_neumann_problems_have_their_closed_form(self):
        for n, dim in ((30, 3), (5000, 1), (60_000, 1)):
            step = gradient(n, dim)
            kappa = dim / np.tan(np.pi / (2 * n)) ** 2
            # The lowest mode that is not constant, plus a constant.
            mode = np.resize(np.cos(np.pi * (np.arange(n) + 0.5) / n), n**dim)
            [row] = self.measure(step.T @ step, mode + 1, "--pseudo-inverse")
            assert_parameters(
                row,
                {"kappa": kappa, "x_norm": kappa, "rank": n**dim - 1, "residual": np.sqrt(2 / 3)},
            )
            self.assertIn("its projection on that range can be prepared", self.warnings)
            [row] = self.measure(step, step @ mode, "--pseudo-inverse")
            assert_parameters(
                row,
                {
                    "kappa": kappa**0.5,
                    "x_norm": kappa**0.5,
                    "residual": 0,
                    "rank": n**dim - 1,
                    "rows": step.shape[0],
                },
            )
            self.assertEqual(self.warnings, "")
            [row] = self.measure(step.T, mode + 1, "--pseudo-inverse")
            assert_parameters(
                row, {"x_norm": kappa**0.5, "kappa": kappa**0.5, "residual": np.sqrt(2 / 3)}
            )

    def test_singular_values_far_under_the_root_of_round_off_are_told_from_zero(self):
        # Blocks of 2 x 2, too many for the dense method.
        random = np.random.default_rng(4)
        sigma = np.concatenate([[1, 0, 1e-9, 1e-13, 0, 1e-7], random.uniform(0.1, 0.9, 4200)])

        def turn(angle):
            return sp.kron(
                sp.identity(len(sigma) // 2),
                [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]],
            )

        along = random.normal(size=len(sigma))
        kept = sigma > 1e-12
        [row] = self.measure(
            turn(0.4) @ sp.diags(sigma) @ turn(1), turn(0.4) @ along, "--pseudo-inverse"
        )
        assert_parameters(
            row,
            {
                "kappa": 1e9,
                "rank": kept.sum(),
                "x_norm": np.linalg.norm(along[kept] / sigma[kept]) / np.linalg.norm(along[kept]),
                "residual": np.linalg.norm(along[~kept]) / np.linalg.norm(along),
            },
        )

    def test_a_large_matrix_may_be_twenty_short(self):
        random = np.random.default_rng(6)
        for shape, is_complex, symmetric in (
            ((40, 40), True, True),
            ((50, 40), True, False),
            ((40, 50), False, False),
        ):
            small = low_rank(random, shape, 20, is_complex, symmetric)
            b = random.normal(size=shape[0])
            expected = parameters(small, b, 1e-12)
            # The rest has singular values inside the range of the small part's.
            rest = sp.identity(4200) * expected["norm"] / np.sqrt(expected["kappa"])
            [row] = self.measure(
                sp.block_diag([small, rest]), np.pad(b, (0, 4200)), "--pseudo-inverse"
            )
            assert_parameters(
                row,
                {
                    "rank": 4220,
                    **{name: expected[name] for name in ("kappa", "x_norm", "residual")},
                },
            )

    def test_a_large_matrix_far_from_full_rank_is_refused_but_padding_is_not(self):
        self.measure(
            sp.kron(sp.identity(2100), np.ones((2, 2))), np.ones(4200), "--pseudo-inverse", status=2
        )
        self.assertIn("more than 20 short", self.warnings)
        padded = sp.block_diag([sp.identity(5000) * 3, sp.csr_matrix((3192, 3192))])
        [row] = self.measure(padded, np.ones(8192), "--pseudo-inverse")
        assert_parameters(
            row, {"kappa": 1, "rank": 5000, "n": 8192, "residual": (3192 / 8192) ** 0.5}
        )

    def test_b_outside_the_range_and_a_close_cutoff(self):
        self.assertEqual(
            self.measure(chain(9, 1), np.ones(9), "--pseudo-inverse")[0]["status"], "zero_rhs"
        )
        self.assert_pseudo_inverse(np.diag([1, 3e-6, 1e-9]), np.ones(3), 1e-6)
        self.assertIn("3e-6 σmax is within a factor 10", self.warnings)
        self.measure(np.ones((3, 2)), np.arange(3.0), "--pseudo-inverse", "--scale=rows")
        self.assertIn("changed the least-squares solution", self.warnings)

    def test_public_matrices(self):
        folder = public_data("rank-deficient")
        for expected in rows(folder / "index.csv"):
            done = self.call(
                "qlsbench", "measure", folder / expected["file"], "--pseudo-inverse", "--format=csv"
            )
            assert_parameters(table(done.stdout)[0], numbers(expected))


class Diagnoses(Awkward):
    def test_each_names_its_cause_and_a_flag_that_then_helps(self):
        for matrix, cause in (
            (sp.block_diag([chain(5), sp.csr_matrix((3, 3))]), "padding to a power of two"),
            (chain(30, 1), "pure Neumann"),
            (rounded_neumann(6), "pure Neumann"),
            (rounded_neumann(20, "%.6f"), "pure Neumann"),
            (rounded_neumann(6, "%.17g").astype(np.float32).astype(float), "pure Neumann"),
            (with_penalty(chain(30), 1e30), "penalty boundary"),
            (with_penalty(chain(30), 1e9), "penalty boundary"),
            (np.array([[1.0, 2], [2, 4]]), "depend on others"),
        ):
            with self.subTest(cause):
                b = np.arange(1.0, matrix.shape[0] + 1)
                self.measure(matrix, b)
                self.assertIn(cause, self.warnings)
                [row] = self.measure(matrix, b, *self.warnings.split("; try ")[1].split())
                self.assertLess(float(row["kappa"]), 2000)
                self.assertNotIn("try", self.warnings)

    def test_a_rectangular_matrix_names_the_flag(self):
        self.measure(np.ones((3, 2)), np.ones(3), status=2)
        self.assertIn("--pseudo-inverse", self.warnings)

    def test_a_shift_that_is_meant_gets_none(self):
        for matrix in (
            chain(50),
            chain(50, 1) + 0.01 * sp.identity(50),
            rounded_neumann(6, "%.17g") + 1e-7 * sp.identity(36),
        ):
            self.measure(matrix, np.ones(matrix.shape[0]))
            self.assertEqual(self.warnings, "")


class Datasets(Awkward):
    def test_a_least_squares_problem_goes_through_import_check_export_and_verify(self):
        matrix, sides = gradient(4, 2) * 1j, np.random.default_rng(5).normal(size=(24, 2))
        self.measure(matrix, sides, "--pseudo-inverse")
        self.call(
            "qlsbench",
            "import",
            "A.mtx",
            "--rhs=b.mtx",
            "--pseudo-inverse",
            "--drop=1e-9",
            "-o",
            "set",
        )
        settings = (self.folder / "set/dataset.yaml").read_text()
        self.assertIn("drop: 1e-09\n  pseudo-inverse: true\n  cutoff: 1e-12", settings)
        for row, b in zip(rows(self.folder / "set/instances.csv"), sides.T, strict=True):
            assert_parameters(row, parameters(matrix, b, 1e-12))
        self.call("qlsbench", "check", "set")
        self.call("qlsbench", "export", "set", "A-b2", "-o", "out")
        np.testing.assert_array_equal(
            scipy.io.mmread(self.folder / "out/A.mtx").toarray(), matrix.toarray()
        )
        np.testing.assert_array_equal(scipy.io.mmread(self.folder / "out/b.mtx")[:, 0], sides[:, 1])
        checks = self.call("qlsbench", "verify", "set", "--epsilon=0.01")
        self.assertIn("14 passed, 0 failed", checks.stderr)

        stored = self.folder / "set/instances.csv"
        stored.write_text(stored.read_text().replace(",24,15,", ",24,16,"))
        self.assertIn("rank is 15", self.call("qlsbench", "check", "set", status=1).stderr)

    def test_importing_an_old_dataset_supplies_sum_norm_and_keeps_its_columns(self):
        old = SOURCE / "tests/system/format_1/poisson"
        refused = self.call("qlsbench", "estimate", old, "--encoding=weighted", status=1)
        self.assertIn("qlsbench import", refused.stderr)
        self.call("qlsbench", "import", old, "-o", "new")
        for new, row in zip(
            rows(self.folder / "new/instances.csv"), rows(old / "instances.csv"), strict=True
        ):
            self.assert_same_row(new, row, 2e-6)
            matrix = scipy.io.mmread(old / "instances" / row["id"] / "A.mtx")
            expected = parameters(matrix, np.ones(matrix.shape[0]))["sum_norm"]
            if row["status"] == "ok":
                self.assertAlmostEqual(float(new["sum_norm"]) / expected, 1, delta=1e-6)
        self.call("qlsbench", "estimate", "new", "--encoding=weighted")
        self.call("qlsbench", "import", "new", "-o", "new", "--force", status=2)

    def test_a_column_of_an_old_family_is_not_taken_for_sum_norm(self):
        self.write(
            "old/dataset.yaml",
            "format: 1\nfamily: own\nversion: 1.0.0\nsettings: {a: 1}\ncomplete: true\n",
        )
        self.write(
            "old/instances.csv",
            "id,status,n,nnz,sparsity,hermitian,norm,kappa,max_norm,x_norm,sum_norm\n"
            "a,ok,2,2,1,true,1,2,1,1,77\n",
        )
        refused = self.call("qlsbench", "estimate", "old", "--encoding=weighted", status=2)
        self.assertIn("needs sum_norm", refused.stderr)


if __name__ == "__main__":
    unittest.main()
