"""What the tests of the whole product share."""

import csv
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BIN = Path(os.environ["QLSBENCH_BIN"])


def rows(table):
    with open(table, newline="") as file:
        return list(csv.DictReader(file))


def tree(folder):
    """Every file's bytes, and every folder, by relative path."""
    return {
        str(path.relative_to(folder)): path.read_bytes() if path.is_file() else None
        for path in folder.rglob("*")
    }


class ProductTest(unittest.TestCase):
    """Runs commands in a scratch folder, with the built programs on PATH."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="qlsbench-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.environment = {**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}"}

    def call(self, *command, status=0, **options):
        done = subprocess.run(
            command,
            **{"cwd": self.folder, "env": self.environment, **options},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode, status, f"{command}\n{done.stdout}\n{done.stderr}")
        return done

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def assert_same_row(self, new, old, tolerance):
        """Later releases may add columns."""
        for column, value in old.items():
            if value and column in ("norm", "kappa", "max_norm", "x_norm", "sum_norm"):
                self.assertAlmostEqual(float(new[column]) / float(value), 1, delta=tolerance)
            else:
                self.assertEqual(new[column], value)
