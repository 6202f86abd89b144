"""What release 1.1 added: to the C++ interface, to each command's CSV and JSON, and in Python.

Never regenerate or edit release_1_1/: it stands for the programs that users have written.
format_1_test.py opens its datasets.
"""

import unittest

from frozen_release import FrozenReleaseTest
from product import BIN, SOURCE, rows

PACKAGE = BIN.parent / "python"


class Release11(FrozenReleaseTest):
    frozen = SOURCE / "tests/system/release_1_1"
    solvers = ("hhl,fourier,chebyshev,qsvt,qsvt-printed,qsvt-optimal,adiabatic,shortcut,"
               "shortcut-guess,shortcut-known")

    def test_a_program_on_its_headers(self):
        program = BIN.parent / "tests/bin/qlsbench-frozen-1.1"
        self.assertEqual(self.call(program, "--library", "inputs").stdout, "all promises hold\n")
        made = self.call(program, "--size", "2,3", "-o", "set")
        self.assertEqual(made.stderr.count("a forecast's warning"), 1)
        self.assertEqual([row["n"] for row in rows(self.folder / "set/instances.csv")], ["2", "3"])

    def test_its_commands(self):
        self.assert_commands_hold()
        for table in (self.frozen / "datasets").glob("*/*.csv"):
            with self.subTest(f"{table.parent.name}/{table.name}"):
                self.assert_holds(self.folder / "made" / table.parent.name / table.name, table)

    def test_the_commands_that_made_its_datasets_accept_them_as_their_own(self):
        (self.folder / "datasets").rename(self.folder / "made")
        (self.folder / "datasets").symlink_to("made")
        makers = [command for _, command in self.commands() if "made/" in " ".join(command)]
        self.assertEqual(len(makers), len(list((self.folder / "made").iterdir())))
        for command in makers:
            self.call(*command)

    @unittest.skipUnless(any(PACKAGE.glob("qlsbench/_core*.so")), "the package is not built")
    def test_its_python_calls(self):
        done = self.call(SOURCE / "build/venv/bin/python", "-B", self.frozen / "calls.py",
                         env={**self.environment, "PYTHONPATH": str(PACKAGE)})
        self.assert_holds(self.write("calls.json", done.stdout), self.frozen / "calls.json")


if __name__ == "__main__":
    unittest.main()
