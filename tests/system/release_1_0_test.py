"""What release 1.0 offers: its C++ interface, and the CSV and JSON of each command.

Never regenerate or edit release_1_0/: it stands for the programs that users have written.
"""

import unittest

from frozen_release import FrozenReleaseTest
from product import BIN, SOURCE, rows


class Release10(FrozenReleaseTest):
    frozen = SOURCE / "tests/system/release_1_0"
    solvers = "hhl,fourier,chebyshev,qsvt,qsvt-printed,qsvt-optimal,adiabatic,shortcut"

    def test_a_program_on_its_headers(self):
        program = BIN.parent / "tests/bin/qlsbench-frozen"
        model = self.frozen / "inputs/general.mtx"
        self.assertIn("a warning", self.call(program, model, "-o", "set").stderr)
        self.assertEqual(rows(self.folder / "set/tasks.csv"), [{"file": "general"}])
        self.assertEqual(self.call(program, "--library", "set").stdout, "all promises hold\n")
        failed = self.call(program, model, "-o", "bad", "--mood", "bad", status=2)
        self.assertIn("a failure", failed.stderr)

    def test_its_commands(self):
        self.assert_commands_hold()


if __name__ == "__main__":
    unittest.main()
