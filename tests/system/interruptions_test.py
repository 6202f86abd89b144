"""A run that is killed, or whose disk fills, resumes and ends with the same bytes."""

import random
import re
import resource
import shutil
import signal
import subprocess
import time
import unittest

from product import BIN, ProductTest, tree

STORED = ["--size", "16,64", "--sparsity", "3,9", "--kappa", "2,50", "--repeats", "60"]
BARE = [*STORED[:-1], "4000", "--matrices", "none"]


class Interruptions(ProductTest):
    def setUp(self):
        super().setUp()
        self.whole = self.folder / "whole"
        self.out = self.folder / "out"
        self.table = self.out / "instances.csv"

    def command(self, settings, folder=None):
        return [BIN / "qlsbench-random", "-o", folder or self.out, *settings]

    def generate(self, settings, folder=None, **options):
        return subprocess.run(
            self.command(settings, folder), capture_output=True, text=True, **options
        )

    def stop_at(self, settings, size, how):
        """Stops a run once its table has that size."""
        with subprocess.Popen(
            self.command(settings),
            stderr=subprocess.DEVNULL,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as run:
            while run.poll() is None and not (
                self.table.exists() and self.table.stat().st_size >= size
            ):
                time.sleep(0.0002)
            run.send_signal(how)

    def finished(self):
        return "complete: true" in (self.out / "dataset.yaml").read_text()

    def assert_unfinished(self):
        self.assertFalse(self.finished())
        for command, status in (("check", 1), ("estimate", 2)):
            done = subprocess.run([BIN / "qlsbench", command, self.out], capture_output=True)
            self.assertEqual(done.returncode, status)
            self.assertIn(b"unfinished", done.stderr)

    def assert_resumes(self, settings):
        self.assertEqual(self.generate(settings).returncode, 0)
        self.assertEqual(self.generate([*settings, "--threads", "1"], self.whole).returncode, 0)
        self.assertEqual(tree(self.out), tree(self.whole))

    def kill_repeatedly(self, settings, table_bytes):
        chance = random.Random(5)
        caught = 0
        for size in sorted(chance.randrange(table_bytes // 2) for _ in range(8)):
            how = chance.choice([signal.SIGKILL, signal.SIGINT, signal.SIGTERM])
            self.stop_at([*settings, "--threads", str(chance.randint(1, 3))], size, how)
            if not self.finished():  # on a busy machine, a run may end before the signal
                caught += 1
                self.assert_unfinished()
        self.assertGreater(caught, 0)
        self.assert_resumes(settings)

    def test_kills_with_matrices(self):
        self.kill_repeatedly(STORED, 40_000)

    def test_kills_without_matrices(self):
        self.kill_repeatedly(BARE, 2_500_000)

    def fill_disk(self, settings, limit):
        """A limit on file size fails a write half-way, as a full disk does."""
        done = self.generate(
            settings, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
        )
        self.assertEqual(done.returncode, 2)
        self.assertIn("cannot write", done.stderr)

    def test_failed_writes(self):
        for limit in (10, 1000, 9001, 20_000):
            self.fill_disk(STORED, limit)
        self.assert_unfinished()
        self.assertIn("seed is 1, not 2", self.generate([*STORED, "--seed", "2"]).stderr)
        self.assert_resumes(STORED)

    def test_force_keeps_the_old_dataset_until_the_new_one_is_whole(self):
        old = [*STORED[:-1], "2", "--seed", "7"]
        self.assertEqual(self.generate(old).returncode, 0)
        before = tree(self.out)
        for limit in (10, 9001):
            self.fill_disk([*STORED, "--force"], limit)
            self.assertLessEqual(before.items(), tree(self.out).items())
        self.assertIn("already complete", self.generate(old).stderr)
        self.assertEqual(tree(self.out), before)

        self.fill_disk([*STORED, "--force"], 20_000)
        self.assertRegex(self.generate(STORED).stderr, r"resuming after [1-9]")
        self.assert_resumes(STORED)

    def test_a_power_cut_that_leaves_zeros_in_the_table(self):
        self.fill_disk(BARE, 100_000)
        rows = self.table.read_bytes()
        self.table.write_bytes(rows[:50_000] + bytes(4096) + rows[54_096:])
        self.assertRegex(self.generate(BARE).stderr, r"resuming after [1-9]\d\d of")
        self.assert_resumes(BARE)

    def disk_calls(self, *flags):
        """The run's syncs, and the renames of its manifest, in order."""
        log = self.folder / "calls"
        self.call("strace", "-fyo", log, "-e", "trace=/sync|rename", *self.command(STORED), *flags)
        names = {"syncfs": "all", "fsync.*instances.csv": "table", "fsync.*partial": "text",
                 "rename.*partial.*dataset.yaml": "manifest", "sync": "other"}
        return " ".join(
            next((name for call, name in names.items() if re.search(rf"^\d+ +\w*{call}", line)), "")
            for line in log.read_text().splitlines()
        ).split()

    def test_all_is_on_the_disk_before_the_manifest_says_so(self):
        probe = shutil.which("strace") and subprocess.run(["strace", "true"], capture_output=True)
        if not probe or probe.returncode != 0:
            self.skipTest("strace cannot run here")
        manifest = ["text", "manifest", "other"]  # the last is its folder
        self.assertEqual(self.disk_calls(), [*manifest, "table", "all", *manifest])
        # The replacement is safe before the old manifest gives way.
        self.assertEqual(
            self.disk_calls("--force"), [*manifest, "table", "all", *manifest, "all", *manifest]
        )


if __name__ == "__main__":
    unittest.main()
