"""What release 1.0 offers: its C++ interface, and the CSV and JSON of each command.

Never regenerate or edit release_1_0/: it stands for the programs that users have written. Later
releases may add rows and columns, and may differ within the documented accuracy.
"""

import json
import shutil
import unittest

from product import BIN, SOURCE, ProductTest, rows

FROZEN = SOURCE / "tests/system/release_1_0"
SOLVERS = "hhl,fourier,chebyshev,qsvt,qsvt-printed,qsvt-optimal,adiabatic,shortcut"
KEYS = {"name", "dataset", "id", "model", "epsilon", "solver", "among"}
PROSE = {"source", "counts", "omits", "validity", "reason"}
# Two measurements within 1e-6 each, in counts that grow as the cube of what is measured.
MEASURED, COUNTED, EXACT = 2e-6, 1e-5, 1e-9


def cases():
    for line in (FROZEN / "commands.txt").read_text().splitlines()[1:]:
        outputs, command = line.replace("$SOLVERS", SOLVERS).split(": ")
        yield [output.partition("=")[::2] for output in outputs.split()], command.split()


def table(file):
    return json.loads(file.read_text()) if file.suffix == ".json" else rows(file)


def number(cell):
    try:
        return None if isinstance(cell, bool) else float(cell)
    except (TypeError, ValueError):
        return None


def agrees(new, old, column, tolerance):
    if column in PROSE:
        return True
    if number(old) is None or number(new) is None:
        return new == old
    if column in ("norm", "kappa", "max_norm", "x_norm"):
        tolerance = min(tolerance, MEASURED)
    slack = 1e-12 if column == "state_error" else 0  # a difference of unit vectors
    same_type = isinstance(new, str) == isinstance(old, str)
    return same_type and abs(number(new) - number(old)) <= tolerance * abs(number(old)) + slack


class Release10(ProductTest):
    def test_a_program_on_its_headers(self):
        program = BIN.parent / "tests/bin/qlsbench-frozen"
        model = FROZEN / "inputs/general.mtx"
        self.assertIn("a warning", self.call(program, model, "-o", "set").stderr)
        self.assertEqual(rows(self.folder / "set/tasks.csv"), [{"file": "general"}])
        self.assertEqual(self.call(program, "--library", "set").stdout, "all promises hold\n")
        failed = self.call(program, model, "-o", "bad", "--mood", "bad", status=2)
        self.assertIn("a failure", failed.stderr)

    def test_its_commands(self):
        shutil.copytree(FROZEN / "inputs", self.folder / "inputs")
        compared = set()
        for outputs, command in cases():
            printed = self.call(*command).stdout
            for name, file in outputs:
                with self.subTest(name):
                    new = self.folder / file if file else self.write(name, printed)
                    self.assert_holds(table(new), table(FROZEN / "outputs" / name), name)
                compared.add(name)
        self.assertEqual(compared, {file.name for file in (FROZEN / "outputs").iterdir()})

    def assert_holds(self, new_rows, old_rows, name):
        tolerance = EXACT if name.startswith(("cost", "estimate-table")) else COUNTED
        for old in old_rows:
            self.assertLessEqual(set(old), set(new_rows[0]))
            keyed = [new for new in new_rows if all(new[k] == old[k] for k in KEYS & set(old))]
            same = [new for new in keyed if all(agrees(new[c], old[c], c, tolerance) for c in old)]
            self.assertTrue(same, f"no row is {old}; those with its key are {keyed}")


if __name__ == "__main__":
    unittest.main()
