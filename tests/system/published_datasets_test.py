"""The generators still make what datasets/ publishes, and scripts/check-datasets can tell."""

import shutil
import sys
import unittest

from product import SOURCE, ProductTest, rows

DATASETS = SOURCE / "datasets"
CHECK = [sys.executable, SOURCE / "scripts/check-datasets"]


class Published(ProductTest):
    def test_the_counts_are_at_least_the_papers(self):
        models = rows(DATASETS / "simplex/models.csv")
        kept = [int(model["kept"]) for model in models]
        self.assertGreaterEqual(sum(count > 0 for count in kept), 106)
        self.assertGreaterEqual(sum(kept), 10_233)
        self.assertLessEqual(max(kept), sum(kept) / 10)
        cells = [row for row in rows(DATASETS / "random/summary.csv") if row["solver"] == "hhl"]
        self.assertEqual((len(cells), sum(int(cell["count"]) for cell in cells)), (440, 1_056_000))
        for family in ("simplex", "poisson", "evolution", "interior-point", "simplex-runs"):
            self.call("qlsbench", "check", DATASETS / family)

    def test_sampled_random_rows_of_every_size_come_out_again(self):
        for row in rows(DATASETS / "random/sample.csv")[::70]:
            self.call("qlsbench-random", "--config", DATASETS / "random/dataset.yaml", "-o", "out",
                      "--force", "--size", row["n"], "--sparsity", row["sparsity_asked"],
                      "--kappa", row["kappa"], "--shard", f"{row['repeat']}/100")
            [made] = rows(self.folder / "out/instances.csv")
            self.assert_same_row(made, row, 1e-12)

    def test_the_small_evolution_systems_come_out_again(self):
        published = {row["id"]: row for row in rows(DATASETS / "evolution/instances.csv")}
        self.call("qlsbench-evolution", "--config", DATASETS / "evolution/dataset.yaml",
                  "-o", "out", "--points", "8", "--steps", "4,16")
        made = rows(self.folder / "out/instances.csv")
        self.assertEqual(len(made), 36)
        for row in made:
            self.assert_same_row(row, published[row["id"]], 2e-6)

    def test_the_check_allows_last_digits_and_nothing_more(self):
        shutil.copytree(DATASETS / "poisson", self.folder / "run/poisson")
        table = self.folder / "run/poisson/instances.csv"
        published = table.read_text()
        kappa = rows(table)[40]["kappa"]

        def check(text, status):
            table.write_text(text)
            return self.call(*CHECK, "run", "--only", "poisson", status=status).stdout

        check(published.replace(kappa, repr(float(kappa) * (1 + 1e-9))), 0)
        self.assertIn("kappa is", check(published.replace(kappa, repr(float(kappa) * 1.0001)), 1))
        manifest = table.with_name("dataset.yaml")
        manifest.write_text(manifest.read_text().replace("instances: 90", "instances: 89"))
        self.assertIn("fewer rows", check(published[: published.rindex("\n", 0, -1) + 1], 1))
        self.assertIn("simplex: differs", self.call(*CHECK, "run", status=1).stdout)


if __name__ == "__main__":
    unittest.main()
