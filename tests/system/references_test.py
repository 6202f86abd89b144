"""scripts/update-references gives the tables in tests/reference. Only quick ones are tried."""

import unittest

from product import SOURCE, ProductTest


class References(ProductTest):
    def test_counts_come_out_with_the_same_bytes(self):
        self.call(SOURCE / "scripts/update-references", "costs", "gates", "-o", ".")
        for name in ("costs.csv", "gates.csv"):
            self.assertEqual((self.folder / name).read_text(),
                             (SOURCE / "tests/reference" / name).read_text())

    def test_a_table_of_public_matrices_says_what_it_needs(self):
        self.environment.pop("QLSBENCH_TEST_DATA", None)
        failed = self.call(SOURCE / "scripts/update-references", "scaled", "-o", ".", status=1)
        self.assertIn("scripts/fetch-test-data", failed.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
