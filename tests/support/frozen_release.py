"""Compares today's outputs with those that an earlier release left in tests/system/release_*.

Later releases may add rows, JSON keys and columns at the end, and may differ within the documented
accuracy.
"""

import json
import shutil

from product import ProductTest, rows

# Only their presence is promised: sentences, and times.
FREE = {"source", "counts", "omits", "validity", "reason", "notes", "seconds", "seconds_per_query"}
# Differences of unit vectors, which may be all round-off.
DIFFERENCES = {"state_error", "residual"}
# Two measurements within 1e-6 each, in counts that grow as the cube of what is measured.
MEASURED, COUNTED, EXACT = 2e-6, 1e-5, 1e-9


def read_output(file):
    if file.suffix == ".json":
        return json.loads(file.read_text())
    table = rows(file)
    return {"columns": list(table[0]), "rows": table}


def number(cell):
    try:
        return None if isinstance(cell, bool) else float(cell)
    except (TypeError, ValueError):
        return None


def same_cell(new, old, column, tolerance):
    if number(old) is None or number(new) is None:
        return new == old and type(new) is type(old)
    if column in ("norm", "kappa", "max_norm", "x_norm", "sum_norm"):
        tolerance = min(tolerance, MEASURED)
    slack = 1e-12 if column in DIFFERENCES else 0
    same_type = isinstance(new, str) == isinstance(old, str)
    return same_type and abs(number(new) - number(old)) <= tolerance * abs(number(old)) + slack


def differences(new, old, tolerance, key=""):
    """A line for each thing that `old` holds and `new` does not."""
    if key in FREE:
        return []
    if key == "columns":
        return [] if new[:len(old)] == old else [f"the columns were {old}, and are {new}"]
    if isinstance(old, dict) and isinstance(new, dict):
        return [f"{name} is missing" for name in old if name not in new] + [
            f"{name}: {line}" for name in old if name in new
            for line in differences(new[name], old[name], tolerance, name)]
    if isinstance(old, list) and isinstance(new, list) and new:
        # Each old row is compared with the new row that is most like it.
        return [f"{line}, in {row}" for row in old
                for line in min((differences(other, row, tolerance) for other in new), key=len)]
    return [] if same_cell(new, old, key, tolerance) else [f"was {old!r}, and is {new!r}"]


class FrozenReleaseTest(ProductTest):
    frozen = None  # the release's folder
    solvers = ""  # all that the release had

    def setUp(self):
        super().setUp()
        for folder in self.frozen.iterdir():
            if folder.name in ("inputs", "datasets"):
                shutil.copytree(folder, self.folder / folder.name)

    def commands(self):
        """Each line's outputs, as pairs of name and file, and its command."""
        for line in (self.frozen / "commands.txt").read_text().splitlines():
            if not line.startswith("#"):
                outputs, command = line.replace("$SOLVERS", self.solvers).split(": ")
                yield [output.partition("=")[::2] for output in outputs.split()], command.split()

    def assert_commands_hold(self):
        compared = set()
        for outputs, command in self.commands():
            printed = self.call(*command).stdout
            for name, file in outputs:
                new = self.folder / file if file else self.write(name, printed)
                with self.subTest(name):
                    self.assert_holds(new, self.frozen / "outputs" / name)
                compared.add(name)
        self.assertEqual(compared, {file.name for file in (self.frozen / "outputs").iterdir()})

    def assert_holds(self, new_file, old_file):
        tolerance = EXACT if old_file.name.startswith(("cost", "estimate-table")) else COUNTED
        found = differences(read_output(new_file), read_output(old_file), tolerance)
        self.assertFalse(found, "\n".join(found))
